// BACnet's own numbers (ASHRAE 135, clauses 6, 20 and 21).
#pragma once

#include <compare>
#include <cstdint>

namespace arcscope::decode::bacnet {

// clang-format off
enum class NetworkMessage : std::uint8_t {
    WhoIsRouter, IAmRouter, ICouldBeRouter, Reject, RouterBusy, RouterAvailable, InitializeRoutingTable,
    InitializeRoutingTableAck, EstablishConnection, DisconnectConnection, ChallengeRequest, SecurityPayload,
    SecurityResponse, SetMasterKey = 0x11, NetworkNumberIs = 0x13, FirstProprietary = 0x80,
};

enum class PduType : std::uint8_t {
    ConfirmedRequest, UnconfirmedRequest, SimpleAck, ComplexAck, SegmentAck, Error, Reject, Abort,
};

enum class ConfirmedService : std::uint8_t {
    AcknowledgeAlarm, CovNotification, EventNotification, GetAlarmSummary, GetEnrollmentSummary,
    SubscribeCov, AtomicReadFile, AtomicWriteFile, AddListElement, RemoveListElement, CreateObject,
    DeleteObject, ReadProperty, ReadPropertyConditional, ReadPropertyMultiple, WriteProperty,
    WritePropertyMultiple, DeviceCommunicationControl, PrivateTransfer, TextMessage, ReinitializeDevice,
    VtOpen, VtClose, VtData, Authenticate, RequestKey, ReadRange, LifeSafetyOperation, SubscribeCovProperty,
    GetEventInformation, SubscribeCovPropertyMultiple, CovNotificationMultiple, AuditNotification,
    AuditLogQuery,
};

enum class UnconfirmedService : std::uint8_t {
    IAm, IHave, CovNotification, EventNotification, PrivateTransfer, TextMessage, TimeSynchronization,
    WhoHas, WhoIs, UtcTimeSynchronization, WriteGroup, CovNotificationMultiple, AuditNotification, WhoAmI,
    YouAre,
};

// Those that the code refers to. bacnet_names.h knows all.
enum class ObjectType : std::uint16_t {
    AnalogInput, AnalogOutput, AnalogValue, BinaryInput, BinaryOutput, BinaryValue, Device = 8, Group = 11,
    Loop, MultiStateInput, MultiStateOutput, Schedule = 17, MultiStateValue = 19, TrendLog, LifeSafetyPoint,
    LifeSafetyZone, Accumulator, PulseConverter, EventLog, GlobalGroup, TrendLogMultiple, LoadControl,
    AccessDoor = 30, BitStringValue = 39, IntegerValue = 45, LargeAnalogValue, PositiveIntegerValue = 48,
    TimeValue = 50, LightingOutput = 54, BinaryLightingOutput,
};

enum Property : std::uint32_t {
    ActiveText = 4, AlarmValue = 6, AlarmValues, AllProperties, ApduTimeout = 11, ApplicationSoftwareVersion,
    Description = 28, DeviceAddressBinding = 30, EventState = 36, FaultValues = 39, FeedbackValue,
    FirmwareRevision = 44, InactiveText = 46, MaxApduLengthAccepted = 62, ModelName = 70,
    NumberOfApduRetries = 73, ObjectIdentifier = 75, ObjectList, ObjectName, TypeOfObject = 79,
    OutOfService = 81, Polarity = 84, PresentValue, PriorityArray = 87, ProtocolObjectTypesSupported = 96,
    ProtocolServicesSupported, ProtocolVersion, Reliability = 103, RelinquishDefault, RequiredProperties,
    SegmentationSupported = 107, StateText = 110, StatusFlags = 111, SystemStatus, Units = 117, VendorIdentifier = 120,
    VendorName, WeeklySchedule = 123, LogBuffer = 131, LogDeviceObjectProperty, ProtocolRevision = 139, DatabaseRevision = 155,
    LastRestartReason = 196, TimeOfDeviceRestart = 203,
};

enum class ErrorCode : std::uint32_t {
    InvalidDataType = 9, PasswordFailure = 26, ReadAccessDenied, UnknownObject = 31, UnknownProperty, UnsupportedObjectType = 36,
    WriteAccessDenied = 40, InvalidArrayIndex = 42, NotCovProperty = 44, OptionalFunctionalityNotSupported,
    PropertyIsNotAnArray = 50,
};

enum class RejectReason : std::uint8_t {
    BufferOverflow = 1, InvalidTag = 4, MissingParameter, ParameterOutOfRange, UnrecognizedService = 9,
};

enum class AbortReason : std::uint8_t { BufferOverflow = 1, SegmentationNotSupported = 4, ApduTooLong = 11 };
// clang-format on

constexpr std::uint8_t noRouteToNetwork = 1; // why a router rejects a message
constexpr int priorityCount = 16;            // 1 wins, and a write that states none has the last

struct ObjectId {
    ObjectType type{};
    std::uint32_t instance = 0;

    // Whichever device is asked takes this instance to mean itself. One that is not set up has it too.
    static constexpr std::uint32_t wildcard = 0x3F'FFFF;

    static constexpr ObjectId anyDevice() { return {ObjectType::Device, wildcard}; }

    constexpr std::uint32_t packed() const { return std::uint32_t(type) << 22 | instance; }

    static constexpr ObjectId unpack(std::uint64_t packed)
    {
        return {ObjectType(packed >> 22 & 0x3FF), std::uint32_t(packed & wildcard)};
    }

    constexpr bool operator==(const ObjectId&) const = default;
    constexpr auto operator<=>(const ObjectId&) const = default;
};

} // namespace arcscope::decode::bacnet
