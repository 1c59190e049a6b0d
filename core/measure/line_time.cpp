#include "core/measure/line_time.h"

#include "core/arcnet/packet.h"
#include "core/arcnet/timing.h"

namespace arcscope::measure {

Duration lineTime(const trace::Record& packet, arcnet::DataRate rate)
{
    const arcnet::Timing timing(rate);
    const bool broadcast = packet.destination().isBroadcast();

    // Linux records a datagram after it has put the RFC 1201 fragments together. There are at most 120.
    constexpr std::size_t header = 4;
    constexpr std::size_t perFragment = arcnet::longestPacket - header;
    constexpr std::size_t longestDatagram = header + 120 * perFragment;
    const std::size_t length = std::min(dataLength(packet), longestDatagram);
    if (length <= arcnet::longestPacket)
        return timing.exchange(length, broadcast);

    const std::size_t fullFragments = (length - header - 1) / perFragment;
    return timing.exchange(arcnet::longestPacket, broadcast) * qint64(fullFragments)
        + timing.exchange(length - fullFragments * perFragment, broadcast);
}

std::optional<double> Usage::loadOver(Duration time) const
{
    if (busy == 0ns || time <= 0ns)
        return std::nullopt;
    return 100 * toSeconds(busy) / toSeconds(time);
}

} // namespace arcscope::measure
