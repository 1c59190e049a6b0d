#include "core/decode/bacnet_tag_fields.h"

#include "core/decode/bacnet_text.h"

namespace arcscope::decode::bacnet {

namespace {

void putName(FrameReader& in, Tag tag, const Meaning& meaning, std::uint64_t value)
{
    if (const std::string_view name = meaning.names->of(value); !name.empty())
        in.putMade(Field::ApduValueName, tag.size(), bytesOf(name));
}

void putBits(FrameReader& in, Tag tag, const Meaning* meaning)
{
    in.put(Field::ApduUnusedBits, tag.size(), in.peek(tag.header), tag.header);
    if (!meaning || !meaning->names)
        return in.put(Field::ApduWholeBits, tag.size(), 0, tag.header);
    const BitString bits{in.rest().subspan(tag.header, tag.length)};
    for (std::size_t bit = 0; bit < bits.size(); ++bit) {
        if (meaning->field != Field::ApduWholeBits)
            in.put(Field::ApduBit, tag.size(), bits[bit], tag.header);
        if (bits[bit])
            putName(in, tag, *meaning, bit);
    }
}

void putCharacterSet(FrameReader& in, Tag tag)
{
    constexpr std::uint64_t hasCodePage = 1;
    in.put(Field::ApduCharacterSet, tag.size(), in.peek(tag.header), tag.header);
    if (in.peek(tag.header) == hasCodePage && tag.length >= 3)
        in.put(Field::ApduCodePage, tag.size(), in.peek(tag.header + 1, 2), tag.header);
}

// An address of six bytes whose last two are one of BACnet/IP's usual ports.
void putIpAddress(FrameReader& in, Tag tag)
{
    if (tag.length != 6 || in.peek(tag.header + 4, 2) >> 4 != 0xBAC)
        return;
    in.put(Field::ApduIpv4, tag.size(), in.peek(tag.header, 4), tag.header);
    in.put(Field::ApduPort, tag.size(), in.peek(tag.header + 4, 2), tag.header);
}

} // namespace

void putTagHeader(FrameReader& in, Tag tag)
{
    const std::uint64_t first = in.peek(0);
    const bool isContext = tag.kind != TagKind::Application;
    in.put(Field::ApduTagClass, 1, isContext);
    in.put(isContext ? Field::ApduContextTag : Field::ApduApplicationTag, 1, first >> 4);
    if (first >> 4 == 0x0F)
        in.put(Field::ApduExtendedTag, tag.header, tag.number);
    if ((first & 7) >= 5)
        in.put(Field::ApduNamedTag, 1, first & 7);
    if ((first & 7) <= 5)
        in.put(Field::ApduTagLength, tag.header, (first & 7) == 5 ? tag.length : first & 7);
}

void putTagContent(FrameReader& in, Tag tag, Field field, const Meaning* meaning)
{
    const FieldType type = infoOf(field).type;
    if (type == FieldType::BacnetBits && tag.length > 0)
        putBits(in, tag, meaning);
    else if (type == FieldType::BacnetText && tag.length > 0)
        putCharacterSet(in, tag);
    else if (type == FieldType::Unsigned && meaning && meaning->names)
        putName(in, tag, *meaning, in.peek(tag.header, tag.length));
}

void putUnderOtherField(FrameReader& in, Tag tag, const Meaning& meaning)
{
    const BitString bits{in.rest().subspan(tag.header, tag.length)};
    switch (meaning.field) {
    case Field::ApduStatusFlag:
        for (std::size_t bit = 0; in.wants(meaning.field) && bit < bits.size(); ++bit) {
            if (bits[bit])
                in.put(meaning.field, tag.size(), bit, tag.header);
        }
        break;
    case Field::ApduIpv4: putIpAddress(in, tag); break;
    case Field::ApduPresentNull: in.putMade(meaning.field, tag.size(), bytesOf("NULL")); break;
    default:
        in.putRepeated(meaning.field, tag.size(), tag.length <= 8 ? in.peek(tag.header, tag.length) : 0,
                       tag.header);
    }
}

} // namespace arcscope::decode::bacnet
