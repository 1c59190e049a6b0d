#include "core/statistics/point_tables.h"

#include "core/base/local_time.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::statistics {

using decode::bacnet::nameOf;
using points::Catalog;
using points::Device;
using points::Point;

namespace {

Column textColumn(const char* key, const QString& title)
{
    return {key, title, Unit::Text};
}

Table listOf(const char* key, const QString& title, std::vector<Column> columns)
{
    columns.push_back({"frame", Tr::tr("Packet"), Unit::Identifier});
    return {key, title, std::move(columns), 0, true};
}

// The last cell leads to the packet.
void addRow(Table& table, std::uint64_t id, std::vector<Cell> cells, trace::RecordNumber record)
{
    cells.emplace_back(record != 0 ? std::optional(record) : std::nullopt);
    table.rows.push_back({id, std::move(cells), {}, {}, record});
}

std::uint64_t idOf(const Device& device, const Point& point, int priority = 0)
{
    const auto& remote = device.address.remote;
    return qHashMulti(0, device.address.node.value(), remote ? remote->toString() : QString(),
                      point.id.packed(), priority);
}

QString timeOf(points::Stamp stamp)
{
    if (stamp.record == 0)
        return {};
    const LocalTime local(stamp.time);
    return local.date.toString(Qt::ISODate) + local.clock.toString(" HH:mm:ss");
}

// One long name or value must not widen every row.
QString shortened(const QString& text)
{
    constexpr qsizetype longest = 48;
    return cutShort(text, longest);
}

Cell tidiedCell(std::optional<double> number)
{
    return number ? std::optional(points::tidied(*number)) : std::nullopt;
}

QString pointName(const Catalog& catalog, const points::Address& device, points::ObjectId id)
{
    const Point* point = catalog.directory.find(device, id);
    return point ? point->name : QString();
}

QString senderOf(const Catalog& catalog, const std::optional<points::Address>& from)
{
    return from ? titleOf(catalog, *from) : QString();
}

QString noteOnLeftOut(std::uint64_t leftOut)
{
    return leftOut == 0 ? QString()
                        : Tr::tr("Earlier entries that are left out: %1. Choose a period to see them.")
                              .arg(groupedNumber(leftOut));
}

QString priorityText(int priority)
{
    const QString use = points::useOfPriority(priority);
    return use.isEmpty() ? QString::number(priority) : QString("%1 (%2)").arg(QString::number(priority), use);
}

QString noteOnRestart(const Device& device, const points::Held& held)
{
    return device.hasRestartedSince(held) ? Tr::tr("the device has restarted since") : QString();
}

QString writerOf(const Catalog& catalog, const points::Held& held)
{
    return held.writer ? titleOf(catalog, *held.writer) : Tr::tr("not seen");
}

template <typename Visit>
void forEachPoint(const Catalog& catalog, const Visit& visit)
{
    for (const Device* device : catalog.directory.devices()) {
        for (const auto& [id, point] : device->points)
            visit(*device, point);
    }
}

} // namespace

std::optional<PointPlace> pointOfRow(const Catalog& catalog, const Table& table, const Row& row)
{
    if (table.key == std::string_view("writes")) {
        const points::Write& write = catalog.writes.entries().at(row.id - catalog.writes.leftOut());
        return PointPlace(write.device, write.target.object);
    }
    if (table.key == std::string_view("events")) {
        const points::DeviceEvent& event = catalog.events.entries().at(row.id - catalog.events.leftOut());
        return PointPlace(event.device, event.object.value_or(points::ObjectId::anyDevice()));
    }
    std::optional<PointPlace> place;
    forEachPoint(catalog, [&](const Device& device, const Point& point) {
        const auto isRow = [&](const auto& slot) { return idOf(device, point, slot.first) == row.id; };
        if (idOf(device, point) == row.id || std::ranges::any_of(point.held, isRow))
            place.emplace(device.address, point.id);
    });
    return place;
}

