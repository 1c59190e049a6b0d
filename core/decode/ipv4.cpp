#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeIpPayload(FrameReader& in, std::uint64_t protocol)
{
    if (!in.ok() || !in.needs(Field::Icmp))
        return;
    switch (protocol) {
    case 1: return decodeIcmp(in);
    case 4: return decodeIpv4(in);
    case 6: return decodeTcp(in);
    case 17: return decodeUdp(in);
    case 41: return decodeIpv6(in);
    case 58: return decodeIcmpv6(in);
    default: return decodeData(in);
    }
}

// RFC 791, 3.1.
void decodeIpv4(FrameReader& in)
{
    constexpr std::size_t shortestHeader = 20;
    if (in.peek(0) >> 4 == 6)
        return decodeIpv6(in);
    const auto header = in.openProtocol(Field::Ip);
    if (!in.require(1) || !in.enterDatagram())
        return;
    const std::size_t headerLength = (in.peek(0) & 0x0F) * 4;
    in.put(Field::IpVersion, 1, in.peek(0) >> 4);
    if (in.peek(0) >> 4 != 4)
        return in.fail(Damage::BadHeader);
    in.put(Field::IpHeaderLength, 1, headerLength);
    if (headerLength < shortestHeader)
        return in.fail(Damage::BadLength);
    in.skip(1);
    in.take(Field::IpServices, 1);
    const std::size_t length = in.take(Field::IpLength, 2);
    if (length < headerLength)
        return in.fail(Damage::BadLength);
    in.take(Field::IpId, 2);

    const std::uint64_t fragment = in.peek(0, 2);
    in.put(Field::IpDontFragment, 1, fragment >> 14 & 1);
    in.put(Field::IpMoreFragments, 1, fragment >> 13 & 1);
    in.put(Field::IpFragmentOffset, 2, fragment & 0x1FFF);
    in.skip(2);
    in.take(Field::IpTimeToLive, 1);
    const std::uint64_t protocol = in.take(Field::IpProtocol, 1);
    in.take(Field::IpChecksum, 2);
    in.takeEnd(Field::IpSource, Field::IpAddress, 4);
    in.takeEnd(Field::IpDestination, Field::IpAddress, 4);
    in.skip(headerLength - shortestHeader);
    in.close(header);

    FrameReader payload = in;
    payload.limit(length - headerLength);
    // As in Wireshark, a first fragment's ports count only where its datagram cannot be reassembled.
    const bool isFragment = (fragment & 0x1FFF) != 0
        || ((fragment & 0x2000) != 0 && payload.left() == length - headerLength && !in.isQuoted());
    if (isFragment)
        decodeData(payload);
    else
        decodeIpPayload(payload, protocol);
    in.resumeAfter(payload);
}

} // namespace arcscope::decode
