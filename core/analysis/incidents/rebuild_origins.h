// Who set off each reconfiguration. A burst has no address, so its sender shows only in what the ring did
// before and after it, where every frame was seen.
#pragma once

#include "core/analysis/facts/reconfigurations.h"
#include "core/analysis/incidents/history.h"

namespace arcscope::analysis {

struct RebuildOrigin {
    enum class Kind : std::uint8_t {
        Unknown,
        Joined,    // they joined the ring with it
        Timer,     // it came one lost-token time after the last token that the node took, or several
        LostToken, // the line went idle while the node had it
    };

    Kind kind = Kind::Unknown;
    arcnet::NodeSet nodes;

    bool operator==(const RebuildOrigin&) const = default;
};

// In the order of the facts' rebuilds. Without every frame, only those that joined are known.
std::vector<RebuildOrigin> findRebuildOrigins(const Facts& facts, const History& history);

} // namespace arcscope::analysis
