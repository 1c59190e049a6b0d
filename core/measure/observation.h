// Which stretches of a period were observed. It follows every record of a trace, in bounded memory.
//
// A stretch is unobserved when the source was away, the PC slept, or a loss reaches back over it. It is
// skipped when a trigger left its packets out. The events of a skipped stretch are still known.
#pragma once

#include "core/measure/period.h"
#include "core/trace/event.h"

#include <deque>

namespace arcscope::measure {

struct Gap {
    Timestamp from;
    Timestamp to;
};

class Observation {
public:
    explicit Observation(Period period = {})
        : m_period(period)
    {
    }

    // A record that is no event.
    void add(Timestamp time)
    {
        m_earliest = std::min(m_earliest, time);
        m_latest = std::max(m_latest, time);
    }

    void add(Timestamp time, const trace::Event& event);

    const Period& period() const { return m_period; }

    // Of the part of the period that the trace covers. They are equal when it covers none.
    Timestamp start() const;
    Timestamp end() const;
    Duration length() const { return timeBetween(start(), end()); }

    // These three add up to length().
    Duration unobserved() const { return m_unobserved.total(*this); }
    Duration skipped() const { return m_withoutPackets.total(*this) - unobserved(); }
    Duration packetTime() const
    {
        return length() - m_withoutPackets.total(*this);
    } // what load is a share of

    // What rates of events are counted in.
    Duration observed() const { return length() - unobserved(); }

    // The latest thousand of each. One that has not ended reaches to end().
    std::vector<Gap> unobservedGaps() const { return m_unobserved.gaps(*this); }
    std::vector<Gap> gapsInPackets() const { return m_withoutPackets.gaps(*this); } // unobserved or skipped

    Timestamp latest() const { return m_latest; } // of all records so far

    // Whether no packets are being recorded at the end of the trace so far.
    bool isInGap() const { return m_withoutPackets.openSince.has_value(); }

private:
    // Stretches that may overlap. Each ends no earlier than the one before.
    struct Stretches {
        std::deque<Gap> ended;
        Duration forgotten{};
        std::optional<Timestamp> openSince;

        void add(Gap gap, const Observation& owner);
        void setOpen(bool isOpen, const Observation& owner);
        std::vector<Gap> gaps(const Observation& owner) const;
        Duration total(const Observation& owner) const;
    };

    Gap clipped(Gap gap) const;
    void addUnobserved(Timestamp since);
    void addStart(const trace::event::CaptureStarted& start, Timestamp before);

    Period m_period;
    Timestamp m_earliest = Timestamp::max();
    Timestamp m_latest = Timestamp::min();
    std::optional<QString> m_awayBecause;
    bool m_isBlind = false; // by the settings that the user chose
    bool m_isSkipping = false;
    std::optional<Timestamp> m_stoppedAt;
    std::optional<qint64> m_part; // of a rotated set
    Stretches m_unobserved;
    Stretches m_withoutPackets;
};

} // namespace arcscope::measure
