// Saves or exports a snapshot on its own thread, all or nothing. The window's thread asks, and never waits.
#pragma once

#include "core/output/export.h"

#include <atomic>
#include <thread>

namespace arcscope::gui {

class SaveJob {
public:
    SaveJob(trace::Snapshot snapshot, QString path, std::optional<output::Export> order = {},
            std::vector<trace::Event> additions = {});
    ~SaveJob(); // lets it finish

    void cancel() { m_cancelled = true; }
    double progress() const { return m_progress; }
    bool isFinished() const { return m_finished; }
    const trace::Snapshot& snapshot() const { return m_snapshot; }
    const QString& path() const { return m_path; }

    // These three only once it is finished. A cancelled job has neither succeeded nor an error.
    bool succeeded() const { return m_succeeded; }
    std::optional<std::uint64_t> exported() const { return m_exported; } // records, if it was an export
    const std::optional<Error>& error() const { return m_error; }

private:
    void run();

    trace::Snapshot m_snapshot;
    QString m_path;
    std::optional<output::Export> m_order;
    std::vector<trace::Event> m_additions;
    std::optional<std::uint64_t> m_exported;
    bool m_succeeded = false;
    std::optional<Error> m_error;
    std::atomic<double> m_progress = 0;
    std::atomic<bool> m_cancelled = false;
    std::atomic<bool> m_finished = false;
    std::thread m_thread;
};

} // namespace arcscope::gui
