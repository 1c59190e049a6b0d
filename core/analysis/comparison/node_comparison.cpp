// One node at both visits.

#include "core/analysis/comparison/judging.h"

namespace arcscope::analysis::judging {

namespace {

constexpr std::uint64_t fewestReplies = 10;

struct NodeFigures {
    Value departures;
    Value reconfigurations;
    Value availability;
    Value load;
    Value response;
    std::uint64_t replies = 0;
};

NodeFigures figuresOf(const Diagnosis& visit, const Node* node)
{
    if (!node)
        return {};
    NodeFigures figures{.availability = node->availabilityPercent,
                        .response = inMicroseconds(node->medianReplyTime),
                        .replies = node->replies};
    if (node->presence.since) {
        const auto suspect = std::ranges::find(visit.suspects, node->id, &Suspect::node);
        figures.departures = double(node->presence.departures);
        figures.reconfigurations = suspect == visit.suspects.end() ? 0 : double(suspect->reconfigurations);
    }
    const Duration time = visit.recording.meter.observation().packetTime();
    if (visit.recording.rate() && time > 0ns)
        figures.load = 100 * toSeconds(node->traffic.busy) / toSeconds(time);
    return figures;
}

Change overallChange(const NodeComparison& node)
{
    if (node.isGone)
        return Change::Worse;
    if (!node.seen[0] || !node.seen[1])
        return Change::Unclear;
    Change overall = Change::Same;
    for (const Pair* pair : {&node.departures, &node.reconfigurations, &node.availabilityPercent,
                             &node.loadPercent, &node.responseMicroseconds}) {
        if (pair->change == Change::Worse)
            return Change::Worse;
        if (pair->change == Change::Better)
            overall = Change::Better;
    }
    const bool isOpen =
        node.departures.change == Change::Unclear || node.availabilityPercent.change == Change::Unclear;
    return overall == Change::Same && isOpen && !node.departures.isEmpty() ? Change::Unclear : overall;
}

// Among many nodes, some differ by chance. So the diagnosis must single a node out at its worse visit.
void discountChance(const Visits& visits, const std::array<const Node*, 2>& members, NodeComparison& node)
{
    constexpr double clearlyUnavailable = 90;
    const Change counted = node.departures.change;
    const bool isDisturbed = isDisturbedAtBoth(visits);
    for (Pair* pair : {&node.departures, &node.reconfigurations, &node.availabilityPercent}) {
        if (!isClear(pair->change))
            continue;
        const Node& troubled = *members[pair->change == Change::Better ? 0 : 1];
        const Node& calm = *members[pair->change == Change::Better ? 1 : 0];
        const bool isCounted = counted == pair->change;
        const bool isFlawless = calm.availabilityPercent == 100 && calm.presence.departures == 0;
        const bool standsOut = troubled.accused
            ? (calm.accused ? isCounted && !isDisturbed
                            : isCounted || !isDisturbed
                       || (isFlawless && troubled.availabilityPercent < clearlyUnavailable))
            : isFlawless && !isDisturbed;
        if (!standsOut || (pair->change == Change::Better && !isCounted && !couldHaveSeenItAgain(visits)))
            pair->change = Change::Unclear;
    }
    for (Pair* pair : {&node.loadPercent, &node.responseMicroseconds}) {
        if (isClear(pair->change) && isDisturbed)
            pair->change = Change::Unclear;
    }
}

} // namespace

NodeComparison compareNode(const Visits& visits, arcnet::NodeId id)
{
    const std::array members{memberOf(*visits[0], id), memberOf(*visits[1], id)};
    const NodeFigures a = figuresOf(*visits[0], members[0]);
    const NodeFigures b = figuresOf(*visits[1], members[1]);
    NodeComparison node{id,
                        {members[0] != nullptr, members[1] != nullptr},
                        countedFaults(visits, a.departures, b.departures),
                        countedFaults(visits, a.reconfigurations, b.reconfigurations),
                        moreIsBetter(a.availability, b.availability, availabilityMargin),
                        lessIsBetter(a.load, b.load, loadMargin),
                        lessIsBetter(a.response, b.response, responseMargin(visits))};
    if (members[0] && members[1])
        discountChance(visits, members, node);
    if (std::min(a.replies, b.replies) < fewestReplies)
        node.responseMicroseconds.change = Change::Unclear;
    // A node that has stopped sending takes less of the line too.
    if (node.loadPercent.change == Change::Better
        && (b.load == 0.0 || node.availabilityPercent.change == Change::Worse))
        node.loadPercent.change = Change::Unclear;
    node.isGone = members[0] && !members[1] && visits[1]->mapped && visits[1]->conclusive;
    node.isNew = members[1] && !members[0] && visits[0]->mapped && visits[0]->conclusive;
    node.change = overallChange(node);
    return node;
}

} // namespace arcscope::analysis::judging
