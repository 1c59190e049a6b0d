// Whether something got better or worse, from before a marker to after it, or from one visit to the next.
#pragma once

#include "core/base/time.h"

namespace arcscope::analysis {

enum class Change : std::uint8_t { Same, Better, Worse, Unclear };

constexpr bool isClear(Change change)
{
    return change == Change::Better || change == Change::Worse;
}

QString keyword(Change change); // as in JSON: "better"
QString describe(Change change);

struct FaultCount {
    std::uint64_t faults = 0;
    Duration observed{};
};

// Better or worse only when chance would explain the difference less than one time in twenty. The same when
// neither has a fault.
Change changeOfRate(FaultCount before, FaultCount after);

} // namespace arcscope::analysis
