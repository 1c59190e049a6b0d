#include "core/recording/live_trace.h"

#include "core/platform/file_system.h"
#include "core/trace/growth.h"

namespace arcscope::recording {

LiveTrace::LiveTrace(Circumstances circumstances, const QString& folder, const Plan& plan)
    : m_path(trace::createCaptureFile(folder, "pcapng"))
    , m_growth(std::make_shared<trace::Growth>())
    , m_mark(m_path)
{
    const auto tidy = qScopeGuard([this] { removeEmptyFile(); }); // for a set it only held the name
    circumstances.growth = m_growth;
    m_recording.emplace(m_path, plan, std::move(circumstances));
    m_store = std::make_shared<trace::Store>(m_growth);
}

LiveTrace::~LiveTrace()
{
    try {
        finish();
    } catch (const Error&) {
        // Whoever wants to hear of it calls finish().
    }
}

trace::RecordSink& LiveTrace::begin()
{
    m_mark->sync();
    return m_recording->recorder();
}

void LiveTrace::finish()
{
    const auto release = qScopeGuard([this] {
        removeEmptyFile();
        m_mark.reset();
        m_growth->end();
    });
    m_recording->recorder().finish();
}

void LiveTrace::removeEmptyFile()
{
    if (platform::infoOf(m_path).size == 0)
        platform::removeFile(m_path);
}

} // namespace arcscope::recording
