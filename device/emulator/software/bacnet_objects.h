// The objects of an emulated BACnet controller: its device, a few points whose values drift with time, and
// the priority arrays of those that can be written.
#pragma once

#include "core/decode/bacnet_typed.h"
#include "device/emulator/scenario/scenario.h"
#include "device/emulator/software/bacnet_tags.h"

#include <variant>

namespace arcscope::emulator::bacnet {

using decode::bacnet::PropertyReference;

// ASHRAE keeps this vendor identifier for examples.
constexpr std::uint32_t exampleVendor = 555;

// The standard size next below a short packet, so that no message falls on a length that ARCNET cannot carry.
constexpr std::uint32_t largestApdu = 206;

struct AccessError {
    std::uint32_t errorClass = 0;
    decode::bacnet::ErrorCode code{};
};

// NULL, a REAL or an enumeration's value.
using WrittenValue = std::variant<std::monostate, float, std::uint32_t>;

class Objects {
public:
    Objects(BacnetDeviceSpec spec, std::uint64_t seed);

    // Every controller has the same points. The number wraps round, among the polled ones or among all.
    static ObjectId polledPoint(std::uint64_t number);
    static ObjectId usualPoint(std::uint64_t number);
    static std::size_t usualPointCount();
    static bool isBinary(ObjectId id);

    ObjectId device() const { return {ObjectType::Device, m_spec.instance}; }
    std::uint32_t segmentation() const; // as the standard numbers it

    // Turns the wildcard into this device, and leaves any other object as it is.
    ObjectId resolve(ObjectId id) const;

    // None for an object that is not there.
    std::vector<std::uint32_t> propertiesOf(ObjectId id) const;

    std::variant<TagWriter, AccessError> read(const PropertyReference& reference, Instant now) const;
    std::optional<AccessError> write(const PropertyReference& reference, WrittenValue value, int priority,
                                     Instant now);
    void forgetWrites(); // as a power cut does

private:
    // A property that is no array has one element.
    struct Value {
        std::uint32_t property;
        std::vector<TagWriter> elements;
    };
    using Properties = std::vector<Value>;

    std::optional<std::size_t> numberOf(ObjectId id) const;
    Properties describe(ObjectId id, Instant now) const;
    Properties describeDevice() const;
    Properties describePoint(std::size_t number, Instant now) const;
    float ownValue(std::size_t number, Instant now) const;
    float presentValue(std::size_t number, Instant now) const;
    int warmingAt(Instant now) const;

    BacnetDeviceSpec m_spec;
    std::uint64_t m_seed;
    std::map<std::size_t, std::map<int, float>> m_commands; // by the point's number, and by priority

    // The zone follows its setpoint slowly. This is by how many tenths of a degree, at the last write.
    int m_warming = 0;
    Instant m_lastWrite;
};

} // namespace arcscope::emulator::bacnet
