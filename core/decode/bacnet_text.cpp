#include "core/decode/bacnet_text.h"

#include "core/decode/bacnet_names.h"
#include "core/decode/text.h"
#include "core/platform/code_pages.h"

#include <QStringDecoder>

namespace arcscope::decode::bacnet {

namespace {

constexpr std::uint64_t unspecified = 0xFF;

constexpr Name specialMonths[] = {{13, "odd"}, {14, "even"}};
constexpr Name specialDays[] = {{32, "last"}, {33, "odd"}, {34, "even"}};
constexpr Name weeksOfMonth[] = {{1, "days 1-7"},         {2, "days 8-14"},       {3, "days 15-21"},
                                 {4, "days 22-28"},       {5, "days 29-31"},      {6, "last week"},
                                 {7, "second last week"}, {8, "third last week"}, {9, "fourth last week"}};

std::uint64_t partOf(std::uint64_t packed, int index)
{
    return packed >> (24 - 8 * index) & 0xFF;
}

void appendPart(std::string& out, std::uint64_t packed, int index, const Names& special = {},
                std::uint64_t origin = 0)
{
    const std::uint64_t part = partOf(packed, index);
    if (part == unspecified)
        out += '*';
    else if (!special.of(part).empty())
        out += special.of(part);
    else
        appendDecimal(out, origin + part, 2);
}

// Some devices put their native byte order behind a byte order mark.
QString fromUnicode(const QByteArray& bytes, int width)
{
    using enum QStringConverter::Encoding;
    const bool isSwapped = bytes.startsWith("\xFF\xFE");
    return QStringDecoder(width == 2 ? (isSwapped ? Utf16LE : Utf16BE)
                                     : (isSwapped ? Utf32LE : Utf32BE))(bytes);
}

// Before 2010 this set was ASCII, and devices filled its upper half with Western letters.
QString fromUtf8OrWestern(const QByteArray& bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8(bytes);
    if (!utf8.hasError())
        return text;
    const auto western = platform::fromCodePage(1252, bytes);
    return western ? western->text : QString::fromLatin1(bytes);
}

// A code page that the system lacks leaves what is ASCII.
QString fromCodePage(int codePage, const QByteArray& bytes)
{
    const auto converted = platform::fromCodePage(codePage, bytes);
    return converted ? converted->text : QString::fromUtf8(bytes);
}

QString charactersOf(ByteView content)
{
    QByteArray bytes = toByteArray(content.subspan(1));
    switch (content[0]) {
    case 1: return content.size() < 3 ? QString() : fromCodePage(content[1] << 8 | content[2], bytes.mid(2));
    case 2: // JIS X 0208 is EUC-JP without the top bits
        for (char& byte : bytes)
            byte = std::uint8_t(byte) > ' ' ? char(byte | 0x80) : byte;
        return fromCodePage(51932, bytes);
    case 3: return fromUnicode(bytes, 4);
    case 4: return fromUnicode(bytes, 2);
    case 5: return QString::fromLatin1(bytes);
    default: return fromUtf8OrWestern(bytes);
    }
}

} // namespace

void appendCharacters(std::string& out, ByteView content)
{
    if (content.empty())
        return;
    const std::size_t start = out.size();
    if (content[0] == 0 && std::ranges::max(content) < 0x80)
        out.append(content.begin() + 1, content.end());
    else
        out += charactersOf(content).toStdString();
    while (out.size() > start && out.back() == '\0') // as C leaves it
        out.pop_back();
}

void appendBits(std::string& out, ByteView content)
{
    const BitString bits{content};
    for (std::size_t bit = 0; bit < bits.size(); ++bit)
        out += bits[bit] ? '1' : '0';
}

void appendFlags(std::string& out, ByteView content, const Names& names)
{
    const BitString bits{content};
    const std::size_t start = (out += '{').size();
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        if (!bits[bit])
            continue;
        out += out.size() > start ? ", " : "";
        if (names.of(bit).empty())
            appendDecimal(out, bit);
        out += names.of(bit);
    }
    out += '}';
}

void appendDate(std::string& out, std::uint64_t packed)
{
    appendPart(out, packed, 0, {}, 1900);
    appendPart(out += '-', packed, 1, {specialMonths});
    appendPart(out += '-', packed, 2, {specialDays});
}

void appendDateAndWeekday(std::string& out, std::uint64_t packed)
{
    appendDate(out, packed);
    const bool isOneDay =
        partOf(packed, 0) != unspecified && partOf(packed, 1) <= 12 && partOf(packed, 2) <= 31;
    if (const std::string_view day = dayOfWeekNames.of(partOf(packed, 3) - 1); !isOneDay && !day.empty())
        (out += ' ') += day;
}

void appendWeekAndDay(std::string& out, std::uint64_t packed)
{
    appendPart(out += "month ", packed, 1, {specialMonths});
    if (const std::string_view week = Names{weeksOfMonth}.of(partOf(packed, 2)); !week.empty())
        (out += ", ") += week;
    if (const std::string_view day = dayOfWeekNames.of(partOf(packed, 3) - 1); !day.empty())
        (out += ", ") += day;
}

void appendTime(std::string& out, std::uint64_t packed)
{
    appendPart(out, packed, 0);
    appendPart(out += ':', packed, 1);
    appendPart(out += ':', packed, 2);
    appendPart(out += '.', packed, 3);
}

void appendObject(std::string& out, std::uint64_t packed)
{
    const ObjectId object = ObjectId::unpack(packed);
    if (const std::string_view type = objectTypeNames.of(std::uint64_t(object.type)); !type.empty())
        out += type;
    else
        appendDecimal(out += "object-type-", std::uint64_t(object.type));
    appendDecimal(out += ' ', object.instance);
}

QString nameOf(const Names& names, std::uint64_t value)
{
    const std::string_view name = names.of(value);
    return name.empty() ? QString::number(value) : QString::fromUtf8(name);
}

QString nameOf(ObjectType type)
{
    return nameOf(ObjectId{type}).section(' ', 0, 0);
}

QString nameOf(ObjectId object)
{
    std::string text;
    appendObject(text, object.packed());
    return QString::fromStdString(text);
}

} // namespace arcscope::decode::bacnet
