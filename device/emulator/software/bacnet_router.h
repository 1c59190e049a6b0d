// An emulated BACnet router (ASHRAE 135, 6.5): the devices on the networks behind it, and perhaps one
// neighbour beyond which every other network lies. Two that name each other make a routing loop.
#pragma once

#include "device/emulator/software/bacnet_device.h"

#include <deque>
#include <set>

namespace arcscope::emulator::bacnet {

class Router {
public:
    Router(const NodeSpec& node, Dice dice, Outbox& outbox);

    void start(Instant now);
    void receive(Instant now, const Received& received);

private:
    void answerWhoIsRouter(Instant now, const Received& received);
    void announce(Instant due, const std::set<std::uint16_t>& networks);
    void passOn(Instant now, const Received& received, std::uint16_t network);

    Outbox& m_outbox;
    std::optional<arcnet::NodeId> m_nextRouter;
    std::set<std::uint16_t> m_networks;
    std::deque<Device> m_devices;
};

} // namespace arcscope::emulator::bacnet
