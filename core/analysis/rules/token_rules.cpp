// Findings on the ID at which a ring breaks, which only a source that sees every frame can tell.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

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

} // namespace arcscope::analysis::rules
