// Which marker, if any, may be the repair of a fault that is over. A marker does not say what it is about, so
// only its time can tell.
#pragma once

#include "core/analysis/diagnosis.h"

namespace arcscope::analysis {

struct Repair {
    Timestamp time;        // of the marker
    bool isProven = false; // the fault kept striking until then, and chance does not explain the quiet since
};

// The first marker after the fault last struck, if it came soon enough to be the reason why that was the
// last.
std::optional<Repair> repairOf(const Diagnosis& diagnosis, const Finding& fault);

} // namespace arcscope::analysis
