#include "core/points/reports.h"

#include "core/base/one_line.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"
#include "core/decode/field_text.h"
#include "core/points/log_records.h"

#include <cmath>

namespace arcscope::points {

using namespace decode::bacnet;
using decode::Field;

namespace {

constexpr std::uint32_t maxLogColumns = 256, maxStates = 256;
constexpr std::uint32_t normalState = 0, faultState = 1, noFaultDetected = 0;

class Report {
public:
    Report(Catalog& catalog, const Message& message)
        : m_catalog(catalog)
        , m_message(message)
        , m_dissection(message.dissection)
        , m_device(message.sender)
    {
    }

    void add()
    {
        const decode::BacnetFacts& facts = m_message.facts;
        const auto service = facts.confirmedService;
        if (reportsProperties(facts)) {
            addProperties();
        } else if (facts.unconfirmedService == UnconfirmedService::IAm && facts.device) {
            if (identify(*facts.device, false))
                m_device.vendor = facts.vendor;
        } else if (facts.unconfirmedService == UnconfirmedService::IHave) {
            addIHave();
        } else if (facts.unconfirmedService == UnconfirmedService::EventNotification
                   || (facts.type == PduType::ConfirmedRequest
                       && service == ConfirmedService::EventNotification)) {
            addNotification();
        } else if (facts.type == PduType::ComplexAck
                   && (service == ConfirmedService::GetEventInformation
                       || service == ConfirmedService::GetAlarmSummary)) {
            addAlarmSummary();
        }
    }

private:
    bool isWithin() const { return m_message.phase == Phase::Within; }

    Point* pointOf(ObjectId id)
    {
        if (id.instance == ObjectId::wildcard) { // in a list it marks a free place
            if (id.type != ObjectType::Device || !m_device.instance)
                return nullptr;
            id.instance = *m_device.instance;
        }
        Point* point = m_catalog.directory.point(m_device, id);
        if (point)
            point->isInPeriod |= isWithin();
        return point;
    }

    // The object that the message names in this place, counted from 0.
    std::optional<ObjectId> namedObject(int place) const
    {
        for (const decode::Value& value : m_dissection.values()) {
            if (value.field == Field::ApduObject && place-- == 0)
                return ObjectId::unpack(value.number);
        }
        return std::nullopt;
    }

    // Of a message that names its device first. A proxy or a forwarder speaks for others.
    bool speaksForItself() const
    {
        const std::optional<ObjectId> device = namedObject(0);
        return device && m_device.instance.value_or(device->instance) == device->instance;
    }

    QString textOf(Items items) const
    {
        const Datum datum(m_dissection, items);
        return datum.isNull() || items.empty() ? QString() : oneLine(datum.text());
    }

    void addEvent(DeviceEvent::Kind kind, std::optional<ObjectId> object, const QString& detail)
    {
        if (isWithin())
            m_catalog.events.add({kind, m_message.stamp, m_device.address, object, detail});
    }

    // A node that still speaks as its old device has not been replaced.
    void noteReplacement(std::uint32_t instance)
    {
        constexpr Duration quickestReplacement = 15s;
        const Timestamp now = m_message.stamp.time;
        const std::uint32_t before = m_device.instance.value_or(instance);
        if (before == instance || before == ObjectId::wildcard || instance == ObjectId::wildcard
            || timeBetween(m_device.identifiedAt, now) < quickestReplacement)
            return;
        if (m_message.phase == Phase::After) {
            m_device.isReplacedLater = true;
            return;
        }
        addEvent(DeviceEvent::Kind::Replaced, {},
                 nameOf({ObjectType::Device, before}) + " → " + nameOf({ObjectType::Device, instance}));
        m_catalog.directory.forgetPoints(m_device);
        m_device = {.address = m_device.address,
                    .onlyAnnounced = m_device.onlyAnnounced,
                    .lastHeard = m_device.lastHeard};
    }

