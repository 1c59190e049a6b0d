// The rhythm of one stream of packets: its period, and the packets that came late or not at all.
// docs/messages.md has the rules. Its memory is bounded.
#pragma once

#include "core/messages/blind_spots.h"
#include "core/messages/lapses.h"

namespace arcscope::messages {

struct CycleReport {
    std::uint64_t packets = 0;
    std::optional<Duration> period; // as measured; nothing unless the stream keeps one
    std::optional<Duration> shortest;
    std::optional<Duration> longest;
    std::optional<Duration> jitter; // the standard deviation of the intervals that were on time
    std::uint64_t offBeat = 0;      // intervals that were too long or too short
    Lapses lapses;
};

class Cycle {
public:
    Cycle() = default;

    // Without a period it learns one, and without a tolerance it goes by the period and the jitter.
    Cycle(std::optional<Duration> period, std::optional<Duration> tolerance);

    void add(Timestamp time, trace::RecordNumber record, const BlindSpots& blind);

    // With a given period, the packets that were due after the last one and before `end` count as missed.
    CycleReport report(const BlindSpots& blind, Timestamp end) const;

    // What the next packet is held to. The period is zero while none is known.
    Duration period() const { return m_isSteady ? m_period : 0ns; }
    Duration tolerance() const;
    Duration slack() const; // how far a packet may have been from its due time

private:
    // Intervals are judged a block at a time. So the first ones are judged by the period that they show, and
    // the event that tells of a loss has mostly come.
    static constexpr std::size_t blockSize = 16;

    struct Arrival {
        Timestamp time;
        trace::RecordNumber record = 0;
    };

    // A long interval, while short ones may still make up for it.
    struct Delay {
        Lapse lapse;
        Duration owed;
        bool isCaughtUp = false;
    };

    struct Sums {
        std::uint64_t count = 0;
        double sum = 0;
        double squares = 0;

        Duration mean() const;
    };

    void judgeBlock(const BlindSpots& blind, bool isLast);
    void follow(std::span<const Duration> intervals);
    void learn(std::span<const Duration> intervals);
    bool fitsPeriod(std::span<const Duration> intervals) const;
    void judge(Arrival from, Arrival to, const BlindSpots& blind);
    void endDelay(const BlindSpots& blind);
    void addExtreme(Duration interval);
    std::uint64_t missedIn(Duration owed) const;

    bool m_isGiven = false;
    bool m_isSteady = false;
    Duration m_period{};
    std::optional<Duration> m_tolerance;
    std::optional<Duration> m_otherPeriod; // that the packets last kept, in place of the given one
    std::optional<Duration> m_deviation;   // the mean, lately
    std::vector<Arrival> m_block;          // after the last one that was judged
    std::optional<Delay> m_delay;
    Duration m_early{}; // by how much the last packet was
    bool m_wasOnTime = true;
    Sums m_onTime;
    Sums m_mostOnTime; // at an earlier period
    std::uint64_t m_intervals = 0;
    std::uint64_t m_irregular = 0;
    CycleReport m_report;
};

} // namespace arcscope::messages
