// How the writer of a file tells the store that follows it that there is more, or that there will be none.
#pragma once

#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <utility>

namespace arcscope::trace {

class Growth {
public:
    void announce() { raise(m_grown); }
    void end() { raise(m_ended); }

    // True when the file has grown since the last call; false when it never will, or on a stop.
    bool wait(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, stop, [&] { return m_grown || m_ended; });
        return std::exchange(m_grown, false);
    }

private:
    void raise(bool& flag)
    {
        const std::lock_guard lock(m_mutex);
        flag = true;
        m_changed.notify_all();
    }

    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    bool m_grown = false;
    bool m_ended = false;
};

} // namespace arcscope::trace
