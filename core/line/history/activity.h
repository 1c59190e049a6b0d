// What each node did, summed in columns of equal time, and the reading of a trace's records into that.
#pragma once

#include "core/line/history/seen_frame.h"

namespace arcscope::line {

class Activity {
public:
    enum Flag : std::uint8_t {
        OnRing = 1,
        NakRun = 2,
        Nak = 4,
        Unanswered = 8, // what this node sent
        Damage = 16,
        Burst = 32,
        Samples = 64, // the trace holds the waveform
    };

    struct Cell {
        std::uint32_t packets : 24 = 0;
        std::uint32_t flags : 8 = 0;

        Cell& operator+=(Cell other);
    };

    Activity() = default;
    Activity(Timestamp from, Duration width, std::size_t columns);

    Duration width() const { return m_width; }
    std::size_t columns() const { return m_columns; }
    Timestamp timeOf(std::size_t column) const { return laterBy(m_from, m_width * qint64(column)); }
    std::size_t columnOf(Timestamp time) const; // the nearest one

    // Empty where nothing happened. Lane 0 has the bursts, the noise, the unknown senders and the samples.
    std::span<const Cell> lane(arcnet::NodeId id) const { return m_lanes[id.value()]; }

    // Whatever lies outside the columns is passed over.
    void mark(arcnet::NodeId id, Timestamp from, Timestamp to, Flag flag);
    void add(const SeenFrame& frame);

    // Doubles the width of a column. False when it can grow no more.
    bool widen();

private:
    std::span<Cell> cells(arcnet::NodeId id, Timestamp from, Timestamp to);

    Timestamp m_from;
    Duration m_width = 1ns;
    std::size_t m_columns = 0;
    std::array<std::vector<Cell>, 256> m_lanes;
};

// What holds at some moment of a trace, and is needed to read on from there.
struct Standing {
    Timestamp time;
    arcnet::NodeSet members;
    Coding coding;
};

class ActivityReader {
public:
    ActivityReader() = default;
    ActivityReader(Activity activity, const Standing& standing)
        : m_activity(std::move(activity))
        , m_standing(standing)
    {
    }

    // `event` is null for a packet. Gives the frame that the record stands for.
    std::optional<SeenFrame> add(const trace::Record& record, const trace::Event* event);

    // The nodes of the ring have been on it until then.
    void advanceTo(Timestamp time);

    Activity& activity() { return m_activity; }
    const Activity& activity() const { return m_activity; }
    const Standing& standing() const { return m_standing; }

private:
    void addEvent(Timestamp time, const trace::Event& event);
    void setMembers(Timestamp time, const arcnet::NodeSet& members);

    Activity m_activity;
    Standing m_standing;
};

// Back from an event's time, by as much as it states.
Timestamp backFrom(Timestamp time, trace::event::Microseconds span);

} // namespace arcscope::line
