#include "core/measure/timeline.h"

namespace arcscope::measure {

Bucket bucketOf(trace::RecordNumber number, const trace::Event& event)
{
    Bucket amount{.first = number, .firstMark = number};
    event.visit(
        [&](const trace::event::Reconfiguration& reconfiguration) {
            if (!reconfiguration.first)
                (reconfiguration.own ? amount.ownReconfigurations : amount.reconfigurations) =
                    reconfiguration.times();
        },
        [&](const trace::event::NodeLeft&) { amount.departures = 1; },
        [&](const trace::event::Marker&) { amount.markers = 1; },
        [&](const trace::event::PossibleLoss&) { amount.losses = 1; },
        [&](const auto&) { amount.firstMark = 0; });
    return amount;
}

void Timeline::add(const trace::Record& record, const trace::Event* event)
{
    const Usage usage = m_meter.add(record, event);
    if (!m_meter.period().contains(record.orderedTime()))
        return;

    if (record.droppedBefore > 0) [[unlikely]]
        addEvent(record, declaredLoss(record));
    switch (record.kind()) {
    case trace::RecordKind::Packet:
        m_totals.sum.addPacket(usage.busy, record.number);
        m_totals.senders.insert(record.source());
        m_buckets.addPacket(record.orderedTime(), usage.busy, record.number);
        break;
    case trace::RecordKind::Event: addEvent(record, *event); break;
    }
}

void Timeline::addEvent(const trace::Record& record, const trace::Event& event)
{
    const Bucket amount = bucketOf(record.number, event);
    m_totals.sum += amount;
    m_totals.triggered |= event.is<trace::event::Skipping>();

    m_buckets.add(record.orderedTime(), amount);
}

std::optional<double> Timeline::recentLoadPercent(Timestamp now, Duration span) const
{
    const Observation& observation = m_meter.observation();
    if (!m_meter.rate() || m_totals.sum.first == 0)
        return std::nullopt;
    const BucketSeries recent = m_buckets.series(laterBy(now, -span), now, 16);
    Usage usage;
    for (const Bucket& bucket : recent.buckets)
        usage.busy += bucket.busy;

    const Timestamp from = std::max(recent.start, observation.start());
    const Timestamp to = observation.isInGap() ? observation.end() : now;
    Duration observed = timeBetween(from, to);
    for (const Gap& gap : observation.gapsInPackets())
        observed -= timeBetween(std::max(gap.from, from), std::min(gap.to, to));
    if (observed < 100ms)
        return std::nullopt;
    return usage.loadOver(observed).value_or(0);
}

} // namespace arcscope::measure
