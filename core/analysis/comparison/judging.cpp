#include "core/analysis/comparison/judging.h"

#include <cmath>

namespace arcscope::analysis::judging {

Change changeWhereLessIsBetter(Value earlier, Value later, Margin margin)
{
    if (!earlier || !later)
        return Change::Unclear;
    const auto [low, high] = std::minmax(*earlier, *later);
    if (high - low < margin.amount || high < low * margin.factor || high == low)
        return Change::Same;
    return later < earlier ? Change::Better : Change::Worse;
}

Pair lessIsBetter(Value earlier, Value later, Margin margin)
{
    return {earlier, later, changeWhereLessIsBetter(earlier, later, margin)};
}

Pair moreIsBetter(Value earlier, Value later, Margin margin)
{
    const Change change = changeWhereLessIsBetter(earlier, later, margin);
    return {earlier, later,
            change == Change::Better      ? Change::Worse
                : change == Change::Worse ? Change::Better
                                          : change};
}

Pair countedFaults(const Visits& visits, Value earlier, Value later)
{
    if (!earlier || !later)
        return {earlier, later};
    return {earlier, later,
            changeOfRate({std::uint64_t(*earlier), visits[0]->recording.observed()},
                         {std::uint64_t(*later), visits[1]->recording.observed()})};
}

bool couldHaveSeenItAgain(const Visits& visits)
{
    return visits[1]->conclusive && visits[1]->recording.observed() >= visits[0]->recording.observed() / 2;
}

Value inMicroseconds(std::optional<Duration> time)
{
    return time ? Value(std::round(toMicroseconds(*time))) : std::nullopt;
}

Margin responseMargin(const Visits& visits)
{
    constexpr Duration rotationIfUnknown = 50ms;
    const Duration rotation = std::max(visits[0]->meanRotation.value_or(rotationIfUnknown),
                                       visits[1]->meanRotation.value_or(rotationIfUnknown));
    return {toMicroseconds(std::max<Duration>(10ms, 2 * rotation)), 1.5};
}

const Node* memberOf(const Diagnosis& visit, arcnet::NodeId id)
{
    const Node* node = visit.node(id);
    const bool isMember =
        node && node->state != NodeState::Adapter && (node->presence.since || node->traffic.sent > 0);
    return isMember ? node : nullptr;
}

bool isDisturbedAtBoth(const Visits& visits)
{
    constexpr std::uint64_t fewest = 3;
    return std::min(visits[0]->reconfigurations, visits[1]->reconfigurations) >= fewest;
}

} // namespace arcscope::analysis::judging
