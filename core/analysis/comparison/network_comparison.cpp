// The figures of the whole network at both visits.

#include "core/analysis/comparison/judging.h"

#include <numeric>

namespace arcscope::analysis::judging {

namespace {

bool seesReconfigurations(const Diagnosis& visit)
{
    return visit.recording.hasEvents && visit.recording.cutEvents == 0 && visit.recording.observed() > 0ns
        && (visit.recording.capabilities.seesRing || visit.mapped || visit.reconfigurations > 0);
}

// Of the nodes that have the figure at both visits, so that the two sides are of the same nodes. Where there
// are none, each side is of its own.
std::array<std::vector<double>, 2> valuesOf(const std::vector<NodeComparison>& nodes,
                                            Pair NodeComparison::*figure)
{
    const bool anyHasBoth = std::ranges::any_of(
        nodes, [=](const NodeComparison& node) { return (node.*figure).earlier && (node.*figure).later; });
    std::array<std::vector<double>, 2> values;
    for (const NodeComparison& node : nodes) {
        const Pair& pair = node.*figure;
        if (pair.earlier && (pair.later || !anyHasBoth))
            values[0].push_back(*pair.earlier);
        if (pair.later && (pair.earlier || !anyHasBoth))
            values[1].push_back(*pair.later);
    }
    return values;
}

Value meanOf(const std::vector<double>& values)
{
    return values.empty() ? std::nullopt
                          : Value(std::accumulate(values.begin(), values.end(), 0.0) / double(values.size()));
}

Value middleOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? std::nullopt : Value(values[values.size() / 2]);
}

bool anyNode(const Comparison& comparison, Pair NodeComparison::*figure, Change change)
{
    return std::ranges::any_of(comparison.nodes,
                               [=](const NodeComparison& node) { return (node.*figure).change == change; });
}

Pair compareReconfigurations(const Visits& visits)
{
    const auto count = [](const Diagnosis& visit) {
        return seesReconfigurations(visit) ? Value(double(visit.reconfigurations)) : std::nullopt;
    };
    Pair pair = countedFaults(visits, count(*visits[0]), count(*visits[1]));
    for (const auto& [value, visit] :
         {std::pair(&pair.earlier, visits[0]), std::pair(&pair.later, visits[1])}) {
        if (*value)
            **value *= 3600 / toSeconds(visit->recording.observed());
    }
    constexpr std::uint64_t enoughToCallAlike = 10;
    if (changeWhereLessIsBetter(pair.earlier, pair.later, {0, 1.25}) == Change::Same
        && std::min(visits[0]->reconfigurations, visits[1]->reconfigurations) >= enoughToCallAlike)
        pair.change = Change::Same;
    return pair;
}

} // namespace

void compareNetwork(const Visits& visits, Comparison& result)
{
    result.reconfigurationsPerHour = compareReconfigurations(visits);
    const auto available = valuesOf(result.nodes, &NodeComparison::availabilityPercent);
    result.availabilityPercent = moreIsBetter(meanOf(available[0]), meanOf(available[1]), availabilityMargin);
    const auto responses = valuesOf(result.nodes, &NodeComparison::responseMicroseconds);
    result.responseMicroseconds =
        lessIsBetter(middleOf(responses[0]), middleOf(responses[1]), responseMargin(visits));
    for (const auto& [whole, figure] :
         {std::pair(&result.availabilityPercent, &NodeComparison::availabilityPercent),
          std::pair(&result.responseMicroseconds, &NodeComparison::responseMicroseconds)}) {
        if (whole->change != Change::Same && !anyNode(result, figure, whole->change))
            whole->change = Change::Unclear;
    }
    result.loadPercent = lessIsBetter(visits[0]->recording.meter.loadPercent(),
                                      visits[1]->recording.meter.loadPercent(), loadMargin);
    result.rotationMicroseconds = lessIsBetter(inMicroseconds(visits[0]->meanRotation),
                                               inMicroseconds(visits[1]->meanRotation), rotationMargin);

    // A ring is also emptier and quicker when nodes have failed, and slower when some were added.
    const bool lostNodes = std::ranges::any_of(result.nodes, &NodeComparison::isGone)
        || anyNode(result, &NodeComparison::availabilityPercent, Change::Worse)
        || visits[1]->recording.packets == 0;
    for (Pair* pair : {&result.loadPercent, &result.rotationMicroseconds}) {
        if ((pair->change == Change::Better && lostNodes)
            || (isClear(pair->change) && isDisturbedAtBoth(visits)))
            pair->change = Change::Unclear;
    }
    const auto members = [](const Diagnosis& visit) {
        return visit.nodeCount() + (visit.recording.transmits() ? 1 : 0);
    };
    if (result.rotationMicroseconds.change != Change::Same
        && (members(*visits[0]) != members(*visits[1])
            || visits[0]->recording.rotationMeasured != visits[1]->recording.rotationMeasured))
        result.rotationMicroseconds.change = Change::Unclear;
}

} // namespace arcscope::analysis::judging
