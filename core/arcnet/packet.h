// A data packet, and the lengths that ARCNET can carry (COM20022I datasheet, 6.6.2).
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"

namespace arcscope::arcnet {

constexpr std::size_t longestShortPacket = 253;
constexpr std::size_t shortestLongPacket = 257;
constexpr std::size_t longestPacket = 508;

constexpr bool isLongPacket(std::size_t length)
{
    return length > longestShortPacket;
}

constexpr bool isValidLength(std::size_t length)
{
    return (length >= 1 && length <= longestShortPacket)
        || (length >= shortestLongPacket && length <= longestPacket);
}

// Throws an input Error that explains why a packet cannot have this length.
void checkLength(std::size_t length);
std::size_t parseLength(const QString& text); // as people type it

struct Packet {
    NodeId source;
    NodeId destination;
    Bytes data;

    bool operator==(const Packet&) const = default;
};

} // namespace arcscope::arcnet
