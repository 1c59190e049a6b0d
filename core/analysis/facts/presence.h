// Who is on the ring, and who was away when, from the mapper's events.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/arcnet/timing.h"

#include <deque>
#include <optional>

namespace arcscope::analysis {

struct Absence {
    arcnet::NodeId node;
    Timestamp lastSeen; // it left between this and `noticed`
    Moment noticed;
    std::optional<Moment> back;
    std::optional<Timestamp> ringRebuilt; // the last reconfiguration meanwhile, which is what lets it back in

    // It came back when a lost-token timer ran out. So it probably had power throughout, and only missed a
    // token, upon which its predecessor passed it over.
    bool passedOver = false;

    Duration length(Timestamp now) const
    {
        return (back ? ringRebuilt.value_or(back->time) : now) - lastSeen;
    }
};

struct NodePresence {
    std::optional<Timestamp> since; // when it was first on a map
    bool arrived = false;           // after the first map
    std::uint64_t departures = 0;
    std::deque<Absence> absences; // the latest

    bool isAway() const { return !absences.empty() && !absences.back().back; }
};

class Presence {
public:
    enum class Arrival {
        None,     // it was present already
        New,      // it had never been seen
        Return,   // from an absence
        NeverGone // the absence was a slip of the mapping, and has been struck out
    };

    void beginMap(Timestamp time, const arcnet::NodeSet& nodes); // the first one
    Arrival arrive(arcnet::NodeId id, Moment moment);
    bool leave(arcnet::NodeId id, Timestamp lastSeen, Moment noticed); // gives whether that is news
    void reconfigured(Timestamp time, bool byAdapterTimer, const arcnet::Timing& timing);

    bool isMapped() const { return m_mapped; }
    const arcnet::NodeSet& present() const { return m_present; }
    const arcnet::NodeSet& everSeen() const { return m_everSeen; }
    const NodePresence& of(arcnet::NodeId id) const { return m_nodes[id.value()]; }
    std::uint64_t departures() const { return m_departures; }
    const Sightings& slips() const { return m_slips; } // the absences that were struck out
    const arcnet::NodeSet& slippedNodes() const { return m_slippedNodes; }

    std::vector<Absence> openAbsences() const;
    std::vector<Absence> absences() const; // all that are kept, by `lastSeen`

private:
    bool m_mapped = false;
    arcnet::NodeSet m_present;
    arcnet::NodeSet m_everSeen;
    std::vector<NodePresence> m_nodes{256};
    std::uint64_t m_departures = 0;
    Sightings m_slips;
    arcnet::NodeSet m_slippedNodes;
    std::optional<Timestamp> m_lastReconfiguration;
};

} // namespace arcscope::analysis
