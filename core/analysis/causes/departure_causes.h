// Tells a node that left through its own fault from one that something else made drop out.
#pragma once

#include "core/analysis/causes/causes.h"

namespace arcscope::analysis {

// `strays` are the times of the reconfigurations that nothing seems to have caused, in order.
std::vector<Cause> causesOfDepartures(const Facts& facts, const History& history,
                                      const Thresholds& thresholds, const std::vector<TimerFault>& timers,
                                      const std::vector<Timestamp>& strays);

} // namespace arcscope::analysis
