#include "device/scheduler/real_clock.h"

namespace arcscope::scheduler {

void RealClock::waitUntil(Instant deadline)
{
    std::unique_lock lock(m_mutex);
    const auto woken = [this] { return m_woken; };
    if (deadline == never)
        m_changed.wait(lock, woken);
    else
        m_changed.wait_until(lock, m_start + deadline.time_since_epoch(), woken);
    m_woken = false;
}

void RealClock::wake()
{
    const std::scoped_lock lock(m_mutex);
    m_woken = true;
    m_changed.notify_all();
}

} // namespace arcscope::scheduler
