#include "core/platform/clocks.h"

#include <ctime>

namespace arcscope::platform {

namespace {

Duration readClock(clockid_t clock)
{
    timespec time{};
    clock_gettime(clock, &time);
    return std::chrono::seconds(time.tv_sec) + Duration(time.tv_nsec);
}

} // namespace

Duration timeSinceBoot()
{
    return readClock(CLOCK_BOOTTIME);
}

Duration timeAwake()
{
    return readClock(CLOCK_MONOTONIC);
}

} // namespace arcscope::platform
