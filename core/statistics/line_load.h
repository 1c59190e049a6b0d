// How much of the line's time packets take. Time stamps come from the PC and say nothing about that, so it
// is worked out from each packet's length: enquiry, acknowledgements, the packet and the pauses between.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/trace/event.h"
#include "core/trace/record.h"

namespace arcscope::statistics {

// The data bytes that were on the line, also where the recording kept fewer.
inline std::size_t dataLength(const trace::Record& packet)
{
    const std::size_t whole = std::max<std::size_t>(packet.originalLength, packet.frame.size());
    return whole - std::min(whole, packet.headerSize());
}

Duration lineTime(const trace::Record& packet, arcnet::DataRate rate);

// Nothing, unless the event says what the rate is from then on.
std::optional<arcnet::DataRate> rateStatedIn(const trace::Event& event);

// Never negative, and safe with the times of a damaged file.
inline Duration timeBetween(Timestamp from, Timestamp to)
{
    const std::uint64_t difference =
        std::uint64_t(to.time_since_epoch().count()) - std::uint64_t(from.time_since_epoch().count());
    return to <= from ? 0ns : Duration(std::min<std::uint64_t>(difference, Duration::max().count()));
}

struct Traffic {
    std::uint64_t packets = 0;
    std::uint64_t bytes = 0;
    Duration busy{}; // zero where the data rate is not known

    Traffic& operator+=(const Traffic& other)
    {
        packets += other.packets;
        bytes += other.bytes;
        busy += other.busy;
        return *this;
    }

    // In percent of the time. Nothing without a rate or a time.
    std::optional<double> loadOver(Duration time) const;
};

} // namespace arcscope::statistics
