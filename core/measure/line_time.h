// How much of the line's time packets take. Time stamps come from the PC and say nothing about that, so it
// is calculated from each packet's length: enquiry, acknowledgements, the packet and the pauses between.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/trace/record.h"

namespace arcscope::measure {

// The data bytes that were on the line, also where the recording kept fewer.
inline std::size_t dataLength(const trace::Record& packet)
{
    const std::size_t whole = std::max<std::size_t>(packet.originalLength, packet.frame.size());
    return whole - std::min(whole, packet.headerSize());
}

Duration lineTime(const trace::Record& packet, arcnet::DataRate rate);

// What some packets took of the line.
struct Usage {
    std::uint64_t packets = 0;
    std::uint64_t bytes = 0;
    Duration busy{}; // zero where the data rate is not known

    Usage& operator+=(const Usage& other)
    {
        packets += other.packets;
        bytes += other.bytes;
        busy += other.busy;
        return *this;
    }

    // In percent of the time. Nothing without a rate or a time.
    std::optional<double> loadOver(Duration time) const;
};

// Line time, second by second. No second holds more than the line carries. A record that Linux reassembled
// can take several seconds, so what does not fit passes to the next one.
class BusySecond {
public:
    void add(Duration busy)
    {
        m_busy += busy;
        m_longest = std::max(m_longest, busy);
    }

    Duration pending() const { return m_busy; }
    Duration busy() const { return std::min<Duration>(m_busy, 1s); }

    // Begins the next second.
    void advance() { m_busy = m_longest = std::min(m_busy - busy(), m_longest); }

private:
    Duration m_busy{};
    Duration m_longest{}; // of one record. More than that over means bunched time stamps or a wrong rate
};

} // namespace arcscope::measure
