// Puts a BACnet message into an ARCNET packet (ASHRAE 135, 6.2 and clause 8).
#pragma once

#include "core/decode/bacnet_address.h"

#include <array>

namespace arcscope::encode {

// The system code, the LLC header and the NPDU's version.
constexpr std::array<std::uint8_t, 5> bacnetPreamble{0xCD, 0x82, 0x82, 0x03, 0x01};

enum NpduControl : std::uint8_t {
    IsNetworkMessage = 0x80,
    HasDestination = 0x20,
    HasSource = 0x08,
    ExpectsReply = 0x04
};

struct Npdu {
    std::optional<decode::bacnet::Remote> destination; // without one, no router passes it on
    std::optional<decode::bacnet::Remote> source;
    bool isNetworkMessage = false;
    std::uint8_t hopCount = 255;
};

// The content is an APDU, or a network message from its type on.
Bytes bacnetPacket(const Npdu& npdu, ByteView content);

} // namespace arcscope::encode
