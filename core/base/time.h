// The three kinds of time, all in nanoseconds.
#pragma once

#include <QString>

#include <chrono>

namespace arcscope {

using namespace std::chrono_literals;

using Duration = std::chrono::nanoseconds;

// Calendar time, as stored in a trace.
using Timestamp = std::chrono::sys_time<Duration>;

// A source's monotonic time, real or emulated. Zero is when its clock was made.
struct HostClock { };
using Instant = std::chrono::time_point<HostClock, Duration>;

constexpr Instant never = Instant::max();

constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

constexpr double toMicroseconds(Duration duration)
{
    return std::chrono::duration<double, std::micro>(duration).count();
}

// These two are safe with the times of a damaged file. The first is never negative.
constexpr Duration timeBetween(Timestamp from, Timestamp to)
{
    const std::uint64_t difference =
        std::uint64_t(to.time_since_epoch().count()) - std::uint64_t(from.time_since_epoch().count());
    return to <= from ? 0ns : Duration(std::min<std::uint64_t>(difference, Duration::max().count()));
}

constexpr Timestamp laterBy(Timestamp time, Duration step)
{
    return step < 0ns ? std::max(time, Timestamp::min() - step) + step
                      : std::min(time, Timestamp::max() - step) + step;
}

inline Timestamp wallClock()
{
    return std::chrono::time_point_cast<Duration>(std::chrono::system_clock::now());
}

// For people, to about three digits: "74.7 µs", "13.4 s", "2 min 5 s", "3 h 20 min".
QString describe(Duration duration);

// "1500us", which reads back as the same time.
QString exactTime(Duration time);

// "2024-05-17 13:05:00", in local time.
QString dateText(Timestamp time);

} // namespace arcscope
