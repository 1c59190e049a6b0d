#include "core/trace/splice.h"

#include "core/trace/event.h"
#include "core/trace/event_kinds.h"

namespace arcscope::trace {

void Splice::beginFile(bool lastWasWhole)
{
    m_lastWasWhole = lastWasWhole;
    m_missingFiles = 0;
    m_restated.clear();
}

bool Splice::leavesOut(const Record& record)
{
    constexpr qsizetype mostRestated = 1000; // there are 255 names and a few others
    const Event event = Event::fromLine(record.isEvent() ? toByteArray(record.data()) : QByteArray());
    bool repeats = event.number("restated") == 1 && m_restated.size() < mostRestated;
    if (m_restated.isEmpty()) {
        const bool starts = event.kind() == kind::captureStarted;
        const qint64 part = starts ? std::max<qint64>(event.number("part").value_or(0), 0) : 0;
        const bool sameCapture = repeats && m_part > 0 && part > m_part && event.text("began") == m_began;
        m_missingFiles = sameCapture ? part - m_part - 1 : 0;
        repeats = sameCapture && m_missingFiles == 0 && m_lastWasWhole;
        m_began = event.text("began");
        m_part = part;
    }
    if (repeats)
        m_restated << toByteArray(record.frame);
    return repeats;
}

} // namespace arcscope::trace
