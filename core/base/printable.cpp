#include "core/base/printable.h"

#include <algorithm>
#include <string>

namespace arcscope {

namespace {

constexpr char16_t openIsolate = 0x2068; // takes its direction from its first letter
constexpr char16_t closeIsolate = 0x2069;

// Unlike QString::toStdU32String(), this keeps a lone surrogate.
std::u32string codePointsOf(QStringView text)
{
    std::u32string points;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at].isHighSurrogate() && at + 1 < text.size() && text[at + 1].isLowSurrogate()) {
            points += QChar::surrogateToUcs4(text[at], text[at + 1]);
            ++at;
        } else {
            points += text[at].unicode();
        }
    }
    return points;
}

bool isPlainAscii(QStringView text)
{
    return std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; });
}

// These act as an invisible letter does, so they reach no further than the isolate that they are in.
bool isDirectionMark(char32_t c)
{
    return c == 0x200E || c == 0x200F || c == 0x061C;
}

bool isRightToLeft(char32_t c)
{
    const QChar::Direction direction = QChar::direction(c);
    return (direction == QChar::DirR || direction == QChar::DirAL || direction == QChar::DirAN)
        && !isUnprintable(c);
}

void appendSpelled(QString& out, char32_t c)
{
    constexpr std::u32string_view named = U"\b\f\n\r\t";
    const auto hex = [](char32_t number, int digits) {
        return QString("%1").arg(uint(number), digits, 16, QChar('0'));
    };
    if (!isUnprintable(c))
        out += QStringView(QChar::fromUcs4(c));
    else if (const std::size_t index = named.find(c); index != std::u32string_view::npos)
        out.append('\\').append(QLatin1Char("bfnrt"[index]));
    else if (c <= 0xFF || (c >= 0xDC80 && c <= 0xDCFF))
        out += "\\x" + hex(c & 0xFF, 2);
    else
        out += c <= 0xFFFF ? "\\u" + hex(c, 4) : "\\U" + hex(c, 8);
}

void appendIsolated(QString& out, std::u32string_view text)
{
    out += QChar(openIsolate);
    for (const char32_t c : text) {
        if (isDirectionMark(c))
            out += QChar(char16_t(c));
        else
            appendSpelled(out, c);
    }
    out += QChar(closeIsolate);
}

// The length of the isolate that opens the text, if it is one that printable() could have made. Otherwise 0.
std::size_t isolateLength(std::u32string_view text)
{
    if (text.front() != openIsolate)
        return 0;
    const auto end = std::find_if(text.begin() + 1, text.end(),
                                  [](char32_t c) { return isUnprintable(c) && !isDirectionMark(c); });
    const bool isIntact =
        end != text.end() && *end == closeIsolate && std::any_of(text.begin(), end, isRightToLeft);
    return isIntact ? std::size_t(end - text.begin()) + 1 : 0;
}

// The length of the right-to-left words that open the text. Punctuation ends them, since it may be ours.
std::size_t phraseLength(std::u32string_view text)
{
    std::size_t length = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char32_t c = text[at];
        const bool isJoiner = c == 0x200C || c == 0x200D;
        if (isRightToLeft(c) || (at == length && (QChar::isMark(c) || QChar::isDigit(c) || isJoiner)))
            length = at + 1;
        else if (at > length || (c != ' ' && c != '-' && c != '_'))
            break;
    }
    return length;
}

bool isKeptBreak(std::u32string_view text, LineBreaks kept)
{
    return kept == LineBreaks::All ? text.front() == '\n' || text.front() == '\t'
                                   : kept == LineBreaks::Indented && text.starts_with(U"\n  ");
}

} // namespace

bool isUnprintable(char32_t character)
{
    const QChar::Category category = QChar::category(character);
    const auto isIn = [character](char32_t first, char32_t last) {
        return character >= first && character <= last;
    };
    return category == QChar::Other_Control || category == QChar::Other_Surrogate
        || category == QChar::Separator_Line || category == QChar::Separator_Paragraph
        || QChar::isNonCharacter(character) || isDirectionMark(character)
        || isIn(0x202A, 0x202E)  // embeddings and overrides
        || isIn(0x2066, 0x206F)  // isolates, and switches for mirroring and shaping
        || isIn(0xFFF9, 0xFFFB); // annotations, which may hide text
}

QString spelledOut(const QString& value)
{
    if (isPlainAscii(value))
        return value;
    QString out;
    for (const char32_t c : codePointsOf(value))
        appendSpelled(out, c);
    return out;
}

QString printable(const QString& value)
{
    if (isPlainAscii(value))
        return value;
    const std::u32string points = codePointsOf(value);
    if (std::ranges::none_of(points, isRightToLeft))
        return spelledOut(value);
    QString out;
    appendIsolated(out, points);
    return out;
}

QString printableMessage(const QString& message, LineBreaks kept)
{
    if (isPlainAscii(message))
        return message;
    const std::u32string points = codePointsOf(message);
    QString out;
    for (std::u32string_view rest = points; !rest.empty();) {
        std::size_t length = 1;
        if (const std::size_t isolate = isolateLength(rest)) {
            length = isolate;
            appendIsolated(out, rest.substr(1, length - 2));
        } else if (isRightToLeft(rest.front())) {
            length = phraseLength(rest);
            appendIsolated(out, rest.substr(0, length));
        } else if (isKeptBreak(rest, kept)) {
            out += QChar(char16_t(rest.front()));
        } else {
            appendSpelled(out, rest.front());
        }
        rest.remove_prefix(length);
    }
    return out;
}

bool endsInIsolate(QStringView start)
{
    return start.lastIndexOf(QChar(openIsolate)) > start.lastIndexOf(QChar(closeIsolate));
}

QString cutShort(const QString& text, qsizetype length)
{
    if (text.size() <= length)
        return text;
    QString start = text.left(length);
    if (!start.isEmpty() && (start.back().isHighSurrogate() || start.back() == QChar(openIsolate)))
        start.chop(1);
    return endsInIsolate(start) ? start + u'…' + QChar(closeIsolate) : start + u'…';
}

} // namespace arcscope
