#include "core/filter/scan.h"

namespace arcscope::filter {

Scan::Scan(const Filter& filter, const decode::DecodeAs& decodeAs, std::stop_token stop,
           const decode::FieldSet& alsoWanted)
    : m_matcher(filter)
    , m_tracker(decode::FieldSet(alsoWanted) |= filter.fields(), decodeAs)
    , m_stop(std::move(stop))
{
}

void Scan::start(const trace::Snapshot& snapshot, RowRange range)
{
    const trace::Row first = std::clamp(range.first, snapshot.firstRow, snapshot.endRow);
    m_end = std::min(range.end, snapshot.endRow);
    m_cursor.setSnapshot(snapshot);
    m_cursor.seek(first);
    m_tracker.startAt(snapshot, first);
}

const trace::Record* Scan::next()
{
    while (m_cursor.position() < m_end && !m_stop.stop_requested()) {
        const trace::Row expected = m_cursor.position();
        const trace::Record* record = m_cursor.next();
        if (!record || row() != expected) [[unlikely]] {
            m_missedRows = true;
            if (!record || row() >= m_end)
                break;
        }
        m_context = &m_tracker.follow(*record);
        if (m_matcher.matches(*record, *m_context))
            return record;
    }
    return nullptr;
}

trace::Row Scan::decidableEnd(const trace::Snapshot& snapshot)
{
    if (!snapshot.isGrowing() || !m_tracker.wantsLookAhead())
        return snapshot.endRow;
    m_cursor.setSnapshot(snapshot);
    return std::max(m_cursor.packetsBack(snapshot.endRow, decode::reachInPackets),
                    m_cursor.findTime(snapshot.latest - decode::reachInTime));
}

} // namespace arcscope::filter
