// The packets that a node has made and not yet sent, earliest first.
#pragma once

#include "core/arcnet/packet.h"
#include "core/base/time.h"

#include <map>

namespace arcscope::emulator {

class Outbox {
public:
    // Packets that are due together leave in the order posted.
    void post(Instant due, arcnet::NodeId destination, Bytes data)
    {
        m_packets.emplace(due, arcnet::Packet{.destination = destination, .data = std::move(data)});
    }

    Instant nextDue() const { return m_packets.empty() ? never : m_packets.begin()->first; }
    arcnet::Packet take() { return std::move(m_packets.extract(m_packets.begin()).mapped()); }
    void clear() { m_packets.clear(); }

    // Like a real controller, a node that is asked faster than it can answer ignores further requests.
    bool isFull() const { return m_packets.size() >= 256; }

private:
    std::multimap<Instant, arcnet::Packet> m_packets;
};

} // namespace arcscope::emulator
