#include "core/messages/cycle.h"

#include <cmath>

namespace arcscope::messages {

namespace {

// Within this, no sum of a block's intervals overflows.
constexpr Duration longestInterval = 24h * 365;

// A capture that is stopping receives nothing for a moment before its last event.
constexpr Duration stoppingTime = 100ms;

Duration intervalBetween(Timestamp from, Timestamp to)
{
    return std::min(timeBetween(from, to), longestInterval);
}

template <std::size_t maxCount>
Duration medianOfUpTo(std::span<const Duration> intervals)
{
    std::array<Duration, maxCount> sorted{};
    const auto end = std::ranges::copy(intervals, sorted.begin()).out;
    const auto median = sorted.begin() + std::ptrdiff_t((intervals.size() - 1) / 2);
    std::ranges::nth_element(sorted.begin(), median, end);
    return *median;
}

// The mean and the mean deviation of the intervals that are about as long as `middle`.
std::optional<std::pair<Duration, Duration>> spreadAround(Duration middle,
                                                          std::span<const Duration> intervals)
{
    const auto isNear = [middle](Duration each) { return std::chrono::abs(each - middle) <= middle / 2; };
    const auto count = std::ranges::count_if(intervals, isNear);
    if (count == 0)
        return std::nullopt;
    Duration sum{}, deviations{};
    for (const Duration each : intervals)
        sum += isNear(each) ? each : 0ns;
    for (const Duration each : intervals)
        deviations += isNear(each) ? std::chrono::abs(each - sum / count) : 0ns;
    return std::pair(sum / count, deviations / count);
}

} // namespace

Duration Cycle::Sums::mean() const
{
    return Duration(std::llround(1e9 * sum / double(std::max<std::uint64_t>(count, 1))));
}

Cycle::Cycle(std::optional<Duration> period, std::optional<Duration> tolerance)
    : m_isGiven(period.has_value())
    , m_isSteady(m_isGiven)
    , m_period(period.value_or(0ns))
    , m_tolerance(tolerance)
{
}

Duration Cycle::tolerance() const
{
    return m_tolerance.value_or(std::clamp(4 * m_deviation.value_or(0ns), m_period / 5, m_period / 2));
}

Duration Cycle::slack() const
{
    return std::min(std::max<Duration>(2ms, 4 * m_deviation.value_or(m_period / 20)), m_period / 2);
}

void Cycle::add(Timestamp time, trace::RecordNumber record, const BlindSpots& blind)
{
    ++m_report.packets;
    m_block.push_back({time, record});
    if (m_block.size() > blockSize)
        judgeBlock(blind, false);
}

void Cycle::judgeBlock(const BlindSpots& blind, bool isLast)
{
    std::array<Duration, blockSize> storage{};
    auto intervals = std::span(storage).first(m_block.size() - 1);
    for (std::size_t i = 0; i < intervals.size(); ++i)
        intervals[i] = intervalBetween(m_block[i].time, m_block[i + 1].time);

    // The few at the end of a trace cannot show that the period has changed.
    const auto isOnTime = [this](Duration each) { return std::chrono::abs(each - m_period) <= tolerance(); };
    if (m_isGiven || (m_isSteady && isLast)) {
        follow(intervals);
        m_otherPeriod =
            m_isGiven && !fitsPeriod(intervals) ? medianOfUpTo<blockSize>(intervals) : m_otherPeriod;
    } else if (m_isSteady && (fitsPeriod(intervals) || isOnTime(intervals.front()))) {
        // Those after the last one that is on time may begin a new period, so they wait for the next block.
        const auto last = fitsPeriod(intervals)
            ? std::find_if(intervals.rbegin(), intervals.rend(), isOnTime).base()
            : std::ranges::find_if_not(intervals, isOnTime);
        intervals = last == intervals.begin() ? intervals : std::span(intervals.begin(), last);
        follow(intervals);
    } else {
        endDelay(blind);
        learn(intervals);
    }
    for (std::size_t i = 0; i < intervals.size(); ++i)
        judge(m_block[i], m_block[i + 1], blind);
    m_block.erase(m_block.begin(), m_block.begin() + std::ssize(intervals));
}

void Cycle::follow(std::span<const Duration> intervals)
{
    if (const auto spread = spreadAround(m_period, intervals)) {
        m_deviation = m_deviation ? (7 * *m_deviation + spread->second) / 8 : spread->second;
        m_period = m_isGiven ? m_period : std::max((7 * m_period + spread->first) / 8, 1ns);
    }
}

void Cycle::learn(std::span<const Duration> intervals)
{
    const auto [mean, deviation] = spreadAround(medianOfUpTo<blockSize>(intervals), intervals).value();
    m_period = std::max(mean, 1ns);
    m_deviation = intervals.size() < blockSize / 2 ? 0ns : deviation; // a few say little about jitter
    m_isSteady = mean > 0ns && fitsPeriod(intervals);
    const Duration before = m_onTime.mean();
    if (!m_isSteady || m_onTime.count == 0 || std::chrono::abs(mean - before) <= before / 5)
        return;
    if (m_onTime.count >= blockSize / 2) {
        const Timestamp time = m_block.front().time;
        m_report.lapses.add({.kind = Lapse::Kind::PeriodChange,
                             .from = time,
                             .due = time,
                             .to = time,
                             .record = m_block[1].record,
                             .before = before.count(),
                             .after = mean.count()});
        ++m_report.offBeat;
    }
    m_mostOnTime = std::ranges::max(m_mostOnTime, std::exchange(m_onTime, {}), {}, &Sums::count);
}

bool Cycle::fitsPeriod(std::span<const Duration> intervals) const
{
    const Duration allowed = tolerance();
    Duration owed = m_delay ? m_delay->owed : 0ns;
    std::size_t fitting = 0;
    std::size_t multiples = 0; // as missed packets leave them
    for (const Duration interval : intervals) {
        const Duration excess = interval - m_period;
        fitting += std::chrono::abs(excess) <= allowed || (excess < 0ns && owed > allowed) ? 1 : 0;
        multiples += excess > allowed && (excess + m_period / 10) % m_period <= m_period / 5 ? 1 : 0;
        owed = excess < -allowed ? owed + excess : excess;
    }
    return 2 * fitting > intervals.size() || (fitting > 0 && fitting + multiples == intervals.size());
}

void Cycle::judge(Arrival from, Arrival to, const BlindSpots& blind)
{
    ++m_intervals;
    if (!m_isSteady) {
        ++m_irregular;
        const Duration interval = timeBetween(from.time, to.time);
        if ((interval < m_report.shortest || interval > m_report.longest)
            && !blind.hasGap(from.time, to.time))
            addExtreme(interval);
        return;
    }
    const Duration interval = intervalBetween(from.time, to.time);
    const Duration excess = interval - m_period;
    const Duration allowed = tolerance();
    if (m_delay && excess < -allowed && m_delay->owed > allowed) {
        m_delay->owed += excess;
        m_delay->isCaughtUp = true;
        if (!blind.hasGap(m_delay->lapse.from, m_delay->lapse.to))
            addExtreme(interval);
        return;
    }
    endDelay(blind);

    const Duration early = std::exchange(m_early, excess < -allowed && m_wasOnTime ? -excess : 0ns);
    m_wasOnTime = std::chrono::abs(excess) <= allowed;
    if (excess - early > allowed) {
        const Timestamp due = laterBy(from.time, m_period + early);
        m_delay = Delay{{Lapse::Kind::Late, from.time, due, to.time, to.record}, excess - early};
        return;
    }
    if (m_wasOnTime || !blind.hasGap(from.time, to.time))
        addExtreme(interval);
    if (m_wasOnTime) {
        const double seconds = toSeconds(interval);
        m_onTime = {m_onTime.count + 1, m_onTime.sum + seconds, m_onTime.squares + seconds * seconds};
    } else {
        ++m_irregular;
    }
}

std::uint64_t Cycle::missedIn(Duration owed) const
{
    return std::uint64_t((std::max(owed, 0ns) + std::clamp(tolerance(), m_period / 5, m_period / 2))
                         / m_period);
}

void Cycle::endDelay(const BlindSpots& blind)
{
    if (!m_delay)
        return;
    const Delay delay = *std::exchange(m_delay, std::nullopt);
    Lapse lapse = delay.lapse;
    const std::uint64_t absent = missedIn(delay.owed);
    std::uint64_t missed = absent == 0 ? 0 : absent - blind.mayHide(lapse.due, m_period, absent, slack());
    if (delay.isCaughtUp && blind.hasGap(lapse.to, laterBy(lapse.to, m_period)))
        missed -=
            std::min<std::uint64_t>(missed, blockSize); // a backlog may have filled the adapter's buffers

    const bool hasGap = blind.hasGap(lapse.from, laterBy(lapse.to, slack()), tolerance() / 2);
    const bool isLate = !hasGap && (absent == 0 || delay.isCaughtUp)
        && timeBetween(lapse.due, lapse.to) > tolerance() + blind.stampDoubt();
    if (!hasGap && missed == absent)
        addExtreme(timeBetween(lapse.from, lapse.to));
    if (missed > 0) {
        lapse.kind = Lapse::Kind::Missed;
        lapse.count = missed;
        m_report.lapses.add(lapse);
    }
    if (isLate) {
        lapse = delay.lapse;
        lapse.due = laterBy(lapse.due, qint64(absent) * m_period);
        m_report.lapses.add(lapse);
    }
    m_report.offBeat += missed > 0 || isLate ? 1 : 0;
}

void Cycle::addExtreme(Duration interval)
{
    m_report.shortest = std::min(interval, m_report.shortest.value_or(interval));
    m_report.longest = std::max(interval, m_report.longest.value_or(interval));
}

CycleReport Cycle::report(const BlindSpots& blind, Timestamp end) const
{
    Cycle whole = *this;
    if (whole.m_block.size() > 1)
        whole.judgeBlock(blind, true);
    whole.endDelay(blind);
    CycleReport result = std::move(whole.m_report);
    result.offBeat += whole.m_irregular;

    // Bursts of packets are regular within themselves, and then seem to miss many.
    const Sums onTime = std::ranges::max(whole.m_onTime, whole.m_mostOnTime, {}, &Sums::count);
    const std::uint64_t pauses = result.lapses.places(), lacking = result.lapses.count(Lapse::Kind::Missed);
    const bool pausesOften =
        lacking >= 4 * pauses && toSeconds(onTime.mean()) * double(result.packets) < double(pauses);
    const bool comesInBursts = pauses > 2 && (lacking > result.packets || pausesOften);
    const bool isDistorted = blind.isRiddled() && 10 * onTime.count < 9 * whole.m_intervals;
    const bool isCyclic =
        onTime.count >= 2 && 10 * result.offBeat <= 3 * whole.m_intervals && !comesInBursts && !isDistorted;
    if (m_isGiven && 2 * onTime.count < whole.m_intervals && whole.m_otherPeriod && !isDistorted) {
        result.period = whole.m_otherPeriod;
    } else if (onTime.count > 0 && (isCyclic || m_isGiven)) {
        const double mean = onTime.sum / double(onTime.count);
        const double variance = std::max(onTime.squares / double(onTime.count) - mean * mean, 0.0);
        result.period = onTime.mean();
        result.jitter = Duration(std::llround(std::sqrt(variance) * 1e9));
    } else if (!m_isGiven) {
        result.lapses = {};
    }

    // The last one that is due may only be late.
    if (m_isGiven && !m_block.empty()) {
        const auto [last, record] = m_block.back();
        const Timestamp due = laterBy(last, m_period);
        const auto absent = std::uint64_t(intervalBetween(laterBy(due, stoppingTime), end) / m_period);
        if (const std::uint64_t missed =
                absent == 0 ? 0 : absent - blind.mayHide(due, m_period, absent, slack()))
            result.lapses.add({Lapse::Kind::Missed, last, due, end, record, missed, true});
    }
    return result;
}

} // namespace arcscope::messages
