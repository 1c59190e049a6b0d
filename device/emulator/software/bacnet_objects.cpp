#include "device/emulator/software/bacnet_objects.h"

#include "device/emulator/software/dice.h"

namespace arcscope::emulator::bacnet {

namespace {

constexpr ReadError unknownObject{1, 31};
constexpr ReadError unknownProperty{2, 32};
constexpr ReadError invalidArrayIndex{2, 42};
constexpr ReadError notAnArray{2, 50};

enum Unit : std::uint8_t { Binary = 0, RelativeHumidity = 29, Pascals = 53, Celsius = 62, Percent = 98 };

struct Point {
    ObjectId id;
    const char* name;
    Unit unit;
    int lowest; // in tenths, as is the span
    int span;
    Duration step; // how long a change of one tenth takes
};

constexpr std::array points{
    Point{{ObjectType::AnalogInput, 1}, "Zone temperature", Celsius, 205, 30, 6s},
    Point{{ObjectType::AnalogInput, 2}, "Supply air temperature", Celsius, 130, 50, 2s},
    Point{{ObjectType::AnalogInput, 3}, "Humidity", RelativeHumidity, 380, 140, 3s},
    Point{{ObjectType::AnalogInput, 4}, "Duct pressure", Pascals, 2300, 400, 200ms},
    Point{{ObjectType::AnalogValue, 1}, "Damper position", Percent, 200, 600, 400ms},
    Point{{ObjectType::BinaryInput, 1}, "Occupancy", Binary, 0, 100, 2s},
    Point{{ObjectType::BinaryValue, 1}, "Fan command", Binary, 0, 100, 5s},
};

// Rises and falls across the span, from a place of its own on each controller. Whole numbers keep it exact.
int tenthsAt(const Point& point, Instant now, Dice dice)
{
    const std::uint64_t steps = dice.next() % 10'000 + now.time_since_epoch() / point.step;
    return point.lowest + std::abs(int(steps % (2 * point.span)) - point.span);
}

} // namespace

Objects::Objects(std::uint32_t instance, const QString& name, std::uint64_t seed)
    : m_device{ObjectType::Device, instance}
    , m_name(name.isEmpty() ? QString("Device %1").arg(instance) : name)
    , m_seed(seed)
{
}

ObjectId Objects::point(std::uint64_t number)
{
    return points[number % points.size()].id;
}

ObjectId Objects::resolve(ObjectId id) const
{
    return id == ObjectId{ObjectType::Device, ObjectId::wildcard} ? m_device : id;
}

std::vector<std::uint32_t> Objects::propertiesOf(ObjectId id) const
{
    std::vector<std::uint32_t> identifiers;
    for (const auto& [property, value] : describe(id, {}))
        identifiers.push_back(property);
    return identifiers;
}

std::variant<TagWriter, ReadError> Objects::read(const PropertyReference& reference, Instant now) const
{
    const Properties properties = describe(reference.object, now);
    if (properties.empty())
        return unknownObject;
    const auto found = std::ranges::find(properties, reference.property, &Properties::value_type::first);
    if (found == properties.end())
        return unknownProperty;
    if (!reference.index)
        return found->second;
    if (reference.property != ObjectList)
        return notAnArray;

    // Element 0 of an array is its size.
    const std::uint32_t index = *reference.index;
    const std::uint32_t size = 1 + points.size();
    if (index > size)
        return invalidArrayIndex;
    return index == 0 ? TagWriter().number(size)
                      : TagWriter().object(index == 1 ? m_device : point(index - 2));
}

Objects::Properties Objects::describe(ObjectId id, Instant now) const
{
    const auto* const found = std::ranges::find(points, id, &Point::id);
    if (found == points.end() && id != m_device)
        return {};
    Properties properties = id == m_device ? describeDevice() : describePoint(found - points.begin(), now);
    properties.emplace_back(ObjectIdentifier, TagWriter().object(id));
    properties.emplace_back(TypeOfObject, TagWriter().enumerated(std::uint32_t(id.type)));
    return properties;
}

Objects::Properties Objects::describeDevice() const
{
    constexpr std::uint32_t operational = 0;
    constexpr std::size_t readProperty = 12, readPropertyMultiple = 14, whoIs = 34;
    TagWriter list = TagWriter().object(m_device);
    for (const Point& each : points)
        list.object(each.id);
    return {
        {ObjectName, TagWriter().text(m_name)},
        {SystemStatus, TagWriter().enumerated(operational)},
        {VendorName, TagWriter().text("Arcscope")},
        {VendorIdentifier, TagWriter().number(exampleVendor)},
        {ModelName, TagWriter().text("Emulated controller")},
        {FirmwareRevision, TagWriter().text("1.0")},
        {ApplicationSoftwareVersion, TagWriter().text("1.0")},
        {ProtocolVersion, TagWriter().number(1)},
        {ProtocolRevision, TagWriter().number(4)},
        {ProtocolServicesSupported, TagWriter().bits(40, {readProperty, readPropertyMultiple, whoIs})},
        {ProtocolObjectTypesSupported, TagWriter().bits(25, {0, 2, 3, 5, 8})},
        {ObjectList, list},
        {MaxApduLengthAccepted, TagWriter().number(largestApdu)},
        {SegmentationSupported, TagWriter().enumerated(noSegmentation)},
        {ApduTimeout, TagWriter().number(3000)},
        {NumberOfApduRetries, TagWriter().number(3)},
        {DeviceAddressBinding, TagWriter()},
        {DatabaseRevision, TagWriter().number(1)},
    };
}

Objects::Properties Objects::describePoint(std::size_t number, Instant now) const
{
    constexpr std::uint32_t normal = 0;
    const Point& described = points[number];
    const int tenths = tenthsAt(described, now, Dice(m_seed, number));
    Properties properties{
        {ObjectName, TagWriter().text(described.name)},
        {StatusFlags, TagWriter().bits(4, {})},
        {EventState, TagWriter().enumerated(normal)},
        {OutOfService, TagWriter().boolean(false)},
    };
    if (described.unit == Binary) {
        properties.emplace_back(PresentValue, TagWriter().enumerated(tenths > described.span / 3 ? 1 : 0));
    } else {
        properties.emplace_back(PresentValue, TagWriter().real(float(tenths) / 10));
        properties.emplace_back(Units, TagWriter().enumerated(described.unit));
    }
    if (described.id.type == ObjectType::BinaryInput)
        properties.emplace_back(Polarity, TagWriter().enumerated(normal));
    return properties;
}

} // namespace arcscope::emulator::bacnet