    // An I-Am proves less than an answer does, because other nodes may repeat it. Gives whether it is
    // believed.
    bool identify(std::uint32_t instance, bool isProof)
    {
        const bool differs = m_device.instance.value_or(instance) != instance;
        if (differs && !isProof && m_catalog.directory.hasJustHeardOf(instance, m_message.stamp.time))
            return false;
        noteReplacement(instance);
        const bool isSettled = (m_device.isInstanceProven && !isProof) || m_message.phase == Phase::After;
        if (isSettled && m_device.instance.value_or(instance) != instance)
            return false;
        m_device.instance = instance;
        m_device.identifiedAt = m_message.stamp.time;
        m_device.isInstanceProven |= isProof;
        return true;
    }

    // By the device that a change of value names, or by the first property of a device object.
    void identifyByProperties()
    {
        std::optional<std::uint32_t> instance = m_message.facts.device;
        for (const PropertyValue& each : m_message.properties) {
            if (instance || each.object.type != ObjectType::Device || each.items.empty())
                continue;
            const bool isIdentifier =
                each.property == ObjectIdentifier && each.items.front().field == Field::ApduObject;
            const ObjectId id = isIdentifier ? ObjectId::unpack(each.items.front().number) : each.object;
            instance = id.instance == ObjectId::wildcard ? instance : id.instance;
        }
        if (instance && instance != ObjectId::wildcard)
            identify(*instance, true);
    }

    void addIHave()
    {
        const decode::Value* name = m_dissection.first(Field::ApduObjectName);
        const std::optional<ObjectId> object = namedObject(1);
        if (Point* point = object && name && speaksForItself() ? pointOf(*object) : nullptr)
            point->name = textOf({name, 1});
    }

    void addProperties()
    {
        identifyByProperties();
        if (m_device.isReplacedLater)
            return;
        const decode::Value* object = nullptr;
        Point* point = nullptr;
        for (const PropertyValue& property : m_message.properties) {
            if (property.error) {
                addFailedRead(m_message, property, *property.error);
                continue;
            }
            if (property.object.type == ObjectType::Device)
                addOfDevice(property);
            if (std::exchange(object, property.objectValue) != property.objectValue) {
                noteFault(point);
                point = pointOf(property.object);
                m_wasInFault = point && (point->flags & Fault);
            }
            if (point)
                addOfPoint(*point, property);
        }
        noteFault(point);
    }

    void addOfDevice(const PropertyValue& property)
    {
        if (property.items.empty())
            return;
        const decode::Value& first = property.items.front();
        switch (property.property) {
        case ObjectName: m_device.name = textOf(property.items); break;
        case ModelName: m_device.model = textOf(property.items); break;
        case VendorIdentifier: m_device.vendor = std::uint16_t(first.number); break;
        case ObjectList:
            for (const decode::Value& item : property.items) {
                if (item.field == Field::ApduObject)
                    pointOf(ObjectId::unpack(item.number));
            }
            break;
        case LastRestartReason: // which it sends unasked when it has started (ASHRAE 135, 19.3)
            if (m_message.facts.monitoredObject && m_message.phase != Phase::After) {
                m_device.restart = m_message.stamp;
                addEvent(DeviceEvent::Kind::Restart, {}, textOf(property.items));
            }
            break;
        default: break;
        }
    }

