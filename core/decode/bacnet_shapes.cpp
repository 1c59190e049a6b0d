#include "core/decode/bacnet_tags.h"

namespace arcscope::decode::bacnet {

// The productions of ASHRAE 135, clause 21, as far as they give a tag a meaning that it does not state
// itself.
namespace {

constexpr Slot plain(Datatype type, Field field)
{
    return {TagKind::Application, std::uint8_t(type), field};
}

constexpr Slot tagged(std::uint8_t tag, Field field)
{
    return {TagKind::Context, tag, field};
}

constexpr Slot group(std::uint8_t tag, Shape inner)
{
    return {TagKind::Opening, tag, Field::ApduGroup, inner.data(), inner.size()};
}

constexpr Slot value(std::uint8_t tag)
{
    return {TagKind::Opening, tag, Field::ApduValue};
}

constexpr Field object = Field::ApduObject, property = Field::ApduProperty, element = Field::ApduArrayIndex,
                priority = Field::ApduPriority, process = Field::ApduProcessId,
                lifetime = Field::ApduLifetime, vendor = Field::ApduVendor, number = Field::ApduUnsigned,
                integer = Field::ApduSigned, real = Field::ApduReal, flag = Field::ApduBoolean,
                choice = Field::ApduEnumerated, text = Field::ApduText, bits = Field::ApduBits;

// clang-format off

// Base types.
constexpr Slot error[] = {
    plain(Datatype::Enumerated, Field::ApduErrorClass), plain(Datatype::Enumerated, Field::ApduErrorCode)};
constexpr Slot oneObject[] = {tagged(0, object)};
constexpr Slot objectReference[] = {tagged(0, object), tagged(1, object)};
constexpr Slot propertyReference[] = {tagged(0, property), tagged(1, element)};
constexpr Slot objectProperty[] = {tagged(0, object), tagged(1, property), tagged(2, element), tagged(3, object)};
constexpr Slot wrappedObjectProperty[] = {group(0, objectProperty)};
constexpr Slot propertyValue[] = {tagged(0, property), tagged(1, element), value(2), tagged(3, priority)};
constexpr Slot devicePropertyValue[] = {
    tagged(0, object), tagged(1, object), tagged(2, property), tagged(3, element), value(4),
    tagged(5, priority)};
constexpr Slot timeStamp[] = {tagged(0, Field::ApduTime), tagged(1, number)};
constexpr Slot recipientProcess[] = {group(0, oneObject), tagged(1, process)};
constexpr Slot logDatum[] = {
    tagged(0, bits), tagged(1, flag), tagged(2, real), tagged(3, choice), tagged(4, number),
    tagged(5, integer), tagged(6, bits), group(8, error), tagged(9, real)};
constexpr Slot logRecord[] = {group(1, logDatum), tagged(2, bits)};

// Object access.
constexpr Slot propertyAccess[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), value(3), tagged(4, priority)};
constexpr Slot readAccess[] = {tagged(0, object), group(1, propertyReference)};
constexpr Slot readResult[] = {tagged(2, property), tagged(3, element), value(4), group(5, error)};
constexpr Slot readAccessResult[] = {tagged(0, object), group(1, readResult)};
constexpr Slot writeAccess[] = {tagged(0, object), group(1, propertyValue)};
constexpr Slot criterion[] = {tagged(0, property), tagged(1, element), tagged(2, choice), value(3)};
constexpr Slot criteria[] = {tagged(0, choice), group(1, criterion)};
constexpr Slot readConditional[] = {group(0, criteria), group(1, propertyReference)};
constexpr Slot objectSpecifier[] = {tagged(0, choice), tagged(1, object)};
constexpr Slot createObject[] = {group(0, objectSpecifier), group(1, propertyValue)};
constexpr Slot readRange[] = {tagged(0, object), tagged(1, property), tagged(2, element)};
constexpr Slot readRangeResult[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), tagged(3, bits), tagged(4, number), value(5),
    tagged(6, number)};
constexpr Slot channelValue[] = {tagged(0, number), tagged(1, priority)};
constexpr Slot writeGroup[] = {tagged(0, number), tagged(1, priority), group(2, channelValue), tagged(3, flag)};

// Change of value.
constexpr Slot subscribe[] = {
    tagged(0, Field::ApduSubscriberId), tagged(1, object), tagged(2, flag), tagged(3, lifetime),
    group(4, propertyReference), tagged(5, real)};
constexpr Slot covNotification[] = {
    tagged(0, process), tagged(1, object), tagged(2, object), tagged(3, lifetime), group(4, propertyValue)};
constexpr Slot covReference[] = {group(0, propertyReference), tagged(1, real), tagged(2, flag)};
constexpr Slot covSpecification[] = {tagged(0, object), group(1, covReference)};
constexpr Slot subscribeMultiple[] = {
    tagged(0, Field::ApduSubscriberId), tagged(1, flag), tagged(2, lifetime), tagged(3, number),
    group(4, covSpecification)};
