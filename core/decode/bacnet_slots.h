// The notation in which shapes are written, and the base types that services and properties share
// (ASHRAE 135, clause 21). Labels are the standard's names for the parameters.
#pragma once

#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_tags.h"

namespace arcscope::decode::bacnet::shapes {

constexpr Slot plain(Datatype type, Field field, Meaning meaning = {})
{
    return {TagKind::Application, std::uint8_t(type), field, {}, meaning};
}

constexpr Slot tagged(std::uint8_t tag, Field field, Meaning meaning = {})
{
    return {TagKind::Context, tag, field, {}, meaning};
}

constexpr Slot group(std::uint8_t tag, Shape inner, std::string_view label = {})
{
    return {TagKind::Opening, tag, Field::ApduGroup, {inner.data(), inner.size()}, {label}};
}

constexpr Slot value(std::uint8_t tag)
{
    return {TagKind::Opening, tag, Field::ApduValue};
}

// A parameter that the summary shows with its label.
constexpr Meaning said(std::string_view label, const Names* names = nullptr)
{
    return {.label = label, .names = names, .inSummary = true};
}

constexpr Meaning inSummary(Meaning meaning)
{
    meaning.inSummary = true;
    return meaning;
}

constexpr Field object = Field::ApduObject, property = Field::ApduProperty, element = Field::ApduArrayIndex,
                priority = Field::ApduPriority, process = Field::ApduProcessId,
                lifetime = Field::ApduLifetime, vendor = Field::ApduVendor, number = Field::ApduUnsigned,
                integer = Field::ApduSigned, real = Field::ApduReal, flag = Field::ApduBoolean,
                choice = Field::ApduEnumerated, text = Field::ApduText, bits = Field::ApduBits,
                octets = Field::ApduOctets, largeReal = Field::ApduDouble;

inline constexpr Meaning statusFlags{"status-flags", &statusFlagNames, Field::ApduStatusFlag},
    eventState{"event-state", &eventStateNames, Field::ApduEventState},
    reliability{"reliability", &reliabilityNames, Field::ApduReliability},
    systemStatus{"system-status", &deviceStatusNames, Field::ApduSystemStatus},
    units{"units", &unitNames, Field::ApduUnits}, binaryValue{{}, &binaryNames},
    transitions{{}, &transitionNames};

// clang-format off
inline constexpr Slot error[] = {
    plain(Datatype::Enumerated, Field::ApduErrorClass), plain(Datatype::Enumerated, Field::ApduErrorCode)};
inline constexpr Slot oneObject[] = {tagged(0, object)};
inline constexpr Slot objectReference[] = {tagged(0, object), tagged(1, object)};
inline constexpr Slot propertyReference[] = {tagged(0, property), tagged(1, element)};
inline constexpr Slot objectProperty[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), tagged(3, object)};
inline constexpr Slot propertyValue[] = {tagged(0, property), tagged(1, element), value(2), tagged(3, priority)};
inline constexpr Slot devicePropertyValue[] = {
    tagged(0, object), tagged(1, object), tagged(2, property), tagged(3, element), value(4),
    tagged(5, priority), tagged(6, number, {"post-delay"}), tagged(7, flag, {"quit-on-failure"}),
    tagged(8, flag, {"write-successful"})};
inline constexpr Slot timeStamp[] = {tagged(0, Field::ApduTime), tagged(1, number, {"sequence-number"})};
inline constexpr Slot networkAddress[] = {
    plain(Datatype::Unsigned, number, {"network-number"}),
    plain(Datatype::Octets, octets, {.label = "mac-address", .field = Field::ApduIpv4})};
inline constexpr Slot recipient[] = {tagged(0, object), group(1, networkAddress, "address")};
inline constexpr Slot recipientProcess[] = {group(0, recipient, "recipient"), tagged(1, process)};
inline constexpr Slot readAccess[] = {tagged(0, object), group(1, propertyReference)};
inline constexpr Slot readResult[] = {tagged(2, property), tagged(3, element), value(4), group(5, error)};
inline constexpr Slot readAccessResult[] = {tagged(0, object), group(1, readResult)};
inline constexpr Slot objectName[] = {plain(Datatype::Text, Field::ApduObjectName)};

// The choices that have no name here are enumerations too.
inline constexpr Slot propertyStates[] = {
    tagged(0, flag), tagged(1, choice, binaryValue), tagged(2, choice, {"event-type", &eventTypeNames}),
    tagged(3, choice, {"polarity", &polarityNames}), tagged(4, choice, {"program-change", &programRequestNames}),
    tagged(5, choice, {"program-state", &programStateNames}),
    tagged(6, choice, {"reason-for-halt", &programErrorNames}), tagged(7, choice, reliability),
    tagged(8, choice, eventState), tagged(9, choice, systemStatus), tagged(10, choice, units),
    tagged(11, number), tagged(12, choice, {"life-safety-mode", &lifeSafetyModeNames}),
    tagged(13, choice, {"life-safety-state", &lifeSafetyStateNames}),
    tagged(14, choice, {"restart-reason", &restartReasonNames}),
    tagged(15, choice, {"door-alarm-state", &doorAlarmNames}), tagged(41, integer)};

