// Notices that the PC has slept, or that its clock was set. The source's time does neither: it stands still
// in a sleep, and knows nothing of the calendar.
#pragma once

#include "core/base/time.h"

#include <functional>
#include <optional>

namespace arcscope::source {

// Both stay as they are until something happens, even while NTP slews the clock.
struct ClockReading {
    Duration asleep;     // since the PC was started
    Timestamp startedAt; // when that was, by the calendar clock as it now stands
};

// Nothing when no good reading could be had this time.
using Clocks = std::function<std::optional<ClockReading>()>;
std::optional<ClockReading> readSystemClocks();

class ClockWatch {
public:
    struct Change {
        Duration slept{};
        Duration step{}; // negative when the clock was set back
    };

    explicit ClockWatch(Clocks clocks)
        : m_clocks(std::move(clocks))
    {
    }

    // What has happened since the last look. Small amounts are saved up until they matter.
    Change look();

    Duration totalStep() const { return m_totalStep; }

private:
    Clocks m_clocks;
    std::optional<ClockReading> m_last;
    Duration m_totalStep{};
};

} // namespace arcscope::source
