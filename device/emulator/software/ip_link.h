// Carries IP and ARP in ARCNET packets. It sends by RFC 1201 or RFC 1051, and understands both.
#pragma once

#include "device/emulator/scenario/scenario.h"
#include "device/emulator/software/outbox.h"
#include "device/encode/wire.h"

namespace arcscope::emulator {

namespace wire = encode::wire;

class IpLink {
public:
    enum class Protocol : std::uint8_t { Ip, Arp };

    struct Datagram {
        Protocol protocol = Protocol::Ip;
        Bytes bytes; // may end in padding
    };

    IpLink(Encapsulation encapsulation, Outbox& outbox);

    void start();
    void send(Instant due, arcnet::NodeId destination, Protocol protocol, ByteView datagram);

    // The datagram that this packet completes.
    std::optional<Datagram> receive(const arcnet::Packet& packet);

private:
    struct Reassembly {
        std::uint32_t sequence = 0;
        int total = 0;
        int received = 0;
        Bytes bytes;
    };

    std::optional<Bytes> reassemble(arcnet::NodeId source, ByteView afterCode);

    Outbox& m_outbox;
    Encapsulation m_encapsulation;
    std::uint16_t m_sequence = 0;
    std::map<arcnet::NodeId, Reassembly> m_reassemblies;
};

} // namespace arcscope::emulator
