// Puts each departure and each reconfiguration down to one cause. This is the second step of a diagnosis.
// A cause explains only what happened while it was at work, and a node is at fault only where its own
// evidence stands out from that of the others.
#pragma once

#include "core/analysis/causes/damage.h"
#include "core/analysis/causes/timer_faults.h"
#include "core/analysis/common/thresholds.h"

namespace arcscope::analysis {

enum class Cause : std::uint8_t {
    Unknown,
    Own,       // the node's fault, or its group's
    Timer,     // see TimerFault
    Unrest,    // the ring as a whole did not work
    Line,      // nor did the line
    Aftermath, // of a group that left or came back, such as two tokens that meet
    Noise,     // the node missed a token, as others did
    Sender,    // another node damaged the token that it passed on
    Newcomer,  // a node was switched on
    Forgotten, // it is from a time whose absences are no longer all kept
};

struct Causes {
    Causes(const Facts& facts, const History& history, const Thresholds& thresholds);

    Damage damage;
    std::vector<TimerFault> timers;
    std::vector<Cause> ofDepartures; // in the order of the history's
    std::vector<Cause> ofRebuilds;   // in the order of the facts'

    // For each node, the reconfigurations that came of its own fault.
    std::array<std::uint64_t, 256> byReturns{};

    std::vector<const Departure*> departuresBy(Cause cause, const History& history) const;
};

} // namespace arcscope::analysis
