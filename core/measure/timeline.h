// A trace summed over time, as the window's timeline and status line show it. Its memory is bounded.
#pragma once

#include "core/measure/meter.h"
#include "core/measure/time_buckets.h"

namespace arcscope::measure {

// What an event adds to its bucket.
Bucket bucketOf(trace::RecordNumber number, const trace::Event& event);

class Timeline {
public:
    struct Totals {
        Bucket sum;

        arcnet::NodeSet senders;
        bool triggered = false; // a trigger has left packets out
    };

    explicit Timeline(const Scope& scope = {})
        : m_meter(scope)
    {
    }

    // Takes every record. `event` is the record's, if it is one.
    void add(const trace::Record& record, const trace::Event* event);

    void setUnplacedDrops(std::uint64_t packets) { m_meter.setUnplacedDrops(packets); }

    const Meter& meter() const { return m_meter; }
    const Totals& totals() const { return m_totals; }
    const TimeBuckets& buckets() const { return m_buckets; }

    // Over what was observed of about so long before `now`, which on a quiet line is after the last record.
    // Nothing without a rate, or while that is too little.
    std::optional<double> recentLoadPercent(Timestamp now, Duration span) const;

private:
    void addEvent(const trace::Record& record, const trace::Event& event);

    Meter m_meter;
    Totals m_totals;
    TimeBuckets m_buckets;
};

} // namespace arcscope::measure
