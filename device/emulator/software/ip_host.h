// An emulated IPv4 host that pings, and answers ARP and ping. Node N has the address 10.20.0.N/16.
#pragma once

#include "device/emulator/software/dice.h"
#include "device/emulator/software/ip_link.h"

namespace arcscope::emulator {

class IpHost {
public:
    IpHost(const NodeSpec& node, Dice dice, Outbox& outbox);

    void start();
    void receive(Instant now, const arcnet::Packet& packet);

    // Whether an ARP message from that node has been heard since power-up.
    bool knows(arcnet::NodeId id) const { return m_neighbours.contains(id); }

    void askAddress(Instant now, arcnet::NodeId target);
    void ping(Instant now, arcnet::NodeId target, std::uint16_t sequence, std::size_t size);

private:
    struct Peer {
        arcnet::NodeId id;
        std::uint32_t address = 0;
    };

    struct Fragments {
        std::uint32_t identification = 0;
        Bytes bytes;
    };

    void sendArp(Instant due, std::uint32_t operation, Peer target);
    void sendIcmp(Instant due, Peer target, Bytes message);
    void receiveArp(Instant now, ByteView message);
    void receiveIp(Instant now, arcnet::NodeId source, ByteView datagram);
    Instant answerTime(Instant now);

    IpLink m_link;
    Dice m_dice;
    Peer m_self;
    std::size_t m_mtu;
    std::uint16_t m_identification = 0;
    arcnet::NodeSet m_neighbours;
    std::map<arcnet::NodeId, Fragments> m_fragments;
};

} // namespace arcscope::emulator
