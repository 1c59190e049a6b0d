// Tells the members of a group that left from the nodes that dropped out along with it.
#pragma once

#include "core/analysis/causes/departure_ledger.h"

namespace arcscope::analysis {

// When a segment that was cut off is joined again, its token meets the other, and either side may lose.
void judgeAftermath(DepartureLedger& ledger, const Episode& group);

// Noise does not pick the same nodes together twice.
void judgeRecurringGroups(DepartureLedger& ledger);

// The trunk can lose the token each time that a segment is joined again, and then looks like a group
// itself. Those that left first are the cause.
void excuseVictimsOfRejoining(DepartureLedger& ledger);

// Where a group left several times, a node that was passed over at only one of them is not of it.
void excuseBystanders(DepartureLedger& ledger);

} // namespace arcscope::analysis
