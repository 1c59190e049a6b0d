#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeEthernet(FrameReader& in)
{
    constexpr std::uint64_t longestPayload = 1500; // a larger number is a type (IEEE 802.3, 3.2.6)
    const auto header = in.openProtocol(Field::Ethernet);
    in.takeEnd(Field::EthernetDestination, Field::EthernetAddress, 6);
    in.takeEnd(Field::EthernetSource, Field::EthernetAddress, 6);
    const bool isLength = in.peek(0, 2) <= longestPayload;
    const std::uint64_t type = in.take(isLength ? Field::EthernetLength : Field::EthernetType, 2);
    in.close(header);
    if (!in.ok())
        return;

    FrameReader payload = in;
    if (isLength) {
        payload.limit(type);
        decodeLlc(payload);
    } else if (type == 0x0800) {
        decodeIpv4(payload);
    } else if (type == 0x0806 || type == 0x8035) {
        decodeArp(payload);
    } else if (type == 0x86DD) {
        decodeIpv6(payload);
    } else {
        decodeData(payload);
    }
    in.skip(payload.position() - in.position());
    if (in.needs(Field::Padding))
        in.takePadding();
}

} // namespace arcscope::decode
