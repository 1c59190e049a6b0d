#include "core/analysis/common/wording.h"

#include "core/base/printable.h"
#include "core/base/tr.h"

#include <cmath>

namespace arcscope::analysis {

namespace {

constexpr qsizetype maxListed = 8;

} // namespace

QString inProse(QStringList items)
{
    if (items.size() > maxListed + 1)
        items = items.mid(0, maxListed) << Tr::tr("%1 more").arg(items.size() - maxListed);
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return Tr::tr("%1 and %2").arg(items.join(Tr::tr(", ", "between the items of a list")), last);
}

QString commonSegment(const trace::NodeNames& names, const NodeList& nodes)
{
    const QString segment = nodes.empty() ? QString() : names.segment(nodes.front());
    const bool isCommon =
        std::ranges::all_of(nodes, [&](arcnet::NodeId id) { return names.segment(id) == segment; });
    return isCommon ? segment : QString();
}

QString subjectOf(const trace::NodeNames& names, const arcnet::NodeSet& nodes)
{
    constexpr std::size_t maxNamed = 2;
    constexpr qsizetype longestIds = 40;
    const NodeList ids = nodes.ids();
    if (ids.size() == 1)
        return Tr::tr("Node %1").arg(names.describe(ids.front()));
    if (ids.size() == maxNamed)
        return Tr::tr("Nodes %1").arg(inProse({names.describe(ids[0]), names.describe(ids[1])}));

    const QString count = Tr::tr("%Ln node(s)", nullptr, ids.size());
    if (const QString segment = commonSegment(names, ids); !segment.isEmpty())
        return QString("%1 (%2)").arg(printable(segment), count);
    const QString ranges = nodes.toString().replace(",", ", ");
    return ranges.size() > longestIds ? count : QString("%1 (%2)").arg(count, ranges);
}

QString percentOf(double part, double whole)
{
    const double percent = whole > 0 ? std::min(100.0, 100 * part / whole) : 0;
    return Tr::tr("%1 %").arg(percent, 0, 'f', percent < 1 ? 1 : 0);
}

QString availabilityText(double percent)
{
    return Tr::tr("%1 %").arg(std::floor(percent * 100 + 1e-6) / 100, 0, 'f', 2);
}

QString isAnyOf(const char* field, const NodeList& nodes)
{
    QStringList ids;
    for (const arcnet::NodeId id : nodes)
        ids << id.toString();
    return field + (ids.size() == 1 ? " == " + ids.first() : " in {" + ids.join(", ") + '}');
}

QString damagedFrames()
{
    return R"(line.status in {"damaged", "bad-crc"})";
}

QString naksOf(const NodeList& nodes)
{
    return R"(line.frame == "nak" && )" + isAnyOf("line.sender", nodes);
}

QString eventIs(const char* kind)
{
    return QString("event.kind == \"%1\"").arg(kind);
}

} // namespace arcscope::analysis