constexpr Slot covValue[] = {tagged(0, property), tagged(1, element), value(2), tagged(3, Field::ApduTime)};
constexpr Slot covValues[] = {tagged(0, object), group(1, covValue)};
constexpr Slot covNotificationMultiple[] = {
    tagged(0, process), tagged(1, object), tagged(2, lifetime), group(4, covValues)};
constexpr Slot covSubscription[] = {
    group(0, recipientProcess), group(1, objectProperty), tagged(2, flag), tagged(3, lifetime), tagged(4, real)};

// Alarms and events.
constexpr Slot changeOfBits[] = {tagged(0, bits), tagged(1, bits)};
constexpr Slot newValue[] = {tagged(0, bits), tagged(1, real)};
constexpr Slot changeOfValue[] = {group(0, newValue), tagged(1, bits)};
constexpr Slot beyondLimit[] = {tagged(0, real), tagged(1, bits), tagged(2, real), tagged(3, real)};
constexpr Slot extendedParameter[] = {group(0, devicePropertyValue)};
constexpr Slot extendedEvent[] = {tagged(0, vendor), tagged(1, number), group(2, extendedParameter)};
constexpr Slot bufferReady[] = {group(0, objectProperty), tagged(1, number), tagged(2, number)};
constexpr Slot accessEvent[] = {tagged(0, choice), tagged(1, bits), tagged(2, number), group(4, objectReference)};
constexpr Slot changeOfReliability[] = {tagged(0, choice), tagged(1, bits), group(2, propertyValue)};
constexpr Slot eventValues[] = {
    group(0, changeOfBits), group(2, changeOfValue), group(4, beyondLimit), group(5, beyondLimit),
    group(6, propertyValue), group(9, extendedEvent), group(10, bufferReady), group(13, accessEvent),
    group(19, changeOfReliability)};
constexpr Slot eventNotification[] = {
    tagged(0, process), tagged(1, object), tagged(2, object), group(3, timeStamp), tagged(4, number),
    tagged(5, priority), tagged(6, Field::ApduEventType), tagged(7, text), tagged(8, Field::ApduNotifyType),
    tagged(9, flag), tagged(10, Field::ApduFromState), tagged(11, Field::ApduToState), group(12, eventValues)};
constexpr Slot acknowledgeAlarm[] = {
    tagged(0, process), tagged(1, object), tagged(2, choice), group(3, timeStamp), tagged(4, text),
    group(5, timeStamp)};
constexpr Slot enrollmentFilter[] = {
    tagged(0, choice), group(1, recipientProcess), tagged(2, choice), tagged(3, choice), tagged(5, number)};
constexpr Slot eventSummary[] = {
    tagged(0, object), tagged(1, choice), tagged(2, bits), group(3, timeStamp), tagged(4, Field::ApduNotifyType),
    tagged(5, bits)};
constexpr Slot eventInformation[] = {group(0, eventSummary), tagged(1, flag)};
constexpr Slot lifeSafety[] = {tagged(0, process), tagged(1, text), tagged(2, choice), tagged(3, object)};
constexpr Slot auditEntry[] = {
    group(0, timeStamp), group(1, timeStamp), group(2, oneObject), tagged(3, object), tagged(4, choice),
    tagged(5, text), tagged(6, text), group(10, oneObject), tagged(11, object), group(12, propertyReference),
    tagged(13, priority), value(14), value(15), group(16, error)};
constexpr Slot auditNotification[] = {group(0, auditEntry)};

// Device management.
constexpr Slot iAm[] = {
    plain(Datatype::Unsigned, Field::ApduMaxLength), plain(Datatype::Enumerated, Field::ApduSegmentation),
    plain(Datatype::Unsigned, vendor)};
constexpr Slot objectName[] = {plain(Datatype::Text, Field::ApduObjectName)};
constexpr Slot whoIs[] = {tagged(0, Field::ApduLowLimit), tagged(1, Field::ApduHighLimit)};
constexpr Slot whoHas[] = {tagged(0, number), tagged(1, number), tagged(2, object), tagged(3, Field::ApduObjectName)};
constexpr Slot vendorFirst[] = {plain(Datatype::Unsigned, vendor)};
constexpr Slot communicationControl[] = {tagged(0, number), tagged(1, choice), tagged(2, text)};
constexpr Slot reinitialize[] = {tagged(0, choice), tagged(1, text)};
constexpr Slot privateTransfer[] = {tagged(0, vendor), tagged(1, number)};
constexpr Slot messageClass[] = {tagged(0, number), tagged(1, text)};
constexpr Slot textMessage[] = {tagged(0, object), group(1, messageClass), tagged(2, choice), tagged(3, text)};
constexpr Slot fileWritten[] = {tagged(0, integer), tagged(1, integer)};

