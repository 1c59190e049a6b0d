#include "core/decode/bacnet_text.h"

#include "core/decode/bacnet.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/text.h"

#include <QStringDecoder>

namespace arcscope::decode::bacnet {

namespace {

void appendPart(std::string& out, std::uint64_t packed, int index, std::uint64_t origin = 0)
{
    constexpr std::uint64_t unspecified = 0xFF;
    const std::uint64_t part = packed >> (24 - 8 * index) & 0xFF;
    if (part == unspecified)
        out += '*';
    else
        appendDecimal(out, origin + part, 2);
}

} // namespace

void appendCharacters(std::string& out, ByteView content)
{
    if (content.empty())
        return;
    const ByteView characters = content.subspan(1);
    const auto appendFrom = [&](QStringDecoder::Encoding encoding) {
        const QString text =
            QStringDecoder(encoding)(QByteArrayView(characters.data(), qsizetype(characters.size())));
        out += text.toStdString();
    };
    switch (content[0]) {
    case 3: return appendFrom(QStringDecoder::Utf32BE);
    case 4: return appendFrom(QStringDecoder::Utf16BE);
    case 5: return appendFrom(QStringDecoder::Latin1);
    default: out.append(characters.begin(), characters.end());
    }
}

void appendBits(std::string& out, ByteView content)
{
    if (content.size() < 2)
        return;
    const std::size_t end = 8 * content.size() - std::min<std::size_t>(content[0], 7);
    for (std::size_t bit = 8; bit < end; ++bit)
        out += (content[bit / 8] << bit % 8 & 0x80) ? '1' : '0';
}

void appendDate(std::string& out, std::uint64_t packed)
{
    appendPart(out, packed, 0, 1900);
    appendPart(out += '-', packed, 1);
    appendPart(out += '-', packed, 2);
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
    if (const std::string_view type = objectTypeNames.of(object.type); !type.empty())
        out += type;
    else
        appendDecimal(out += "object-type-", object.type);
    appendDecimal(out += ' ', object.instance);
}

} // namespace arcscope::decode::bacnet
