// Folds the frames into counts, for the ring and for each node, and records those from time to time.
#pragma once

#include "core/arcnet/timing.h"
#include "core/line/records/ring_watch.h"

namespace arcscope::line {

class Summaries {
public:
    Summaries(RecordWriter& writer, arcnet::DataRate rate);

    void add(const Frame& frame, const Frame& before, const RingWatch::News& news);
    void addLeftOut() { ++m_leftOut; }

    // Call it at nextDue(). `glitches` is how many there have been in all.
    void write(std::uint64_t glitches, bool isLast = false);
    Duration nextDue() const { return m_nextDue; }

    void resume(); // after a gap

    // The setting that most nodes were last seen to use.
    std::optional<arcnet::Timeouts> timeouts() const;

private:
    using NodeCount = trace::event::NodeCount;

    void addSent(const Frame& frame, NodeCount& count);
    void addLoss(const Frame& claim, const Frame& last);
    void writeRotations(std::uint64_t glitches);
    void writeCounts(std::array<NodeCount, 256>& counts, Duration since);

    RecordWriter& m_writer;
    Duration m_longestWait;

    trace::event::Rotations m_ring;
    Duration m_rotationSum{};
    qint64 m_damaged = 0;
    qint64 m_misread = 0;
    qint64 m_leftOut = 0;
    std::uint64_t m_glitchesTold = 0;

    // The signs of trouble are written with each summary of the ring, and the rest less often.
    std::array<NodeCount, 256> m_usual{};
    std::array<NodeCount, 256> m_trouble{};
    std::array<std::optional<arcnet::Timeouts>, 256> m_timeouts{};
    int m_nodes = 0; // in the last counts

    Duration m_began;
    Duration m_lastRing;
    Duration m_lastUsual;
    Duration m_nextDue;
};

} // namespace arcscope::line
