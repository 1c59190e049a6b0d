// The active probe: a BACnet Who-Is on this ring alone, and three reads of each node's device object.
// It only asks. What each node made of it is in the trace, where analysis finds it.
#pragma once

#include "device/commands/command.h"

#include <optional>

namespace arcscope::commands {

// Each pass asks every node for one property. Both count from 1, and name the request that is under way.
struct ProbeProgress {
    int pass = 0;
    int passes = 0;
    int node = 0;
    int nodes = 0;

    double share() const { return pass == 0 ? 0 : double((pass - 1) * nodes + node) / (passes * nodes); }
};

using ProbeObserver = std::function<void(const ProbeProgress&)>;

// It waits for the adapter to be on the ring and for a map, and fails outside join mode. Given the length of
// the capture, it repeats now and then, and a last time just before the end. `done` hears of each round.
Command probeCommand(std::optional<Duration> captureLength, std::function<void()> done,
                     std::function<void(const Error&)> failed, ProbeObserver observe = {});

} // namespace arcscope::commands
