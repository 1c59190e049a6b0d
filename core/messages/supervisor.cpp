#include "core/messages/supervisor.h"

namespace arcscope::messages {

Supervisor::Supervisor(Description description, const measure::Period& period)
    : m_description(std::move(description))
    , m_period(period)
{
}

std::optional<std::size_t> Supervisor::add(const trace::Record& record, const trace::Event* event)
{
    m_blind.add(record, event);
    const Timestamp time = record.orderedTime();
    const Message* message = m_description.find(record);
    if (!message || !m_period.contains(time))
        return std::nullopt;

    const std::tuple key(message, record.source(), record.destination());
    auto found = m_indexOf.find(key);
    if (found == m_indexOf.end()) {
        if (m_streams.size() == maxStreams)
            return std::nullopt;
        found = m_indexOf.emplace(key, m_streams.size()).first;
        m_streams.push_back(
            {message, record.source(), record.destination(), Cycle(message->period, message->tolerance)});
    }
    Stream& stream = m_streams[found->second];
    checkContent(stream, record);
    stream.cycle.add(time, record.number, m_blind);
    stream.last = time;
    stream.due = stream.cycle.period() > 0ns ? laterBy(time, stream.cycle.period()) : Timestamp::max();
    m_nextCheck = std::min(m_nextCheck, stream.due);
    return found->second;
}

void Supervisor::checkContent(Stream& stream, const trace::Record& packet) const
{
    const Timestamp time = packet.orderedTime();
    const bool isBad = stream.message->badChecksumIn(packet) != nullptr;
    if (isBad)
        stream.contentLapses.add({Lapse::Kind::BadChecksum, time, time, time, packet.number});

    const Signal* counter = stream.message->counter();
    const std::optional<Raw> count = counter && !isBad ? counter->rawIn(packet.data()) : std::nullopt;
    const std::optional<Raw> before = std::exchange(stream.counter, count);
    if (!count || !before)
        return;
    const Raw step = (*count - *before) & counter->mask();
    const std::vector<Lapse>& earlier = stream.contentLapses.kept();
    Lapse lapse{.from = stream.last,
                .due = time,
                .to = time,
                .record = packet.number,
                .before = std::int64_t(*before),
                .after = std::int64_t(*count)};
    if (step == 0 && !earlier.empty() && earlier.back().kind == Lapse::Kind::CounterStop
        && earlier.back().to == stream.last) {
        stream.contentLapses.extendLast(time);
    } else if (step == 0
               || (step != 1 && !m_blind.hasGap(stream.last, time) && !m_blind.wasDeaf(stream.last, time))) {
        lapse.kind = step == 0 ? Lapse::Kind::CounterStop : Lapse::Kind::CounterJump;
        stream.contentLapses.add(lapse);
    }

    // After a long pause, the counter may have gone round.
    const Duration period = stream.cycle.period(), pause = timeBetween(stream.last, time);
    if (step == 1 && period > 0ns && pause > period * 3 / 2 && Raw(pause / period) < counter->mask() / 2
        && stream.afterPauses.size() < Lapses::maxKept)
        stream.afterPauses.push_back(packet.number);
}

CycleReport Supervisor::report(const Stream& stream) const
{
    CycleReport result = stream.cycle.report(m_blind, end());
    for (Lapse& lapse : result.lapses.editable())
        lapse.senderPaused = !lapse.lasts && std::ranges::binary_search(stream.afterPauses, lapse.record);
    result.lapses.add(stream.contentLapses);
    return result;
}

std::optional<Supervisor::Overdue> Supervisor::takeOverdue(Timestamp now)
{
    if (now <= m_nextCheck)
        return std::nullopt;
    Timestamp nextCheck = Timestamp::max();
    for (Stream& stream : m_streams) {
        const Cycle& cycle = stream.cycle;
        const Timestamp deadline = laterBy(stream.due, cycle.tolerance() + m_blind.stampDoubt());
        if (now > deadline) {
            if (m_blind.mayHide(stream.due, cycle.period(), 1, cycle.slack()) == 0) {
                stream.due = Timestamp::max();
                return Overdue{stream.message, deadline};
            }
            // It may have come unseen, so the next one counts.
            stream.due =
                laterBy(stream.due,
                        std::max<qint64>(timeBetween(stream.due, now) / cycle.period(), 1) * cycle.period());
        }
        nextCheck = std::min(nextCheck, laterBy(stream.due, cycle.tolerance()));
    }
    m_nextCheck = nextCheck;
    return std::nullopt;
}

} // namespace arcscope::messages
