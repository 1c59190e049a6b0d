// BACnet's tagged encoding (ASHRAE 135, 20.2), as far as the emulated devices use it.
#pragma once

#include "device/emulator/software/wire.h"

#include <optional>

namespace arcscope::emulator::bacnet {

enum class ObjectType : std::uint16_t {
    AnalogInput = 0,
    AnalogValue = 2,
    BinaryInput = 3,
    BinaryValue = 5,
    Device = 8
};

struct ObjectId {
    ObjectType type = ObjectType::Device;
    std::uint32_t instance = 0;

    // Whichever device is asked takes this instance to mean itself.
    static constexpr std::uint32_t wildcard = 0x3F'FFFF;

    static ObjectId unpacked(std::uint32_t bits) { return {ObjectType(bits >> 22), bits & wildcard}; }
    std::uint32_t packed() const { return std::uint32_t(type) << 22 | instance; }
    bool operator==(const ObjectId&) const = default;
};

class TagWriter {
public:
    // An APDU opens with a few bytes that have no tags.
    explicit TagWriter(Bytes header = {})
        : m_bytes(std::move(header))
    {
    }

    TagWriter& boolean(bool value);
    TagWriter& number(std::uint32_t value);
    TagWriter& real(float value);
    TagWriter& text(const QString& value);
    TagWriter& bits(std::size_t count, std::initializer_list<std::size_t> set);
    TagWriter& enumerated(std::uint32_t value);
    TagWriter& object(ObjectId id);

    TagWriter& contextNumber(std::uint8_t tag, std::uint32_t value);
    TagWriter& contextObject(std::uint8_t tag, ObjectId id);
    TagWriter& open(std::uint8_t tag);
    TagWriter& close(std::uint8_t tag);
    TagWriter& enclose(std::uint8_t tag, const TagWriter& inner);

    const Bytes& bytes() const { return m_bytes; }

private:
    void header(std::uint8_t tagAndClass, std::size_t length);
    TagWriter& integer(std::uint8_t tagAndClass, std::uint32_t value, std::size_t minSize);

    Bytes m_bytes;
};

// Each of these takes the named context tag if it comes next, and otherwise leaves the reader as it was.
std::optional<std::uint32_t> takeNumber(wire::Reader& reader, std::uint8_t tag);
std::optional<ObjectId> takeObject(wire::Reader& reader, std::uint8_t tag);
bool takeOpening(wire::Reader& reader, std::uint8_t tag);
bool takeClosing(wire::Reader& reader, std::uint8_t tag);

} // namespace arcscope::emulator::bacnet
