// The time that a source runs in, real or emulated. Nothing in a source reads another clock, so an emulated
// night takes seconds. It belongs to the acquisition thread, apart from epoch() and wake().
#pragma once

#include "core/base/time.h"

namespace arcscope::scheduler {

class Clock {
public:
    virtual ~Clock() = default;

    virtual Instant now() const = 0;

    // The calendar time of Instant zero. It never changes.
    virtual Timestamp epoch() const = 0;

    // Lets time pass. Returns at the deadline, or sooner when there is input or wake() was called.
    virtual void waitUntil(Instant deadline) = 0;

    // Ends the present or the next waitUntil().
    virtual void wake() = 0;
};

} // namespace arcscope::scheduler
