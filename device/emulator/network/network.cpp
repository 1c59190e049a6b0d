#include "device/emulator/network/network.h"

namespace arcscope::emulator {

Network::Network(const Scenario& scenario)
    : m_clock(Instant(-Node::bootTime))
    , m_line(m_clock, scenario.propagation, scenario.seed)
    , m_faults(m_clock, scenario.faults, [this] { applyFaults(); })
{
    for (std::size_t i = 0; i < scenario.nodes.size(); ++i)
        m_nodes.push_back(std::make_unique<Node>(m_line, scenario, i));
    applyFaults();
    m_clock.runUntil(Instant());
}

void Network::applyFaults()
{
    using enum FaultSpec::Kind;
    for (const auto& node : m_nodes) {
        node->setPowered(!m_faults.affects(PowerOff, node->id()));
        node->setDeaf(m_faults.affects(Deaf, node->id()));
        node->setHung(m_faults.affects(ReceiverStuck, node->id()));
    }
    m_line.setNoise(m_faults.noise());
    if (m_onFaultsChanged)
        m_onFaultsChanged();
}

} // namespace arcscope::emulator
