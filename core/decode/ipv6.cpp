#include "core/decode/protocols.h"

namespace arcscope::decode {

// RFC 8200, 3 and 4.
void decodeIpv6(FrameReader& in)
{
    constexpr std::uint64_t hopByHop = 0, routing = 43, fragment = 44, destinationOptions = 60;
    const auto header = in.openProtocol(Field::Ipv6);
    if (!in.require(4) || !in.enterDatagram())
        return;
    in.put(Field::IpVersion, 1, in.peek(0) >> 4);
    if (in.peek(0) >> 4 != 6)
        return in.fail(Damage::BadHeader);
    in.put(Field::Ipv6TrafficClass, 2, in.peek(0, 2) >> 4 & 0xFF);
    in.put(Field::Ipv6Flow, 4, in.peek(0, 4) & 0xFFFFF);
    in.skip(4);
    const std::size_t length = in.take(Field::Ipv6PayloadLength, 2);
    std::uint64_t next = in.take(Field::Ipv6NextHeader, 1);
    in.take(Field::Ipv6HopLimit, 1);
    in.takeEnd(Field::Ipv6Source, Field::Ipv6Address, 16);
    in.takeEnd(Field::Ipv6Destination, Field::Ipv6Address, 16);

    FrameReader payload = in;
    payload.limit(length);
    const auto isExtension = [&] {
        const bool isWholeDatagram = next == fragment && (payload.peek(2, 2) & 0xFFF9) == 0;
        return next == hopByHop || next == routing || next == destinationOptions || isWholeDatagram;
    };
    while (payload.ok() && isExtension()) {
        const std::size_t size = next == fragment ? 8 : 8 + 8 * payload.peek(1);
        next = payload.peek(0);
        payload.skip(size);
    }
    payload.close(header);
    decodeIpPayload(payload, next);
    in.resumeAfter(payload);
}

} // namespace arcscope::decode
