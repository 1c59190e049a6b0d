// Puts the times of a trace in order, so that it can be measured through a wild time stamp or a clock that
// was set back. Records keep their stored times, and get a shift (Record::orderedTime()).
//
// A wild stamp is one that the records after it contradict. Its record is placed with the one before it.
// When the records after it agree that the clock went back, they all go on from where the trace had got to.
// A step forward cannot be told from a quiet line, and stays.
#pragma once

#include "core/trace/record.h"

#include <optional>
#include <vector>

namespace arcscope::trace {

// What had to be mended.
struct Disorder {
    std::uint64_t wildStamps = 0;
    RecordNumber firstWildStamp = 0;
    std::uint64_t clockSteps = 0;
    RecordNumber firstClockStep = 0;
    Duration setBack{}; // by all steps together

    bool any() const { return wildStamps + clockSteps > 0; }
};

class TimeOrder {
public:
    // Records from several queues of one card are out of order by less than this, and are left alone.
    static constexpr Duration tolerance = 1s;
    static constexpr std::size_t lookAhead = 63;

    // Whether shiftOf() needs the records after this one. It does only where time jumps.
    bool isInDoubt(Timestamp time) const
    {
        return m_trusted == 0 && (!m_latest || std::chrono::abs(time - storedLatest()) > tolerance);
    }

    // How far it is from the record before.
    Duration jumpTo(Timestamp time) const { return m_latest ? std::chrono::abs(time - storedLatest()) : 0ns; }

    // For a record that is not in doubt.
    Duration shiftOf(Timestamp time)
    {
        m_trusted -= m_trusted > 0 ? 1 : 0;
        m_latest = std::max(m_latest.value_or(time), time + m_disorder.setBack);
        return m_disorder.setBack;
    }

    // `following` has the stored times of up to `lookAhead` further records.
    Duration shiftOf(Timestamp time, RecordNumber number, const std::vector<Timestamp>& following);

    const Disorder& disorder() const { return m_disorder; }

private:
    Timestamp storedLatest() const { return *m_latest - m_disorder.setBack; }
    bool isWild(Timestamp time, RecordNumber number, const std::vector<Timestamp>& following) const;

    std::optional<Timestamp> m_latest; // ordered
    std::size_t m_trusted = 0;         // so many records have been seen ahead to be in order
    RecordNumber m_lastWild = 0;
    Disorder m_disorder;
};

} // namespace arcscope::trace
