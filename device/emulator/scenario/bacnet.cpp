#include "device/emulator/scenario/bacnet.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/bacnet_typed.h"
#include "device/emulator/scenario/values.h"

namespace arcscope::emulator {

using decode::bacnet::parseObject;
using decode::bacnet::Remote;

namespace {

constexpr qint64 highestInstance = decode::bacnet::ObjectId::wildcard - 1;
constexpr std::size_t maxDevicesBehind = 100; // whose networks still fit one short packet

QStringList behaviourKeys()
{
    return {"bacnet_device", "answers",       "segmentation", "reads_multiple",
            "reply_time",    "spare_objects", "faulty_points"};
}

BacnetDeviceSpec readBehaviour(const TomlTable& table)
{
    constexpr qint64 maxSpareObjects = 2000;
    BacnetDeviceSpec device;
    device.answers = table.get("answers", typed::boolean).value_or(device.answers);
    device.segments = table.get("segmentation", typed::boolean).value_or(device.segments);
    device.readsMultiple = table.get("reads_multiple", typed::boolean).value_or(device.readsMultiple);
    device.replyTime = table.get("reply_time", typed::duration).value_or(device.replyTime);
    if (device.replyTime > 1min)
        table.refuse("reply_time", Tr::tr("A reply may take %1 at most.").arg(arcscope::describe(1min)));
    device.spareObjects =
        std::uint32_t(table.get("spare_objects", integerIn(0, maxSpareObjects)).value_or(0));
    device.faultyPoints = table.list("faulty_points", parseObject);
    return device;
}

BacnetDeviceSpec readDeviceBehind(const TomlTable& table)
{
    table.allowOnly(behaviourKeys() << "address"
                                    << "name");
    BacnetDeviceSpec device = readBehaviour(table);
    device.place = table.require("address", Remote::parse, "\"100:4\"");
    device.instance = std::uint32_t(table.require("bacnet_device", integerIn(0, highestInstance), "240005"));
    device.name = table.text("name").simplified();
    return device;
}

std::optional<float> parseWrittenValue(const QString& text)
{
    const QString word = typed::folded(text);
    if (word == "null")
        return std::nullopt;
    if (word == "active" || word == "on" || word == "true")
        return 1;
    if (word == "inactive" || word == "off" || word == "false")
        return 0;
    const bool isNegative = text.trimmed().startsWith('-');
    const std::optional<typed::Quantity> number = typed::quantity(text.trimmed().mid(isNegative ? 1 : 0));
    if (!number || !number->unit.isEmpty() || number->value > std::numeric_limits<float>::max())
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a number.").arg(text),
                    Tr::tr("To relinquish, write \"null\"."));
    return float(isNegative ? -number->value : number->value);
}

} // namespace

BacnetDeviceSpec NodeSpec::asBacnetDevice() const
{
    BacnetDeviceSpec device = bacnet;
    device.instance = bacnetDevice.value_or(id.value());
    device.name = name;
    device.announces = bacnetDevice.has_value();
    return device;
}

QStringList bacnetNodeKeys()
{
    return behaviourKeys() << "next_router"
                           << "device";
}

QStringList bacnetTrafficKeys()
{
    return {"via", "object", "value", "priority"};
}

void readBacnetNode(const TomlTable& table, NodeSpec& node)
{
    if (const auto instance = table.get("bacnet_device", integerIn(0, highestInstance)))
        node.bacnetDevice = std::uint32_t(*instance);
    node.nextRouter = table.get("next_router", arcnet::parseNodeId);
    node.bacnet = readBehaviour(table);
    for (const TomlTable& behind : tablesUpTo(maxDevicesBehind, table, "device"))
        node.devicesBehind.push_back(readDeviceBehind(behind));
}

void readBacnetTraffic(const TomlTable& table, TrafficSpec& traffic)
{
    using enum TrafficSpec::Kind;
    const bool writes = traffic.kind == BacnetWrite;
    const std::initializer_list<std::pair<const char*, bool>> applies{
        {"via", traffic.isBacnet()},
        {"object", writes || traffic.kind == BacnetPoll || traffic.kind == BacnetCov},
        {"value", writes},
        {"priority", writes}};
    for (const auto& [key, isTaken] : applies) {
        if (table.has(key) && !isTaken)
            table.refuse(key, Tr::tr("This kind of traffic has no “%1”.").arg(key));
    }
    traffic.via = table.get("via", Remote::parse);
    traffic.object = table.get("object", parseObject);
    if (!writes)
        return;
    if (traffic.to.isBroadcast())
        table.refuse("to", Tr::tr("A write cannot be broadcast."), Tr::tr("Name its node like to = 5."));
    traffic.object = table.require("object", parseObject, "\"analog-value:2\"");
    traffic.value = table.require("value", parseWrittenValue, "21.5");
    traffic.priority = table.get("priority", integerIn(1, decode::bacnet::priorityCount));
}

} // namespace arcscope::emulator
