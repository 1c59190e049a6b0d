#include "device/emulator/software/bacnet_tags.h"

#include <bit>

namespace arcscope::emulator::bacnet {

using encode::contextTag;

namespace {

bool takeByte(wire::Reader& reader, int wanted)
{
    if (reader.atEnd() || reader.rest().front() != wanted)
        return false;
    reader.byte();
    return true;
}

std::optional<std::uint32_t> takeSized(wire::Reader& reader, std::uint8_t tagAndClass, std::uint8_t shortest)
{
    for (std::uint8_t size = shortest; size <= 4; ++size) {
        if (reader.rest().size() > size && takeByte(reader, tagAndClass | size))
            return reader.number(size);
    }
    return std::nullopt;
}

} // namespace

std::optional<std::uint32_t> takeNumber(wire::Reader& reader, std::uint8_t tag)
{
    return takeSized(reader, contextTag(tag), 1);
}

std::optional<ObjectId> takeObject(wire::Reader& reader, std::uint8_t tag)
{
    const auto bits = takeSized(reader, contextTag(tag), 4);
    return bits ? std::optional(ObjectId::unpack(*bits)) : std::nullopt;
}

bool takeOpening(wire::Reader& reader, std::uint8_t tag)
{
    return takeByte(reader, contextTag(tag) | encode::Opening);
}

bool takeClosing(wire::Reader& reader, std::uint8_t tag)
{
    return takeByte(reader, contextTag(tag) | encode::Closing);
}

bool takeNull(wire::Reader& reader)
{
    return takeByte(reader, encode::NullTag);
}

std::optional<float> takeReal(wire::Reader& reader)
{
    const auto bits = takeSized(reader, encode::RealTag, 4);
    return bits ? std::optional(std::bit_cast<float>(*bits)) : std::nullopt;
}

std::optional<std::uint32_t> takeEnumerated(wire::Reader& reader)
{
    return takeSized(reader, encode::EnumeratedTag, 1);
}

} // namespace arcscope::emulator::bacnet
