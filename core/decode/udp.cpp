#include "core/decode/protocols.h"

namespace arcscope::decode {

// RFC 768.
void decodeUdp(FrameReader& in)
{
    constexpr std::size_t headerLength = 8;
    constexpr std::uint64_t bacnetPort = 0xBAC0;
    const auto header = in.openProtocol(Field::Udp);
    const std::uint64_t source = in.takeEnd(Field::UdpSourcePort, Field::UdpPort, 2);
    const std::uint64_t destination = in.takeEnd(Field::UdpDestinationPort, Field::UdpPort, 2);
    const std::size_t length = in.take(Field::UdpLength, 2);
    if (length < headerLength)
        return in.fail(Damage::BadLength);
    in.take(Field::UdpChecksum, 2);
    in.limit(length - headerLength);
    if (in.left() > 0)
        in.put(Field::UdpPayload, in.left());
    in.close(header);
    if (in.left() > 0 && (source == bacnetPort || destination == bacnetPort) && in.needs(Field::Bvlc))
        decodeBvlc(in);
}

} // namespace arcscope::decode
