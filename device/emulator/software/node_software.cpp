#include "device/emulator/software/node_software.h"

#include "device/emulator/software/bacnet_device.h"
#include "device/emulator/software/bacnet_router.h"
#include "device/emulator/software/flow.h"
#include "device/emulator/software/ip_host.h"

namespace arcscope::emulator {

// Its parts refer to its outbox, so it stays put while the NodeSoftware moves.
class NodeSoftware::Program {
public:
    Program(const Scenario& scenario, std::size_t nodeIndex)
        : m_id(scenario.nodes.at(nodeIndex).id)
    {
        using enum TrafficSpec::Kind;
        const NodeSpec& node = scenario.nodes[nodeIndex];
        const std::uint64_t seed = Dice(scenario.seed, nodeIndex).next();
        std::uint64_t stream = 0;
        const bool routes = node.nextRouter || !node.devicesBehind.empty();
        bool speaksBacnet = node.bacnetDevice || routes;
        bool speaksIp = false;
        for (const TrafficSpec& traffic : scenario.traffic) {
            if (traffic.from == m_id)
                m_flows.emplace_back(traffic, Dice(seed, stream++));
            if (traffic.from == m_id || traffic.to == m_id) {
                speaksBacnet |= traffic.isBacnet();
                speaksIp |= traffic.kind == Ping;
            }
        }
        if (speaksBacnet)
            m_bacnet.emplace(node.asBacnetDevice(), Dice(seed, stream++), m_outbox);
        if (speaksIp)
            m_ip.emplace(node, Dice(seed, stream++), m_outbox);
        if (routes)
            m_router.emplace(node, Dice(seed, stream++), m_outbox);
    }

    void start(Instant now)
    {
        m_outbox.clear();
        m_asked = {};
        for (Flow& flow : m_flows)
            flow.powerUp(now);
        if (m_bacnet)
            m_bacnet->start(now);
        if (m_router)
            m_router->start(now);
        if (m_ip)
            m_ip->start();
        m_isRunning = true;
        plan();
    }

    bool wantsBroadcasts() const { return m_bacnet || m_ip; }
    Instant nextDue() const { return m_nextDue; }

    void receive(Instant now, const arcnet::Packet& packet)
    {
        const bool isForUs = packet.destination == m_id || packet.destination.isBroadcast();
        if (!wantsBroadcasts() || !m_isRunning || !isForUs || m_outbox.isFull())
            return;
        if (const auto received = m_bacnet ? bacnet::takeNpdu(packet) : std::nullopt) {
            m_bacnet->receive(now, *received);
            if (m_router)
                m_router->receive(now, *received);
        }
        if (m_ip) {
            const bool wasKnown = m_ip->knows(packet.source);
            m_ip->receive(now, packet);
            if (!wasKnown && m_ip->knows(packet.source))
                holdPingsTo(packet.source, now);
        }
        plan();
    }

    bool takeDue(Instant now, arcnet::Packet& out)
    {
        if (m_nextDue > now || m_nextDue == never)
            return false;
        if (m_outbox.nextDue() == m_nextDue) {
            out = m_outbox.take();
        } else {
            m_lastFlow = m_nextFlow;
            run(m_flows[m_nextFlow], now, out);
        }
        out.source = m_id;
        plan();
        return true;
    }

private:
    // The outbox wins a tie, and flows that tie take turns.
    void plan()
    {
        m_nextDue = m_outbox.nextDue();
        std::size_t index = m_lastFlow;
        for (std::size_t i = 0; i < m_flows.size(); ++i) {
            index = index + 1 < m_flows.size() ? index + 1 : 0;
            if (const Instant due = m_flows[index].due(); due < m_nextDue) {
                m_nextDue = due;
                m_nextFlow = index;
            }
        }
    }

    void run(Flow& flow, Instant now, arcnet::Packet& out)
    {
        using enum TrafficSpec::Kind;
        const TrafficSpec& spec = flow.spec();
        switch (spec.kind) {
        case Fixed:
        case Generated:
        case Described:
            out.destination = spec.to;
            flow.fill(out.data, now);
            flow.countSent(now);
            return;
        case BacnetPoll:
        case BacnetScan:
        case BacnetCov:
        case BacnetWalk:
        case BacnetWrite:
            m_bacnet->send(now, spec, flow.sent());
            flow.countSent(now);
            break;
        case Ping: ping(flow, now); break;
        }
        out = m_outbox.take();
    }

    // A target that does not answer ARP within a second is pinged all the same: its address holds its ID.
    void ping(Flow& flow, Instant now)
    {
        const arcnet::NodeId target = flow.spec().to;
        if (!target.isBroadcast() && !m_ip->knows(target) && !m_asked.contains(target)) {
            m_asked.insert(target);
            m_ip->askAddress(now, target);
            holdPingsTo(target, now + 1s);
            return;
        }
        m_ip->ping(now, target, ++m_echoSequence, flow.spec().length);
        flow.countSent(now);
    }

    void holdPingsTo(arcnet::NodeId target, Instant until)
    {
        for (Flow& flow : m_flows) {
            if (flow.spec().kind == TrafficSpec::Kind::Ping && flow.spec().to == target)
                flow.holdUntil(until);
        }
    }

    arcnet::NodeId m_id;
    bool m_isRunning = false;
    Instant m_nextDue = never;
    std::vector<Flow> m_flows;
    std::size_t m_nextFlow = 0;
    std::size_t m_lastFlow =
        std::numeric_limits<std::size_t>::max(); // so that the first flow has the first turn
    Outbox m_outbox;
    std::optional<bacnet::Device> m_bacnet;
    std::optional<bacnet::Router> m_router;
    std::optional<IpHost> m_ip;
    arcnet::NodeSet m_asked;
    std::uint16_t m_echoSequence = 0;
};

NodeSoftware::NodeSoftware(const Scenario& scenario, std::size_t nodeIndex)
    : m_program(std::make_unique<Program>(scenario, nodeIndex))
{
}

NodeSoftware::NodeSoftware(NodeSoftware&& other) noexcept = default;
NodeSoftware& NodeSoftware::operator=(NodeSoftware&& other) noexcept = default;
NodeSoftware::~NodeSoftware() = default;

void NodeSoftware::start(Instant now)
{
    m_program->start(now);
}

bool NodeSoftware::wantsBroadcasts() const
{
    return m_program->wantsBroadcasts();
}

void NodeSoftware::receive(Instant now, const arcnet::Packet& packet)
{
    m_program->receive(now, packet);
}

Instant NodeSoftware::nextDue() const
{
    return m_program->nextDue();
}

bool NodeSoftware::takeDue(Instant now, arcnet::Packet& out)
{
    return m_program->takeDue(now, out);
}

} // namespace arcscope::emulator
