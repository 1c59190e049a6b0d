// How lengths and times are distributed, in fixed bins with round edges.
#pragma once

#include "core/statistics/table.h"

namespace arcscope::statistics {

class LengthHistogram {
public:
    void add(std::size_t length) { ++m_byLength[std::min(length, edges.back())]; }
    Table table() const;

private:
    // 254 is where long packets begin, and 509 where only a reassembled record can be.
    static constexpr std::array<std::size_t, 12> edges{0, 8, 16, 24, 32, 48, 64, 96, 128, 254, 384, 509};

    std::array<std::uint64_t, edges.back() + 1> m_byLength{};
};

class TimeHistogram {
public:
    // `hasDeafSpell` is for a gap in which the adapter may have missed a packet.
    void add(Duration time, trace::RecordNumber record, bool hasDeafSpell = false);

    // With the name of a field that holds these times, each row leads to a filter on it.
    // Otherwise it leads to the record with the longest time in its bin.
    Table table(const char* key, const QString& title, const QString& field = {}) const;

private:
    static constexpr std::array<Duration, 19> edges{0us,  100us, 200us, 500us, 1ms,   2ms,   5ms,
                                                    10ms, 20ms,  50ms,  100ms, 200ms, 500ms, 1s,
                                                    2s,   5s,    10s,   20s,   60s};

    struct Bin {
        std::uint64_t count = 0;
        std::uint64_t withDeafSpell = 0;
        Duration longest{}; // of those without a deaf spell, if there are any
        trace::RecordNumber recordOfLongest = 0;
    };

    std::array<Bin, edges.size()> m_bins;
};

// How long a gap between packets may be without standing out.
class RecentGaps {
public:
    void add(Duration gap) { m_gaps[m_added++ % m_gaps.size()] = gap; }
    Duration usual() const; // the second longest, so that one odd gap does not count

private:
    std::array<Duration, 16> m_gaps{};
    std::size_t m_added = 0;
};

// The mean and the longest of some times.
class TimeSummary {
public:
    void add(Duration time)
    {
        ++m_count;
        m_sum += toMicroseconds(time);
        m_longest = std::max(m_longest, time);
    }

    Cell mean() const { return m_count == 0 ? Cell() : Cell(m_sum / double(m_count)); }
    Cell longest() const { return m_count == 0 ? Cell() : Cell(m_longest); }

private:
    std::uint64_t m_count = 0;
    double m_sum = 0;
    Duration m_longest{};
};

} // namespace arcscope::statistics
