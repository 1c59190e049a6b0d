#include "tests/bench/random_networks.h"

#include "core/arcnet/timing.h"

#include <random>

namespace arcscope::bench {

namespace {

using arcnet::NodeId;
using source::Mode;
using Fault = emulator::FaultSpec::Kind;
using Flow = emulator::TrafficSpec::Kind;

class Plant {
public:
    Plant(std::uint64_t seed, double load)
        : m_random(seed)
    {
        m_scenario.seed = seed;
        m_scenario.line.rate = arcnet::DataRate(between(0, 6));
        m_scenario.propagation = timing().scaled(100ns * between(0, 20));
        trial.mode = Mode(between(0, 2));
        trial.length = mappingTime() + 12s + 3 * timing().lostTokenTimeout();
        trial.probe = trial.mode == Mode::Join && between(0, 1) == 1;
        for (int count = between(6, 40); count > 0; --count)
            addNode(freeId()).bacnetDevice = 1000 + count;
        m_supervisor = m_scenario.nodes.front().id;
        addTraffic(load);
    }

    Trial trial;

    void noPower() { powerOff(everyone(), 0s); }

    void wrongSignalling()
    {
        for (emulator::NodeSpec& node : m_scenario.nodes)
            node.line.signalling = arcnet::Signalling::Dipulse;
    }

    void cutOffNode()
    {
        arcnet::NodeSet others = everyone();
        others.erase(m_supervisor);
        powerOff(others, 0s);
        if (trial.mode == Mode::Join) // nothing else can hear a lone node's ID
            trial.culprits = {m_supervisor};
    }

    // About one damaged frame in every few lost-token periods.
    void noise()
    {
        const Duration perFrame = timing().scaled(30us);
        m_scenario.faults.push_back(
            {.kind = Fault::Noise,
             .at = onset(),
             .probability = between(1, 4) * toSeconds(perFrame) / toSeconds(2 * period())});
        trial.length += 30 * period();
    }

    void deafNode()
    {
        m_scenario.faults.push_back({Fault::Deaf, blame(1), onset()});
        trial.length += 6 * period();
    }

    void deadNode() { powerOff(blame(1), onset()); }

    void flappingNode()
    {
        const Duration away = 1s * between(3, 8);
        const Duration every = away + 1s * between(8, 15);
        powerOff(blame(1), onset(), away, every);
        trial.length += 3 * every;
    }

    void failingHub()
    {
        powerOff(blame(between(3, std::ssize(m_scenario.nodes) / 2)), onset(), 1s * between(3, 30));
    }

    void hungProcessor()
    {
        m_scenario.faults.push_back({Fault::ReceiverStuck, blame(1), onset()});
        trial.mode = Mode::Join;
        trial.probe = true;
        trial.length += 40s;
    }

    void sharedId()
    {
        addNode(blame(1).ids().front()).bacnetDevice = 5000;
        askWhoIsThere();
    }

    void sharedInstance()
    {
        for (const NodeId id : blame(2).ids())
            node(id).bacnetDevice = 5000;
        askWhoIsThere();
    }

    void babblers()
    {
        for (const NodeId id : blame(2).ids())
            m_scenario.traffic.push_back(
                {.from = id, .to = m_supervisor, .length = 508, .every = 0s, .start = onset()});
        trial.length += 10s;
    }

    void restlessSensor()
    {
        m_scenario.traffic.push_back({.from = blame(1).ids().front(),
                                      .to = m_supervisor,
                                      .kind = Flow::BacnetCov,
                                      .every = 1ms * between(10, 20),
                                      .start = onset()});
        trial.length += 10s;
    }

    void circularRoute()
    {
        const std::vector<NodeId> routers = blame(2).ids();
        node(routers[0]).nextRouter = routers[1];
        node(routers[1]).nextRouter = routers[0];
        const Bytes whoIsOnNetwork2000{0xCD, 0x82, 0x82, 0x03, 0x01, 0x20,
                                       0x07, 0xD0, 0x00, 0xFF, 0x10, 0x08};
        m_scenario.traffic.push_back(
            {m_supervisor, routers[0], Flow::Fixed, whoIsOnNetwork2000, 0, 20s, onset()});
    }

    void deadBacnetTask()
    {
        // An emulated node answers as soon as it has any BACnet flow, so it gets plain bytes instead.
        const NodeId dead = blame(1).ids().front();
        node(dead).bacnetDevice.reset();
        std::erase_if(m_scenario.traffic, [&](const emulator::TrafficSpec& flow) {
            return flow.kind != Flow::Generated && (flow.from == dead || flow.to == dead);
        });
        const Bytes readProperty{0xCD, 0x82, 0x82, 0x03, 0x01, 0x04, 0x00, 0x02, 0x2A,
                                 0x0C, 0x0C, 0x00, 0x00, 0x00, 0x01, 0x19, 0x55};
        m_scenario.traffic.push_back(
            {m_supervisor, dead, Flow::Fixed, readProperty, 0, 1ms * between(2000, 5000)});
        trial.length += 30s;
    }

    void oldDriver()
    {
        const std::vector<NodeId> hosts = blame(2).ids();
        node(hosts[0]).encapsulation = emulator::Encapsulation::Rfc1051;
        m_scenario.traffic.push_back(
            {.from = hosts[0], .to = hosts[1], .kind = Flow::Ping, .start = onset()});
    }

