#include "core/points/json.h"

#include "core/base/json.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

#include <QJsonArray>

namespace arcscope::points {

using namespace decode::bacnet;

namespace {

QJsonValue tidiedOrNull(std::optional<double> number)
{
    return number ? QJsonValue(tidied(*number)) : QJsonValue();
}

QJsonValue nameOrNull(const decode::Names& names, std::optional<std::uint32_t> value)
{
    return value ? QJsonValue(nameOf(names, *value)) : QJsonValue();
}

QJsonValue frameOf(trace::RecordNumber number)
{
    return number != 0 ? QJsonValue(qint64(number)) : QJsonValue();
}

QJsonValue timeOf(Stamp stamp)
{
    return stamp.record != 0 ? QJsonValue(toSeconds(stamp.time.time_since_epoch())) : QJsonValue();
}

QJsonObject joined(std::initializer_list<QJsonObject> parts, QJsonObject rest)
{
    for (const QJsonObject& part : parts) {
        for (auto each = part.begin(); each != part.end(); ++each)
            rest.insert(each.key(), each.value());
    }
    return rest;
}

QJsonObject stampToJson(Stamp stamp)
{
    return {{"frame", frameOf(stamp.record)}, {"time", timeOf(stamp)}};
}

QJsonObject senderToJson(const std::optional<Address>& from)
{
    return {{"from", from ? QJsonValue(from->node.value()) : QJsonValue()},
            {"from_device", from && from->remote ? QJsonValue(from->remote->toString()) : QJsonValue()}};
}

QJsonObject outcomeToJson(const std::optional<Outcome>& outcome)
{
    return {{"result", outcome ? QJsonValue(outcome->keyword()) : QJsonValue()},
            {"reason", outcome ? orNull(outcome->reason) : QJsonValue()},
            {"reply_frame", frameOf(outcome ? outcome->reply : 0)}};
}

// A slot is null when it is free, as far as the trace shows.
QJsonValue prioritiesToJson(const Point& point)
{
    if (point.held.empty() && point.arrayStamp.record == 0)
        return {};
    QJsonArray all;
    for (int priority = 1; priority <= priorityCount; ++priority)
        all.append(point.held.contains(priority) ? point.held.at(priority).value.toJson() : QJsonValue());
    return all;
}

QJsonObject pointToJson(const Point& point, bool hasTrace)
{
    return {{"frame", frameOf(hasTrace ? point.valueStamp.record : 0)},
            {"time", timeOf(point.valueStamp)},
            {"type", nameOf(point.id.type)},
            {"instance", qint64(point.id.instance)},
            {"name", orNull(point.name)},
            {"description", orNull(point.description)},
            {"value", point.value ? point.value->toJson() : QJsonValue()},
            {"text", point.value ? QJsonValue(point.valueText()) : QJsonValue()},
            {"failure", orNull(point.failure)},
            {"units", orNull(point.unitsName())},
            {"flags", QJsonArray::fromStringList(point.flagNames())},
            {"reliability", nameOrNull(reliabilityNames, point.reliability)},
            {"event_state", nameOrNull(eventStateNames, point.eventState)},
            {"lowest", tidiedOrNull(point.lowest)},
            {"highest", tidiedOrNull(point.highest)},
            {"readings", qint64(point.readings)},
            {"priority_array", prioritiesToJson(point)}};
}

QJsonObject deviceToJson(const Device& device, bool hasTrace)
{
    QJsonArray objects;
    for (const auto& [id, point] : device.points) {
        if (point.isListed())
            objects.append(pointToJson(point, hasTrace));
    }
    return joined({addressToJson(device.address)},
                  {{"instance", orNull(device.instance)},
                   {"name", orNull(device.name)},
                   {"vendor", orNull(device.vendor)},
                   {"vendor_name",
                    device.vendor ? orNull(QString::fromUtf8(vendorNames.of(*device.vendor))) : QJsonValue()},
                   {"model", orNull(device.model)},
                   {"last_heard", timeOf(device.lastHeard)},
                   {"objects", objects}});
}

QJsonObject placeToJson(const Address& device, const Point& point)
{
    return joined({addressToJson(device)}, {{"object", nameOf(point.id)}, {"name", orNull(point.name)}});
}

QJsonObject heldToJson(const Device& device, const Point& point, int priority)
{
    const Held& held = point.held.at(priority);
    return joined({placeToJson(device.address, point), senderToJson(held.writer), stampToJson(held.since)},
                  {{"priority", priority},
                   {"value", held.value.toJson()},
                   {"last_seen", timeOf(held.lastSeen)},
                   {"restarted_since", device.hasRestartedSince(held)}});
}

QJsonObject writeToJson(const Write& write)
{
    return joined({addressToJson(write.device), senderToJson(write.from), stampToJson(write.stamp),
                   outcomeToJson(write.outcome)},
                  {{"object", nameOf(write.target.object)},
                   {"property", nameOf(propertyNames, write.target.property)},
                   {"index", orNull(write.target.index)},
                   {"value", write.value.toJson()},
                   {"priority", orNull(write.priority)}});
}

QJsonObject eventToJson(const DeviceEvent& event)
{
    return joined({addressToJson(event.device), senderToJson(event.from), stampToJson(event.stamp),
                   outcomeToJson(event.outcome)},
                  {{"kind", keyword(event.kind)},
                   {"object", event.object ? QJsonValue(nameOf(*event.object)) : QJsonValue()},
                   {"detail", orNull(event.detail)}});
}

} // namespace

QJsonObject addressToJson(const Address& address)
{
    return {{"node", address.node.value()},
            {"network", orNull(address.network())},
            {"address", address.remote ? orNull(address.remote->macText()) : QJsonValue()}};
}

QJsonObject pointsToJson(const Catalog& catalog, const QJsonObject& more)
{
    QJsonArray networks, devices;
    for (const Network& network : catalog.directory.networks()) {
        QJsonArray routers;
        for (const arcnet::NodeId id : network.routers.ids())
            routers.append(id.value());
        if (network.number)
            networks.append(QJsonObject{{"network", *network.number}, {"routers", routers}});
        for (const Device* device : network.devices)
            devices.append(deviceToJson(*device, catalog.hasTrace));
    }
    return joined({more},
                  {{"networks", networks},
                   {"devices", devices},
                   {"limit_reached", catalog.directory.isFull()},
                   {"emulated", catalog.emulated}});
}

QJsonObject writesToJson(const Catalog& catalog, const QJsonObject& more)
{
    QJsonArray writes, held, events, faults;
    for (const Write& write : catalog.writes.entries())
        writes.append(writeToJson(write));
    for (const DeviceEvent& event : catalog.events.entries())
        events.append(eventToJson(event));
    for (const Device* device : catalog.directory.devices()) {
        for (const auto& [id, point] : device->points) {
            for (const auto& [priority, slot] : point.held)
                held.append(heldToJson(*device, point, priority));
            if (point.flags & Fault) {
                faults.append(joined({placeToJson(device->address, point), stampToJson(point.flagsStamp)},
                                     {{"reliability", nameOrNull(reliabilityNames, point.reliability)}}));
            }
        }
    }
    return joined({more},
                  {{"writes", writes},
                   {"held", held},
                   {"events", events},
                   {"faults", faults},
                   {"writes_left_out", qint64(catalog.writes.leftOut())},
                   {"events_left_out", qint64(catalog.events.leftOut())},
                   {"limit_reached", catalog.directory.isFull()},
                   {"emulated", catalog.emulated}});
}

} // namespace arcscope::points
