// The stretches in which the ring as a whole did not work. What a single node did in them proves little.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/analysis/common/time_set.h"
#include "core/analysis/facts/frame_facts.h"
#include "core/analysis/incidents/ring_times.h"

namespace arcscope::analysis {

// The ring broke again and again, often before it had formed.
struct Unrest {
    Span span;
    bool lasts = false; // there has not been a calm time since, of the length that would show its end
    Sightings signs;
    std::uint64_t reports = 0; // of reconfigurations that came with no pause
    bool isCertain = false;    // by one of its signs alone

    arcnet::NodeSet ringsOfOne; // see RingOfOne
    arcnet::NodeSet twoDevices; // IDs that spoke as two BACnet devices

    // Where every frame was seen: the ID at which the ring breaks, and whether two nodes have it.
    arcnet::NodeId place;
    bool isShared = false;

    arcnet::NodeSet sharedIds() const
    {
        return ringsOfOne | twoDevices | arcnet::NodeSet{isShared ? place : arcnet::NodeId()};
    }
};

// When the ring was rebuilt at least once in each lost-token time, as it is while any node lacks the token.
TimeSet findStarving(const Facts& facts, const RingTimes& times);

// Some node left as that began, and stayed away throughout.
bool isStarvedByOneNode(const Facts& facts, const RingTimes& times, Span starving);

// If the ID spoke as two BACnet devices: from when the second first did, until the last but one last did.
std::optional<Bout> rivalryOf(const Facts& facts, arcnet::NodeId id);

std::vector<Unrest> findUnrest(const Facts& facts, const RingTimes& times);

} // namespace arcscope::analysis
