// What went wrong in a stream of packets, and where.
#pragma once

#include "core/trace/record.h"

#include <array>
#include <vector>

namespace arcscope::messages {

struct Lapse {
    enum class Kind : std::uint8_t { Late, Missed, BadChecksum, CounterJump, CounterStop, PeriodChange };

    Kind kind = Kind::Late;
    Timestamp from;                 // the packet before it
    Timestamp due;                  // when it happened
    Timestamp to;                   // the packet that ended it, or else the end of the trace
    trace::RecordNumber record = 0; // of that packet, or else of the one before
    std::uint64_t count = 1;        // of the missed packets, or of those with the same counter
    bool lasts = false;             // no packet has ended it

    std::int64_t before = 0; // a counter's two values, or two periods in nanoseconds
    std::int64_t after = 0;
    bool senderPaused = false; // the counter goes on where it was, so nothing was lost on the way

    QString text() const; // "40 ms late"
};

QString keyword(Lapse::Kind kind); // as in JSON: "bad-checksum"

// It counts all of them, and keeps the first and the latest.
class Lapses {
public:
    static constexpr std::size_t maxKept = 200;

    void add(const Lapse& lapse);
    void add(const Lapses& others);
    void extendLast(Timestamp to); // by one packet
    std::span<Lapse> editable() { return m_kept; }

    std::uint64_t count(Lapse::Kind kind) const { return m_counts[std::size_t(kind)]; } // of packets
    std::uint64_t places() const { return m_places; }
    const std::vector<Lapse>& kept() const { return m_kept; } // in the order of time

private:
    std::array<std::uint64_t, 6> m_counts{};
    std::uint64_t m_places = 0;
    std::vector<Lapse> m_kept;
};

} // namespace arcscope::messages
