// How a recording tells the store that follows it about its files: that there is more, or will be none.
#pragma once

#include "core/trace/segment.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <stop_token>
#include <utility>

namespace arcscope::trace {

class Growth {
public:
    // For the recording. A file is added once it has records, and the one before it is then complete.
    void addFile(const QString& path)
    {
        const auto segment = std::make_shared<const Segment>(path);
        segment->open();
        change([&] {
            m_waiting.push_back({segment});
            m_present.push_back(segment);
        });
    }

    void aboutToRemoveOldestFile()
    {
        change([&] {
            const std::shared_ptr<const Segment> oldest = m_present.front().lock();
            m_present.pop_front();
            ++m_removedFiles;
            if (!oldest)
                return;
            const auto unread = std::ranges::find(m_waiting, oldest, &Waiting::segment);
            std::shared_ptr<platform::File> file = oldest->keepOpen();
            if (unread != m_waiting.end())
                unread->file = std::move(file);
        });
    }

    void announce()
    {
        change([&] { m_grown = true; });
    }
    void end()
    {
        change([&] { m_ended = true; });
    }

    struct Waiting {
        std::shared_ptr<const Segment> segment;
        std::shared_ptr<platform::File> file; // held once it is removed, until the store has read it
    };

    // For the store. Waits for a file, and gives none at the end or on a stop.
    Waiting nextFile(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        if (!m_changed.wait(lock, stop, [&] { return isFileComplete(); }) || m_waiting.empty())
            return {};
        Waiting file = std::move(m_waiting.front());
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
    std::deque<Waiting> m_waiting;
    std::deque<std::weak_ptr<const Segment>> m_present; // on the disk, oldest first
    std::uint64_t m_removedFiles = 0;
    bool m_grown = false;
    bool m_ended = false;
};

} // namespace arcscope::trace
