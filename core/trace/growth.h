// How a recording tells the store that follows it about its files: that there is more, or will be none.
#pragma once

#include "core/platform/file.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <stop_token>
#include <utility>

namespace arcscope::trace {

class Growth {
public:
    // For the recording. A file is added once it has records, and the one before it is then complete.
    // It is opened here, because rotation may remove it before the store gets there.
    void addFile(const QString& path)
    {
        auto file = std::make_shared<platform::File>(path, platform::File::Access::Read);
        change([&] { m_waiting.push_back(std::move(file)); });
    }
    void removeOldestFile()
    {
        change([&] { ++m_removedFiles; });
    }
    void announce()
    {
        change([&] { m_grown = true; });
    }
    void end()
    {
        change([&] { m_ended = true; });
    }

    // For the store. Waits for a file, and gives null at the end or on a stop.
    std::shared_ptr<platform::File> nextFile(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        if (!m_changed.wait(lock, stop, [&] { return isFileComplete(); }) || m_waiting.empty())
            return nullptr;
        auto file = std::move(m_waiting.front());
        m_waiting.pop_front();
        return file;
    }

    // Waits for news of that file. False when it has all that it ever will, or on a stop.
    bool waitForMore(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, stop, [&] { return m_grown || isFileComplete(); });
        return std::exchange(m_grown, false) && !isFileComplete();
    }

    std::uint64_t removedFiles()
    {
        const std::lock_guard lock(m_mutex);
        return m_removedFiles;
    }

private:
    bool isFileComplete() const { return m_ended || !m_waiting.empty(); }

    template <class Edit>
    void change(Edit edit)
    {
        const std::lock_guard lock(m_mutex);
        edit();
        m_changed.notify_all();
    }

    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::deque<std::shared_ptr<platform::File>> m_waiting;
    std::uint64_t m_removedFiles = 0;
    bool m_grown = false;
    bool m_ended = false;
};

} // namespace arcscope::trace
