// When the ring was rebuilt, whether that happens by the clock, and which nodes were around each time.
#pragma once

#include "core/analysis/facts/presence.h"
#include "core/analysis/facts/rhythms.h"

#include <deque>

namespace arcscope::analysis {

// What ties a node to a reconfiguration, the strongest first.
enum class Clue : std::uint8_t {
    CameBack,  // it was on the ring afterwards, and not before
    TimerRuns, // it is away, and reconfigurations have come by the clock ever since it left
    Announced, // it sent an I-Am that nobody had asked for, as a device does on starting
    Left,      // shortly before, or in the course of it
};
constexpr std::size_t clueCount = 4;

struct Suspect {
    arcnet::NodeId node;
    std::uint64_t reconfigurations = 0; // with any clue
    std::array<std::uint64_t, clueCount> clues{};

    std::uint64_t count(Clue clue) const { return clues[std::size_t(clue)]; }
    std::uint64_t score() const;
    QString reasons() const; // "joined the ring at 3 of the reconfigurations"
};

class Reconfigurations {
public:
    void add(Moment moment, const arcnet::Timing& timing, const Presence& presence);

    // One that the adapter caused is not counted. It only ends the last one's claim to what follows.
    void addOwn() { m_open = false; }

    void nodeArrived(arcnet::NodeId id, Timestamp time, Presence::Arrival arrival, const Presence& presence);
    void nodeLeft(arcnet::NodeId id, Timestamp lastSeen);
    void nodeAnnounced(arcnet::NodeId id, Timestamp time);

    const Sightings& all() const { return m_all; }
    std::size_t inWorstHour() const { return m_inWorstHour; }
    Timestamp endOfWorstHour() const { return m_endOfWorstHour; }
    std::uint64_t unexplained() const { return m_all.count - m_explained; } // with no clue to any node

    std::vector<Suspect> suspects() const; // the most suspect first
    const Rhythms& rhythms() const { return m_rhythms; }

private:
    void noteRunningTimers(const Run& run, const arcnet::Timing& timing, const Presence& presence);
    void noteClue(arcnet::NodeId id, Clue clue, bool holds = true);
    bool lastHasClue(arcnet::NodeId id) const;

    Sightings m_all;
    std::deque<Timestamp> m_lastHour;
    std::size_t m_inWorstHour = 0;
    Timestamp m_endOfWorstHour;
    Rhythms m_rhythms;

    bool m_open = false; // the last one may still gather clues
    std::array<arcnet::NodeSet, clueCount> m_lastClues;
    std::uint64_t m_explained = 0;
    std::array<Suspect, 256> m_suspects;
};

} // namespace arcscope::analysis
