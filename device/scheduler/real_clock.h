// The PC's own time, for a source that has nothing else to wait on.
#pragma once

#include "device/scheduler/clock.h"

#include <condition_variable>
#include <mutex>

namespace arcscope::scheduler {

class RealClock final : public Clock {
public:
    Instant now() const override { return Instant(std::chrono::steady_clock::now() - m_start); }
    Timestamp epoch() const override { return m_epoch; }
    void waitUntil(Instant deadline) override;
    void wake() override;

private:
    const std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    const Timestamp m_epoch = wallClock();
    std::mutex m_mutex;
    std::condition_variable m_changed;
    bool m_woken = false;
};

} // namespace arcscope::scheduler