// Errors that say more than a class and a code.
constexpr Slot elementError[] = {group(0, error), tagged(1, number)};
constexpr Slot writeMultipleError[] = {group(0, error), group(1, objectProperty)};
constexpr Slot privateTransferError[] = {group(0, error), tagged(1, vendor), tagged(2, number)};
constexpr Slot failedSubscription[] = {tagged(0, object), group(1, propertyReference), group(2, error)};
constexpr Slot subscribeMultipleError[] = {group(0, error), group(1, failedSubscription)};

// The values of properties.
constexpr Slot presentValue[] = {
    plain(Datatype::Real, Field::ApduPresentReal), plain(Datatype::Enumerated, Field::ApduPresentEnumerated),
    plain(Datatype::Unsigned, Field::ApduPresentUnsigned), plain(Datatype::Boolean, Field::ApduPresentBoolean),
    plain(Datatype::Signed, Field::ApduPresentSigned), plain(Datatype::Double, Field::ApduPresentDouble)};
constexpr Slot actionList[] = {group(0, devicePropertyValue)};
constexpr Slot calendarReference[] = {tagged(1, object), tagged(3, priority)};

// clang-format on

} // namespace

Shape requestShape(ConfirmedService service)
{
    using enum ConfirmedService;
    switch (service) {
    case AcknowledgeAlarm: return acknowledgeAlarm;
    case CovNotification: return covNotification;
    case EventNotification: return eventNotification;
    case GetEnrollmentSummary: return enrollmentFilter;
    case SubscribeCov:
    case SubscribeCovProperty: return subscribe;
    case AddListElement:
    case RemoveListElement:
    case ReadProperty:
    case WriteProperty: return propertyAccess;
    case CreateObject: return createObject;
    case ReadPropertyConditional: return readConditional;
    case ReadPropertyMultiple: return readAccess;
    case WritePropertyMultiple: return writeAccess;
    case DeviceCommunicationControl: return communicationControl;
    case PrivateTransfer: return privateTransfer;
    case TextMessage: return textMessage;
    case ReinitializeDevice: return reinitialize;
    case ReadRange: return readRange;
    case LifeSafetyOperation: return lifeSafety;
    case GetEventInformation:
    case AuditLogQuery: return oneObject;
    case SubscribeCovPropertyMultiple: return subscribeMultiple;
    case CovNotificationMultiple: return covNotificationMultiple;
    case AuditNotification: return auditNotification;
    default: return {};
    }
}

Shape requestShape(UnconfirmedService service)
{
    using enum UnconfirmedService;
    switch (service) {
    case IAm: return iAm;
    case IHave: return objectName;
    case CovNotification: return covNotification;
    case EventNotification: return eventNotification;
    case PrivateTransfer: return privateTransfer;
    case TextMessage: return textMessage;
    case WhoHas: return whoHas;
    case WhoIs: return whoIs;
    case WriteGroup: return writeGroup;
    case CovNotificationMultiple: return covNotificationMultiple;
    case AuditNotification: return auditNotification;
    case WhoAmI:
    case YouAre: return vendorFirst;
    default: return {};
    }
}

Shape replyShape(ConfirmedService service)
{
    using enum ConfirmedService;
    switch (service) {
    case AtomicWriteFile: return fileWritten;
    case ReadProperty: return propertyAccess;
    case ReadPropertyConditional:
    case ReadPropertyMultiple: return readAccessResult;
    case PrivateTransfer: return privateTransfer;
    case ReadRange: return readRangeResult;
    case GetEventInformation: return eventInformation;
    case AuditLogQuery: return oneObject;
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
    case VtClose: return elementError;
    case WritePropertyMultiple: return writeMultipleError;
    case PrivateTransfer: return privateTransferError;
    case SubscribeCovPropertyMultiple: return subscribeMultipleError;
    default: return error;
    }
}

Shape valueShape(std::uint64_t identifier)
{
    switch (identifier) {
    case 85: return presentValue;
    case 2: return actionList;
    case 38: return calendarReference; // exception-schedule
    case 53: return readAccess;        // list-of-group-members
    case 77: return objectName;
    case 109: return wrappedObjectProperty; // setpoint-reference
    case 131: return logRecord;             // log-buffer
    case 152: return covSubscription;       // active-cov-subscriptions
    case 19:                                // controlled-variable-reference
    case 54:                                // list-of-object-property-references
    case 60:                                // manipulated-variable-reference
    case 78:                                // object-property-reference
    case 132: return objectProperty;        // log-device-object-property
    case 102:                               // recipient-list
    case 116:                               // time-synchronization-recipients
    case 202:                               // restart-notification-recipients
    case 206: return oneObject;             // utc-time-synchronization-recipients
    case 211: return objectReference;       // subordinate-list
    default: return {};
    }
}

} // namespace arcscope::decode::bacnet
