#include "core/analysis/node_states.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

// A map is settled once every node that it may have passed over has had the time to come back, on a ring
// that works. In unrest, nodes are still found for the first time long after that.
bool isNewcomer(const Case& c, NodeId id)
{
    const NodePresence& presence = c.facts.presence.of(id);
    const NodeTraffic& traffic = c.facts.traffic.of(id);
    const Timestamp firstMap = c.facts.presence.firstMap().value_or(c.history.now);
    if (!presence.arrived || (traffic.sent > 0 && traffic.firstSent < firstMap))
        return false;
    const Span before{firstMap, presence.arrivedWith.value_or(*presence.since)};
    const bool wasCalm = c.facts.reconfigurations.all().first().time >= before.to - c.history.times.check;
    const Duration settled =
        lengthOf(before) - c.history.restless.lengthWithin(before) - c.history.lineDown.lengthWithin(before);
    return settled > (wasCalm ? 1 : 3) * c.history.times.lostToken;
}

std::optional<NodeState> stateOf(const Case& c, NodeId id)
{
    const Facts& facts = c.facts;
    const NodeTraffic& traffic = facts.traffic.of(id);
    if (id == c.history.hiddenByAdapter)
        return NodeState::Heard;
    if ((facts.presence.everSeen() - c.history.phantoms).contains(id)) {
        if (c.outages.keepsLeaving(id) && !c.outages.isLost(id))
            return NodeState::Flapping;
        if (facts.presence.of(id).isAway())
            return NodeState::Lost;
        return (c.baseline ? !c.baseline->known.contains(id) : isNewcomer(c, id)) ? NodeState::New
                                                                                  : NodeState::Present;
    }
    if (facts.adapterIds.contains(id) && (id == facts.recording.adapter || traffic.sent > 0))
        return NodeState::Adapter;
    if (traffic.sent > 0 || (traffic.received > 0 && !facts.presence.isMapped()))
        return NodeState::Heard;
    if (c.baseline && c.baseline->expected.contains(id))
        return NodeState::Missing;
    return std::nullopt;
}

ProbeResult probeResultOf(const Facts& facts, NodeId id)
{
    const Accepting& accepting = facts.accepting[id.value()];
    if (accepting.refusedInRow > 0)
        return ProbeResult::Refuses;
    if (!facts.probed.contains(id))
        return ProbeResult::NotProbed;
    if (accepting.lastAcknowledged < facts.lastProbeStart)
        return ProbeResult::Unreachable;
    return facts.requests.of(id).lastReply >= facts.lastProbeStart ? ProbeResult::Answers
                                                                   : ProbeResult::Accepts;
}

void addAvailability(const Case& c, std::vector<Node>& nodes)
{
    std::vector<TimeSet> down(256);
    for (const Departure& each : c.history.departures)
        down[each.node.value()].add(each.span(c.history.now));
    for (const Silence& each : c.history.silences) {
        if (each.isOwn())
            down[each.node().value()].add(each.span);
    }
    for (Node& node : nodes) {
        const NodePresence& presence = node.presence;
        if (!presence.since)
            continue;
        const bool knowsAll = presence.departures == presence.absences.size();
        const Span span{knowsAll ? *presence.since : presence.absences.front().lastSeen, c.history.now};
        TimeSet& missing = down[node.id.value()];
        missing.add(c.history.unobserved, span);
        const Duration observed = lengthOf(span) - c.history.unobserved.lengthWithin(span);
        // The share comes first, so that a node that never failed has exactly 100.
        node.availabilityPercent = observed == 0ns
            ? (presence.isAway() ? 0 : 100)
            : 100 * (toSeconds(lengthOf(span) - missing.lengthWithin(span)) / toSeconds(observed));
    }
}

void addStanding(Node& node, const Findings& findings)
{
    bool flapsNow = false;
    for (const Finding& finding : findings) {
        node.isVictim |= finding.victims.contains(node.id);
        if (finding.severity == Severity::Info || finding.isEffect
            || std::ranges::count(finding.nodes, node.id) == 0)
            continue;
        node.accused = std::max(node.accused.value_or(finding.severity), finding.severity);
        node.accusedNow |= finding.ongoing;
        flapsNow |= finding.ongoing && (finding.code == "node-flapping" || finding.code == "group-outage");
    }
    node.isVictim &= !node.accused;
    if (node.state == NodeState::Flapping && !flapsNow)
        node.state = node.presence.isAway() ? NodeState::Lost : NodeState::Present;
}

} // namespace

std::vector<Node> describeNodes(const Case& c, const Findings& findings)
{
    const Facts& facts = c.facts;
    std::vector<Node> nodes;
    for (const NodeId id : NodeId::all()) {
        if (const std::optional<NodeState> state = stateOf(c, id)) {
            const bool onRing = state == NodeState::Adapter
                ? facts.recording.onRing && id == facts.recording.adapter
                : facts.presence.present().contains(id);
            nodes.push_back({id, *state, onRing, facts.presence.of(id), facts.traffic.of(id),
                             facts.identity(id), probeResultOf(facts, id)});
            addStanding(nodes.back(), findings);
            if (const ReplyTimes& times = facts.requests.of(id).times; times.count() > 0) {
                nodes.back().replies = times.count();
                nodes.back().medianReplyTime = times.median();
            }
        }
    }
    addAvailability(c, nodes);
    return nodes;
}

std::vector<Suspect> findSuspects(const Case& c, const std::vector<Node>& nodes)
{
    std::array<std::uint64_t, 256> beats{};
    for (const TimerFault& timer : c.causes.timers) {
        if (timer.departure)
            beats[timer.departure->node.value()] += timer.rhythm.beats;
    }
    std::vector<Suspect> suspects;
    for (const Node& node : nodes) {
        const std::uint64_t returns = c.causes.byReturns[node.id.value()];
        if (node.accused && returns + beats[node.id.value()] > 0)
            suspects.push_back({node.id, returns + beats[node.id.value()], returns});
    }
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::reconfigurations);
    return suspects;
}

} // namespace arcscope::analysis
