// What a trace says that it may have missed, counted for a period. Its memory is bounded.
#pragma once

#include "core/measure/period.h"
#include "core/trace/event.h"

#include <deque>

namespace arcscope::measure {

// The spells in which the chip was deaf, as deaf-spells events tell of them.
class DeafSpells {
public:
    // Only the spells within the period are counted.
    void add(Timestamp time, const trace::event::DeafSpells& spells, const Period& period = {});

    std::uint64_t count() const { return m_count; }
    Duration total() const { return m_total; }
    double percentOf(Duration observed) const;

    // Whether the chip may have been deaf at some time between the two. It knows the last few minutes, and
    // counts on the beat for spells that are not recorded yet.
    bool overlap(Timestamp from, Timestamp to) const;

    Duration beat() const { return m_runs.empty() ? 0ns : m_runs.back().every; }

    // "deaf for 0.33 % of the time, in 4,272 short spells"
    QString describe(Duration observed) const;

private:
    struct Run {
        Timestamp first;
        Duration every;
        Duration window;
        Timestamp until; // no window begins at or after this
    };

    std::deque<Run> m_runs;
    std::uint64_t m_count = 0;
    Duration m_total{};
};

struct Losses {
    std::uint64_t places = 0;      // possible-loss events, and records after a declared drop
    std::uint64_t packets = 0;     // in the losses whose size is known
    std::uint64_t deafReports = 0; // deaf-spells events
    DeafSpells deafSpells;

    std::uint64_t records() const { return places + deafReports; } // that tell of a possible loss

    void add(Timestamp time, const trace::Event& event, const Period& period = {});
};

// A drop that a pcapng declares, as the event that our own capture would have recorded.
trace::event::PossibleLoss declaredLoss(const trace::Record& record);

// The same for drops of which the file gives only a total.
trace::event::PossibleLoss unplacedLoss(std::uint64_t packets);
bool isUnplaced(const trace::event::PossibleLoss& loss);

} // namespace arcscope::measure