QString describeDevice(const Catalog& catalog, const Device& device)
{
    const auto& [node, remote] = device.address;
    const QString place =
        remote ? device.address.describe(catalog.names) : Tr::tr("Node %1").arg(catalog.names.describe(node));
    return dotted({place, device.instance ? Tr::tr("Device %1").arg(*device.instance) : QString(),
                   printable(device.name),
                   device.vendor ? Tr::tr("Vendor: %1").arg(device.vendorName()) : QString(),
                   printable(device.model)});
}

QString titleOf(const Catalog& catalog, const points::Address& device)
{
    const Device* known = catalog.directory.find(device);
    const QString given = device.remote ? QString() : catalog.names.name(device.node);
    const QString name = given.isEmpty() && known ? known->name : given;
    const QString place = device.remote ? device.remote->readable() : device.node.toString();
    return name.isEmpty() ? place : QString("%1 (%2)").arg(place, name);
}

QString labelOf(const Catalog& catalog, const points::Address& device)
{
    return device.remote ? titleOf(catalog, device) : Tr::tr("Node %1").arg(titleOf(catalog, device));
}

QString statusOf(const Catalog& catalog, const Point& point)
{
    const auto writer = [&](const points::Address& address) {
        return (address.remote ? Tr::tr("device %1") : Tr::tr("node %1")).arg(titleOf(catalog, address));
    };
    QStringList parts = point.flagNames();
    for (QString& flag : parts) {
        if (flag == "fault" && point.reliability > 0U)
            flag += " (" + nameOf(decode::bacnet::reliabilityNames, point.reliability.value_or(0)) + ')';
        // The states up to 1 are "normal" and "fault", which say nothing new.
        if (flag == "in-alarm" && point.eventState > 1U)
            flag += " (" + nameOf(decode::bacnet::eventStateNames, point.eventState.value_or(0)) + ')';
    }
    if (!point.failure.isEmpty())
        parts << Tr::tr("last read failed: %1").arg(point.failure);
    if (!point.held.empty()) {
        const auto& [priority, held] = *point.held.begin();
        parts
            << (held.writer
                    ? Tr::tr("held at priority %1 by %2").arg(QString::number(priority), writer(*held.writer))
                    : Tr::tr("held at priority %1").arg(priority));
    } else if (!point.writers.empty()) {
        parts << Tr::tr("last written by %1").arg(writer(point.writers.front().first));
    }
    return parts.join(", ");
}

QString briefTimeOf(const Catalog& catalog, points::Stamp stamp)
{
    return LocalTime(stamp.time).date == LocalTime(catalog.end).date ? timeOf(stamp).section(' ', 1)
                                                                     : timeOf(stamp);
}

QString ageOf(const Catalog& catalog, points::Stamp stamp)
{
    if (stamp.record == 0)
        return {};
    const auto age = std::chrono::floor<std::chrono::seconds>(timeBetween(stamp.time, catalog.end));
    return age == 0s ? Tr::tr("%1 s").arg(0) : describe(age);
}

QString limitNote(const Catalog& catalog)
{
    if (!catalog.directory.isFull())
        return {};
    return Tr::tr("There is room for %1 devices and %2 objects. Those that came later are left out.")
        .arg(groupedNumber(points::Directory::maxDevices), groupedNumber(points::Directory::maxPoints));
}

