// The one measure of load and of observed time. The statistics, the timeline and the diagnosis each read
// theirs from a Meter, so they cannot disagree.
#pragma once

#include "core/measure/line_time.h"
#include "core/measure/losses.h"
#include "core/measure/observation.h"

namespace arcscope::measure {

// What the user says about how a trace is to be measured.
struct Scope {
    std::optional<arcnet::DataRate> rate; // for a trace that states none, as other programs' files do
    bool rateOverridesTrace = false;
    Period period;

    bool operator==(const Scope&) const = default;
};

// It must see every record, also those outside the period: they tell the rate, and of gaps that reach into
// it.
class Meter {
public:
    Meter() = default;
    explicit Meter(const Scope& scope)
        : m_rate(scope.rate)
        , m_rateIsFixed(scope.rate && scope.rateOverridesTrace)
        , m_observation(scope.period)
    {
    }

    // `event` is the record's, if it is one. Gives what the record took of the line, which is nothing
    // unless it is a packet within the period.
    Usage add(const trace::Record& record, const trace::Event* event)
    {
        if (record.droppedBefore > 0) [[unlikely]]
            m_losses.add(record.orderedTime(), declaredLoss(record), period());
        switch (record.kind()) {
        case trace::RecordKind::Packet: return addPacket(record);
        case trace::RecordKind::Event: addEvent(record.orderedTime(), *event); break;
        }
        return {};
    }

    // What ReadReport::drops cannot place. It is known only at the end of the file.
    void setUnplacedDrops(std::uint64_t packets)
    {
        if (packets > m_unplacedDrops)
            m_losses.add({}, unplacedLoss(packets - std::exchange(m_unplacedDrops, packets)));
    }

    const Period& period() const { return m_observation.period(); }
    const Observation& observation() const { return m_observation; }
    const Losses& losses() const { return m_losses; }
    std::optional<arcnet::DataRate> rate() const { return m_rate; } // the latest
    const Usage& total() const { return m_total; }
    std::optional<double> loadPercent() const { return m_total.loadOver(m_observation.packetTime()); }

private:
    Usage addPacket(const trace::Record& packet)
    {
        m_observation.add(packet.orderedTime());
        m_losses.deafSpells.advance(packet.orderedTime());
        if (!period().contains(packet.orderedTime()))
            return {};
        const Usage usage{1, dataLength(packet), m_rate ? lineTime(packet, *m_rate) : 0ns};
        m_total += usage;
        return usage;
    }

    void addEvent(Timestamp time, const trace::Event& event)
    {
        m_observation.add(time, event);
        // The first event of a file may tell of deaf spells in the file before it.
        m_losses.add(time, event, {std::max(period().from, m_observation.start()), period().to});
        const trace::event::Settings* settings = event.settings();
        if (settings && settings->rate && !m_rateIsFixed && !period().endsBefore(time))
            m_rate = settings->rate;
    }

    std::optional<arcnet::DataRate> m_rate;
    bool m_rateIsFixed = false;
    Observation m_observation;
    Usage m_total;
    Losses m_losses;
    std::uint64_t m_unplacedDrops = 0;
};

} // namespace arcscope::measure
