// Findings on frames that were seen to be damaged.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

// Gives how many departures and reconfigurations came of it.
std::uint64_t addDamage(const Case& c, Finding& finding, const std::vector<Bout>& bouts, Cause cause)
{
    using enum Incident::Kind;
    TimeSet near;
    std::uint64_t reports = 0;
    for (const Bout& bout : bouts) {
        finding.seen.add(bout.moment(), bout.count);
        addTime(finding, bout.span);
        near.add(widened(bout.span, 1s, c.history.times.passingOver()));
        c.explain(finding, {Line}, bout.span);
        reports += bout.reports;
    }
    const Span active{finding.firstSeen, finding.lastSeen};
    finding.ongoing |= c.mayRecur(active, reports);

    std::uint64_t drops = 0;
    for (const Departure* each : c.causes.departuresBy(cause, c.history)) {
        if (!near.touches(each->leaving()))
            continue;
        ++drops;
        if (std::ranges::count(finding.nodes, each->node) == 0)
            finding.victims.insert(each->node);
        c.explain(finding, {Away, Reconfiguration, Unanswered}, widened(each->span(c.history.now), 1s, 1s),
                  {each->node});
    }
    const std::uint64_t rebuilds =
        addRebuilds(c, finding, cause, &near).count + addRebuilds(c, finding, Cause::Unknown, &near).count;
    c.explain(finding, {NoTraffic}, active);
    if (drops > 0)
        finding.evidence << Tr::tr("The damage made a node drop out %1.").arg(timesText(drops));
    if (rebuilds > 0)
        finding.evidence << Tr::tr("The damage made the ring reconfigure %1.").arg(timesText(rebuilds));
    const double perHour =
        double(std::max(drops, rebuilds)) / std::max(1.0, toSeconds(lengthOf(active)) / 3600);
    finding.severity = perHour > c.thresholds.reconfigurationsToFail ? Severity::Failing : Severity::Warning;
    return drops + rebuilds;
}

} // namespace

void damagedPackets(const Case& c, Findings& findings)
{
    const Damage& damage = c.causes.damage;
    for (const NodeId id : damage.senders.ids()) {
        const NodeFrames& node = c.facts.frames.of(id);
        const QString name = c.names.describe(id);
        std::uint64_t others = 0;
        for (const NodeId other : NodeId::all())
            others += damage.senders.contains(other) ? 0 : c.facts.frames.of(other).damaged.count();

        Finding finding{.code = "damaged-packets", .nodes = {id}};
        finding.evidence << Tr::tr(
                                "Damaged frames from node %1: %2 of %3. From all other nodes together: %4.")
                                .arg(name, groupedNumber(node.damaged.count()),
                                     groupedNumber(node.total.frames), groupedNumber(others));
        addDamage(c, finding, node.damaged.all(), Cause::Sender);
        addVictimsToEvidence(c, finding);
        finding.summary =
            (finding.ongoing ? Tr::tr("Node %1 sends damaged data.") : Tr::tr("Node %1 sent damaged data."))
                .arg(name);
        finding.action = Tr::tr("Check the connector and the transceiver of node %1.").arg(name);
        finding.advice = Tr::tr("The damaged frames come from one sender, so its transceiver or its "
                                "connection is failing. Look at its pulses in the Line view. If its ID stays "
                                "on the ring when you switch it off, a second node has that ID.");
        finding.filter = isAnyOf("line.sender", finding.nodes) + " && " + damagedFrames();
        findings.push_back(finding);
    }
}

bool measuredLineNoise(const Case& c, Findings& findings)
{
    const Damage& damage = c.causes.damage;
    if (damage.ofLine.empty())
        return false;
    Finding finding{"line-noise"};
    const std::uint64_t effects = addDamage(c, finding, damage.ofLine, Cause::Noise);
    std::uint64_t frames = 0;
    for (const Bout& bout : damage.ofLine)
        frames += bout.count;
    const int senders = damage.sendersOnLine.size();
    const bool isSpread = senders >= 3 || senders >= std::max(2, c.facts.presence.everSeen().size());
    finding.evidence.prepend(Tr::tr("Frames damaged between %1 and %2: %3. Number of different senders: %4.")
                                 .arg(c.at(finding.firstSeen), c.at(finding.lastSeen), groupedNumber(frames),
                                      QString::number(senders)));
    if (!isSpread) {
        finding.evidence << Tr::tr(
            "That is too little evidence to tell whether the line or a node is at fault.");
        finding.confidence = Confidence::Possible;
    }
    if (effects == 0 && frames == 1)
        finding.severity = Severity::Info;
    finding.summary = !isSpread
        ? Tr::tr("%Ln frame(s) were damaged, possibly by electrical noise on the cable.", nullptr, frames)
        : finding.ongoing
        ? Tr::tr("Data from different nodes arrives damaged, which suggests electrical noise on the cable.")
        : Tr::tr("Data from different nodes arrived damaged, which suggests electrical noise on the cable.");
    adviseOnNoise(finding);
    finding.filter = damagedFrames();
    findings.push_back(finding);
    return true;
}

// Whatever the other rules have found may be made up.
void uselessSignal(const Case& c, Findings& findings)
{
    if (!c.facts.frames.isSignalUseless())
        return;
    Finding finding{.code = "adapter-fault", .ongoing = true, .isAboutMeasurement = true};
    addTime(finding, {c.facts.recording.start, c.history.now});
    for (std::size_t i = 0; i < c.incidents.size(); ++i)
        finding.incidents.push_back(i);
    finding.summary = Tr::tr("The analyzer's signal is too poor to check the network.");
    finding.evidence << Tr::tr("The analyzer could not read %Ln frame(s) that the nodes answered.", nullptr,
                               c.facts.frames.misread);
    finding.action = Tr::tr("Raise the sample rate, and check the receiver and its cable to the line.");
    finding.advice = Tr::tr("The sample rate is too low, the receiver is too slow, or its connection is bad. "
                            "The nodes and incidents that are listed may not be real.");
    finding.filter = damagedFrames();
    findings = {finding};
}

} // namespace arcscope::analysis::rules
