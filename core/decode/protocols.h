// The decoder of each protocol. Each reads its header and hands the rest to the next.
// One that knows its own length leaves the reader after it; the others leave it at the end.
#pragma once

#include "core/decode/frame_reader.h"

namespace arcscope::decode {

void decodeEvent(FrameReader& in);
void decodeLine(FrameReader& in);
void decodeArcnet(FrameReader& in);
void decodeEthernet(FrameReader& in);
void decodeLlc(FrameReader& in);
void decodeArp(FrameReader& in);
void decodeIpv4(FrameReader& in);
void decodeIpv6(FrameReader& in);
void decodeIpPayload(FrameReader& in, std::uint64_t protocol);
void decodeIcmp(FrameReader& in);
void decodeIcmpv6(FrameReader& in);
void decodeUdp(FrameReader& in);
void decodeTcp(FrameReader& in);
void decodeBvlc(FrameReader& in);
void decodeNpdu(FrameReader& in);
void decodeApdu(FrameReader& in);
void decodeData(FrameReader& in);
void decodeMessage(FrameReader& in, const messages::Message& message); // from the first data byte

} // namespace arcscope::decode
