// How, and for how long, a trace was recorded, and what it may have missed.
#pragma once

#include "core/analysis/sightings.h"
#include "core/arcnet/timing.h"
#include "core/trace/event.h"

#include <QStringList>

#include <deque>
#include <map>

namespace arcscope::analysis {

// A stretch in which the line was not observed.
struct Gap {
    Timestamp from;
    Timestamp to;
};

struct Recording {
    bool hasEvents = false; // other programs' files have none, and so say nothing of the ring
    bool emulated = false;
    QString program;
    QString device;
    QString mode;
    QString chip;
    std::optional<arcnet::DataRate> rate;
    arcnet::Timeouts timeouts = arcnet::Timeouts::Standard;
    std::optional<arcnet::NodeId> adapter; // its ID, also off the ring
    bool onRing = false;
    bool withdrew = false; // it left the ring, because it kept causing reconfigurations
    QStringList notes;     // what the adapter assumed, and its limits

    Timestamp start;
    Timestamp end;
    std::uint64_t packets = 0;

    std::optional<Duration> rotation; // of the token, as last mapped
    bool rotationMeasured = false;
    int probesStarted = 0;
    int probesFinished = 0;

    bool triggered = false; // packets were left out on purpose, while no trigger was near
    Sightings losses;
    std::uint64_t lostPackets = 0; // in the losses whose size is known
    std::map<QString, std::uint64_t> lossCauses;
    std::deque<Gap> gaps; // the latest
    Duration unobserved{};

    Duration length() const { return end - start; }
    Duration observed() const { return std::max(length() - unobserved, 0ns); }
    bool transmits() const { return mode == "join" && !withdrew; }

    // At the slowest rate where none is known, which errs on the side of waiting.
    arcnet::Timing timing() const;

    // The local time of day, with the date when the recording has more than one.
    QString clockText(Timestamp time) const;

    void add(Moment moment, const trace::Event& event);

private:
    void addSettings(const trace::Event& event);
    void addLoss(Moment moment, const trace::Event& event);
};

// "2024-05-17 13:05:00", in local time.
QString dateText(Timestamp time);

// An event's number of microseconds, held within what a real trace could state.
Duration durationIn(const trace::Event& event, const char* key);

std::optional<arcnet::NodeId> nodeIn(const trace::Event& event, const char* key);

} // namespace arcscope::analysis
