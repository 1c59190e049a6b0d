// The packets that an emulated node sends: its scenario's traffic, and its replies.
// It knows nothing of chips or clocks, and one seed gives the same packets on every platform.
#pragma once

#include "device/emulator/scenario/scenario.h"

#include <memory>

namespace arcscope::emulator {

class NodeSoftware {
public:
    // Copies what it needs, so the scenario need not outlive it. It is silent until start().
    NodeSoftware(const Scenario& scenario, std::size_t nodeIndex);
    NodeSoftware(NodeSoftware&& other) noexcept;
    NodeSoftware& operator=(NodeSoftware&& other) noexcept;
    ~NodeSoftware();

    // Power-up. Unsent answers are forgotten, and each flow sends at most one overdue packet.
    // `now` counts from when the network was switched on, as the scenario's times do.
    void start(Instant now);

    // False for a node that speaks neither BACnet nor IP.
    bool wantsBroadcasts() const;

    // A packet for this node, or a broadcast. It may bring nextDue() forward.
    void receive(Instant now, const arcnet::Packet& packet);

    // When there is next something to send, which may be in the past; `never` when there is nothing.
    Instant nextDue() const;

    // Fills in the packet that has waited longest. It succeeds exactly when nextDue() <= now.
    bool takeDue(Instant now, arcnet::Packet& out);

private:
    class Program;
    std::unique_ptr<Program> m_program;
};

} // namespace arcscope::emulator
