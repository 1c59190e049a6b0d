// The parameters of the services (ASHRAE 135, clause 21), as far as they give a tag a meaning that it does
// not state itself.

#include "core/decode/bacnet_slots.h"

namespace arcscope::decode::bacnet {

namespace shapes {

namespace {

// clang-format off

// Object access.
constexpr Slot propertyAccess[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), value(3), tagged(4, priority)};
constexpr Slot writeAccess[] = {tagged(0, object), group(1, propertyValue)};
constexpr Slot criterion[] = {tagged(0, property), tagged(1, element), tagged(2, choice), value(3)};
constexpr Slot criteria[] = {tagged(0, choice), group(1, criterion)};
constexpr Slot readConditional[] = {group(0, criteria), group(1, propertyReference)};
constexpr Slot objectSpecifier[] = {tagged(0, choice, said("object-type", &objectTypeNames)), tagged(1, object)};
constexpr Slot createObject[] = {group(0, objectSpecifier), group(1, propertyValue)};
constexpr Slot rangeCount = plain(Datatype::Signed, integer, said("count"));
constexpr Slot byPosition[] = {plain(Datatype::Unsigned, number, said("position")), rangeCount};
constexpr Slot bySequence[] = {plain(Datatype::Unsigned, number, said("sequence-number")), rangeCount};
constexpr Slot byTime[] = {rangeCount};
constexpr Slot readRange[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), group(3, byPosition, "by-position"),
    group(4, byTime, "by-time"), group(6, bySequence, "by-sequence-number"), group(7, byTime, "by-time")};
constexpr Slot readRangeResult[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), tagged(3, bits, {"result-flags", &resultFlagNames}),
    tagged(4, number, {"item-count"}), value(5), tagged(6, number, {"first-sequence-number"})};
constexpr Slot channelValue[] = {tagged(0, number), tagged(1, priority)};
constexpr Slot writeGroup[] = {tagged(0, number), tagged(1, priority), group(2, channelValue), tagged(3, flag)};

// Change of value.
constexpr Slot subscribe[] = {
    tagged(0, Field::ApduSubscriberId), tagged(1, object), tagged(2, flag, said("confirmed")),
    tagged(3, lifetime, said("lifetime")), group(4, propertyReference), tagged(5, real, said("cov-increment"))};
constexpr Slot covNotification[] = {
    tagged(0, process), tagged(1, object), tagged(2, object), tagged(3, lifetime), group(4, propertyValue)};
constexpr Slot covReference[] = {group(0, propertyReference), tagged(1, real), tagged(2, flag)};
constexpr Slot covSpecification[] = {tagged(0, object), group(1, covReference)};
constexpr Slot subscribeMultiple[] = {
    tagged(0, Field::ApduSubscriberId), tagged(1, flag, said("confirmed")), tagged(2, lifetime, said("lifetime")),
    tagged(3, number, {"max-notification-delay"}),
    group(4, covSpecification)};
constexpr Slot covValue[] = {tagged(0, property), tagged(1, element), value(2), tagged(3, Field::ApduTime)};
constexpr Slot covValues[] = {tagged(0, object), group(1, covValue)};
constexpr Slot covNotificationMultiple[] = {
    tagged(0, process), tagged(1, object), tagged(2, lifetime), group(4, covValues)};

// Alarms and events.
constexpr Slot acknowledgeAlarm[] = {
    tagged(0, process), tagged(1, object), tagged(2, choice, inSummary(eventState)), group(3, timeStamp, "time-stamp"),
    tagged(4, text, {"acknowledgment-source"}), group(5, timeStamp, "time-of-acknowledgment")};
constexpr Slot enrollmentFilter[] = {
    tagged(0, choice), group(1, recipientProcess), tagged(2, choice), tagged(3, choice), tagged(5, number)};
constexpr Slot eventSummary[] = {
    tagged(0, object), tagged(1, choice, inSummary(eventState)), tagged(2, bits, {"acknowledged-transitions", &transitionNames}),
    group(3, timeStamp, "event-time-stamps"), tagged(4, Field::ApduNotifyType),
    tagged(5, bits, {"event-enable", &transitionNames}), group(6, {}, "event-priorities")};
constexpr Slot alarmSummary[] = {
    plain(Datatype::Enumerated, choice, inSummary(eventState)), plain(Datatype::Bits, bits, transitions)};
constexpr Slot enrollmentSummary[] = {
    plain(Datatype::Enumerated, choice, {"event-type", &eventTypeNames, Field::ApduEventType}),
    plain(Datatype::Enumerated, choice, inSummary(eventState))};
constexpr Slot eventInformation[] = {group(0, eventSummary), tagged(1, flag, {"more-events"})};
constexpr Slot lifeSafety[] = {tagged(0, process), tagged(1, text), tagged(2, choice, said({}, &lifeSafetyOperationNames)),
    tagged(3, object)};
constexpr Slot auditEntry[] = {
    group(0, timeStamp), group(1, timeStamp), group(2, oneObject), tagged(3, object), tagged(4, choice),
    tagged(5, text), tagged(6, text), group(10, oneObject), tagged(11, object), group(12, propertyReference),
    tagged(13, priority), value(14), value(15), group(16, error)};
constexpr Slot auditNotification[] = {group(0, auditEntry)};

