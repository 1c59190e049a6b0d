#include "core/statistics/line_load.h"

#include "core/arcnet/timing.h"
#include "core/trace/event_kinds.h"

namespace arcscope::statistics {

Duration lineTime(const trace::Record& packet, arcnet::DataRate rate)
{
    const arcnet::Timing timing(rate);
    const bool broadcast = packet.destination().isBroadcast();
    const std::size_t length = dataLength(packet);
    if (length <= arcnet::longestPacket)
        return timing.exchange(length, broadcast);

    // Linux records a datagram after it has put the RFC 1201 fragments together.
    constexpr std::size_t header = 4;
    constexpr std::size_t perFragment = arcnet::longestPacket - header;
    const std::size_t fullFragments = (length - header - 1) / perFragment;
    return timing.exchange(arcnet::longestPacket, broadcast) * qint64(fullFragments)
        + timing.exchange(length - fullFragments * perFragment, broadcast);
}

std::optional<arcnet::DataRate> rateStatedIn(const trace::Event& event)
{
    if (event.kind() != trace::kind::captureStarted && event.kind() != trace::kind::attached)
        return std::nullopt;
    return arcnet::dataRateOf(event.number("rate").value_or(0));
}

std::optional<double> Traffic::loadOver(Duration time) const
{
    if (busy == 0ns || time <= 0ns)
        return std::nullopt;
    return 100 * toSeconds(busy) / toSeconds(time);
}

} // namespace arcscope::statistics
