// How reconfigurations follow each other: by the period of a lost-token timer, or with no pause at all.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/arcnet/timing.h"

#include <array>
#include <deque>

namespace arcscope::analysis {

// Reconfigurations in step with one setting of the lost-token timer.
struct Rhythm {
    Duration period{};
    std::uint64_t longestRun = 0;
    Sightings beats;
};

// The reconfigurations in step that end with the latest.
struct Run {
    Duration period{};
    std::uint32_t length = 0;
    Timestamp start;

    Duration slack() const; // how far a beat may be from its time
};

class Rhythms {
public:
    // Gives the longest run that this one belongs to.
    Run add(Moment moment, const arcnet::Timing& timing);

    const Rhythm& strongest() const;

    // A storm is a long series in which each comes before the ring is sure to have formed after the last.
    const Sightings& inStorms() const { return m_inStorms; }
    bool stormDuring(Timestamp from, Timestamp to) const;

private:
    // The culprit may be at any data rate. So these run from extended timeouts at the lowest rate, by halves,
    // to the timer for 16 nodes at the highest.
    static constexpr std::size_t periodCount = 12;

    struct Entry {
        Moment moment;
        std::array<Run, periodCount> runs;
    };

    struct Storm {
        Timestamp from;
        Timestamp to;
    };

    void followStorm(Moment moment, bool isHurried);

    std::deque<Entry> m_recent; // as far back as the longest period
    std::array<Rhythm, periodCount> m_rhythms;

    Sightings m_series; // of hurried ones, up to the latest
    Sightings m_inStorms;
    std::deque<Storm> m_storms; // the latest
};

} // namespace arcscope::analysis
