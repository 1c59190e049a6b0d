#include "app/gui/session/save_job.h"

#include "core/trace/trace_writer.h"

namespace arcscope::gui {

SaveJob::SaveJob(trace::Snapshot snapshot, QString path, std::optional<output::Export> order,
                 std::vector<trace::Event> additions)
    : m_snapshot(std::move(snapshot))
    , m_path(std::move(path))
    , m_order(std::move(order))
    , m_additions(std::move(additions))
    , m_thread([this] { run(); })
{
}

SaveJob::~SaveJob()
{
    m_thread.join();
}

void SaveJob::run()
{
    const auto report = [this](double done) {
        m_progress = done;
        return !m_cancelled;
    };
    try {
        if (m_order)
            m_exported = output::exportRecords(m_snapshot, *m_order, report);
        m_succeeded = m_order ? m_exported.has_value() : trace::save(m_snapshot, m_path, report, m_additions);
    } catch (const Error& error) {
        m_error = error;
    }
    m_finished = true;
}

} // namespace arcscope::gui
