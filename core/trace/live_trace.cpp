#include "core/trace/live_trace.h"

#include "core/trace/growth.h"

#include <QFileInfo>

namespace arcscope::trace {

LiveTrace::LiveTrace(WhenBehind whenBehind, const QString& folder)
    : m_path(createCaptureFile(folder, "pcapng"))
    , m_growth(std::make_shared<Growth>())
    , m_recorder(m_path, {.whenBehind = whenBehind, .onWritten = [this] { m_growth->announce(); }})
    , m_store(std::make_shared<Store>(m_path, m_growth))
{
}

LiveTrace::~LiveTrace()
{
    try {
        finish();
    } catch (const Error&) {
        // Whoever wants to hear of it calls finish().
    }
}

void LiveTrace::finish()
{
    const auto release = qScopeGuard([this] {
        m_growth->end();
        if (QFileInfo(m_path).size() == 0)
            QFile::remove(m_path);
    });
    m_recorder.finish();
}

} // namespace arcscope::trace
