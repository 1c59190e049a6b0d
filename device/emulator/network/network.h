// A running scenario: its clock, its line, its nodes and its faults. No adapter is part of it.
#pragma once

#include "device/emulator/network/faults.h"
#include "device/emulator/network/node.h"

namespace arcscope::emulator {

class Network {
public:
    // It starts at Instant zero, where every node has just begun its burst.
    explicit Network(const Scenario& scenario);
    ~Network() { m_line.observe({}); } // nobody is told of the frames that this cuts short

    Clock& clock() { return m_clock; }
    Line& line() { return m_line; }
    Faults& faults() { return m_faults; }
    Node& node(std::size_t index) { return *m_nodes.at(index); } // in the scenario's order

    void onFaultsChanged(std::function<void()> handler) { m_onFaultsChanged = std::move(handler); }

private:
    void applyFaults();

    Clock m_clock;
    Line m_line;
    Faults m_faults;
    std::vector<std::unique_ptr<Node>> m_nodes;
    std::function<void()> m_onFaultsChanged;
};

} // namespace arcscope::emulator
