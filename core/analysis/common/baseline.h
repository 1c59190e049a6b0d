// What should be on the ring, as a saved trace shows it.
#pragma once

#include "core/trace/node_names.h"

namespace arcscope::analysis {

struct Baseline {
    QString title;
    bool mapped = false;                             // otherwise its nodes are only those that sent packets
    arcnet::NodeSet expected;                        // there at its end
    arcnet::NodeSet known;                           // there at any time
    std::map<arcnet::NodeId, std::uint32_t> devices; // BACnet instances
    trace::NodeNames names;

    bool operator==(const Baseline&) const = default;
};

} // namespace arcscope::analysis