    void addOfPoint(Point& point, const PropertyValue& property)
    {
        const Items items = property.items;
        const bool isEnumerated = !items.empty() && items.front().field == Field::ApduEnumerated;
        switch (property.property) {
        case ObjectName: point.name = textOf(items); return;
        case Description: point.description = textOf(items); return;
        case Units:
            if (isEnumerated)
                point.units = std::uint32_t(items.front().number);
            return;
        case InactiveText:
        case ActiveText: point.stateTexts[property.property == ActiveText ? 1 : 0] = textOf(items); return;
        case StateText:
            return forEachElement(property, [&](std::uint32_t state, Items text) {
                if (state <= maxStates)
                    point.stateTexts[state] = textOf(text);
            });
        case LogDeviceObjectProperty: return addLogged(point, property);
        case LogBuffer:
            point.logStamp = m_message.stamp;
            forEachLoggedValue(items, [&](const LoggedValue& logged) {
                point.logColumns = std::max(point.logColumns, logged.column + 1);
            });
            return;
        case PriorityArray: return addPriorityArray(point, property);
        case RelinquishDefault:
            if (m_message.phase != Phase::After)
                point.relinquishDefault = Datum(m_dissection, items);
            return;
        default: break;
        }
        if (isWithin() && !items.empty() && !property.index)
            addState(point, property.property, items);
    }

    void addState(Point& point, std::uint32_t property, Items items)
    {
        const decode::Value& first = items.front();
        if (property == PresentValue) {
            addValue(point, items);
        } else if (property == StatusFlags && first.field == Field::ApduBits) {
            setFlags(point, first);
        } else if (property == decode::bacnet::OutOfService && first.field == Field::ApduBoolean) {
            setFlag(point, StatusFlag::OutOfService, first.number != 0);
        } else if (property == Reliability && first.field == Field::ApduEnumerated) {
            point.reliability = std::uint32_t(first.number);
            setFlag(point, Fault, first.number != noFaultDetected);
        } else if (property == EventState && first.field == Field::ApduEnumerated) {
            setEventState(point, std::uint32_t(first.number));
        }
    }

    void addValue(Point& point, Items items) const
    {
        point.value.emplace(m_dissection, items);
        point.valueStamp = m_message.stamp;
        point.failure.clear();
        ++point.readings;
        const std::optional<double> number =
            items.size() == 1 ? Datum::numberOf(items.front()) : std::nullopt;
        if (number && std::isfinite(*number)) {
            point.lowest = std::min(*number, point.lowest.value_or(*number));
            point.highest = std::max(*number, point.highest.value_or(*number));
        }
    }

    void setFlag(Point& point, StatusFlag flag, bool isSet) const
    {
        point.flags = std::uint8_t(isSet ? point.flags | flag : point.flags & ~flag);
        point.flagsStamp = m_message.stamp;
    }

    // The flags are newer than the properties that they sum up.
    void setFlags(Point& point, const decode::Value& value) const
    {
        const BitString bits{m_dissection.bytes(value)};
        for (std::size_t bit = 0; bit < std::min<std::size_t>(bits.size(), 4); ++bit)
            setFlag(point, StatusFlag(1 << bit), bits[bit]);
        if ((point.reliability != noFaultDetected) != bool(point.flags & Fault))
            point.reliability.reset();
        if ((point.eventState != normalState) != bool(point.flags & InAlarm))
            point.eventState.reset();
    }

    void setEventState(Point& point, std::uint32_t state) const
    {
        const bool wasFault = std::exchange(point.eventState, state) == faultState;
        setFlag(point, InAlarm, state != normalState);
        if (state == faultState || wasFault)
            setFlag(point, Fault, state == faultState);
    }

    void noteFault(const Point* point)
    {
        if (!point || bool(point->flags & Fault) == m_wasInFault)
            return;
        const bool hasReason =
            !m_wasInFault && point->reliability.value_or(noFaultDetected) != noFaultDetected;
        addEvent(m_wasInFault ? DeviceEvent::Kind::FaultOver : DeviceEvent::Kind::Fault, point->id,
                 hasReason ? nameOf(reliabilityNames, point->reliability.value_or(0)) : QString());
    }

    // The array is the device's own word, and corrects whatever the writes suggested.
    void addPriorityArray(Point& point, const PropertyValue& array) const
    {
        point.hasPriorities = true;
        if (m_message.phase == Phase::After)
            return;
        if (!array.index)
            point.arrayStamp = m_message.stamp;
        forEachElement(array, [&](std::uint32_t priority, Items element) {
            const Datum value(m_dissection, element);
            if (value.isNull() || priority > priorityCount)
                return void(point.held.erase(int(priority)));
            Held& held = point.held[int(priority)];
            if (held.value.isNull() || held.value.toJson() != value.toJson())
                held = {value, m_message.stamp};
            held.lastSeen = m_message.stamp;
        });
    }

