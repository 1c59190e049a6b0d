#include "device/emulator/scenario/segments.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/emulator/scenario/values.h"

#include <algorithm>

namespace arcscope::emulator {

namespace {

constexpr auto trunkName = "trunk";

// Not typed::folded(), which would take "Hub 1-1" for "Hub 11".
bool isSameSegmentName(const QString& a, const QString& b)
{
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

SegmentIndex findSegment(const QString& name, const std::vector<SegmentSpec>& segments)
{
    for (std::size_t i = 0; i < segments.size(); ++i) {
        if (isSameSegmentName(segments[i].name, name))
            return i;
    }
    return std::nullopt;
}

SegmentSpec readSegment(const TomlTable& table, const std::vector<SegmentSpec>& earlier)
{
    table.allowOnly({"name", "nodes", "behind", "delay"});
    SegmentSpec segment{.name = table.text("name").simplified()};
    if (segment.name.isEmpty())
        table.refuse("name", Tr::tr("A segment needs a name."),
                     Tr::tr("Give it one, like name = \"Floor 3\"."));
    if (isSameSegmentName(segment.name, trunkName)) {
        table.refuse("name", Tr::tr("“%1” is the name of the line that the adapter is on.").arg(segment.name),
                     Tr::tr("Choose another name. A node that is in no segment is on the trunk."));
    }
    if (findSegment(segment.name, earlier)) {
        table.refuse("name", Tr::tr("There is already a segment “%1”.").arg(segment.name),
                     Tr::tr("Give each segment a name of its own."));
    }

    segment.delay = table.get("delay", typed::duration).value_or(segment.delay);
    if (segment.delay >= 1s) {
        table.refuse("delay",
                     Tr::tr("A repeater delay of %1 is too long.").arg(arcscope::describe(segment.delay)),
                     Tr::tr("Add the unit, as in \"320ns\"."));
    }
    return segment;
}

// Called as each segment is connected, so any circle leads through this one.
void refuseCircle(const TomlTable& table, std::size_t index, const std::vector<SegmentSpec>& segments)
{
    QStringList names{segments[index].name};
    for (SegmentIndex next = segments[index].behind; next; next = segments[*next].behind) {
        names << segments[*next].name;
        if (next == index) {
            table.refuse(
                "behind",
                Tr::tr("The segment “%1” is behind itself: %2.").arg(names.first(), names.join(" → ")),
                Tr::tr("Leave out “behind” for the segment that is connected to the trunk."));
        }
    }
}

// A node's own key comes before a segment's list, so that one of two nodes with an ID can be elsewhere.
void placeListedNode(const TomlTable& table, std::size_t index, arcnet::NodeId id,
                     const std::vector<TomlTable>& nodeTables, Scenario& scenario)
{
    const auto refuse = [&](SegmentIndex other) {
        table.refuse(
            "nodes",
            Tr::tr("Node %1 cannot be in both “%2” and “%3”.")
                .arg(id.toString(), other ? scenario.segments[*other].name : trunkName,
                     scenario.segments[index].name),
            Tr::tr("Keep it in one. If two nodes share the ID, give each [[node]] its own “segment”."));
    };
    bool isHere = false;
    SegmentIndex elsewhere;
    for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
        NodeSpec& node = scenario.nodes[i];
        if (node.id != id)
            continue;
        if (!nodeTables[i].has("segment")) {
            if (node.segment)
                refuse(node.segment);
            node.segment = index;
        }
        if (node.segment == index)
            isHere = true;
        else
            elsewhere = node.segment;
    }
    if (!isHere)
        refuse(elsewhere);
}

} // namespace

void readSegments(const std::vector<TomlTable>& segmentTables, const std::vector<TomlTable>& nodeTables,
                  Scenario& scenario)
{
    std::vector<SegmentSpec>& segments = scenario.segments;
    for (const TomlTable& table : segmentTables)
        segments.push_back(readSegment(table, segments));
    for (std::size_t i = 0; i < segments.size(); ++i) {
        segments[i].behind = readSegmentName(segmentTables[i], "behind", segments);
        refuseCircle(segmentTables[i], i, segments);
    }

    arcnet::NodeSet present;
    for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
        scenario.nodes[i].segment = readSegmentName(nodeTables[i], "segment", segments);
        present.insert(scenario.nodes[i].id);
    }
    for (std::size_t i = 0; i < segments.size(); ++i) {
        for (const arcnet::NodeId id : readNodeSet(segmentTables[i]).ids()) {
            requireNode(segmentTables[i], "nodes", id, present);
            placeListedNode(segmentTables[i], i, id, nodeTables, scenario);
        }
    }
}

SegmentIndex readSegmentName(const TomlTable& table, const QString& key,
                             const std::vector<SegmentSpec>& segments)
{
    const QString name = table.text(key).simplified();
    if (!table.has(key) || isSameSegmentName(name, trunkName))
        return std::nullopt;
    if (const SegmentIndex found = findSegment(name, segments))
        return found;

    QStringList names;
    for (const SegmentSpec& segment : segments)
        names << segment.name;
    table.refuse(key, Tr::tr("There is no segment “%1”.").arg(name),
                 names.isEmpty() ? Tr::tr("Add a [[segment]] with that name.")
                                 : typed::suggestion(name, names));
}

} // namespace arcscope::emulator
