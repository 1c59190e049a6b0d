#include "device/emulator/software/bacnet_npdu.h"

#include "device/encode/wire.h"

namespace arcscope::emulator::bacnet {

std::optional<Received> takeNpdu(const arcnet::Packet& packet)
{
    constexpr std::size_t longestAddress = 18;
    encode::wire::Reader reader(packet.data);
    if (!std::ranges::equal(reader.take(encode::bacnetPreamble.size()), encode::bacnetPreamble))
        return std::nullopt;
    const auto takeRemote = [&] {
        const auto network = std::uint16_t(reader.number(2));
        return decode::bacnet::Remote::of(network, reader.take(reader.byte()));
    };
    const std::uint8_t control = reader.byte();
    encode::Npdu npdu{.isNetworkMessage = (control & encode::IsNetworkMessage) != 0};
    if (control & encode::HasDestination)
        npdu.destination = takeRemote();
    if (control & encode::HasSource)
        npdu.source = takeRemote();
    if (npdu.destination)
        npdu.hopCount = reader.byte();
    if (reader.atEnd()
        || (npdu.source && (npdu.source->mac.empty() || npdu.source->mac.size() > longestAddress)))
        return std::nullopt;
    return Received{packet.source, packet.destination.isBroadcast(), npdu, reader.rest()};
}

} // namespace arcscope::emulator::bacnet
