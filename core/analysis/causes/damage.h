// Tells whether the damaged frames follow one sender, or come from the line as a whole.
#pragma once

#include "core/analysis/incidents/history.h"

namespace arcscope::analysis {

struct Damage {
    Damage(const Facts& facts, const History& history);

    arcnet::NodeSet senders; // whose share of it stands out, and whose ID is not shared
    TimeSet bySenders;

    // What neither they nor another fault explain.
    std::vector<Bout> ofLine;
    arcnet::NodeSet sendersOnLine;
    TimeSet byLine;
};

} // namespace arcscope::analysis
