// How frames are made of bits (COM20022I datasheet, 4.6). A cell is the time of one bit.
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/packet.h"

namespace arcscope::line {

constexpr int alertCells = 6;      // all of them 1
constexpr int characterCells = 11; // 1, 1, 0, and then a byte with its lowest bit first
constexpr int leadInCells = 3;
constexpr unsigned leadIn = 0b011;

constexpr int burstGroupCells = 9; // eight 1s and a 0
constexpr int burstCells = 765 * burstGroupCells;

constexpr int cellsOf(std::size_t characters)
{
    return alertCells + characterCells * int(characters);
}

// SOH, SID, DID, DID, one or two for the count, the data, and two for the CRC.
constexpr std::size_t packetHeaderSize(std::size_t length)
{
    return arcnet::isLongPacket(length) ? 6 : 5;
}
constexpr std::size_t crcSize = 2;
constexpr std::size_t maxCharacters = packetHeaderSize(511) + 511 + crcSize; // as much as a count can say

constexpr bool isReply(arcnet::FrameKind kind)
{
    return kind == arcnet::FrameKind::Ack || kind == arcnet::FrameKind::Nak;
}

// The length is that of a packet's data.
constexpr std::size_t charactersIn(arcnet::FrameKind kind, std::size_t length)
{
    if (kind == arcnet::FrameKind::Packet)
        return packetHeaderSize(length) + length + crcSize;
    return isReply(kind) ? 1 : 3;
}

// By FrameKind, up to Packet.
inline constexpr std::array<std::uint8_t, 5> firstCharacters{0x04, 0x85, 0x86, 0x15, 0x01};

} // namespace arcscope::line
