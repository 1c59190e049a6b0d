#include "core/decode/protocols.h"

namespace arcscope::decode {

// ASHRAE 135, J.2.
void decodeBvlc(FrameReader& in)
{
    constexpr std::uint64_t bacnetIp = 0x81;
    constexpr std::uint64_t forwarded = 4, distributed = 9, originalBroadcast = 11;
    if (in.peek(0) != bacnetIp)
        return;
    const auto header = in.openProtocol(Field::Bvlc);
    in.skip(1);
    const std::uint64_t function = in.take(Field::BvlcFunction, 1);
    in.skip(2);
    if (function == forwarded) {
        in.take(Field::BvlcForwardedIp, 4);
        in.take(Field::BvlcForwardedPort, 2);
    }
    in.close(header);
    if (in.ok() && (function == forwarded || (function >= distributed && function <= originalBroadcast)))
        decodeNpdu(in);
    else
        decodeData(in);
}

} // namespace arcscope::decode