// Device management.
constexpr Slot iAm[] = {
    plain(Datatype::Unsigned, Field::ApduMaxLength), plain(Datatype::Enumerated, Field::ApduSegmentation),
    plain(Datatype::Unsigned, vendor)};
constexpr Slot whoIs[] = {tagged(0, Field::ApduLowLimit), tagged(1, Field::ApduHighLimit)};
constexpr Slot whoHas[] = {tagged(0, number), tagged(1, number), tagged(2, object), tagged(3, Field::ApduObjectName)};
constexpr Slot vendorFirst[] = {plain(Datatype::Unsigned, vendor)};
constexpr Slot communicationControl[] = {
    tagged(0, number, said("minutes")), tagged(1, choice, said({}, &communicationNames)), tagged(2, text, {"password"})};
constexpr Slot reinitialize[] = {tagged(0, choice, said({}, &reinitializeNames)), tagged(1, text, {"password"})};
constexpr Slot privateTransfer[] = {tagged(0, vendor), tagged(1, number, said("service"))};
constexpr Slot messageClass[] = {tagged(0, number), tagged(1, text)};
constexpr Slot textMessage[] = {tagged(0, object), group(1, messageClass), tagged(2, choice), tagged(3, text)};
constexpr Slot fileWritten[] = {tagged(0, integer), tagged(1, integer)};

// Errors that say more than a class and a code.
constexpr Slot elementError[] = {group(0, error), tagged(1, number)};
constexpr Slot writeMultipleError[] = {group(0, error), group(1, objectProperty)};
constexpr Slot privateTransferError[] = {group(0, error), tagged(1, vendor), tagged(2, number, said("service"))};
constexpr Slot failedSubscription[] = {tagged(0, object), group(1, propertyReference), group(2, error)};
constexpr Slot subscribeMultipleError[] = {group(0, error), group(1, failedSubscription)};

// clang-format on

} // namespace

} // namespace shapes

Shape requestShape(ConfirmedService service)
{
    using enum ConfirmedService;
    switch (service) {
    case AcknowledgeAlarm: return shapes::acknowledgeAlarm;
    case CovNotification: return shapes::covNotification;
    case EventNotification: return shapes::eventNotification;
    case GetEnrollmentSummary: return shapes::enrollmentFilter;
    case SubscribeCov:
    case SubscribeCovProperty: return shapes::subscribe;
    case AddListElement:
    case RemoveListElement:
    case ReadProperty:
    case WriteProperty: return shapes::propertyAccess;
    case CreateObject: return shapes::createObject;
    case ReadPropertyConditional: return shapes::readConditional;
    case ReadPropertyMultiple: return shapes::readAccess;
    case WritePropertyMultiple: return shapes::writeAccess;
    case DeviceCommunicationControl: return shapes::communicationControl;
    case PrivateTransfer: return shapes::privateTransfer;
    case TextMessage: return shapes::textMessage;
    case ReinitializeDevice: return shapes::reinitialize;
    case ReadRange: return shapes::readRange;
    case LifeSafetyOperation: return shapes::lifeSafety;
    case GetEventInformation:
    case AuditLogQuery: return shapes::oneObject;
    case SubscribeCovPropertyMultiple: return shapes::subscribeMultiple;
    case CovNotificationMultiple: return shapes::covNotificationMultiple;
    case AuditNotification: return shapes::auditNotification;
    default: return {};
    }
}

Shape requestShape(UnconfirmedService service)
{
    using enum UnconfirmedService;
    switch (service) {
    case IAm: return shapes::iAm;
    case IHave: return shapes::objectName;
    case CovNotification: return shapes::covNotification;
    case EventNotification: return shapes::eventNotification;
    case PrivateTransfer: return shapes::privateTransfer;
    case TextMessage: return shapes::textMessage;
    case WhoHas: return shapes::whoHas;
    case WhoIs: return shapes::whoIs;
    case WriteGroup: return shapes::writeGroup;
    case CovNotificationMultiple: return shapes::covNotificationMultiple;
    case AuditNotification: return shapes::auditNotification;
    case WhoAmI:
    case YouAre: return shapes::vendorFirst;
    default: return {};
    }
}

Shape replyShape(ConfirmedService service)
{
    using enum ConfirmedService;
    switch (service) {
    case GetAlarmSummary: return shapes::alarmSummary;
    case GetEnrollmentSummary: return shapes::enrollmentSummary;
    case AtomicWriteFile: return shapes::fileWritten;
    case ReadProperty: return shapes::propertyAccess;
    case ReadPropertyConditional:
    case ReadPropertyMultiple: return shapes::readAccessResult;
    case PrivateTransfer: return shapes::privateTransfer;
    case ReadRange: return shapes::readRangeResult;
    case GetEventInformation: return shapes::eventInformation;
    case AuditLogQuery: return shapes::oneObject;
    default: return {};
    }
}

Shape errorShape(ConfirmedService service)
{
    using enum ConfirmedService;
    switch (service) {
    case AddListElement:
    case RemoveListElement:
    case CreateObject:
    case VtClose: return shapes::elementError;
    case WritePropertyMultiple: return shapes::writeMultipleError;
    case PrivateTransfer: return shapes::privateTransferError;
    case SubscribeCovPropertyMultiple: return shapes::subscribeMultipleError;
    default: return shapes::error;
    }
}

} // namespace arcscope::decode::bacnet