Table pointTable(const Catalog& catalog, const PointTest& isWanted)
{
    std::vector<Column> columns;
    for (const char* key :
         {"node", "network", "address", "device", "device_name", "type", "instance", "name", "value", "text",
          "units", "flags", "lowest", "highest", "held_at", "time", "age_s"})
        columns.push_back(textColumn(key, key));
    Table table = listOf("points", Tr::tr("Points"), columns);
    for (const Device* device : catalog.directory.devices()) {
        const auto& remote = device->address.remote;
        const std::vector<Cell> start{device->address.node, device->address.network(),
                                      remote ? remote->macText() : QString(), device->instance, device->name};
        const std::size_t rowsBefore = table.rows.size();
        for (const auto& [id, point] : device->points) {
            if (!point.isListed() || (isWanted && !isWanted(*device, point)))
                continue;
            QStringList priorities;
            for (const auto& [priority, held] : point.held)
                priorities << QString::number(priority);
            const std::optional<double> number = point.value ? point.value->number() : std::nullopt;
            std::vector<Cell> cells = start;
            cells.insert(cells.end(),
                         {nameOf(id.type), id.instance, point.name,
                          number ? Cell(*number) : Cell(point.value ? point.value->text() : QString()),
                          point.valueText(), point.unitsName(), point.flagNames().join(' '),
                          tidiedCell(point.lowest), tidiedCell(point.highest), priorities.join(' '),
                          point.value ? dateText(point.valueStamp.time) : QString(),
                          point.value ? std::optional(timeBetween(point.valueStamp.time, catalog.end) / 1s)
                                      : std::nullopt});
            addRow(table, idOf(*device, point), std::move(cells),
                   catalog.hasTrace ? point.valueStamp.record : 0);
        }
        if (table.rows.size() == rowsBefore && !isWanted) {
            std::vector<Cell> cells = start;
            cells.resize(columns.size());
            addRow(table, idOf(*device, {}), std::move(cells), 0);
        }
    }
    return table;
}

Table objectTable(const Catalog& catalog, const Device& device)
{
    Table table = listOf("objects", titleOf(catalog, device.address),
                         {textColumn("object", Tr::tr("Object")),
                          textColumn("name", Tr::tr("Name")),
                          {"value", Tr::tr("Value"), Unit::Identifier},
                          textColumn("units", Tr::tr("Units")),
                          textColumn("status", Tr::tr("Status")),
                          {"age", Tr::tr("Age"), Unit::Identifier}});
    for (const auto& [id, point] : device.points) {
        if (point.isListed()) {
            addRow(table, idOf(device, point),
                   {nameOf(id), shortened(point.name), shortened(point.valueText()), point.unitsName(),
                    statusOf(catalog, point), ageOf(catalog, point.valueStamp)},
                   catalog.hasTrace ? point.valueStamp.record : 0);
        }
    }
    return table;
}

Table heldTable(const Catalog& catalog)
{
    Table table = listOf("held", Tr::tr("Overrides"),
                         {textColumn("device", Tr::tr("Device")),
                          textColumn("object", Tr::tr("Object")),
                          textColumn("name", Tr::tr("Name")),
                          {"priority", Tr::tr("Priority"), Unit::Identifier},
                          {"value", Tr::tr("Value"), Unit::Identifier},
                          textColumn("from", Tr::tr("Written by")),
                          textColumn("since", Tr::tr("Since")),
                          textColumn("note", Tr::tr("Note"))});
    table.note =
        Tr::tr("Priorities that were written or read, and not seen to be relinquished. Older ones show "
               "only when the priority array is read.");
    forEachPoint(catalog, [&](const Device& device, const Point& point) {
        for (const auto& [priority, held] : point.held) {
            addRow(
                table, idOf(device, point, priority),
                {titleOf(catalog, device.address), nameOf(point.id), point.name, priority, held.value.text(),
                 writerOf(catalog, held), timeOf(held.since),
                 dotted({priority == point.held.begin()->first ? QString() : Tr::tr("a higher priority wins"),
                         noteOnRestart(device, held)})},
                held.since.record);
        }
    });
    return table;
}

Table writeTable(const Catalog& catalog)
{
    Table table = listOf("writes", Tr::tr("Writes"),
                         {textColumn("time", Tr::tr("Time")),
                          textColumn("from", Tr::tr("Written by")),
                          textColumn("device", Tr::tr("Device")),
                          textColumn("object", Tr::tr("Object")),
                          textColumn("name", Tr::tr("Name")),
                          textColumn("property", Tr::tr("Property")),
                          {"value", Tr::tr("Value"), Unit::Identifier},
                          {"priority", Tr::tr("Priority"), Unit::Identifier},
                          textColumn("result", Tr::tr("Result"))});
    table.note = noteOnLeftOut(catalog.writes.leftOut());
    std::uint64_t id = catalog.writes.leftOut();
    for (const points::Write& write : catalog.writes.entries()) {
        addRow(table, id++,
               {timeOf(write.stamp), titleOf(catalog, write.from), titleOf(catalog, write.device),
                nameOf(write.target.object), pointName(catalog, write.device, write.target.object),
                write.target.propertyText(), write.value.text(), write.priority, write.outcome.describe()},
               write.stamp.record);
    }
    return table;
}

