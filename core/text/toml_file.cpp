#include "core/text/toml_file.h"

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/small_file.h"
#include "core/text/decoding.h"
#include "core/text/reading_notes.h"

#include <QJsonDocument>
#include <QLocale>
#include <QRegularExpression>

#include <toml++/toml.h>

namespace arcscope {

namespace {

constexpr qsizetype largestTomlFile = 4 << 20;

Error errorAtLine(const QString& fileName, int line, const QString& message, const QString& remedy = {})
{
    const Error error(Error::Kind::Input, message, remedy);
    return fileName.isEmpty() ? error : error.at(fileName + ':' + QString::number(line));
}

// Makes `every = 100ms` valid TOML, and keeps the spelling of `hex = 0010`.
QString withQuotes(const QString& line)
{
    constexpr auto unicode = QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression assignment(R"(^\s*+([\w\- ]++)\s*+=\s*+(.*)$)", unicode);
    static const QRegularExpression curly(R"(^[“”„‘’](.*)[“”‘’]\s*(#.*)?$)", unicode);
    static const QRegularExpression bare(R"(^(?!0[bo]\d|0x\w*_)([^"'\[{#][^"#]*+)(#.*)?$)");

    const QRegularExpressionMatch parts = assignment.match(line);
    if (!parts.hasMatch())
        return line.trimmed();
    QString value = parts.captured(2);
    QRegularExpressionMatch loose = curly.match(value);
    if (!loose.hasMatch())
        loose = bare.match(value);
    if (loose.hasMatch())
        value = '"' + loose.captured(1).trimmed().replace('\\', "\\\\").replace('"', "\\\"") + '"'
            + loose.captured(2);
    return '"' + parts.captured(1).trimmed() + "\" = " + value;
}

// Line numbers stay as they are.
QString asStrictToml(QStringList lines)
{
    bool inLongString = false;
    for (QString& line : lines) {
        // Habits from INI files and from C.
        if (!inLongString && line.trimmed().startsWith(';'))
            line = '#' + line.trimmed().mid(1);
        else if (!inLongString && !line.trimmed().startsWith('#') && line.trimmed().endsWith(';')
                 && line.count(R"(""")") + line.count("'''") != 1)
            line = line.trimmed().chopped(1);
        const bool isComment = !inLongString && line.trimmed().startsWith('#');
        const bool togglesLongString = !isComment && (line.count(R"(""")") + line.count("'''")) % 2 != 0;
        if (!inLongString)
            line = withQuotes(line);
        inLongString = inLongString != togglesLongString;
    }
    return lines.join('\n') + '\n';
}

// The index of the title line: the first line with text, if it is not a setting and settings follow it.
std::optional<qsizetype> findTitle(const QStringList& lines)
{
    static const QRegularExpression saysNothing(R"(^\s*+([#;]|$))");
    const auto saysSomething = [](const QString& line) { return !line.contains(saysNothing); };
    const auto first = std::ranges::find_if(lines, saysSomething);
    if (first == lines.end() || first->contains('=') || first->trimmed().startsWith('['))
        return std::nullopt;
    if (std::none_of(first + 1, lines.end(), [](const QString& line) { return line.contains('='); }))
        return std::nullopt;
    return first - lines.begin();
}

// Where the comment or string that begins here ends, or just past any other character.
qsizetype endOfToken(QStringView text, qsizetype start)
{
    const QChar first = text[start];
    if (first == '#')
        return text.indexOf('\n', start);
    if (first != '"' && first != '\'')
        return start + 1;
    const QString quotes(text.sliced(start).startsWith(QString(3, first)) ? 3 : 1, first);
    for (qsizetype at = start + quotes.size(); at < text.size(); ++at) {
        if (text.sliced(at).startsWith(quotes))
            return at + quotes.size();
        if (text[at] == '\n' && quotes.size() == 1)
            return at;
        if (text[at] == '\\' && first == '"')
            ++at;
    }
    return text.size();
}

// toml++ limits how deep brackets go, but follows a.b.c.d until the stack overflows.
void checkKeyDepth(QStringView text, const QString& fileName)
{
    constexpr int maxDots = 16;
    int dots = 0;
    for (qsizetype at = 0; at < text.size(); at = endOfToken(text, at)) {
        if (QStringView(u"=,\n").contains(text[at])) {
            dots = 0;
        } else if (text[at] == '.' && ++dots > maxDots) {
            throw errorAtLine(fileName, 1 + int(text.first(at).count('\n')),
                              Tr::tr("A key may have %1 dots at most.").arg(maxDots));
        }
    }
}

} // namespace

// Copies toml++'s tree, so that its header stays in this file.
class TomlConverter {
public:
    static TomlTable convert(const toml::table& source, const QString& fileName, const QString& name)
    {
        TomlTable table;
        table.m_fileName = fileName;
        table.m_name = name;
        table.m_line = std::max(1, int(source.source().begin.line));
        for (const auto& [key, node] : source) {
            TomlTable::Entry entry{.key = QString::fromUtf8(key.data(), qsizetype(key.length())),
                                   .line = int(key.source().begin.line),
                                   .isList = node.is_array()};
            add(node, fileName, entry);
            table.m_entries.push_back(std::move(entry));
        }
        std::ranges::stable_sort(table.m_entries, {}, &TomlTable::Entry::line);
        return table;
    }

private:
    static void add(const toml::node& node, const QString& fileName, TomlTable::Entry& entry)
    {
        if (const auto* table = node.as_table()) {
            entry.tables.push_back(convert(*table, fileName, entry.key));
        } else if (const auto* array = node.as_array()) {
            for (const toml::node& item : *array)
                add(item, fileName, entry);
        } else if (const auto* string = node.as_string()) {
            entry.values << QString::fromStdString(string->get());
        } else if (const auto* integer = node.as_integer()) {
            entry.values << QString::number(integer->get());
        } else if (const auto* real = node.as_floating_point()) {
            entry.values << QString::number(real->get(), 'g', QLocale::FloatingPointShortest);
        } else if (const auto* boolean = node.as_boolean()) {
            entry.values << (boolean->get() ? "true" : "false");
        } else {
            throw errorAtLine(fileName, entry.line,
                              Tr::tr("“%1” cannot be a date or a time of day.").arg(entry.key));
        }
    }
};

TomlTable TomlTable::load(const QString& path)
{
    return parse(platform::readSmallFile(path, largestTomlFile), path);
}

TomlTable TomlTable::parse(const QByteArray& bytes, const QString& fileName)
{
    const text::DecodedText decoded = text::decode(bytes, fileName);
    if (!decoded.note.isEmpty())
        text::postNote(decoded.note);
    const QString& text = decoded.text;
    if (text.trimmed().isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("The file is empty.")).at(fileName);

    QStringList lines = text.split('\n');
    const std::optional<qsizetype> titleIndex = findTitle(lines);
    const QString title = titleIndex ? std::exchange(lines[*titleIndex], {}).trimmed() : QString();
    const QString strict = asStrictToml(lines);
    checkKeyDepth(strict, fileName);
    try {
        TomlTable table = TomlConverter::convert(toml::parse(strict.toStdString()), fileName, {});
        table.m_title = title;
        if (titleIndex)
            table.m_comments << "# " + spelledOut(title);
        table.addComments(strict);
        table.m_titleLine = 1 + int(titleIndex.value_or(0));
        return table;
    } catch (const toml::parse_error& error) {
        static const QRegularExpression preamble("^Error while parsing [^:]*: ");
        constexpr qsizetype longestQuote = 60;
        const int line = std::clamp(int(error.source().begin.line), 1, int(lines.size()));
        const QString cause = QString::fromUtf8(error.what()).remove(preamble);
        throw errorAtLine(
            fileName, line,
            Tr::tr("“%1” is not valid TOML: %2.").arg(lines[line - 1].trimmed().left(longestQuote), cause));
    }
}

TomlTable TomlTable::ofForm(const Pairs& pairs)
{
    TomlTable table;
    for (const auto& [key, value] : pairs) {
        if (!value.trimmed().isEmpty())
            table.m_entries.push_back({.key = key, .values = {value}});
    }
    return table;
}

// Only those that are written as [[key]].
void TomlTable::listTables(std::map<int, TomlTable*>& byLine)
{
    for (Entry& entry : m_entries) {
        for (TomlTable& table : entry.tables) {
            if (entry.isList)
                byLine.emplace(table.m_line, &table);
            table.listTables(byLine);
        }
    }
}

// A comment on a line of its own belongs to the next line with a key or a heading.
void TomlTable::addComments(const QString& strictText)
{
    std::map<int, TomlTable*> byLine{{0, this}};
    listTables(byLine);
    QStringList waiting;
    int line = 1;
    bool hasCode = false;
    const auto handOver = [&] {
        std::prev(byLine.upper_bound(line))->second->m_comments << std::exchange(waiting, {});
    };
    for (qsizetype at = 0, end = 0; at < strictText.size(); at = end) {
        end = endOfToken(strictText, at);
        const QStringView token = QStringView(strictText).mid(at, end - at);
        if (token.startsWith('#'))
            waiting << token.trimmed().toString();
        else if (token == u"\n" && std::exchange(hasCode, false))
            handOver();
        else
            hasCode |= !token.front().isSpace();
        line += int(token.count('\n'));
    }
    handOver();
}

// "rate: 5M" is not a title, and skipping it would leave the rate at its default.
void TomlTable::checkTitle(const QStringList& keys) const
{
    if (m_title.isEmpty())
        return;
    static const QRegularExpression between(R"([\s:,;"]+)");
    const QStringList words = m_title.left(100).split(between, Qt::SkipEmptyParts);
    for (qsizetype count = 1; count <= words.size(); ++count) {
        const QString start = typed::folded(words.first(count).join(' '));
        for (const QString& key : keys) {
            if (!has(key) && typed::editDistance(start, typed::folded(key)) <= 1) {
                throw errorAtLine(m_fileName, m_titleLine, Tr::tr("This line has no equals sign."),
                                  Tr::tr("Write %1 = …, or put # before a title.").arg(key));
            }
        }
    }
}

std::optional<qint64> TomlTable::checkFormat(qint64 known, const QString& key) const
{
    const std::optional<qint64> format = get(
        key, [](const QString& text) { return typed::integer(text, 1, std::numeric_limits<qint64>::max()); });
    if (format > known) {
        refuse(key,
               Tr::tr("This file has format %1, and this Arcscope reads format %2.").arg(*format).arg(known),
               Tr::tr("Use a newer Arcscope."));
    }
    return format;
}

void TomlTable::allowOnly(const QStringList& keys) const
{
    checkTitle(keys);
    for (const Entry& entry : m_entries) {
        const QString word = typed::folded(entry.key);
        if (std::ranges::none_of(keys, [&](const QString& key) { return typed::folded(key) == word; })) {
            const QString message = m_name.isEmpty()
                ? Tr::tr("“%1” is not a known key.").arg(entry.key)
                : Tr::tr("“%1” is not a key of [[%2]].").arg(entry.key, m_name);
            throw errorAtLine(m_fileName, entry.line, message, typed::suggestion(entry.key, keys));
        }
        if (const Entry* first = find(entry.key);
            first != &entry && (first->tables.empty() || entry.tables.empty())) {
            throw errorAtLine(
                m_fileName, entry.line,
                Tr::tr("“%1” was already given on line %2.").arg(entry.key, QString::number(first->line)));
        }
    }
}

std::vector<TomlTable> TomlTable::tables(const QString& key) const
{
    std::vector<TomlTable> found;
    for (const Entry& entry : m_entries) {
        if (typed::folded(entry.key) != typed::folded(key))
            continue;
        if (!entry.values.isEmpty()) {
            refuse(key, Tr::tr("“%1” takes no value.").arg(entry.key),
                   Tr::tr("Write [[%1]] on a line of its own, with its keys below.").arg(key));
        }
        found.insert(found.end(), entry.tables.begin(), entry.tables.end());
    }
    std::ranges::stable_sort(found, {}, &TomlTable::m_line);
    return found;
}

TomlTable::Pairs TomlTable::pairs(const QString& key) const
{
    Pairs found;
    const Entry* entry = find(key);
    if (!entry)
        return found;
    for (const TomlTable& table : entry->tables) {
        for (const Entry& each : table.m_entries) {
            if (each.values.size() != 1)
                refuse(key, Tr::tr("“%1” takes one value, not a list.").arg(each.key));
            found.emplace_back(each.key, each.values.first());
        }
    }
    static const QRegularExpression form(
        R"re(\G[\s,;]*+([^=:,;]++)[=:]\s*+("(?:[^"\\]|\\.)*+"|[^,;=]*+)\s*+(?=[,;]|\z))re");
    for (const QString& text : entry->values) {
        qsizetype end = 0;
        for (const QRegularExpressionMatch& pair : form.globalMatch(text)) {
            const QString value = pair.captured(2).trimmed();
            const QJsonValue unquoted = QJsonDocument::fromJson(('[' + value + ']').toUtf8())[0];
            found.emplace_back(pair.captured(1).trimmed(), unquoted.toString(value));
            end = pair.capturedEnd();
        }
        if (const QString rest = text.mid(end).remove(',').trimmed(); !rest.isEmpty()) {
            refuse(key, key + ": " + Tr::tr("“%1” is not a list of pairs.").arg(text),
                   Tr::tr("Write it like %1")
                       .arg(m_fileName.isEmpty() ? "0 = no, 1 = yes" : R"({ 0 = "no", 1 = "yes" })"));
        }
    }
    return found;
}

void TomlTable::refuse(const QString& key, const QString& message, const QString& remedy) const
{
    const Entry* entry = find(key);
    throw errorAtLine(m_fileName, entry ? entry->line : m_line, message, remedy);
}

const TomlTable::Entry* TomlTable::find(const QString& key) const
{
    const QString word = typed::folded(key);
    const auto found =
        std::ranges::find(m_entries, word, [](const Entry& entry) { return typed::folded(entry.key); });
    return found == m_entries.end() ? nullptr : &*found;
}

QString TomlTable::single(const QString& key) const
{
    const QStringList values = items(key);
    if (values.size() != 1 || find(key)->isList)
        refuse(key, Tr::tr("“%1” takes one value, not a list.").arg(key));
    return values.first();
}

QStringList TomlTable::items(const QString& key) const
{
    const Entry* entry = find(key);
    if (entry && !entry->tables.empty())
        refuse(key, Tr::tr("“%1” takes a value, not a table.").arg(key),
               Tr::tr("Write %1 = … instead.").arg(key));
    return entry ? entry->values : QStringList();
}

void TomlTable::refuseMissing(const QString& key, const QString& example) const
{
    if (m_fileName.isEmpty())
        refuse(key, Tr::tr("“%1” is missing.").arg(key),
               Tr::tr("Write it like %1").arg(QString(example).remove('"')));
    if (m_name.isEmpty()) {
        refuse(key, Tr::tr("“%1” is missing.").arg(key),
               Tr::tr("Add a line like %1 = %2 at the top of the file.").arg(key, example));
    }
    refuse(key, Tr::tr("This [[%1]] has no “%2”.").arg(m_name, key),
           Tr::tr("Add a line like %1 = %2.").arg(key, example));
}

QString tomlString(const QString& text)
{
    QString escaped;
    for (const QChar character : text) {
        if (character == '"' || character == '\\' || character == '\''
            || (!character.isSurrogate() && isUnprintable(character.unicode())))
            escaped += QString("\\u%1").arg(int(character.unicode()), 4, 16, QChar('0'));
        else
            escaped += character;
    }
    return '"' + escaped + '"';
}

} // namespace arcscope
