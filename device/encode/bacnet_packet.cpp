#include "device/encode/bacnet_packet.h"

#include "core/decode/bacnet.h"
#include "device/encode/wire.h"

namespace arcscope::encode {

Bytes bacnetPacket(const Npdu& npdu, ByteView content)
{
    using decode::bacnet::PduType;
    const bool expectsReply =
        !npdu.isNetworkMessage && PduType(content.front() >> 4) == PduType::ConfirmedRequest;
    Bytes data = toBytes(bacnetPreamble);
    data.push_back((npdu.isNetworkMessage ? IsNetworkMessage : 0) | (npdu.destination ? HasDestination : 0)
                   | (npdu.source ? HasSource : 0) | (expectsReply ? ExpectsReply : 0));
    for (const auto& end : {npdu.destination, npdu.source}) {
        if (!end)
            continue;
        wire::appendNumber(data, end->network, 2);
        data.push_back(std::uint8_t(end->mac.size()));
        wire::append(data, bytesOf(end->mac));
    }
    if (npdu.destination)
        data.push_back(npdu.hopCount);
    wire::append(data, content);
    return data;
}

} // namespace arcscope::encode