Table eventTable(const Catalog& catalog)
{
    Table table = listOf("events", Tr::tr("Events"),
                         {textColumn("time", Tr::tr("Time")), textColumn("kind", Tr::tr("Kind")),
                          textColumn("device", Tr::tr("Device")), textColumn("object", Tr::tr("Object")),
                          textColumn("name", Tr::tr("Name")), textColumn("detail", Tr::tr("Details")),
                          textColumn("from", Tr::tr("Asked by")), textColumn("result", Tr::tr("Result"))});
    table.note = noteOnLeftOut(catalog.events.leftOut());
    std::uint64_t id = catalog.events.leftOut();
    for (const points::DeviceEvent& event : catalog.events.entries()) {
        addRow(table, id++,
               {timeOf(event.stamp), describe(event.kind), titleOf(catalog, event.device),
                event.object ? nameOf(*event.object) : QString(),
                event.object ? pointName(catalog, event.device, *event.object) : QString(), event.detail,
                senderOf(catalog, event.from), event.outcome ? event.outcome->describe() : QString()},
               event.stamp.record);
    }
    return table;
}

Table faultTable(const Catalog& catalog)
{
    Table table = listOf("faults", Tr::tr("In alarm or fault"),
                         {textColumn("device", Tr::tr("Device")),
                          textColumn("object", Tr::tr("Object")),
                          textColumn("name", Tr::tr("Name")),
                          {"value", Tr::tr("Value"), Unit::Identifier},
                          textColumn("status", Tr::tr("Status")),
                          textColumn("time", Tr::tr("Last reported"))});
    forEachPoint(catalog, [&](const Device& device, const Point& point) {
        if (point.isTroubled()) {
            addRow(table, idOf(device, point),
                   {titleOf(catalog, device.address), nameOf(point.id), point.name, point.valueText(),
                    statusOf(catalog, point), timeOf(point.flagsStamp)},
                   point.flagsStamp.record);
        }
    });
    return table;
}

Table priorityTable(const Catalog& catalog, const Device& device, const Point& point)
{
    Table table{"priorities",
                Tr::tr("Priority array"),
                {textColumn("priority", Tr::tr("Priority")),
                 {"value", Tr::tr("Value"), Unit::Identifier},
                 textColumn("from", Tr::tr("Written by")),
                 textColumn("since", Tr::tr("Since")),
                 textColumn("note", Tr::tr("Note"))},
                0,
                true};
    const bool wasRead = point.arrayStamp.record != 0;
    table.note = wasRead ? Tr::tr("The array was read at %1. Later writes are included.")
                               .arg(briefTimeOf(catalog, point.arrayStamp))
                         : Tr::tr("The array was not read, so only the writes in this trace are known.");
    for (int priority = 1; priority <= decode::bacnet::priorityCount; ++priority) {
        Row row{std::uint64_t(priority),
                {priorityText(priority), QString(wasRead ? "null" : "?"), {}, {}, {}}};
        row.example = point.arrayStamp.record;
        if (const auto found = point.held.find(priority); found != point.held.end()) {
            const points::Held& held = found->second;
            row.cells = {priorityText(priority), held.value.text(), writerOf(catalog, held),
                         briefTimeOf(catalog, held.since), noteOnRestart(device, held)};
            row.example = held.since.record;
        }
        table.rows.push_back(std::move(row));
    }
    if (point.relinquishDefault)
        table.rows.push_back({0, {Tr::tr("Default"), point.relinquishDefault->text(), {}, {}, {}}});
    return table;
}

} // namespace arcscope::statistics
