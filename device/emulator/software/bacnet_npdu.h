// What the packets of BACnet on ARCNET begin with (ASHRAE 135, 6.2 and clause 8).
#pragma once

#include <array>
#include <cstdint>

namespace arcscope::emulator::bacnet {

// The system code, the LLC header and the NPDU's version.
constexpr std::array<std::uint8_t, 5> preamble{0xCD, 0x82, 0x82, 0x03, 0x01};

enum NpduControl : std::uint8_t {
    NetworkMessage = 0x80,
    HasDestination = 0x20,
    HasSource = 0x08,
    ExpectsReply = 0x04
};
constexpr std::uint32_t everyNetwork = 0xFFFF;

} // namespace arcscope::emulator::bacnet
