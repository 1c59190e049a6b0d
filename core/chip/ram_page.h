// Reads a page of the chip's RAM as a packet (COM20022I datasheet, figure 6.2).
#pragma once

#include "core/arcnet/packet.h"

#include <optional>

namespace arcscope::chip {

// Takes a whole page. Nothing when its first bytes describe no valid packet.
std::optional<arcnet::Packet> packetInPage(ByteView page);

// Where in its page the data of such a packet begins.
constexpr std::size_t dataOffset(std::size_t length)
{
    return (arcnet::isLongPacket(length) ? 512 : 256) - length;
}

// "5 → 9, 12 bytes"
QString describePage(ByteView page);

} // namespace arcscope::chip
