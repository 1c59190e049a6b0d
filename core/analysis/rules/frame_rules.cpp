// Findings that only a source that sees every frame can measure.

#include "core/analysis/incidents/measured_unrest.h"
#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

QString timesText(std::uint64_t count)
{
    return Tr::tr("%Ln time(s)", nullptr, count);
}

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
    if (drops + rebuilds > 0) {
        finding.evidence << Tr::tr("That dropped a node from the ring %1, and the ring reconfigured %2.")
                                .arg(timesText(drops), timesText(rebuilds));
    }
    const double perHour =
        double(std::max(drops, rebuilds)) / std::max(1.0, toSeconds(lengthOf(active)) / 3600);
    finding.severity = perHour > c.thresholds.reconfigurationsToFail ? Severity::Failing : Severity::Warning;
    return drops + rebuilds;
}

// It lost the token whenever it had to wait, and it came onto a ring that had worked until then.
bool cameWithItsUnrest(const Case& c, const Unrest& unrest)
{
    const NodePresence& node = c.facts.presence.of(unrest.place);
    return node.arrived && *node.since >= unrest.span.from - c.history.times.passingOver();
}

QString describeWait(const Case& c, arcnet::Timeouts timeouts)
{
    const arcnet::Timing timing(
        {.rate = c.facts.recording.rate().value_or(arcnet::DataRate::Kbit156), .timeouts = timeouts});
    return QString("%1 (×%2)").arg(describe(timing.responseTimeout())).arg(int(timeouts));
}

bool waitsLonger(const Case& c, NodeId id)
{
    const auto& waits = c.facts.frames.of(id).waits;
    return !waits.empty() && waits.rbegin()->first > c.facts.frames.usualTimeouts();
}

bool comesOfTimeouts(const Case& c, const Unrest& unrest)
{
    return !unrest.place.isBroadcast() && unrest.sharedIds().empty()
        && (waitsLonger(c, unrest.place) || cameWithItsUnrest(c, unrest));
}

QString describeLosses(const Case& c, NodeId id)
{
    return Tr::tr("The token was lost %1 right after node %2 had used it.")
        .arg(timesText(c.facts.frames.of(id).lost.count()), c.names.describe(id));
}

QString framesFrom(const NodeList& nodes)
{
    return isAnyOf("line.sender", nodes) + " || " + eventIs(trace::event::Reconfiguration::keyword);
}

} // namespace

QStringList describeCollisions(const Case& c, NodeId id)
{
    const NodeFrames& node = c.facts.frames.of(id);
    const QString name = c.names.describe(id);
    QStringList lines;
    if (node.overlaps.count() > 0) {
        lines << Tr::tr("When ID %1 was to send, two frames lay on top of each other %2.")
                     .arg(name, timesText(node.overlaps.count()));
    }
    if (node.doubled.count() > 0) {
        lines << Tr::tr("Node %1 invited its own ID, and was answered %2. A node cannot answer itself.")
                     .arg(name, timesText(node.doubled.count()));
    }
    if (node.lost.count() > 0) {
        lines << describeLosses(c, id) + ' '
                + Tr::tr(
                     "Two nodes that send together each take the other for an answer, and both fall silent.");
    }
    return lines;
}

void timeoutsMismatch(const Case& c, Findings& findings)
{
    const std::optional<arcnet::Timeouts> usual = c.facts.frames.usualTimeouts();
    Finding finding{"timeouts-mismatch"};
    NodeSet nodes;
    for (const NodeId id : NodeId::all()) {
        const NodeFrames& node = c.facts.frames.of(id);
        for (const auto& [timeouts, seen] : node.waits) {
            if (timeouts == usual
                || (node.waits.size() > 1 && 10 * seen.count < node.waits.at(*node.timeouts).count
                    && seen.count < 3))
                continue;
            nodes.insert(id);
            finding.seen.add(seen);
            addTime(finding, {seen.first().time, seen.last.time});
            finding.ongoing |= node.timeouts == timeouts && !c.facts.presence.of(id).isAway();
            addEvidence(finding,
                        Tr::tr("Node %1 waits %2 for an answer. Most nodes wait %3.")
                            .arg(c.names.describe(id), describeWait(c, timeouts), describeWait(c, *usual)));
        }
    }
    const NodeSet measured = nodes;
    for (const Unrest& unrest : c.history.unrest) {
        if (!comesOfTimeouts(c, unrest))
            continue;
        addUnrest(c, finding, unrest);
        finding.severity = Severity::Failing;
        if (const QString line = describeLosses(c, unrest.place) + ' '
                + Tr::tr("It was still waiting for an answer when the others took the line for idle.");
            !finding.evidence.contains(line))
            addEvidence(finding, line);
        nodes.insert(unrest.place);
    }
    if (nodes.empty())
        return;

    finding.nodes = nodes.ids();
    finding.victims = finding.victims - nodes;
    addVictimsToEvidence(c, finding);
    if (finding.severity == Severity::Failing)
        finding.evidence << hidesOtherFaults();
    finding.confidence = nodes == measured ? Confidence::Measured : Confidence::Likely;
    finding.summary = c.say(finding.nodes, Tr::tr("The timeouts of node %1 differ from those of the others."),
                            Tr::tr("The timeouts of nodes %1 differ from those of the others."));
    finding.action = c.say(finding.nodes, Tr::tr("Give node %1 the same timeouts as the others."),
                           Tr::tr("Give nodes %1 the same timeouts as the others."));
    finding.advice =
        Tr::tr("All nodes on a line must have the same timeouts. A node that waits longer than the others "
               "loses the token to them, and one that waits less may miss a distant answer. The setting "
               "is in the node's firmware, or on its ET jumpers.");
    finding.filter = framesFrom(finding.nodes);
    findings.push_back(finding);
}

