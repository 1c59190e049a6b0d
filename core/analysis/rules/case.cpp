#include "core/analysis/rules/case.h"

namespace arcscope::analysis {

namespace {

constexpr qsizetype maxListed = 8;
constexpr qsizetype maxEvidence = 12;

} // namespace

QString Case::list(const NodeList& nodes) const
{
    QStringList items;
    for (const arcnet::NodeId id : nodes)
        items << names.describe(id);
    return inProse(items);
}

QString Case::say(const NodeList& nodes, const QString& one, const QString& many, const QString& detail) const
{
    const QString& sentence = nodes.size() == 1 ? one : many;
    return detail.isEmpty() ? sentence.arg(list(nodes)) : sentence.arg(list(nodes), detail);
}

QString Case::at(Timestamp time) const
{
    return facts.recording.clockText(time);
}

QString Case::when(const Sightings& seen) const
{
    if (seen.count == 1)
        return Tr::tr("Once, at %1.").arg(at(seen.last.time));
    return Tr::tr("%1 times, from %2 to %3.")
        .arg(groupedNumber(seen.count), at(seen.first().time), at(seen.last.time));
}

QString inProse(QStringList items)
{
    if (items.size() > maxListed + 1)
        items = items.mid(0, maxListed) << Tr::tr("%1 more").arg(items.size() - maxListed);
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return Tr::tr("%1 and %2").arg(items.join(Tr::tr(", ", "between the items of a list")), last);
}

QString percentOf(double part, double whole)
{
    const double percent = whole > 0 ? std::min(100.0, 100 * part / whole) : 0;
    return Tr::tr("%1 %").arg(percent, 0, 'f', percent < 1 ? 1 : 0);
}

void addEvidence(Finding& finding, const QString& line)
{
    if (finding.evidence.size() < maxEvidence)
        finding.evidence << line;
    else if (finding.evidence.size() == maxEvidence)
        finding.evidence << Tr::tr("The records show more cases.");
}

void addKnockedOff(const Case& c, Finding& finding)
{
    if (!c.outages.knockedOff.empty()) {
        finding.evidence << Tr::tr("This can make healthy nodes drop out, and may be why these dropped off: "
                                   "%1. Check them only if they still drop out once it is fixed.")
                                .arg(c.list(c.outages.knockedOff.ids()));
    }
}

QString isAnyOf(const char* field, const NodeList& nodes)
{
    QStringList ids;
    for (const arcnet::NodeId id : nodes)
        ids << id.toString();
    return field + (ids.size() == 1 ? " == " + ids.first() : " in {" + ids.join(", ") + '}');
}

QString eventIs(const char* kind)
{
    return QString("event.kind == \"%1\"").arg(kind);
}

} // namespace arcscope::analysis
