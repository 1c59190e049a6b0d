#include "app/gui/session/overview.h"

#include "app/gui/session/provenance.h"
#include "core/arcnet/timing.h"
#include "core/trace/event_kinds.h"

#include <QtConcurrentRun>

#include <atomic>
#include <mutex>

namespace arcscope::gui {

namespace {

constexpr std::size_t maxGaps = 1000;
constexpr Duration shortestGap = 100ms;

} // namespace

class Overview::Scan {
public:
    void run(const trace::Snapshot& snapshot)
    {
        m_cursor.setSnapshot(snapshot);
        for (bool more = true; more && !abandoned;) {
            more = readBatch();
            m_running.rowsRead = more ? m_cursor.position() : snapshot.endRow;
            const std::scoped_lock lock(mutex);
            for (const auto& [time, amount] : m_batch)
                buckets.add(time, amount);
            totals = m_running;
            std::ranges::copy(std::exchange(m_newGaps, {}), std::back_inserter(gaps));
            while (gaps.size() > maxGaps)
                gaps.pop_front();
        }
    }

    std::atomic<bool> abandoned = false;
    std::mutex mutex; // guards the next three
    TimeBuckets buckets;
    Totals totals;
    std::deque<Gap> gaps;

private:
    bool readBatch()
    {
        constexpr std::size_t batchSize = 4096;
        m_batch.clear();
        while (m_batch.size() < batchSize) {
            const trace::Record* record = m_cursor.next();
            if (!record)
                return false;
            m_batch.emplace_back(record->time,
                                 record->isEvent() ? weighEvent(*record) : weighPacket(*record));
            m_running.sum += m_batch.back().second;
        }
        return true;
    }

    Bucket weighPacket(const trace::Record& record)
    {
        m_running.senders.insert(record.source());
        const std::size_t whole = std::max<std::size_t>(record.originalLength, record.frame.size());
        const std::size_t length =
            std::min(whole - std::min(whole, record.headerSize()), arcnet::longestPacket);
        const Duration busy = m_running.rate
            ? arcnet::Timing(*m_running.rate).exchange(length, record.destination().isBroadcast())
            : 0ns;
        return {.packets = 1, .busy = busy, .first = record.number};
    }

    Bucket weighEvent(const trace::Record& record)
    {
        const trace::Event event = trace::Event::fromLine(toByteArray(record.data()));
        Bucket amount{.first = record.number};
        if (event.kind() == trace::kind::captureStarted || event.kind() == trace::kind::attached) {
            if (const auto rate = arcnet::dataRateOf(event.number("rate").value_or(0)))
                m_running.rate = rate;
        } else if (event.kind() == trace::kind::reconfiguration) {
            (event.number("own") == 1 ? amount.ownReconfigurations : amount.reconfigurations) = 1;
            amount.firstMark = record.number;
        } else if (event.kind() == trace::kind::nodeLeft || event.kind() == trace::kind::marker) {
            (event.kind() == trace::kind::marker ? amount.markers : amount.departures) = 1;
            amount.firstMark = record.number;
        } else if (event.kind() == trace::kind::skipping) {
            m_running.triggered = true;
            m_running.skippingSince = m_running.skippingSince.value_or(record.time);
        } else if (event.kind() == trace::kind::skipped) {
            if (const auto since = std::exchange(m_running.skippingSince, std::nullopt))
                m_newGaps.push_back({*since, record.time});
        } else if (event.kind() == trace::kind::possibleLoss) {
            amount.losses = 1;
            amount.firstMark = record.number;
            m_running.lostPackets += std::max<qint64>(0, event.number("packets").value_or(0));
            // A file may state any span, but none reaches back before the trace.
            const auto known =
                std::chrono::floor<std::chrono::microseconds>(record.time - m_cursor.snapshot().earliest);
            const Duration span = std::min(
                std::chrono::microseconds(std::max<qint64>(0, event.number("span_us").value_or(0))), known);
            if (span >= shortestGap && !m_running.skippingSince)
                m_newGaps.push_back({record.time - span, record.time});
        }
        return amount;
    }

    trace::Cursor m_cursor;
    std::vector<std::pair<Timestamp, Bucket>> m_batch;
    Totals m_running;
    std::vector<Gap> m_newGaps;
};

Overview::Overview()
    : m_scan(std::make_shared<Scan>())
{
}

Overview::~Overview()
{
    m_scan->abandoned = true;
}

void Overview::catchUp(const trace::Snapshot& snapshot)
{
    if (m_job.isFinished() && totals().rowsRead < snapshot.endRow)
        m_job = QtConcurrent::run([scan = m_scan, snapshot] { scan->run(snapshot); });
}

Totals Overview::totals() const
{
    const std::scoped_lock lock(m_scan->mutex);
    return m_scan->totals;
}

std::vector<Gap> Overview::gaps() const
{
    const std::scoped_lock lock(m_scan->mutex);
    return {m_scan->gaps.begin(), m_scan->gaps.end()};
}

BucketSeries Overview::series(Timestamp from, Timestamp to, int most) const
{
    const std::scoped_lock lock(m_scan->mutex);
    return m_scan->buckets.series(from, to, most);
}

} // namespace arcscope::gui
