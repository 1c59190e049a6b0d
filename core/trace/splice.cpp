#include "core/trace/splice.h"

#include "core/trace/event.h"

namespace arcscope::trace {

void Splice::beginFile(bool lastWasWhole)
{
    m_lastWasWhole = lastWasWhole;
    m_missingFiles = 0;
    m_restated.clear();
}

bool Splice::leavesOut(const Record& record)
{
    constexpr qsizetype maxRestated = 1000; // there are 255 names and a few others
    const std::optional<Event> event = eventIn(record);
    bool repeats = event && event->isRestated() && m_restated.size() < maxRestated;
    if (m_restated.isEmpty()) {
        const auto* start = event ? event->as<event::CaptureStarted>() : nullptr;
        const qint64 part = start ? std::max<qint64>(start->part.value_or(0), 0) : 0;
        const std::optional<qint64> began = start ? start->began : std::nullopt;
        const bool sameCapture = repeats && m_part > 0 && part > m_part && began == m_began;
        m_missingFiles = sameCapture ? part - m_part - 1 : 0;
        repeats = sameCapture && m_missingFiles == 0 && m_lastWasWhole;
        m_began = began;
        m_part = part;
    }
    if (repeats)
        m_restated << toByteArray(record.frame);
    return repeats;
}

} // namespace arcscope::trace
