#include "app/gui/session/save_job.h"

#include "core/trace/trace_writer.h"

namespace arcscope::gui {

SaveJob::SaveJob(trace::Snapshot snapshot, QString path)
    : m_snapshot(std::move(snapshot))
    , m_path(std::move(path))
    , m_thread([this] { run(); })
{
}

SaveJob::~SaveJob()
{
    m_thread.join();
}

void SaveJob::run()
{
    try {
        m_succeeded = trace::save(m_snapshot, m_path, [this](double done) {
            m_progress = done;
            return !m_cancelled;
        });
    } catch (const Error& error) {
        m_error = error;
    }
    m_finished = true;
}

} // namespace arcscope::gui
