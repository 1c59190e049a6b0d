#include "device/emulator/network/network.h"

namespace arcscope::emulator {

Network::Network(const Scenario& scenario)
    : m_clock(Instant(-Node::bootTime))
    , m_wiring(m_clock, scenario)
    , m_faults(m_clock, scenario.faults, [this] { applyFaults(); })
{
    std::array<int, 256> nodesWithId{};
    for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
        const NodeSpec& node = scenario.nodes[i];
        m_nodes.push_back(std::make_unique<Node>(m_wiring.line(node.segment), scenario, i));
        m_twins.push_back(++nodesWithId[node.id.value()]);
    }
    applyFaults();
    m_clock.runUntil(Instant());
}

void Network::applyFaults()
{
    using enum FaultSpec::Kind;
    for (std::size_t i = 0; i < m_nodes.size(); ++i) {
        Node& each = *m_nodes[i];
        each.setPowered(!m_faults.affects(PowerOff, each.id(), m_twins[i]));
        each.setDeaf(m_faults.affects(Deaf, each.id(), m_twins[i]));
        each.setHung(m_faults.affects(ReceiverStuck, each.id(), m_twins[i]));
        each.setTransmitterDamage(m_faults.transmitterDamage(each.id(), m_twins[i]));
    }
    for (std::size_t segment = 0; segment < m_wiring.segmentCount(); ++segment)
        m_wiring.setCutOff(segment, m_faults.isCutOff(segment));
    m_wiring.setNoise(m_faults.noise());
    if (m_onFaultsChanged)
        m_onFaultsChanged();
}

} // namespace arcscope::emulator
