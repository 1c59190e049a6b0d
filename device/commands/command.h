// Work that another thread asks of a running capture: sending a packet, reading the registers.
#pragma once

#include "core/base/error.h"
#include "device/scheduler/scheduler.h"

#include <functional>

namespace arcscope::commands {

class Station;

// Both functions are called on the acquisition thread, and the command outlives the task that it makes.
struct Command {
    scheduler::Priority priority = scheduler::Priority::Editing;
    std::function<Task<>(Station&)> carryOut; // once the adapter is ready
    std::function<void(const Error&)> failed; // it threw, or the adapter or the capture went first
};

} // namespace arcscope::commands
