// Findings on the ID at which a ring breaks, which only a source that sees every frame can tell.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// It lost the token whenever it had to wait, and it joined a ring that had worked until then.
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
        lines << Tr::tr("When it was the turn of ID %1 to send, two frames collided %2.")
                     .arg(name, timesText(node.overlaps.count()));
    }
    if (node.doubled.count() > 0) {
        lines << Tr::tr("Node %1 offered the token to its own ID, and got an answer %2. A node cannot answer "
                        "itself.")
                     .arg(name, timesText(node.doubled.count()));
    }
    if (node.lost.count() > 0) {
        lines << describeLosses(c, id) + ' '
                + Tr::tr("When two nodes send together, each mistakes the other's signal for an answer, and "
                         "both stop sending.");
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
                + Tr::tr("It was still waiting for an answer when the other nodes treated the line as idle.");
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
    finding.summary =
        c.say(finding.nodes, Tr::tr("The timeout setting of node %1 differs from that of the other nodes."),
              Tr::tr("The timeout setting of nodes %1 differs from that of the other nodes."));
    finding.action = c.say(finding.nodes, Tr::tr("Set node %1 to the same timeouts as the other nodes."),
                           Tr::tr("Set nodes %1 to the same timeouts as the other nodes."));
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
    finding.summary =
        c.say(finding.nodes, Tr::tr("Communication on the network keeps breaking down at node %1."),
              Tr::tr("Communication on the network keeps breaking down at nodes %1."));
    finding.action = c.say(finding.nodes,
                           Tr::tr("Check whether a second node has the address of node %1. If not, correct "
                                  "the node's timeout setting."),
                           Tr::tr("Check whether other nodes have the addresses of nodes %1. If not, correct "
                                  "these nodes' timeout settings."));
    finding.advice = Tr::tr("Switch off the node. If its ID stays on the ring, a second node has that ID. If "
                            "not, correct the node's timeouts.");
    finding.filter = framesFrom(finding.nodes);
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
