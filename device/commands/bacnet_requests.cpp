#include "device/commands/bacnet_requests.h"

#include "device/encode/bacnet_packet.h"
#include "device/encode/tag_writer.h"

namespace arcscope::commands::requests {

using namespace decode::bacnet;

Bytes whoIs(const Route& route)
{
    return encode::bacnetPacket(
        {route},
        Bytes{encode::pduByte(PduType::UnconfirmedRequest), std::uint8_t(UnconfirmedService::WhoIs)});
}

Bytes whoIsRouter()
{
    return encode::bacnetPacket({.isNetworkMessage = true}, Bytes{std::uint8_t(NetworkMessage::WhoIsRouter)});
}

ConfirmedService Read::service() const
{
    return more.empty() ? ConfirmedService::ReadProperty : ConfirmedService::ReadPropertyMultiple;
}

// ASHRAE 135, 20.1.2. 480 bytes is the longest APDU that ARCNET carries.
Bytes read(const Route& route, std::uint8_t invokeId, const Read& read)
{
    constexpr std::uint8_t acceptsSegments = 0x02, upTo64Segments = 0x60, upTo480Bytes = 0x03;
    encode::TagWriter apdu(
        {encode::pduByte(PduType::ConfirmedRequest, read.acceptsSegments ? acceptsSegments : 0),
         std::uint8_t(upTo480Bytes | (read.acceptsSegments ? upTo64Segments : 0)), invokeId,
         std::uint8_t(read.service())});
    apdu.contextObject(0, read.first.object);
    if (read.more.empty()) {
        apdu.contextNumber(1, read.first.property);
        if (read.first.index)
            apdu.contextNumber(2, *read.first.index);
    } else {
        apdu.open(1).contextNumber(0, read.first.property);
        for (const std::uint32_t property : read.more)
            apdu.contextNumber(0, property);
        apdu.close(1);
    }
    return encode::bacnetPacket({route}, apdu.bytes());
}

Bytes segmentAck(const Route& route, std::uint8_t invokeId, std::uint8_t segment)
{
    return encode::bacnetPacket({route}, Bytes{encode::pduByte(PduType::SegmentAck), invokeId, segment, 1});
}

} // namespace arcscope::commands::requests