    // Each reference is an object, a property, and perhaps an index and a device.
    static void addLogged(Point& log, const PropertyValue& references)
    {
        std::uint32_t column = references.index.value_or(1) - 1;
        const Items items = references.items;
        for (std::size_t i = 0; i + 1 < items.size() && column < maxLogColumns; ++i) {
            if (items[i].field != Field::ApduObject || items[i + 1].field != Field::ApduProperty)
                continue;
            LoggedProperty& logged = log.logged[column++];
            logged = {ObjectId::unpack(items[i].number), std::uint32_t(items[i + 1].number)};
            const std::size_t next =
                i + (i + 2 < items.size() && items[i + 2].field == Field::ApduArrayIndex ? 3 : 2);
            const bool beginsAnother =
                next + 1 < items.size() && items[next + 1].field == Field::ApduProperty;
            if (next < items.size() && items[next].field == Field::ApduObject && !beginsAnother)
                logged.device = ObjectId::unpack(items[next].number).instance;
        }
    }

    void addNotification()
    {
        constexpr std::uint64_t acknowledgement = 2;
        const std::optional<ObjectId> object = namedObject(1);
        const std::optional<std::uint64_t> state = m_dissection.number(Field::ApduToState);
        if (!object || !state || !isWithin())
            return;
        const bool isAcknowledgement = m_dissection.number(Field::ApduNotifyType) == acknowledgement;
        QString detail = nameOf(eventStateNames, *state);
        if (const auto before = m_dissection.number(Field::ApduFromState); before && !isAcknowledgement)
            detail.prepend(nameOf(eventStateNames, *before) + " → ");
        if (isAcknowledgement)
            detail += " (" + nameOf(notifyTypeNames, acknowledgement) + ')';
        for (const decode::Value& value : m_dissection.values()) {
            if (value.meaning && value.meaning->label == "message-text")
                detail += ": " + textOf({&value, 1});
        }
        addEvent(DeviceEvent::Kind::Alarm, object, detail);
        Point* point = speaksForItself() ? pointOf(*object) : nullptr;
        if (point && !isAcknowledgement)
            setEventState(*point, std::uint32_t(*state));
    }

    void addAlarmSummary()
    {
        Point* point = nullptr;
        for (const decode::Value& value : m_dissection.values()) {
            if (value.field == Field::ApduObject)
                point = pointOf(ObjectId::unpack(value.number));
            else if (point && isWithin() && value.meaning && value.meaning->field == Field::ApduEventState)
                setEventState(*point, std::uint32_t(value.number));
        }
    }

    Catalog& m_catalog;
    const Message& m_message;
    const decode::Dissection& m_dissection;
    Device& m_device;
    bool m_wasInFault = false; // the point in hand, before this message
};

} // namespace

void addFailedRead(const Message& reply, const PropertyReference& reference, std::uint32_t errorCode)
{
    const auto found = reply.sender.points.find(reference.object);
    if (found == reply.sender.points.end() || reply.phase == Phase::After)
        return;
    Point& point = found->second;
    const auto code = ErrorCode(errorCode);
    if (reference.property == PriorityArray && code == ErrorCode::UnknownProperty)
        point.hasPriorities = false;
    if (point.hasPriorities == false || code == ErrorCode::UnknownObject)
        point.held.clear();
    if (code == ErrorCode::UnknownObject
        || (reference.property == PresentValue && code != ErrorCode::UnknownProperty))
        point.failure = nameOf(errorCodeNames, errorCode);
}

void addReport(Catalog& catalog, const Message& message)
{
    Report(catalog, message).add();
}

} // namespace arcscope::points
