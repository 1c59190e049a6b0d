#include "device/emulator/software/bacnet_router.h"

#include "device/emulator/software/bacnet_npdu.h"
#include "device/emulator/software/wire.h"

#include <algorithm>

namespace arcscope::emulator::bacnet {

void route(Instant now, const arcnet::Packet& packet, arcnet::NodeId nextRouter, Outbox& outbox)
{
    wire::Reader reader(packet.data);
    if (packet.destination.isBroadcast() || !std::ranges::equal(reader.take(preamble.size()), preamble))
        return;
    const std::uint8_t control = reader.byte();
    if (!(control & HasDestination) || reader.number(2) == everyNetwork)
        return;
    reader.take(reader.byte());
    if (control & HasSource) {
        reader.number(2);
        reader.take(reader.byte());
    }
    const std::size_t hopCountAt = packet.data.size() - reader.rest().size();
    if (reader.byte() <= 1)
        return;

    constexpr Duration routingTime = 3ms;
    Bytes data = packet.data;
    --data[hopCountAt];
    outbox.post(now + routingTime, nextRouter, std::move(data));
}

} // namespace arcscope::emulator::bacnet
