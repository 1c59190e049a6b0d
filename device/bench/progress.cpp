#include "device/bench/progress.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::bench {

using controller::SendResult;

QString titleOf(SendResult result)
{
    switch (result) {
    case SendResult::Acknowledged: return Tr::tr("Acknowledged");
    case SendResult::Unacknowledged: return Tr::tr("Unacknowledged");
    case SendResult::Refused: return Tr::tr("Refused");
    case SendResult::Broadcast: return Tr::tr("Broadcast");
    case SendResult::NoToken: break;
    }
    return Tr::tr("No token");
}

std::uint64_t ResultCounts::of(SendResult result) const
{
    return counts.contains(result) ? counts.at(result) : 0;
}

std::uint64_t ResultCounts::total() const
{
    std::uint64_t sum = 0;
    for (const auto& [result, count] : counts)
        sum += count;
    return sum;
}

QString ResultCounts::text() const
{
    QStringList parts;
    for (const auto& [result, count] : counts)
        parts << Tr::tr("%1: %2").arg(titleOf(result), groupedNumber(count));
    return dotted(parts);
}

bool Tally::allWentOut() const
{
    return results.total() == results.of(SendResult::Acknowledged) + results.of(SendResult::Broadcast);
}

QStringList Tally::lines() const
{
    QStringList text{
        dotted({Tr::tr("Sent: %1").arg(groupedNumber(results.total())), results.text(),
                replies > 0 ? Tr::tr("Replies among them: %1").arg(groupedNumber(replies)) : QString()})};
    if (took) {
        text << Tr::tr("Time taken: shortest %1 · median %2 · 99th percentile %3 · longest %4")
                    .arg(describe(took->min), describe(took->median), describe(took->p99),
                         describe(took->max));
    }
    if (took && longestDelay > 0s)
        text << Tr::tr("Longest delay against the schedule: %1").arg(describe(longestDelay));
    return text;
}

QString Tally::behindText() const
{
    if (!isBehind())
        return {};
    QStringList sentences{Tr::tr("Sending fell behind the schedule.")};
    if (late > 0)
        sentences << Tr::tr("Late: %1, by up to %2.").arg(packetCount(late), describe(longestDelay));
    if (skipped > 0)
        sentences << Tr::tr("Due, and not sent: %1.").arg(packetCount(skipped));
    return sentences.join(' ');
}

QJsonObject Tally::toJson() const
{
    const auto inUs = [](Duration time) { return qint64(controller::inMicroseconds(time).count()); };
    const auto figure = [&](Duration Took::*member) { return took ? inUs((*took).*member) : QJsonValue(); };
    const auto count = [this](SendResult result) { return qint64(results.of(result)); };
    return {{"own_id", ownId ? ownId->value() : QJsonValue()},
            {"seconds", toSeconds(elapsed)},
            {"sent", qint64(results.total())},
            {"acknowledged", count(SendResult::Acknowledged)},
            {"unacknowledged", count(SendResult::Unacknowledged)},
            {"refused", count(SendResult::Refused)},
            {"broadcast", count(SendResult::Broadcast)},
            {"no_token", count(SendResult::NoToken)},
            {"replies", qint64(replies)},
            {"took_us",
             QJsonObject{{"min", figure(&Took::min)},
                         {"median", figure(&Took::median)},
                         {"p99", figure(&Took::p99)},
                         {"max", figure(&Took::max)}}},
            {"behind", isBehind()},
            {"late", qint64(late)},
            {"skipped", qint64(skipped)},
            {"longest_delay_us", inUs(longestDelay)}};
}

void Progress::begin(arcnet::NodeId ownId)
{
    const std::scoped_lock lock(m_mutex);
    m_tally.ownId = ownId;
}

void Progress::add(const Attempt& attempt)
{
    const std::scoped_lock lock(m_mutex);
    ++m_tally.results.counts[attempt.outcome.result];
    m_tally.replies += attempt.isReply ? 1 : 0;
    m_tally.late += attempt.isLate ? 1 : 0;
    m_tally.longestDelay = std::max(m_tally.longestDelay, attempt.delay);
    if (controller::wentOut(attempt.outcome.result))
        ++m_took[controller::inMicroseconds(attempt.outcome.took)];

    ++m_news.results.counts[attempt.outcome.result];
    m_news.latest.push_back(attempt);
    if (m_news.latest.size() > attemptsKept)
        m_news.latest.pop_front();
}

void Progress::addSkipped(std::uint64_t count)
{
    const std::scoped_lock lock(m_mutex);
    m_tally.skipped += count;
}

void Progress::setElapsed(Duration elapsed)
{
    const std::scoped_lock lock(m_mutex);
    m_tally.elapsed = std::max(elapsed, 0ns);
}

Tally Progress::tally() const
{
    const std::scoped_lock lock(m_mutex);
    Tally tally = m_tally;
    const std::uint64_t count =
        tally.results.of(SendResult::Acknowledged) + tally.results.of(SendResult::Broadcast);
    // By nearest rank, so that each figure is a time that was measured.
    const auto percentile = [&](std::uint64_t percent) {
        auto place = m_took.begin();
        for (std::uint64_t seen = place->second; 100 * seen < percent * count; seen += place->second)
            ++place;
        return Duration(place->first);
    };
    if (count > 0)
        tally.took = {m_took.begin()->first, percentile(50), percentile(99), m_took.rbegin()->first};
    return tally;
}

Progress::News Progress::takeNews()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_news, {});
}

} // namespace arcscope::bench