// What an event notification says, whether it is sent or logged.
inline constexpr Slot changeOfBits[] = {tagged(0, bits, {"referenced-bitstring"}), tagged(1, bits, statusFlags)};
inline constexpr Slot changeOfState[] = {group(0, propertyStates, "new-state"), tagged(1, bits, statusFlags)};
inline constexpr Slot newValue[] = {tagged(0, bits, {"changed-bits"}), tagged(1, real, {"changed-value"})};
inline constexpr Slot changeOfValue[] = {group(0, newValue, "new-value"), tagged(1, bits, statusFlags)};
inline constexpr Slot commandFailure[] = {
    group(0, {}, "command-value"), tagged(1, bits, statusFlags), group(2, {}, "feedback-value")};
inline constexpr Slot floatingLimit[] = {
    tagged(0, real, said("reference-value")), tagged(1, bits, statusFlags), tagged(2, real, {"setpoint-value"}),
    tagged(3, real, {"error-limit"})};
template <Field type, Field deadband = type>
inline constexpr Slot outOfRange[] = {
    tagged(0, type, said("exceeding-value")), tagged(1, bits, statusFlags), tagged(2, deadband, {"deadband"}),
    tagged(3, type, said("exceeded-limit"))};
inline constexpr Slot changeOfLifeSafety[] = {
    tagged(0, choice, said("new-state", &lifeSafetyStateNames)), tagged(1, choice, {"new-mode", &lifeSafetyModeNames}),
    tagged(2, bits, statusFlags), tagged(3, choice, {"operation-expected", &lifeSafetyOperationNames})};
inline constexpr Slot extendedParameter[] = {group(0, devicePropertyValue)};
inline constexpr Slot extendedEvent[] = {tagged(0, vendor), tagged(1, number), group(2, extendedParameter)};
inline constexpr Slot bufferReady[] = {
    group(0, objectProperty, "buffer-property"), tagged(1, number, {"previous-notification"}),
    tagged(2, number, {"current-notification"})};
inline constexpr Slot unsignedRange[] = {
    tagged(0, number, said("exceeding-value")), tagged(1, bits, statusFlags),
    tagged(2, number, said("exceeded-limit"))};
inline constexpr Slot accessEvent[] = {
    tagged(0, choice), tagged(1, bits, statusFlags), tagged(2, number), group(3, timeStamp),
    group(4, objectReference)};
inline constexpr Slot changeOfText[] = {
    tagged(0, text, {"changed-value"}), tagged(1, bits, statusFlags), tagged(2, text, {"alarm-value"})};
inline constexpr Slot changeOfFlags[] = {group(0, {}, "present-value"), tagged(1, bits, statusFlags)};
inline constexpr Slot changeOfReliability[] = {
    tagged(0, choice, inSummary(reliability)), tagged(1, bits, statusFlags), group(2, propertyValue)};
inline constexpr Slot eventValues[] = {
    group(0, changeOfBits, "change-of-bitstring"), group(1, changeOfState, "change-of-state"),
    group(2, changeOfValue, "change-of-value"), group(3, commandFailure, "command-failure"),
    group(4, floatingLimit, "floating-limit"), group(5, outOfRange<real>, "out-of-range"),
    group(6, propertyValue, "complex-event-type"), group(8, changeOfLifeSafety, "change-of-life-safety"),
    group(9, extendedEvent, "extended"), group(10, bufferReady, "buffer-ready"),
    group(11, unsignedRange, "unsigned-range"), group(13, accessEvent, "access-event"),
    group(14, outOfRange<largeReal>, "double-out-of-range"),
    group(15, outOfRange<integer, number>, "signed-out-of-range"),
    group(16, outOfRange<number>, "unsigned-out-of-range"), group(17, changeOfText, "change-of-characterstring"),
    group(18, changeOfFlags, "change-of-status-flags"), group(19, changeOfReliability, "change-of-reliability"),
    group(21, changeOfFlags, "change-of-discrete-value")};
inline constexpr Slot eventNotification[] = {
    tagged(0, process), tagged(1, object), tagged(2, object), group(3, timeStamp, "time-stamp"),
    tagged(4, number, {"notification-class"}), tagged(5, priority), tagged(6, Field::ApduEventType),
    tagged(7, text, {"message-text"}), tagged(8, Field::ApduNotifyType), tagged(9, flag, {"ack-required"}),
    tagged(10, Field::ApduFromState), tagged(11, Field::ApduToState), group(12, eventValues, "event-values")};
// clang-format on

} // namespace arcscope::decode::bacnet::shapes
