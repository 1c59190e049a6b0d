#include "device/acquisition/clock_watch.h"

#include <ctime>
#include <utility>

namespace arcscope::acquisition {

namespace {

constexpr Duration slowestReading = 1ms;
constexpr Duration smallestChange = 100ms;

Duration readClock(clockid_t clock)
{
    timespec time{};
    clock_gettime(clock, &time);
    return std::chrono::seconds(time.tv_sec) + Duration(time.tv_nsec);
}

} // namespace

std::optional<ClockReading> readSystemClocks()
{
    const Duration sinceStart = readClock(CLOCK_BOOTTIME);
    const Duration awake = readClock(CLOCK_MONOTONIC);
    const Timestamp calendar = wallClock();
    if (readClock(CLOCK_BOOTTIME) - sinceStart > slowestReading) // an interruption would pass for a step
        return std::nullopt;
    return ClockReading{sinceStart - awake, calendar - sinceStart};
}

ClockWatch::Change ClockWatch::look()
{
    const std::optional<ClockReading> reading = m_clocks ? m_clocks() : std::nullopt;
    if (!reading)
        return {};
    if (!m_last)
        m_last = reading;
    Change change;
    if (reading->asleep - m_last->asleep >= smallestChange)
        change.slept = reading->asleep - std::exchange(m_last->asleep, reading->asleep);
    if (std::chrono::abs(reading->startedAt - m_last->startedAt) >= smallestChange)
        change.step = reading->startedAt - std::exchange(m_last->startedAt, reading->startedAt);
    m_totalStep += change.step;
    return change;
}

} // namespace arcscope::acquisition
