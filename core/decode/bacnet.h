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
// clang-format on

struct ObjectId {
    std::uint16_t type = 0;
    std::uint32_t instance = 0;

    static constexpr ObjectId unpack(std::uint64_t packed)
    {
        return {std::uint16_t(packed >> 22 & 0x3FF), std::uint32_t(packed & 0x3FFFFF)};
    }

    constexpr bool operator==(const ObjectId&) const = default;
    constexpr auto operator<=>(const ObjectId&) const = default;
};

} // namespace arcscope::decode::bacnet
