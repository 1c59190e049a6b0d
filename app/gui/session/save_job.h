// Saves a snapshot on its own thread, all or nothing. The window's thread asks, and never waits.
#pragma once

#include "core/trace/snapshot.h"

#include <atomic>
#include <thread>

namespace arcscope::gui {

class SaveJob {
public:
    SaveJob(trace::Snapshot snapshot, QString path);
    ~SaveJob(); // lets it finish

    void cancel() { m_cancelled = true; }
    double progress() const { return m_progress; }
    bool isFinished() const { return m_finished; }
    const trace::Snapshot& snapshot() const { return m_snapshot; }
    const QString& path() const { return m_path; }

    // These two only once it is finished. A cancelled job has neither succeeded nor an error.
    bool succeeded() const { return m_succeeded; }
    const std::optional<Error>& error() const { return m_error; }

private:
    void run();

    trace::Snapshot m_snapshot;
    QString m_path;
    bool m_succeeded = false;
    std::optional<Error> m_error;
    std::atomic<double> m_progress = 0;
    std::atomic<bool> m_cancelled = false;
    std::atomic<bool> m_finished = false;
    std::thread m_thread;
};

} // namespace arcscope::gui
