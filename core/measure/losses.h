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

    // The trace has come this far.
    void advance(Timestamp time) { m_now = time; }

    // The chip has stopped, or has come onto the ring. All spells until then are recorded.
    void endBeat(Timestamp time);

    // Both include the spells since the last event, which its beat foretells.
    std::uint64_t count() const { return m_count + std::uint64_t(foretold()); }
    Duration total() const;
    double percentOf(Duration observed) const;

    // Whether the chip may have been deaf at some time between the two. It knows the last few minutes, and
    // counts on the beat for spells that are not recorded yet.
    bool overlap(Timestamp from, Timestamp to) const;

    // Whether a packet that was missed in a spell would split a long gap into two usual ones.
    bool explainGap(Timestamp from, Timestamp to, Duration usualGap) const;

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

    qint64 foretold() const;

    std::deque<Run> m_runs;
    Period m_period;
    Timestamp m_now;
    std::optional<Timestamp> m_firstUnrecorded; // window of the last run
    Duration m_length{};                        // of its spells
    std::uint64_t m_count = 0;
    Duration m_total{};
};

struct Losses {
    std::uint64_t places = 0;  // possible-loss events, and records after a declared drop
    std::uint64_t packets = 0; // in the losses whose size is known
    DeafSpells deafSpells;

    std::uint64_t possible() const { return places + deafSpells.count(); }

    void add(Timestamp time, const trace::Event& event, const Period& period = {});
};

// A drop that a pcapng declares, as the event that our own capture would have recorded.
trace::event::PossibleLoss declaredLoss(const trace::Record& record);

// The same for drops of which the file gives only a total.
trace::event::PossibleLoss unplacedLoss(std::uint64_t packets);
bool isUnplaced(const trace::event::PossibleLoss& loss);

} // namespace arcscope::measure
