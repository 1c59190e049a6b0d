// Who is on the ring, and who was away when, from the mapper's events.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/analysis/common/time_set.h"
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

    int misses = 0; // intact invitations that it was seen not to answer

    Span leaving() const { return {lastSeen, noticed.time}; }
    Timestamp end(Timestamp now) const { return back ? ringRebuilt.value_or(back->time) : now; }
    Duration length(Timestamp now) const { return end(now) - lastSeen; }
};

struct NodePresence {
    std::optional<Timestamp> since;       // when it was first on a map
    bool arrived = false;                 // after the first map
    std::optional<Timestamp> arrivedWith; // the last reconfiguration before that
    std::uint64_t departures = 0;
    std::deque<Absence> absences; // the latest

    bool isAway() const { return !absences.empty() && !absences.back().back; }
};

class Presence {
public:
    void beginMap(Timestamp time, const arcnet::NodeSet& nodes); // the first one
    void arrive(arcnet::NodeId id, Moment moment);
    void leave(arcnet::NodeId id, Timestamp lastSeen, Moment noticed);
    void missed(arcnet::NodeId id, int times = 1);
    void heard(arcnet::NodeId id, Moment moment); // from a node that is not on the map
    void reconfigured(Timestamp time, bool byAdapterTimer, const arcnet::Timing& timing);

    bool isMapped() const { return m_firstMap.has_value(); }
    std::optional<Timestamp> firstMap() const { return m_firstMap; }
    const arcnet::NodeSet& present() const { return m_present; }
    const arcnet::NodeSet& everSeen() const { return m_everSeen; }
    const NodePresence& of(arcnet::NodeId id) const { return m_nodes[id.value()]; }
    std::uint64_t departures() const { return m_departures; }
    const std::deque<Absence>& slips() const { return m_slips; } // the latest absences that were struck out

    std::vector<Absence> openAbsences() const;
    std::vector<Absence> absences() const;                      // all that are kept, by `lastSeen`
    Timestamp completeSince() const { return m_completeSince; } // some earlier ones are not kept

private:
    void forgetOne();

    std::optional<Timestamp> m_firstMap;
    arcnet::NodeSet m_present;
    arcnet::NodeSet m_everSeen;
    std::vector<NodePresence> m_nodes{256};
    std::vector<std::optional<Absence>> m_endedByPacket{
        256}; // an open absence, as its first packet would end it
    std::uint64_t m_departures = 0;
    std::size_t m_kept = 0;
    Timestamp m_completeSince;
    std::deque<Absence> m_slips;
    std::optional<Timestamp> m_lastReconfiguration;
};

} // namespace arcscope::analysis
