// The datatypes of the standard's properties (ASHRAE 135, clauses 12 and 21). A vendor's have none here.

#include "core/decode/bacnet_slots.h"

namespace arcscope::decode::bacnet {

namespace shapes {

namespace {

// clang-format off
template <const Names& names>
constexpr Slot oneOf[] = {plain(Datatype::Enumerated, choice, {{}, &names})};
template <const Names& names>
constexpr Slot flagsOf[] = {plain(Datatype::Bits, bits, {{}, &names})};
template <const Meaning& meaning>
constexpr Slot meant[] = {plain(Datatype::Enumerated, choice, meaning)};
template <Field field, const Names& names>
constexpr Slot alsoAs[] = {plain(Datatype::Enumerated, choice, {{}, &names, field})};

// Those of other types are also reported as what they are.
constexpr std::array<Slot, 10> presentValue(const Names* names)
{
    return {
        plain(Datatype::Real, Field::ApduPresentReal),
        plain(Datatype::Enumerated, Field::ApduPresentEnumerated, {{}, names}),
        plain(Datatype::Unsigned, Field::ApduPresentUnsigned), plain(Datatype::Boolean, Field::ApduPresentBoolean),
        plain(Datatype::Signed, Field::ApduPresentSigned), plain(Datatype::Double, Field::ApduPresentDouble),
        plain(Datatype::Null, Field::ApduNull, {.field = Field::ApduPresentNull}),
        plain(Datatype::Text, text, {.field = Field::ApduPresentText}),
        plain(Datatype::Octets, octets, {.field = Field::ApduPresentOctets}),
        plain(Datatype::Bits, bits, {.field = Field::ApduPresentBits})};
}
template <const Names* names>
constexpr std::array presentValueOf = presentValue(names);

constexpr Slot flagsOfStatus[] = {plain(Datatype::Bits, bits, statusFlags)};
// Wireshark has no names for these bits, and so gives them as a whole.
constexpr Slot ackRequired[] = {plain(Datatype::Bits, bits, {{}, &transitionNames, Field::ApduWholeBits})};
constexpr Slot vendorNumber[] = {plain(Datatype::Unsigned, number, {{}, &vendorNames})};
constexpr Slot propertyList[] = {plain(Datatype::Enumerated, choice, {{}, &propertyNames})};
constexpr Slot wrappedObjectProperty[] = {group(0, objectProperty)};
constexpr Slot actionList[] = {group(0, devicePropertyValue), plain(Datatype::Enumerated, choice, {{}, &actionNames})};
constexpr Slot covSubscription[] = {
    group(0, recipientProcess, "recipient"), group(1, objectProperty, "monitored-property-reference"),
    tagged(2, flag, {"issue-confirmed-notifications"}), tagged(3, lifetime), tagged(4, real, {"cov-increment"})};
constexpr Slot addressBinding[] = {networkAddress[0], networkAddress[1]};
constexpr Slot destination[] = {
    plain(Datatype::Bits, bits, {"valid-days", &dayOfWeekNames}), plain(Datatype::Time, Field::ApduTime, {"from-time"}),
    plain(Datatype::Time, Field::ApduTime, {"to-time"}), recipient[0], recipient[1],
    plain(Datatype::Unsigned, number, {.label = "process-identifier", .field = process}),
    plain(Datatype::Boolean, flag, {"issue-confirmed-notifications"}),
    plain(Datatype::Bits, bits, {"transitions", &transitionNames})};
constexpr Slot accessResult[] = {
    tagged(0, object), tagged(1, property), tagged(2, element), tagged(3, object), value(4), group(5, error)};
constexpr Slot shedLevel[] = {tagged(0, number, said("percent")), tagged(1, number, said("level")), tagged(2, real, said("amount"))};
constexpr Slot scale[] = {tagged(0, real, {"float-scale"}), tagged(1, integer, {"integer-scale"})};
constexpr Slot prescale[] = {tagged(0, number, {"multiplier"}), tagged(1, number, {"modulo-divide"})};
constexpr Slot accumulatorRecord[] = {
    group(0, {}, "timestamp"), tagged(1, number, {.label = "present-value", .field = Field::ApduPresentUnsigned}),
    tagged(2, number, {"accumulated-value"}), tagged(3, choice, {"accumulator-status", &accumulatorStatusNames})};
constexpr Slot valueSource[] = {tagged(0, Field::ApduNull), group(1, objectReference), group(2, networkAddress)};

// Calendars and schedules.
constexpr Slot calendarEntry[] = {
    tagged(0, Field::ApduDate), group(1, {}, "date-range"), tagged(2, Field::ApduWeekAndDay)};
constexpr Slot day(std::string_view name)
{
    Slot slot = group(0, {}, name);
    slot.meaning.inSummary = true;
    return slot;
}
constexpr Slot weeklySchedule[] = {
    day("monday"), day("tuesday"), day("wednesday"), day("thursday"), day("friday"), day("saturday"), day("sunday")};
constexpr Slot specialEvent[] = {
    group(0, calendarEntry, "calendar-entry"), tagged(1, object), group(2, {}, "list-of-time-values"),
    tagged(3, priority)};

// Logs. A log of several values has them in the same order in each record.
constexpr Meaning logStatus{"log-status", &logStatusNames};
constexpr Meaning timeChange = said("time-change");
constexpr Slot logDatum[] = {
    tagged(0, bits, logStatus), tagged(1, flag), tagged(2, real), tagged(3, choice), tagged(4, number),
    tagged(5, integer), tagged(6, bits), tagged(7, Field::ApduNull), group(8, error, "failure"),
    tagged(9, real, timeChange), group(10, {}, "any-value")};
constexpr Slot logRecord[] = {group(0, {}, "timestamp"), group(1, logDatum, "log-datum"), tagged(2, bits, statusFlags)};
constexpr Slot loggedValues[] = {
    tagged(0, flag), tagged(1, real), tagged(2, choice), tagged(3, number), tagged(4, integer), tagged(5, bits),
    tagged(6, Field::ApduNull), group(7, error, "failure"), group(8, {}, "any-value")};
constexpr Slot logData[] = {tagged(0, bits, logStatus), group(1, loggedValues, "log-data"), tagged(2, real, timeChange)};
constexpr Slot logMultipleRecord[] = {group(0, {}, "timestamp"), group(1, logData, "log-datum")};
constexpr Slot loggedEvent[] = {
    tagged(0, bits, logStatus), group(1, eventNotification, "notification"), tagged(2, real, timeChange)};
constexpr Slot eventLogRecord[] = {group(0, {}, "timestamp"), group(1, loggedEvent, "log-datum")};

// What an event enrollment watches for.
constexpr Slot timeDelay = tagged(0, number, {"time-delay"});
constexpr Slot watchBits[] = {timeDelay, tagged(1, bits, {"bitmask"}), group(2, {}, "list-of-bitstring-values")};
constexpr Slot watchState[] = {timeDelay, group(1, propertyStates, "list-of-values")};
constexpr Slot covCriteria[] = {tagged(0, bits, {"bitmask"}), tagged(1, real, {"referenced-property-increment"})};
constexpr Slot watchValue[] = {timeDelay, group(1, covCriteria, "cov-criteria")};
constexpr Slot watchCommand[] = {timeDelay, group(1, objectProperty, "feedback-property-reference")};
constexpr Slot watchSetpoint[] = {
    timeDelay, group(1, objectProperty, "setpoint-reference"), tagged(2, real, {"low-diff-limit"}),
    tagged(3, real, {"high-diff-limit"}), tagged(4, real, {"deadband"})};
template <Field type, Field deadband = type>
constexpr Slot watchRange[] = {
    timeDelay, tagged(1, type, {"low-limit"}), tagged(2, type, {"high-limit"}), tagged(3, deadband, {"deadband"})};
constexpr Slot watchLifeSafety[] = {
    timeDelay, group(1, oneOf<lifeSafetyStateNames>, "list-of-life-safety-alarm-values"),
    group(2, oneOf<lifeSafetyStateNames>, "list-of-alarm-values"), group(3, objectProperty, "mode-property-reference")};
constexpr Slot watchBuffer[] = {
    tagged(0, number, {"notification-threshold"}), tagged(1, number, {"previous-notification-count"})};
constexpr Slot eventParameters[] = {
    group(0, watchBits, "change-of-bitstring"), group(1, watchState, "change-of-state"),
    group(2, watchValue, "change-of-value"), group(3, watchCommand, "command-failure"),
    group(4, watchSetpoint, "floating-limit"), group(5, watchRange<real>, "out-of-range"),
    group(8, watchLifeSafety, "change-of-life-safety"), group(9, extendedEvent, "extended"),
    group(10, watchBuffer, "buffer-ready"), group(11, watchRange<number>, "unsigned-range"),
    group(14, watchRange<largeReal>, "double-out-of-range"),
    group(15, watchRange<integer, number>, "signed-out-of-range"),
    group(16, watchRange<number>, "unsigned-out-of-range")};
// clang-format on

Shape shapeOfPresentValue(ObjectType type)
{
    using enum ObjectType;
    switch (type) {
    case BinaryInput:
    case BinaryOutput:
    case BinaryValue: return presentValueOf<&binaryNames>;
    case LifeSafetyPoint:
    case LifeSafetyZone: return presentValueOf<&lifeSafetyStateNames>;
    case LoadControl: return presentValueOf<&shedStateNames>;
    case AccessDoor: return presentValueOf<&doorValueNames>;
    case Group: return readAccessResult;
    case GlobalGroup: return accessResult;
    default: return presentValueOf<nullptr>;
    }
}

// For the properties that hold what the present value may be.
Shape shapeOfState(ObjectType type)
{
    using enum ObjectType;
    switch (type) {
    case BinaryInput:
    case BinaryOutput:
    case BinaryValue: return oneOf<binaryNames>;
    case LifeSafetyPoint:
    case LifeSafetyZone: return oneOf<lifeSafetyStateNames>;
    case AccessDoor: return oneOf<doorValueNames>;
    default: return {};
    }
}

struct PropertyShape {
    std::uint32_t property;
    Shape shape;
};

// clang-format off
constexpr PropertyShape shapeOfProperty[] = {
    {0, flagsOf<transitionNames>}, // acked-transitions
    {1, ackRequired},
    {2, actionList}, // action
    {19, objectProperty}, // controlled-variable-reference
    {20, meant<units>}, // controlled-variable-units
    {23, calendarEntry}, // date-list
    {27, meant<units>}, // derivative-constant-units
    {30, addressBinding}, // device-address-binding
    {35, flagsOf<transitionNames>}, // event-enable
    {36, meant<eventState>},
    {37, alsoAs<Field::ApduEventType, eventTypeNames>},
    {38, specialEvent}, // exception-schedule
    {41, oneOf<fileAccessNames>},
    {50, meant<units>}, // integral-constant-units
    {52, flagsOf<limitNames>}, // limit-enable
    {53, readAccess}, // list-of-group-members
    {54, objectProperty}, // list-of-object-property-references
    {60, objectProperty}, // manipulated-variable-reference
    {72, alsoAs<Field::ApduNotifyType, notifyTypeNames>},
    {77, objectName},
    {78, objectProperty}, // object-property-reference
    {79, oneOf<objectTypeNames>},
    {82, meant<units>}, // output-units
    {83, eventParameters},
    {84, oneOf<polarityNames>},
    {90, oneOf<programRequestNames>}, // program-change
    {92, oneOf<programStateNames>},
    {94, meant<units>}, // proportional-constant-units
    {96, flagsOf<objectTypeNames>}, // protocol-object-types-supported
    {97, flagsOf<supportedServiceNames>},
    {100, oneOf<programErrorNames>}, // reason-for-halt
    {102, destination}, // recipient-list
    {103, meant<reliability>},
    {107, oneOf<segmentationNames>},
    {109, wrappedObjectProperty}, // setpoint-reference
    {111, flagsOfStatus},
    {112, meant<systemStatus>},
    {116, recipient}, // time-synchronization-recipients
    {117, meant<units>},
    {120, vendorNumber},
    {130, timeStamp}, // event-time-stamps
    {132, objectProperty}, // log-device-object-property
    {152, covSubscription}, // active-cov-subscriptions
    {157, timeStamp}, // last-restore-time
    {158, oneOf<maintenanceNames>},
    {159, objectReference}, // member-of
    {160, oneOf<lifeSafetyModeNames>}, // mode
    {161, oneOf<lifeSafetyOperationNames>}, // operation-expected
    {163, oneOf<silencedNames>},
    {164, oneOf<lifeSafetyStateNames>}, // tracking-value
    {165, objectReference}, // zone-members
    {166, oneOf<lifeSafetyStateNames>}, // life-safety-alarm-values
    {175, oneOf<lifeSafetyModeNames>}, // accepted-modes
    {181, objectProperty}, // input-reference
    {184, accumulatorRecord}, // logging-record
    {185, prescale},
    {187, scale},
    {196, alsoAs<Field::ApduRestartReason, restartReasonNames>},
    {197, oneOf<loggingTypeNames>},
    {202, recipient}, // restart-notification-recipients
    {203, timeStamp}, // time-of-device-restart
    {206, recipient}, // utc-time-synchronization-recipients
    {208, oneOf<nodeTypeNames>},
    {211, objectReference}, // subordinate-list
    {212, shedLevel}, // actual-shed-level
    {214, shedLevel}, // expected-shed-level
    {218, shedLevel}, // requested-shed-level
    {226, oneOf<doorAlarmNames>},
    {228, objectReference}, // door-members
    {231, oneOf<doorStatusNames>},
    {233, oneOf<lockStatusNames>},
    {234, oneOf<doorAlarmNames>}, // masked-alarm-values
    {235, oneOf<securedStatusNames>},
    {338, oneOf<backupStateNames>},
    {345, objectProperty}, // group-members
    {347, flagsOfStatus}, // member-status-flags
    {355, objectProperty}, // event-algorithm-inhibit-ref
    {370, oneOf<writeStatusNames>},
    {371, propertyList},
    {430, timeStamp}, // command-time-array
    {432, timeStamp}, // last-command-time
    {433, valueSource},
    {434, valueSource}, // value-source-array
};
// clang-format on

static_assert(std::ranges::is_sorted(shapeOfProperty, {}, &PropertyShape::property));

Shape shapeOfValue(ObjectType type, std::uint64_t identifier, std::uint64_t index)
{
    switch (identifier) {
    case PresentValue: return shapeOfPresentValue(type);
    case AlarmValues:
    case FaultValues: return type == ObjectType::AccessDoor ? oneOf<doorAlarmNames> : shapeOfState(type);
    case AlarmValue:
    case FeedbackValue:
    case PriorityArray:
    case RelinquishDefault: return shapeOfState(type);
    case WeeklySchedule:
        return index >= 1 && index <= 7 ? Shape(weeklySchedule).subspan(index - 1, 1) : weeklySchedule;
    case LogBuffer:
        if (type == ObjectType::EventLog)
            return eventLogRecord;
        return type == ObjectType::TrendLogMultiple ? Shape(logMultipleRecord) : Shape(logRecord);
    default: break;
    }
    const auto* found = std::ranges::lower_bound(shapeOfProperty, identifier, {}, &PropertyShape::property);
    return found != std::end(shapeOfProperty) && found->property == identifier ? found->shape : Shape();
}

} // namespace

} // namespace shapes

Shape valueShape(ObjectType type, std::uint64_t property, std::uint64_t index)
{
    return shapes::shapeOfValue(type, property, index);
}

} // namespace arcscope::decode::bacnet
