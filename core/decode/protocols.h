// The decoder of each protocol. Each reads its header and hands the rest to the next.
// One that knows its own length leaves the cursor after it; the others leave it at the end.
#pragma once

#include "core/decode/cursor.h"

namespace arcscope::decode {

void decodeEvent(Cursor& in);
void decodeArcnet(Cursor& in);
void decodeEthernet(Cursor& in);
void decodeLlc(Cursor& in);
void decodeArp(Cursor& in);
void decodeIpv4(Cursor& in);
void decodeIpv6(Cursor& in);
void decodeIpPayload(Cursor& in, std::uint64_t protocol);
void decodeIcmp(Cursor& in);
void decodeIcmpv6(Cursor& in);
void decodeUdp(Cursor& in);
void decodeTcp(Cursor& in);
void decodeBvlc(Cursor& in);
void decodeNpdu(Cursor& in);
void decodeApdu(Cursor& in);
void decodeData(Cursor& in);

} // namespace arcscope::decode
