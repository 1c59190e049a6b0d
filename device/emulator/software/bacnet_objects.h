// The objects of an emulated BACnet controller: its device, and a few points whose values drift with time.
#pragma once

#include "core/base/time.h"
#include "device/emulator/software/bacnet_tags.h"

#include <variant>

namespace arcscope::emulator::bacnet {

// ASHRAE keeps this vendor identifier for examples.
constexpr std::uint32_t exampleVendor = 555;

// The standard size next below a short packet, so that no message falls on a length that ARCNET cannot carry.
constexpr std::uint32_t largestApdu = 206;

constexpr std::uint32_t noSegmentation = 3;

enum Property : std::uint32_t {
    All = 8,
    ApduTimeout = 11,
    ApplicationSoftwareVersion = 12,
    DeviceAddressBinding = 30,
    EventState = 36,
    FirmwareRevision = 44,
    MaxApduLengthAccepted = 62,
    ModelName = 70,
    NumberOfApduRetries = 73,
    ObjectIdentifier = 75,
    ObjectList = 76,
    ObjectName = 77,
    TypeOfObject = 79,
    OutOfService = 81,
    Polarity = 84,
    PresentValue = 85,
    ProtocolObjectTypesSupported = 96,
    ProtocolServicesSupported = 97,
    ProtocolVersion = 98,
    Required = 105,
    SegmentationSupported = 107,
    StatusFlags = 111,
    SystemStatus = 112,
    Units = 117,
    VendorIdentifier = 120,
    VendorName = 121,
    ProtocolRevision = 139,
    DatabaseRevision = 155,
};

struct PropertyReference {
    ObjectId object;
    std::uint32_t property = 0;
    std::optional<std::uint32_t> index;
};

struct ReadError {
    std::uint32_t errorClass = 0;
    std::uint32_t code = 0;
};

class Objects {
public:
    Objects(std::uint32_t instance, const QString& name, std::uint64_t seed);

    // Every controller has the same points. The number wraps round.
    static ObjectId point(std::uint64_t number);

    ObjectId device() const { return m_device; }

    // Turns the wildcard into this device, and leaves any other object as it is.
    ObjectId resolve(ObjectId id) const;

    // None for an object that is not there.
    std::vector<std::uint32_t> propertiesOf(ObjectId id) const;

    std::variant<TagWriter, ReadError> read(const PropertyReference& reference, Instant now) const;

private:
    using Properties = std::vector<std::pair<std::uint32_t, TagWriter>>;

    Properties describe(ObjectId id, Instant now) const;
    Properties describeDevice() const;
    Properties describePoint(std::size_t number, Instant now) const;

    ObjectId m_device;
    QString m_name;
    std::uint64_t m_seed;
};

} // namespace arcscope::emulator::bacnet
