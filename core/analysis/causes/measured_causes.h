// Where every frame was seen, the line itself says why a node left: an intact invitation that it did not
// answer is its own fault, and a damaged one or none at all is not.
#pragma once

#include "core/analysis/causes/causes.h"

namespace arcscope::analysis {

// Corrects the causes that were inferred, in the order of the history's departures.
void measureDepartures(const Facts& facts, const History& history, const Damage& damage,
                       std::vector<Cause>& causes);

} // namespace arcscope::analysis
