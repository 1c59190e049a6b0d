#include "core/trace/event_line.h"

#include <QRegularExpression>

namespace arcscope::trace {

namespace {

constexpr int facility = 128; // syslog's local0

QString quotedIfNeeded(const QString& value)
{
    static const QRegularExpression bare(R"(\A[\w.,:/+-]+\z)");
    if (bare.match(value).hasMatch())
        return value;
    QString result = "\"";
    for (const QChar c : value) {
        if (c == '"' || c == '\\')
            result += QChar('\\') + QString(c);
        else if (c == '\n')
            result += "\\n";
        else if (c.unicode() < 0x20 || c.unicode() == 0x7F)
            result += QString("\\x%1").arg(int(c.unicode()), 2, 16, QChar('0'));
        else
            result += c;
    }
    return result + '"';
}

// Reads a value that starts at `at`, and moves `at` past it.
QString takeValue(const QString& line, qsizetype& at)
{
    QString value;
    if (at >= line.size() || line[at] != '"') {
        while (at < line.size() && line[at] != ' ')
            value += line[at++];
        return value;
    }
    for (++at; at < line.size() && line[at] != '"'; ++at) {
        if (line[at] != '\\' || at + 1 == line.size()) {
            value += line[at];
        } else if (line[++at] == 'x') {
            value += QChar(line.mid(at + 1, 2).toUShort(nullptr, 16));
            at += 2;
        } else {
            value += line[at] == 'n' ? QChar('\n') : line[at];
        }
    }
    ++at;
    return value;
}

} // namespace

EventLine::EventLine(Level level, QString kind)
    : m_level(level)
    , m_kind(std::move(kind))
{
}

EventLine& EventLine::set(const QString& key, const QString& value)
{
    const auto known = std::ranges::find(m_attributes, key, &Attribute::key);
    if (known == m_attributes.end())
        m_attributes.push_back({key, value});
    else
        known->value = value;
    return *this;
}

EventLine& EventLine::set(const QString& key, qint64 value)
{
    return set(key, QString::number(value));
}

QString EventLine::text(const QString& key) const
{
    const auto known = std::ranges::find(m_attributes, key, &Attribute::key);
    return known == m_attributes.end() ? QString() : known->value;
}

std::optional<qint64> EventLine::number(const QString& key) const
{
    bool valid = false;
    const qint64 value = text(key).toLongLong(&valid);
    return valid ? std::optional(value) : std::nullopt;
}

QByteArray EventLine::toLine() const
{
    QString line = '<' + QString::number(facility + int(m_level)) + '>' + m_kind;
    for (const auto& [key, value] : m_attributes)
        line += ' ' + key + '=' + quotedIfNeeded(value);
    return line.toUtf8();
}

EventLine EventLine::fromLine(QByteArrayView bytes)
{
    static const QRegularExpression head(R"(\A(?:<(\d{1,3})>)?([a-z][a-z0-9-]*(?= [\w-]+=|\s*\z))?)");
    static const QRegularExpression key(R"( +([\w-]+)=)");
    const QString line = QString::fromUtf8(bytes);
    const QRegularExpressionMatch start = head.match(line);
    const int severity = start.captured(1).isEmpty() ? int(Level::Info) : start.captured(1).toInt() % 8;
    const auto level = Level(std::clamp(severity, int(Level::Error), int(Level::Info)));
    qsizetype at = start.capturedEnd();
    if (start.captured(2).isEmpty())
        return EventLine(level, "text").set("text", line.mid(at));

    constexpr std::size_t maxAttributes = 256;
    EventLine event(level, start.captured(2));
    while (at < line.size() && event.m_attributes.size() < maxAttributes) {
        const auto match = key.match(line, at, QRegularExpression::NormalMatch,
                                     QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            break;
        at = match.capturedEnd();
        event.set(match.captured(1), takeValue(line, at));
    }
    return event;
}

} // namespace arcscope::trace
