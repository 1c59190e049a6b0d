#include "app/gui/session/overview.h"

#include "app/gui/session/provenance.h"
#include "core/arcnet/timing.h"
#include "core/trace/event_kinds.h"

#include <QtConcurrentRun>

#include <atomic>
#include <mutex>

namespace arcscope::gui {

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
        }
    }

    std::atomic<bool> abandoned = false;
    std::mutex mutex; // guards the next two
    TimeBuckets buckets;
    Totals totals;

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
        const Duration busy =
            m_rate ? arcnet::Timing(*m_rate).exchange(length, record.destination().isBroadcast()) : 0ns;
        return {.packets = 1, .busy = busy, .first = record.number};
    }

    Bucket weighEvent(const trace::Record& record)
    {
        const trace::Event event = eventIn(record);
        Bucket amount{.first = record.number};
        if (const std::optional<Provenance> start = provenanceIn(event)) {
            m_rate = start->rate;
        } else if (event.kind() == trace::kind::reconfiguration) {
            (event.number("own") == 1 ? amount.ownReconfigurations : amount.reconfigurations) = 1;
            amount.firstMark = record.number;
        } else if (event.kind() == trace::kind::possibleLoss) {
            amount.losses = 1;
            amount.firstMark = record.number;
            m_running.lostPackets += std::max<qint64>(0, event.number("packets").value_or(0));
        }
        return amount;
    }

    trace::Cursor m_cursor;
    std::vector<std::pair<Timestamp, Bucket>> m_batch;
    Totals m_running;
    std::optional<arcnet::DataRate> m_rate;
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

BucketSeries Overview::series(Timestamp from, Timestamp to, int most) const
{
    const std::scoped_lock lock(m_scan->mutex);
    return m_scan->buckets.series(from, to, most);
}

} // namespace arcscope::gui
