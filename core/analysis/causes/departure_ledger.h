// The cause of each departure, while it is being determined.
#pragma once

#include "core/analysis/causes/causes.h"

namespace arcscope::analysis {

struct DepartureLedger {
    DepartureLedger(const Facts& allFacts, const History& ringHistory, const Thresholds& limits);

    Cause& causeOf(const Departure& departure) { return causes[&departure - history.departures.data()]; }
    std::vector<const Departure*> with(Cause cause);
    std::vector<Episode> groupsWith(Cause cause); // the episodes that are large enough for a group

    // For how long it was certainly away while it could have come back.
    Duration provenLength(const Departure& departure) const;

    // It may only have been passed over.
    bool isBrief(const Departure& departure) const;

    const Facts& facts;
    const History& history;
    const Thresholds& thresholds;
    TimeSet blind; // no node could be expected back
    std::vector<Cause> causes;
};

} // namespace arcscope::analysis
