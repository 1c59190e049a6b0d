// Everything that is gathered from a trace, a record at a time and in bounded memory. It judges nothing.
#pragma once

#include "core/analysis/facts/adapter_trouble.h"
#include "core/analysis/facts/announcements.h"
#include "core/analysis/facts/capture_facts.h"
#include "core/analysis/facts/cov_watch.h"
#include "core/analysis/facts/discovery_watch.h"
#include "core/analysis/facts/frame_facts.h"
#include "core/analysis/facts/inventory.h"
#include "core/analysis/facts/line_history.h"
#include "core/analysis/facts/markers.h"
#include "core/analysis/facts/pauses.h"
#include "core/analysis/facts/reconfigurations.h"
#include "core/analysis/facts/requests.h"
#include "core/analysis/facts/routes.h"
#include "core/analysis/facts/routing_loops.h"
#include "core/analysis/facts/traffic.h"
#include "core/decode/decoder.h"
#include "core/measure/time_buckets.h"
#include "core/messages/supervisor.h"
#include "core/trace/node_names.h"
#include "core/trace/standing_events.h"

namespace arcscope::analysis {

// How one node took the packets that the adapter sent it.
struct Accepting {
    Timestamp lastAcknowledged;
    Sightings refused;
    std::uint64_t refusedInRow = 0; // up to now
    std::uint64_t maxRefusedInRow = 0;
};

// A map on which the token went round one ID. No node can answer its own invitation, so two have that ID.
struct RingOfOne {
    Moment moment;
    arcnet::NodeId id;
    Timestamp since; // when the last other node was seen
};

class Facts {
public:
    Facts(const Thresholds& thresholds, const measure::Scope& scope);

    // Takes every record, and gathers from those in the period.
    void add(const decode::Decoded& decoded);
    void setUnplacedDrops(std::uint64_t packets); // see measure::Meter

    Tally tally() const;
    BacnetIdentity identity(arcnet::NodeId id) const; // with what the node said before the period

    CaptureFacts recording;
    AdapterTrouble adapterTrouble;
    LineHistory line;
    std::uint8_t diagnosticBits = 0; // with the line's last change
    std::optional<Moment> lastMap;
    Presence presence;
    std::vector<Absence> noiseBeforePeriod; // so that a short period is not taken for a calm one
    Reconfigurations reconfigurations;
    std::deque<RingOfOne> ringsOfOne; // the latest
    std::deque<Moment>
        adapterStarved;        // the latest: its timer fired twice in a row, while others sent packets
    Duration usualRotation{};  // of the token, on the larger maps
    Duration sumOfRotations{}; // on the same maps
    qint64 rotationsSummed = 0;
    FrameFacts frames;
    Duration refusalTime;
    Announcements announcements;
    Pauses pauses;
    Traffic traffic;
    Inventory inventory;
    Requests requests;
    RoutingLoops loops;
    Routes routes;
    CovWatch cov;
    DiscoveryWatch discovery;
    std::optional<messages::Supervisor> messages; // if any are described
    std::vector<Accepting> accepting{256};
    arcnet::NodeSet probed;     // by the last probe that finished
    Timestamp lastProbeStart;   // of that one
    arcnet::NodeSet adapterIds; // that it has transmitted under
    Timestamp lastOwnPacket;
    Markers markers;
    trace::NodeNames names;
    measure::TimeBuckets activity{2048};

private:
    Moment advanceTo(Moment moment);
    void addBeforePeriod(Moment moment, const decode::Decoded& decoded);
    void beginPeriod(Moment moment);
    void addAfterPeriod(const decode::Decoded& decoded);
    void addPacket(Moment moment, const decode::Decoded& decoded, const measure::Usage& usage);
    void addEvent(Moment moment, const trace::Event& event);
    void addAdapterTrouble(Moment moment, const trace::Event& event);
    void addReconfiguration(Moment moment, const trace::event::Reconfiguration& reconfiguration);
    void addAdapterTimer(Moment moment, const trace::event::Reconfiguration& reconfiguration);
    void addMap(Moment moment, const trace::event::Map& map);
    void addRotation(Moment moment, const trace::event::Map& map);
    void addProbe(Moment moment, const trace::event::Probe& probe);
    void addSent(Moment moment, const trace::event::Sent& sent);
    void nodeLeft(Moment moment, arcnet::NodeId id, Timestamp lastSeen);
    void judgeLine(Moment moment);

    trace::StandingEvents m_beforePeriod;
    Presence m_presenceBeforePeriod;
    Inventory m_inventoryBeforePeriod;
    std::optional<Moment> m_second; // the start of the second under way, and its first record
    Timestamp m_probeStart;
    Timestamp m_lastPacket;
    std::optional<Timestamp> m_adapterTimerFired; // on the ring
    std::optional<arcnet::NodeId> m_aloneOnMap;   // on the last one
    std::optional<LineState> m_reportedLine;
    std::optional<Timestamp> m_unmappedSince; // the adapter was away, and has made no map since
};

} // namespace arcscope::analysis
