#include "device/source/clock_watch.h"

#include "core/platform/clocks.h"

#include <utility>

namespace arcscope::source {

namespace {

constexpr Duration slowestReading = 1ms;
constexpr Duration smallestChange = 100ms;

} // namespace

std::optional<ClockReading> readSystemClocks()
{
    const Duration sinceStart = platform::timeSinceBoot();
    const Duration awake = platform::timeAwake();
    const Timestamp calendar = wallClock();
    if (platform::timeSinceBoot() - sinceStart > slowestReading) // an interruption would pass for a step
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

} // namespace arcscope::source
