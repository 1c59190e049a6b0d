// Sorts the nodes' absences by what explains them, so that each is reported once and no node is blamed for
// what the line did.
#pragma once

#include "core/analysis/facts/presence.h"

namespace arcscope::analysis {

class Facts;
struct Thresholds;

// Nodes that left together, once or again and again.
struct Group {
    arcnet::NodeSet nodes;
    arcnet::NodeSet stillAway; // since they left with the others
    Sightings departures;
    Duration longest{};     // of the absences that have ended
    bool passedOver = true; // each time, they were back when their lost-token timers fired
};

struct Outages {
    // Many different nodes miss a token and come back by their timers. Those absences are in nothing below.
    bool noisyLine = false;
    std::uint64_t passedOver = 0;
    arcnet::NodeSet passedOverNodes;

    // Two nodes on one ID, or a storm of reconfigurations, throw others off. Those absences are not below
    // either.
    arcnet::NodeSet sharedIds;
    arcnet::NodeSet knockedOff;

    std::vector<Group> groups;
    std::vector<Absence> solitary; // ended, and in no group
    std::vector<Absence> lasting;  // not ended, and longer than is usual for the node
    arcnet::NodeSet flapping;
};

Outages sortOutages(const Facts& facts, const Thresholds& thresholds);

} // namespace arcscope::analysis