    void changedAddress()
    {
        trial.baseline = analysis::Baseline{.mapped = true, .expected = everyone(), .known = everyone()};
        powerOff(blame(1), 0s);
        trial.culprits.insert(addNode(freeId()).id);
    }

    void looseUsbPlug()
    {
        m_scenario.faults.push_back({Fault::Unplug, {}, onset(), 1s * between(1, 5)});
        trial.length += 30s;
    }

private:
    int between(qint64 minimum, qint64 maximum)
    {
        return int(minimum + qint64(m_random() % (maximum - minimum + 1)));
    }
    arcnet::Timing timing() const { return arcnet::Timing(m_scenario.line); }
    Duration period() const { return std::max<Duration>(timing().lostTokenTimeout(), 1s); }
    emulator::NodeSpec& node(NodeId id)
    {
        return *std::ranges::find(m_scenario.nodes, id, &emulator::NodeSpec::id);
    }
    emulator::NodeSpec& addNode(NodeId id)
    {
        return m_scenario.nodes.emplace_back(emulator::NodeSpec{.id = id, .line = m_scenario.line});
    }

    // In passive mode, reading a quick line's packets leaves few register accesses for the map.
    Duration mappingTime() const
    {
        return trial.mode == Mode::Passive && m_scenario.line.rate >= arcnet::DataRate::Kbit2500 ? 60s : 8s;
    }

    // Once the adapter has had time to find the rate and make a map.
    Duration onset() { return mappingTime() + timing().scaled(1s) + 1ms * between(0, 3000); }

    arcnet::NodeSet everyone() const
    {
        arcnet::NodeSet ids;
        for (const emulator::NodeSpec& each : m_scenario.nodes)
            ids.insert(each.id);
        return ids;
    }

    NodeId freeId()
    {
        for (;;) {
            if (const NodeId id(between(1, 255)); !everyone().contains(id))
                return id;
        }
    }

    arcnet::NodeSet blame(int count)
    {
        while (trial.culprits.size() < count)
            trial.culprits.insert(m_scenario.nodes[between(1, std::ssize(m_scenario.nodes) - 1)].id);
        return trial.culprits;
    }

    void powerOff(const arcnet::NodeSet& nodes, Duration at, std::optional<Duration> length = {},
                  std::optional<Duration> every = {})
    {
        m_scenario.faults.push_back({Fault::PowerOff, nodes, at, length, every});
    }

    void askWhoIsThere()
    {
        m_scenario.traffic.push_back(
            {.from = m_supervisor, .kind = Flow::BacnetPoll, .every = 10s, .start = 2s});
    }

    void addTraffic(double load)
    {
        const auto others = std::span(m_scenario.nodes).subspan(1);
        for (const emulator::NodeSpec& each : others) {
            const auto add = [&](NodeId from, NodeId to, Flow kind, Duration every, std::size_t length = 0) {
                m_scenario.traffic.push_back(
                    {from, to, kind, {}, length, every, every * between(0, 999) / 1000});
            };
            add(m_supervisor, each.id, Flow::BacnetPoll, 1ms * between(2000, 5000));
            add(each.id, m_supervisor, Flow::BacnetCov, 1ms * between(4000, 20'000));
            const std::size_t length = between(100, 250);
            const auto every = Duration(
                qint64(double(timing().exchange(length, false).count()) * double(others.size()) / load));
            add(each.id, m_supervisor, Flow::Generated, every, length);
        }
        for (int burst = 0; burst < 3; ++burst) {
            m_scenario.traffic.push_back({.from = others[between(0, std::ssize(others) - 1)].id,
                                          .to = m_supervisor,
                                          .length = 400,
                                          .every = 0s,
                                          .start = 15s * burst + 1s * between(3, 8),
                                          .count = between(10, 50)});
        }
    }

    std::mt19937_64 m_random; // the standard fixes its output, unlike that of the distributions
    emulator::Scenario& m_scenario = trial.scenario;
    NodeId m_supervisor;
};

constexpr std::pair<const char*, void (Plant::*)()> injections[] = {
    {"line-silent", &Plant::noPower},
    {"no-token", &Plant::wrongSignalling},
    {"lone-node", &Plant::cutOffNode},
    {"reconfig-rate", &Plant::noise},
    {"reconfig-periodic", &Plant::deafNode},
    {"node-lost", &Plant::deadNode},
    {"node-flapping", &Plant::flappingNode},
    {"group-outage", &Plant::failingHub},
    {"node-not-accepting", &Plant::hungProcessor},
    {"duplicate-node-id", &Plant::sharedId},
    {"duplicate-device", &Plant::sharedInstance},
    {"high-load", &Plant::babblers},
    {"cov-flood", &Plant::restlessSensor},
    {"routing-loop", &Plant::circularRoute},
    {"unanswered-requests", &Plant::deadBacnetTask},
    {"mixed-encapsulation", &Plant::oldDriver},
    {"baseline-mismatch", &Plant::changedAddress},
    {"capture-loss", &Plant::looseUsbPlug},
};

} // namespace

Trial healthyTrial(std::uint64_t seed, double load)
{
    return Plant(seed, load).trial;
}

Trial faultyTrial(std::uint64_t seed)
{
    const auto& [code, inject] = injections[seed % std::size(injections)];
    Plant plant(seed, 0.05);
    plant.trial.code = code;
    (plant.*inject)();
    return plant.trial;
}

} // namespace arcscope::bench
