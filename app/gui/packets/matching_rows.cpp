#include "app/gui/packets/matching_rows.h"

namespace arcscope::gui {

MatchingRows::MatchingRows(const filter::Filter& filter, const decode::DecodeAs& decodeAs)
    : m_thread([this, filter, decodeAs](const std::stop_token& stop) { run(stop, filter, decodeAs); })
{
}

void MatchingRows::catchUp(const trace::Snapshot& snapshot)
{
    const std::scoped_lock lock(m_mutex);
    m_newest = snapshot;
    m_result.isIdle = false;
    m_wake.notify_one();
}

MatchingRows::ScanResult MatchingRows::takeResult()
{
    const std::scoped_lock lock(m_mutex);
    return {std::exchange(m_result.rows, {}), m_result.judgedEnd, m_result.isIdle};
}

std::optional<trace::Snapshot> MatchingRows::awaitSnapshot(const std::stop_token& stop)
{
    std::unique_lock lock(m_mutex);
    m_result.isIdle = !m_newest;
    m_wake.wait(lock, stop, [this] { return m_newest.has_value(); });
    return stop.stop_requested() ? std::nullopt : std::exchange(m_newest, std::nullopt);
}

void MatchingRows::run(const std::stop_token& stop, const filter::Filter& filter,
                       const decode::DecodeAs& decodeAs)
{
    filter::Scan scan(filter, decodeAs, stop);
    std::vector<trace::Row> found;
    trace::Row judged = 0;
    while (const std::optional<trace::Snapshot> snapshot = awaitSnapshot(stop)) {
        judged = std::max(judged, snapshot->firstRow);
        for (const trace::Row end = scan.decidableEnd(*snapshot); judged < end && !stop.stop_requested();) {
            const filter::RowRange step{judged, std::min(judged + filter::Scan::rowsInStep, end)};
            found.clear();
            for (scan.start(*snapshot, step); scan.next();)
                found.push_back(scan.row());
            judged = step.end;

            const std::scoped_lock lock(m_mutex);
            m_result.rows.insert(m_result.rows.end(), found.begin(), found.end());
            m_result.judgedEnd = judged;
        }
    }
}

} // namespace arcscope::gui
