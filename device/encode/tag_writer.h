// Writes BACnet's tagged encoding (ASHRAE 135, 20.2), for Arcscope's own requests and for the emulated
// devices.
#pragma once

#include "core/base/bytes.h"
#include "core/decode/bacnet.h"

namespace arcscope::encode {

// A tag's first byte holds its number, its class, and a length or one of three marks.
enum ApplicationTag : std::uint8_t {
    NullTag = 0x00,
    BooleanTag = 0x10,
    UnsignedTag = 0x20,
    RealTag = 0x40,
    TextTag = 0x70,
    BitsTag = 0x80,
    EnumeratedTag = 0x90,
    ObjectTag = 0xC0,
};
enum TagMark : std::uint8_t { LengthFollows = 5, Opening = 6, Closing = 7 };

constexpr std::uint8_t contextTag(std::uint8_t number)
{
    return std::uint8_t(number << 4 | 0x08);
}

// The first byte of an APDU.
constexpr std::uint8_t pduByte(decode::bacnet::PduType type, int flags = 0)
{
    return std::uint8_t(int(type) << 4 | flags);
}

class TagWriter {
public:
    // An APDU opens with a few bytes that have no tags.
    explicit TagWriter(Bytes header = {})
        : m_bytes(std::move(header))
    {
    }

    TagWriter& null();
    TagWriter& boolean(bool value);
    TagWriter& number(std::uint32_t value);
    TagWriter& real(float value);
    TagWriter& text(const QString& value);
    TagWriter& bits(std::size_t count, std::initializer_list<std::size_t> set);
    TagWriter& enumerated(std::uint32_t value);
    TagWriter& object(decode::bacnet::ObjectId id);

    TagWriter& contextNumber(std::uint8_t tag, std::uint32_t value);
    TagWriter& contextObject(std::uint8_t tag, decode::bacnet::ObjectId id);
    TagWriter& open(std::uint8_t tag);
    TagWriter& close(std::uint8_t tag);
    TagWriter& append(const TagWriter& more);
    TagWriter& enclose(std::uint8_t tag, const TagWriter& inner);

    const Bytes& bytes() const { return m_bytes; }

private:
    void header(std::uint8_t tagAndClass, std::size_t length);
    TagWriter& integer(std::uint8_t tagAndClass, std::uint32_t value, std::size_t minSize);

    Bytes m_bytes;
};

} // namespace arcscope::encode
