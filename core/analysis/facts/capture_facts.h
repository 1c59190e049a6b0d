// How, and for how long, a trace was recorded, and what it may have missed.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/arcnet/timing.h"
#include "core/measure/meter.h"

#include <QStringList>

#include <map>

namespace arcscope::analysis {

struct CaptureFacts {
    measure::Meter meter;
    trace::Capabilities capabilities;
    bool hasEvents = false; // other programs' files have none, and so say nothing of the ring
    bool emulated = false;
    QString program;
    QString device;
    QString mode;
    QString chip;

    arcnet::Timeouts timeouts = arcnet::Timeouts::Standard;
    std::optional<arcnet::NodeId> adapter; // its ID, also off the ring
    bool onRing = false;
    bool withdrew = false; // it left the ring, because it kept causing reconfigurations
    QStringList notes;     // what the adapter assumed, and its limits
    QString deafnessNote;  // the one of them that recorded deaf spells replace

    // Of the period. Unlike the times of the records, `end` never runs backwards.
    Timestamp start;
    Timestamp end;
    std::uint64_t packets = 0;

    std::optional<Duration> rotation; // of the token, as last mapped
    arcnet::NodeSet rotationNodes;    // the ring that it belongs to
    bool rotationMeasured = false;
    int probesStarted = 0;
    int probesFinished = 0;

    bool triggered = false; // packets were left out on purpose, while no trigger was near
    Sightings losses;
    std::uint64_t unplacedDrops = 0; // packets that were lost at an unknown time
    std::uint64_t cutEvents = 0;     // by a snap length
    std::uint64_t cutPackets = 0;
    bool pipeCutPackets = false; // which then look whole, but malformed
    measure::Gap longestSilence; // from one record to the next
    std::map<QString, std::uint64_t> lossCauses;

    std::optional<arcnet::DataRate> rate() const { return meter.rate(); }
    Duration length() const { return meter.observation().length(); }
    Duration observed() const { return meter.observation().observed(); }
    Duration unobserved() const { return meter.observation().unobserved(); }
    std::vector<measure::Gap> gaps() const { return meter.observation().unobservedGaps(); }
    bool missedSomething() const { return !losses.empty() || unobserved() > 0ns; }
    bool transmits() const { return capabilities.canSend && !withdrew; }

    // Most of the trace is one stretch without a record, as after a clock was set forward.
    bool isMostlySilent() const;

    // At the slowest rate where none is known, which errs on the side of waiting.
    arcnet::Timing timing() const;

    // The local time of day, with the date when the recording has more than one, and with the zone when
    // the clocks changed in it.
    QString clockText(Timestamp time) const;

    void add(Moment moment, const trace::Event& event);

private:
    void addSettings(const trace::event::Settings& settings);
    void addLoss(Moment moment, const trace::event::PossibleLoss& loss);
};

} // namespace arcscope::analysis
