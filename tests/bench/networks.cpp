#include "tests/bench/networks.h"

namespace arcscope::bench {

using arcnet::DataRate;
using arcnet::NodeId;
using emulator::Scenario;
using TrafficKind = emulator::TrafficSpec::Kind;

Scenario ringOf(int size, DataRate rate)
{
    Scenario scenario{.line = {.rate = rate}};
    for (int id = 1; id <= size; ++id)
        scenario.nodes.push_back({.id = NodeId(id), .line = scenario.line});
    return scenario;
}

Scenario building()
{
    Scenario scenario = ringOf(32, DataRate::Kbit156);
    scenario.propagation = 2us;
    const NodeId supervisor(1);
    for (emulator::NodeSpec& node : scenario.nodes) {
        node.bacnetDevice = 1000 + node.id.value();
        if (node.id == supervisor)
            continue;
        const Duration start = 31ms * node.id.value();
        scenario.traffic.push_back({.from = supervisor,
                                    .to = node.id,
                                    .kind = TrafficKind::BacnetPoll,
                                    .every = 1s,
                                    .start = start});
        scenario.traffic.push_back({.from = node.id,
                                    .to = supervisor,
                                    .kind = TrafficKind::BacnetCov,
                                    .every = 5s,
                                    .start = 5 * start});
    }
    return scenario;
}

} // namespace arcscope::bench
