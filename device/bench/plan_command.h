// Asks a running capture to carry out a plan. Packets go out one at a time, in the order in which they are
// due.
#pragma once

#include "device/bench/plan.h"
#include "device/bench/progress.h"
#include "device/commands/command.h"

#include <stop_token>

namespace arcscope::bench {

struct PlanRun {
    Plan plan;
    std::optional<Duration> duration; // without one, it ends when nothing more can come due
    std::stop_token stop;             // a packet that the adapter already has still gets its outcome
    std::shared_ptr<Progress> progress = std::make_shared<Progress>();
};

// The plan's time starts once the ring has formed with the adapter in it. The command fails when the adapter
// leaves the ring or is lost, and never goes on by itself afterwards.
commands::Command planCommand(PlanRun run, std::function<void()> done,
                              std::function<void(const Error&)> failed);

} // namespace arcscope::bench
