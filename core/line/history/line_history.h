// Coarse sums of a whole trace that has seen every frame, gathered a record at a time in bounded memory.
#pragma once

#include "core/line/crc.h"
#include "core/line/history/activity.h"

namespace arcscope::line {

struct RotationSum {
    double count = 0;
    double seconds = 0; // of them all
    Duration shortest = Duration::max();
    Duration longest{};

    double meanSeconds() const { return count > 0 ? seconds / count : 0; }
    RotationSum& operator+=(const RotationSum& other);
};

class LineHistory {
public:
    static constexpr std::size_t columns = 4096;

    // `event` is null for a packet.
    void add(const trace::Record& record, const trace::Event* event);

    // Brings activity() up to the last record.
    void settle() { m_reader.advanceTo(m_latest); }

    const Activity& activity() const { return m_reader.activity(); }
    const arcnet::NodeSet& nodes() const { return m_nodes; } // all that have taken the token

    // By the columns of activity(). A summary counts in each column that it covers, in part.
    std::span<const RotationSum> rotations() const { return m_rotations; }

    // What held before the records of a moment that is not after this one, and is near it.
    Standing standingBefore(Timestamp time) const;

    // An event may tell of frames, samples or NAKs so long after them.
    Duration longestDelay() const { return std::clamp<Duration>(m_longestDelay, 3s, 10min); }

    // As last stated.
    const trace::event::Settings& settings() const { return m_settings; }
    const trace::event::Tap& tap() const { return m_tap; }
    std::optional<CrcVariant> crc() const;

private:
    void makeRoomFor(Timestamp time);
    void addEvent(Timestamp time, const trace::Event& event);
    void addRotations(Timestamp time, const trace::event::Rotations& rotations);

    ActivityReader m_reader;
    std::vector<Standing> m_standings; // at the start of each column
    std::vector<RotationSum> m_rotations;
    Timestamp m_latest = Timestamp::min();
    Duration m_longestDelay{};
    arcnet::NodeSet m_nodes;
    trace::event::Settings m_settings;
    trace::event::Tap m_tap;
};

// How the line is read, for people: its rate, signalling and timeouts, the channel and the CRC's variant.
QString describeReading(const LineHistory& history);

} // namespace arcscope::line