void tokenLostAtNode(const Case& c, Findings& findings)
{
    Finding finding{.code = "unstable-ring", .severity = Severity::Failing, .confidence = Confidence::Likely};
    NodeSet nodes;
    for (const Unrest& unrest : c.history.unrest) {
        if (!unrest.place.isBroadcast() && unrest.sharedIds().empty() && !comesOfTimeouts(c, unrest)) {
            addUnrest(c, finding, unrest);
            nodes.insert(unrest.place);
        }
    }
    if (nodes.empty())
        return;
    finding.nodes = nodes.ids();
    finding.victims = finding.victims - nodes;
    for (const NodeId id : finding.nodes)
        addEvidence(finding, describeLosses(c, id));
    finding.evidence << Tr::tr(
        "Either two nodes share that ID, or the node's timeouts are longer than the others'. "
        "On this ring, both look the same.");
    addVictimsToEvidence(c, finding);
    finding.evidence << hidesOtherFaults();
    finding.summary = c.say(finding.nodes, Tr::tr("The ring breaks again and again at node %1."),
                            Tr::tr("The ring breaks again and again at nodes %1."));
    finding.action =
        c.say(finding.nodes, Tr::tr("Switch off node %1, and see whether its ID stays on the ring."),
              Tr::tr("Switch off nodes %1, and see whether their IDs stay on the ring."));
    finding.advice = Tr::tr("If the ID stays, a second node has it. If not, correct the node's timeouts.");
    finding.filter = framesFrom(finding.nodes);
    findings.push_back(finding);
}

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
        finding.summary = (finding.ongoing ? Tr::tr("Node %1 sends damaged frames.")
                                           : Tr::tr("Node %1 sent damaged frames."))
                              .arg(name);
        finding.action = Tr::tr("Check the connector and the transceiver of node %1.").arg(name);
        finding.advice =
            Tr::tr("The damage follows one sender, so its transceiver or its connection is failing. "
                   "Look at its pulses in the Line view. If its ID stays on the ring when you switch "
                   "it off, a second node has that ID.");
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
    finding.evidence.prepend(Tr::tr("Damaged frames from %1 to %2: %3. Nodes that sent them: %4.")
                                 .arg(c.at(finding.firstSeen), c.at(finding.lastSeen), groupedNumber(frames),
                                      QString::number(senders)));
    if (!isSpread) {
        finding.evidence << Tr::tr("That is too little to tell a fault of the line from one of a node.");
        finding.confidence = Confidence::Possible;
    }
    if (effects == 0 && frames == 1)
        finding.severity = Severity::Info;
    finding.summary = !isSpread
        ? Tr::tr("%Ln frame(s) were damaged, which may be noise on the line.", nullptr, frames)
        : finding.ongoing
        ? Tr::tr("Frames are damaged whoever sends them, which points to noise on the line.")
        : Tr::tr("Frames were damaged whoever sent them, which points to noise on the line.");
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
    Finding finding{.code = "adapter-fault", .ongoing = true};
    addTime(finding, {c.facts.recording.start, c.history.now});
    for (std::size_t i = 0; i < c.incidents.size(); ++i)
        finding.incidents.push_back(i);
    finding.summary = Tr::tr("The analyzer's signal is too poor to judge the network.");
    finding.evidence << Tr::tr("It could not read %Ln frame(s) that the nodes answered.", nullptr,
                               c.facts.frames.misread);
    finding.action = Tr::tr("Raise the sample rate, and check the receiver and its stub.");
    finding.advice = Tr::tr("The sample rate is too low, the receiver is too slow, or its connection is bad. "
                            "The nodes and incidents that are listed may not be real.");
    finding.filter = damagedFrames();
    findings = {finding};
}

void nodeRefuses(const Case& c, Findings& findings)
{
    for (const NodeId id : NodeId::all()) {
        const std::vector<NakRun> runs = findRefusals(c.facts, id);
        if (runs.empty())
            continue;
        const QString name = c.names.describe(id);
        Finding finding{"node-not-accepting", Severity::Warning, {id}};
        for (const NakRun& run : runs) {
            const Span span = spanOf(run, c.history.now);
            finding.seen.add(run.naks.moment());
            addTime(finding, span);
            c.explain(finding, {Incident::Kind::Silent, Incident::Kind::Unanswered}, span, {id});
            const QString line = Tr::tr("From %1, node %2 answered %3 enquiries in a row with NAK, over %4.")
                                     .arg(c.at(span.from), name, groupedNumber(run.naks.count),
                                          describe(lengthOf(run.naks.span)));
            addEvidence(finding,
                        run.over ? line + ' ' + Tr::tr("That was over at %1.").arg(c.at(*run.over)) : line);
        }
        const bool lasts = !runs.back().over;
        finding.ongoing =
            lasts || (runs.size() > 1 && c.mayRecur({finding.firstSeen, finding.lastSeen}, runs.size()));
        if (lasts && lengthOf(runs.back().naks.span) >= c.facts.refusalTime)
            finding.severity = Severity::Failing;
        addSilencedPartners(c, finding);
        finding.summary = Tr::tr("Node %1 is on the ring, but refused packets.").arg(name);
        finding.action = lasts ? Tr::tr("Restart node %1.").arg(name)
                               : Tr::tr("Read the log of node %1 for the time from %2.")
                                     .arg(name, c.at(runs.back().naks.span.from));
        finding.advice =
            Tr::tr("Its chip passes the token by itself, while its processor has hung or has stopped "
                   "emptying the receive buffer. Nodes that send to it are held up too.");
        finding.filter = naksOf(finding.nodes);
        findings.push_back(finding);
    }
}

} // namespace arcscope::analysis::rules
