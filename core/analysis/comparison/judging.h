// What the steps of a comparison share: when a difference counts.
#pragma once

#include "core/analysis/comparison/comparison.h"

namespace arcscope::analysis::judging {

using Visits = std::array<const Diagnosis*, 2>; // the earlier and the later
using Value = std::optional<double>;

// A rise or a fall counts when it reaches both.
struct Margin {
    double amount = 0;
    double factor = 1;
};

constexpr Margin availabilityMargin{1};
constexpr Margin loadMargin{5, 1.25};
constexpr Margin rotationMargin{0, 1.5};

// A reply waits for the token, so its time can move by a whole rotation while nothing is wrong.
Margin responseMargin(const Visits& visits);

Change changeWhereLessIsBetter(Value earlier, Value later, Margin margin);
Pair lessIsBetter(Value earlier, Value later, Margin margin);
Pair moreIsBetter(Value earlier, Value later, Margin margin);
Pair countedFaults(const Visits& visits, Value earlier, Value later);

// A later visit that was much shorter may just not have met the next outage.
bool couldHaveSeenItAgain(const Visits& visits);

// The ring kept breaking at both visits. Which nodes that hits is then a matter of chance.
bool isDisturbedAtBoth(const Visits& visits);

Value inMicroseconds(std::optional<Duration> time);

// Null for the adapter, and for a node that was neither on a map nor sent anything.
const Node* memberOf(const Diagnosis& visit, arcnet::NodeId id);

// The steps, in their order. Each has a file of its own.
NodeComparison compareNode(const Visits& visits, arcnet::NodeId id);
void compareNetwork(const Visits& visits, Comparison& result);
void compareFindings(const Visits& visits, Comparison& result);

} // namespace arcscope::analysis::judging
