// Work that another thread asks of a running capture: sending a packet, reading the registers.
#pragma once

#include "core/base/error.h"
#include "device/scheduler/scheduler.h"

#include <functional>

namespace arcscope::acquisition {

class Attachment;

// Both functions are called on the acquisition thread, and the order outlives the task that it makes.
struct Order {
    scheduler::Priority priority = scheduler::Priority::Editing;
    std::function<Task<>(Attachment&)> carryOut; // once the adapter is ready
    std::function<void(const Error&)> failed;    // it threw, or the adapter or the capture went first
};

} // namespace arcscope::acquisition
