// An emulated BACnet controller on ARCNET (ASHRAE 135, clause 8): the requests it makes and the answers it
// gives.
#pragma once

#include "device/emulator/scenario/scenario.h"
#include "device/emulator/software/bacnet_objects.h"
#include "device/emulator/software/dice.h"
#include "device/emulator/software/outbox.h"

namespace arcscope::emulator::bacnet {

class Device {
public:
    // A node with no device instance of its own uses its node ID, and never announces itself.
    Device(const NodeSpec& node, Dice dice, Outbox& outbox);

    void start(Instant now);
    void receive(Instant now, const arcnet::Packet& packet);

    // Each posts one packet. The round number picks the point, so that a flow visits them all.
    void poll(Instant now, arcnet::NodeId target, std::uint64_t round);
    void scan(Instant now, arcnet::NodeId target, std::uint64_t round);
    void notify(Instant now, arcnet::NodeId target, std::uint64_t round);

private:
    // The remote network and address behind a router, as the NPDU spells them. Empty for a local node.
    using Route = Bytes;

    void post(Instant due, arcnet::NodeId destination, const Bytes& apdu, const Route& route = {});
    void announce(Instant due);
    void ask(Instant now, arcnet::NodeId target, const TagWriter& request);
    TagWriter newRequest(std::uint8_t service);
    bool isMeantByWhoIs(wire::Reader& request) const;

    // The answer's APDU, or nothing for a request too short to answer.
    Bytes answer(wire::Reader& request, Instant now) const;
    bool readProperty(wire::Reader& request, Instant now, TagWriter& reply) const;
    bool readPropertyMultiple(wire::Reader& request, Instant now, TagWriter& reply) const;
    void appendResult(const PropertyReference& reference, Instant now, TagWriter& reply) const;

    Outbox& m_outbox;
    Dice m_dice;
    Objects m_objects;
    bool m_announces;
    std::uint8_t m_invokeId = 0;
};

} // namespace arcscope::emulator::bacnet
