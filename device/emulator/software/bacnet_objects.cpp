#include "device/emulator/software/bacnet_objects.h"

#include "device/emulator/software/dice.h"

#include <cmath>

namespace arcscope::emulator::bacnet {

using enum decode::bacnet::Property;
using decode::bacnet::ErrorCode;
using decode::bacnet::priorityCount;

namespace {

constexpr AccessError unknownObject{1, ErrorCode::UnknownObject};
constexpr AccessError unknownProperty{2, ErrorCode::UnknownProperty};
constexpr AccessError invalidArrayIndex{2, ErrorCode::InvalidArrayIndex};
constexpr AccessError notAnArray{2, ErrorCode::PropertyIsNotAnArray};
constexpr AccessError notWritable{2, ErrorCode::WriteAccessDenied};
constexpr AccessError wrongType{2, ErrorCode::InvalidDataType};

enum Unit : std::uint8_t { Binary = 0, RelativeHumidity = 29, Pascals = 53, Celsius = 62, Percent = 98 };

struct Point {
    ObjectId id;
    const char* name;
    Unit unit;
    int lowest; // in tenths, as is the span
    int span;
    Duration step; // how long a change of one tenth takes
};

constexpr std::array usualPoints{
    Point{{ObjectType::AnalogInput, 1}, "Zone temperature", Celsius, 205, 30, 6s},
    Point{{ObjectType::AnalogInput, 2}, "Supply air temperature", Celsius, 130, 50, 2s},
    Point{{ObjectType::AnalogInput, 3}, "Humidity", RelativeHumidity, 380, 140, 3s},
    Point{{ObjectType::AnalogInput, 4}, "Duct pressure", Pascals, 2300, 400, 200ms},
    Point{{ObjectType::AnalogValue, 1}, "Damper position", Percent, 200, 600, 400ms},
    Point{{ObjectType::BinaryInput, 1}, "Occupancy", Binary, 0, 100, 2s},
    Point{{ObjectType::BinaryValue, 1}, "Fan command", Binary, 0, 100, 5s},
    Point{{ObjectType::AnalogValue, 2}, "Zone setpoint", Celsius, 220, 0, 1s},
    Point{{ObjectType::AnalogOutput, 1}, "Heating valve", Percent, 100, 400, 700ms},
};
constexpr std::size_t polledPoints = 7, zoneTemperature = 0, zoneSetpoint = 7;

// The numbers after the usual points are those of the spare values that a scenario may ask for.
constexpr std::uint32_t firstSpare = 101;

Point pointAt(std::size_t number)
{
    if (number < usualPoints.size())
        return usualPoints[number];
    return {{ObjectType::AnalogValue, std::uint32_t(firstSpare + number - usualPoints.size())},
            "Spare value",
            Percent,
            0,
            1000,
            1s};
}

bool isWritable(ObjectId id)
{
    return id.type == ObjectType::AnalogValue || id.type == ObjectType::AnalogOutput
        || id.type == ObjectType::BinaryValue;
}

TagWriter valueOf(ObjectId id, float value)
{
    return Objects::isBinary(id) ? TagWriter().enumerated(std::uint32_t(value)) : TagWriter().real(value);
}

// Rises and falls across the span, from a place of its own on each controller. Whole numbers keep it exact.
int tenthsAt(const Point& point, Instant now, Dice dice)
{
    if (point.span == 0)
        return point.lowest;
    const std::uint64_t steps = dice.next() % 10'000 + now.time_since_epoch() / point.step;
    return point.lowest + std::abs(int(steps % (2 * point.span)) - point.span);
}

} // namespace

Objects::Objects(BacnetDeviceSpec spec, std::uint64_t seed)
    : m_spec(std::move(spec))
    , m_seed(seed)
{
}

ObjectId Objects::polledPoint(std::uint64_t number)
{
    return usualPoint(number % polledPoints);
}

ObjectId Objects::usualPoint(std::uint64_t number)
{
    return usualPoints[number % usualPoints.size()].id;
}

std::size_t Objects::usualPointCount()
{
    return usualPoints.size();
}

bool Objects::isBinary(ObjectId id)
{
    return id.type >= ObjectType::BinaryInput && id.type <= ObjectType::BinaryValue;
}

std::uint32_t Objects::segmentation() const
{
    constexpr std::uint32_t transmit = 1, none = 3;
    return m_spec.segments ? transmit : none;
}

ObjectId Objects::resolve(ObjectId id) const
{
    return id == ObjectId::anyDevice() ? device() : id;
}

std::optional<std::size_t> Objects::numberOf(ObjectId id) const
{
    if (const auto* found = std::ranges::find(usualPoints, id, &Point::id); found != usualPoints.end())
        return found - usualPoints.begin();
    if (id.type == ObjectType::AnalogValue && id.instance - firstSpare < m_spec.spareObjects)
        return usualPoints.size() + id.instance - firstSpare;
    return std::nullopt;
}

std::vector<std::uint32_t> Objects::propertiesOf(ObjectId id) const
{
    std::vector<std::uint32_t> identifiers;
    for (const Value& value : describe(id, {}))
        identifiers.push_back(value.property);
    return identifiers;
}

std::variant<TagWriter, AccessError> Objects::read(const PropertyReference& reference, Instant now) const
{
    const Properties properties = describe(reference.object, now);
    if (properties.empty())
        return unknownObject;
    const auto found = std::ranges::find(properties, reference.property, &Value::property);
    if (found == properties.end())
        return unknownProperty;
    const std::vector<TagWriter>& elements = found->elements;
    if (!reference.index) {
        TagWriter all;
        for (const TagWriter& element : elements)
            all.append(element);
        return all;
    }
    if (reference.property != ObjectList && reference.property != PriorityArray)
        return notAnArray;
    if (*reference.index > elements.size())
        return invalidArrayIndex;
    // Element 0 of an array is its size.
    return *reference.index == 0 ? TagWriter().number(std::uint32_t(elements.size()))
                                 : elements[*reference.index - 1];
}

std::optional<AccessError> Objects::write(const PropertyReference& reference, WrittenValue value,
                                          int priority, Instant now)
{
    if (const auto before = read(reference, now); std::holds_alternative<AccessError>(before))
        return std::get<AccessError>(before);
    const std::optional<std::size_t> number = numberOf(reference.object);
    if (!number || reference.property != PresentValue || !isWritable(reference.object))
        return notWritable;
    const auto* real = std::get_if<float>(&value);
    const auto* state = std::get_if<std::uint32_t>(&value);
    if (isBinary(reference.object) ? real || (state && *state > 1) : state || (real && !std::isfinite(*real)))
        return wrongType;

    if (*number == zoneSetpoint) {
        m_warming = warmingAt(now);
        m_lastWrite = now;
    }
    if (real || state)
        m_commands[*number][priority] = real ? *real : float(*state);
    else
        m_commands[*number].erase(priority);
    return std::nullopt;
}

void Objects::forgetWrites()
{
    m_commands.clear();
    m_warming = 0;
}

int Objects::warmingAt(Instant now) const
{
    constexpr float widest = 15; // degrees
    const float raised = presentValue(zoneSetpoint, now) - float(usualPoints[zoneSetpoint].lowest) / 10;
    const auto steps = int(std::min<qint64>((now - m_lastWrite) / 1s, 1000));
    return std::clamp(int(10 * std::clamp(raised, -widest, widest)), m_warming - steps, m_warming + steps);
}

// What the controller's own program makes it.
float Objects::ownValue(std::size_t number, Instant now) const
{
    const Point point = pointAt(number);
    const int tenths = tenthsAt(point, now, Dice(m_seed, number));
    if (point.unit == Binary)
        return tenths > point.span / 3 ? 1 : 0;
    return float(tenths + (number == zoneTemperature && !m_commands.empty() ? warmingAt(now) : 0)) / 10;
}

float Objects::presentValue(std::size_t number, Instant now) const
{
    const auto found = m_commands.find(number);
    return found == m_commands.end() || found->second.empty() ? ownValue(number, now)
                                                              : found->second.begin()->second;
}

Objects::Properties Objects::describe(ObjectId id, Instant now) const
{
    const std::optional<std::size_t> number = numberOf(id);
    if (!number && id != device())
        return {};
    Properties properties = number ? describePoint(*number, now) : describeDevice();
    properties.push_back({ObjectIdentifier, {TagWriter().object(id)}});
    properties.push_back({TypeOfObject, {TagWriter().enumerated(std::uint32_t(id.type))}});
    return properties;
}

Objects::Properties Objects::describeDevice() const
{
    constexpr std::uint32_t operational = 0;
    constexpr std::size_t readProperty = 12, readPropertyMultiple = 14, writeProperty = 15, whoIs = 34;
    std::vector list{TagWriter().object(device())};
    for (std::size_t number = 0; number < usualPoints.size() + m_spec.spareObjects; ++number)
        list.push_back(TagWriter().object(pointAt(number).id));
    const std::size_t otherRead = m_spec.readsMultiple ? readPropertyMultiple : readProperty;
    return {
        {ObjectName,
         {TagWriter().text(m_spec.name.isEmpty() ? QString("Device %1").arg(m_spec.instance) : m_spec.name)}},
        {SystemStatus, {TagWriter().enumerated(operational)}},
        {VendorName, {TagWriter().text("Arcscope")}},
        {VendorIdentifier, {TagWriter().number(exampleVendor)}},
        {ModelName, {TagWriter().text("Emulated controller")}},
        {FirmwareRevision, {TagWriter().text("1.0")}},
        {ApplicationSoftwareVersion, {TagWriter().text("1.0")}},
        {ProtocolVersion, {TagWriter().number(1)}},
        {ProtocolRevision, {TagWriter().number(4)}},
        {ProtocolServicesSupported, {TagWriter().bits(40, {readProperty, otherRead, writeProperty, whoIs})}},
        {ProtocolObjectTypesSupported, {TagWriter().bits(25, {0, 1, 2, 3, 5, 8})}},
        {ObjectList, list},
        {MaxApduLengthAccepted, {TagWriter().number(largestApdu)}},
        {SegmentationSupported, {TagWriter().enumerated(segmentation())}},
        {ApduTimeout, {TagWriter().number(3000)}},
        {NumberOfApduRetries, {TagWriter().number(3)}},
        {DeviceAddressBinding, {TagWriter()}},
        {DatabaseRevision, {TagWriter().number(1)}},
    };
}

Objects::Properties Objects::describePoint(std::size_t number, Instant now) const
{
    constexpr std::uint32_t normal = 0, fault = 1, openLoop = 4;
    const Point point = pointAt(number);
    const bool isFaulty = std::ranges::count(m_spec.faultyPoints, point.id) > 0;
    const QString suffix = number < usualPoints.size() ? QString() : ' ' + QString::number(point.id.instance);
    Properties properties{
        {ObjectName, {TagWriter().text(point.name + suffix)}},
        {StatusFlags, {isFaulty ? TagWriter().bits(4, {0, 1}) : TagWriter().bits(4, {})}},
        {EventState, {TagWriter().enumerated(isFaulty ? fault : normal)}},
        {OutOfService, {TagWriter().boolean(false)}},
        {PresentValue, {valueOf(point.id, isFaulty ? 0 : presentValue(number, now))}},
        {Reliability, {TagWriter().enumerated(isFaulty ? openLoop : normal)}},
    };
    if (point.unit != Binary)
        properties.push_back({Units, {TagWriter().enumerated(point.unit)}});
    if (point.id.type == ObjectType::BinaryInput)
        properties.push_back({Polarity, {TagWriter().enumerated(normal)}});
    if (isWritable(point.id)) {
        std::vector array(priorityCount, TagWriter().null());
        if (const auto commands = m_commands.find(number); commands != m_commands.end()) {
            for (const auto& [priority, value] : commands->second)
                array[std::size_t(priority - 1)] = valueOf(point.id, value);
        }
        properties.push_back({PriorityArray, std::move(array)});
        properties.push_back({RelinquishDefault, {valueOf(point.id, ownValue(number, now))}});
    }
    return properties;
}

} // namespace arcscope::emulator::bacnet
