#include "core/analysis/rules/case.h"

namespace arcscope::analysis {

namespace {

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

bool Case::mayRecur(Span span, std::uint64_t times) const
{
    constexpr Duration shortestCalm = 2min;
    constexpr int usualPauses = 5; // at random, one pause in 150 is longer
    const Span since{span.to, history.now};
    const Duration calm = lengthOf(since) - history.unobserved.lengthWithin(since);
    return calm < shortestCalm || (times > 1 && calm / usualPauses < lengthOf(span) / qint64(times - 1));
}

void Case::explain(Finding& finding, std::initializer_list<Incident::Kind> kinds, Span span,
                   const arcnet::NodeSet& nodes) const
{
    for (auto each = std::ranges::lower_bound(incidents, span.from, {}, &Incident::start);
         each != incidents.end() && each->start <= span.to; ++each) {
        const auto index = std::size_t(each - incidents.begin());
        if (std::ranges::count(kinds, each->kind) > 0 && (nodes.empty() || !(nodes & each->nodes).empty())
            && (finding.incidents.empty() || finding.incidents.back() != index))
            finding.incidents.push_back(index);
    }
}

std::vector<std::optional<std::size_t>> firstToExplain(const Incidents& incidents, const Findings& findings)
{
    std::vector<std::optional<std::size_t>> explaining(incidents.size());
    for (std::size_t i = findings.size(); i-- > 0;) {
        for (const std::size_t incident : findings[i].incidents)
            explaining[incident] = i;
    }
    return explaining;
}

QString timesText(std::uint64_t count)
{
    return Tr::tr("%Ln time(s)", nullptr, count);
}

void addTime(Finding& finding, Span span)
{
    finding.firstSeen = finding.lastSeen == Timestamp() ? span.from : std::min(finding.firstSeen, span.from);
    finding.lastSeen = std::max({finding.lastSeen, span.from, span.to});
}

void addSightings(const Case& c, Finding& finding, const Sightings& seen)
{
    const Span span{seen.first().time, seen.last.time};
    finding.seen.add(seen);
    addTime(finding, span);
    finding.ongoing |= c.mayRecur(span, seen.count);
}

void addEvidence(Finding& finding, const QString& line)
{
    if (finding.evidence.size() < maxEvidence)
        finding.evidence << line;
    else if (finding.evidence.size() == maxEvidence)
        finding.evidence << Tr::tr("The records show more cases.");
}

void addDeparture(const Case& c, Finding& finding, const Departure& departure)
{
    using enum Incident::Kind;
    const Span span = departure.span(c.history.now);
    addTime(finding, span);
    const Timestamp end = departure.announced ? std::max(span.to, departure.announced->time) : span.to;
    const Duration slack = c.history.times.check + c.thresholds.groupWindow;
    const std::size_t known = finding.incidents.size();
    c.explain(finding, {Away, Restart, Reconfiguration, Unanswered},
              widened({span.from, end}, departure.wasSeenAway ? 1s : slack, slack), {departure.node});
    c.explain(finding, {Reconfiguration}, departure.leaving()); // it took the token along

    // It does not explain why many others left at that moment.
    const auto isOthers = [&](std::size_t index) {
        const Incident& incident = c.incidents[index];
        return incident.kind == Away && std::size_t(incident.nodes.size()) > 2 * finding.nodes.size() + 1;
    };
    const auto added =
        std::ranges::subrange(finding.incidents.begin() + std::ptrdiff_t(known), finding.incidents.end());
    finding.incidents.erase(std::ranges::remove_if(added, isOthers).begin(), finding.incidents.end());
}

void addAftermath(const Case& c, Finding& finding)
{
    const Duration slack = c.history.times.passingOver();
    for (const Departure* each : c.causes.departuresBy(Cause::Aftermath, c.history)) {
        if (touch(each->leaving(), widened({finding.firstSeen, finding.lastSeen}, slack, slack))) {
            if (std::ranges::count(finding.nodes, each->node) == 0)
                finding.victims.insert(each->node);
            c.explain(finding, {Incident::Kind::Away, Incident::Kind::Reconfiguration},
                      each->span(c.history.now), {each->node});
        }
    }
}

bool addSilencedPartners(const Case& c, Finding& finding)
{
    const Span active{finding.firstSeen, finding.lastSeen};
    bool allStopped = false;
    arcnet::NodeSet silenced;
    for (const Silence& silence : c.history.silences) {
        if (silence.isOwn() || std::ranges::count(finding.nodes, silence.partner) == 0
            || !touch(silence.span, active))
            continue;
        allStopped |= silence.node().isBroadcast();
        silenced.insert(silence.node());
        if (silence.node().isBroadcast())
            c.explain(finding, {Incident::Kind::NoTraffic}, {silence.span.from, silence.span.from});
        else
            c.explain(finding, {Incident::Kind::Silent}, silence.span, {silence.node()});
    }
    finding.victims |= silenced;
    if (allStopped)
        finding.evidence << Tr::tr("All regular traffic stopped during that time. The other nodes had no "
                                   "partner to talk to, and are not at fault.");
    else if (!silenced.empty())
        finding.evidence
            << Tr::tr(
                   "These nodes stopped sending because their partner had stopped, and are not at fault: %1.")
                   .arg(c.list(silenced.ids()));
    return allStopped;
}

void addUnrest(const Case& c, Finding& finding, const Unrest& unrest)
{
    using enum Incident::Kind;
    const Span reach = c.history.reachOf(unrest);
    finding.seen.add(unrest.signs);
    finding.ongoing |= unrest.lasts;
    addTime(finding, unrest.span);
    c.explain(finding, {Away, Reconfiguration, Line, Silent, NoTraffic, Unanswered},
              widened(reach, c.history.times.check, 0s));
    for (const Departure* departure : c.causes.departuresBy(Cause::Unrest, c.history)) {
        if (touch(departure->leaving(), reach) && !unrest.sharedIds().contains(departure->node))
            finding.victims.insert(departure->node);
    }
}

Sightings addRebuilds(const Case& c, Finding& finding, Cause cause, const TimeSet* only)
{
    Sightings seen;
    for (std::size_t i = 0; i < c.causes.ofRebuilds.size(); ++i) {
        const Rebuild& rebuild = c.facts.reconfigurations.rebuilds()[i];
        if (c.causes.ofRebuilds[i] != cause || (only && !only->contains(rebuild.first.time)))
            continue;
        seen.add(rebuild.first);
        addTime(finding, {rebuild.first.time, rebuild.last});
        c.explain(finding, {Incident::Kind::Reconfiguration}, {rebuild.first.time, rebuild.first.time});
    }
    return seen;
}

void addVictimsToEvidence(const Case& c, Finding& finding)
{
    if (!finding.victims.empty()) {
        finding.evidence << c.say(finding.victims.ids(),
                                  Tr::tr("This may be why node %1 dropped out. Check that node only if it "
                                         "still drops out after the repair."),
                                  Tr::tr("This may be why nodes %1 dropped out. Check those nodes only if "
                                         "they still drop out after the repair."));
    }
}

} // namespace arcscope::analysis
