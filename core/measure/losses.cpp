#include "core/measure/losses.h"

#include "core/base/tr.h"
#include "core/trace/standing_events.h"

namespace arcscope::measure {

namespace {

constexpr std::size_t maxRuns = 64;
constexpr auto unplacedCause = "unplaced-drop";

// No chip's timer runs longer, and no event holds more spells. Within these, no sum overflows.
constexpr Duration longestBeat = 1min;
constexpr qint64 maxSpellsInEvent = 100'000;

// How many of the times first, first + every, ... lie before the limit.
qint64 beatsBefore(Timestamp limit, Timestamp first, Duration every)
{
    return limit <= first ? 0 : (timeBetween(first, limit) - 1ns) / every + 1;
}

qint64 beatsWithin(const Period& period, Timestamp first, Duration every, qint64 count)
{
    return std::max<qint64>(std::min(count, beatsBefore(period.to, first, every))
                                - std::min(count, beatsBefore(period.from, first, every)),
                            0);
}

} // namespace

void DeafSpells::add(Timestamp time, const trace::event::DeafSpells& spells, const Period& period)
{
    const auto bounded = [](Duration value) { return std::clamp<Duration>(value, 1us, longestBeat); };
    const Duration every = bounded(spells.every);
    const qint64 count = std::clamp<qint64>(spells.count, 0, maxSpellsInEvent);
    const Timestamp first = laterBy(time, -std::max(spells.since, 0us));

    // A spell lies near the middle of its window.
    const Duration window = bounded(spells.window);
    m_period = {laterBy(period.from, -window / 2), laterBy(period.to, -window / 2)};
    m_length = bounded(spells.length);
    m_firstUnrecorded = laterBy(first, count * every);
    const qint64 within = beatsWithin(m_period, first, every, count);
    m_count += std::uint64_t(within);
    m_total = laterBy(Timestamp(m_total), within * m_length).time_since_epoch();

    if (!m_runs.empty())
        m_runs.back().until = std::min(m_runs.back().until, first);
    m_runs.push_back(
        {first, every, window, laterBy(time, trace::event::DeafSpells::reportInterval + 2 * every)});
    if (m_runs.size() > maxRuns)
        m_runs.pop_front();
}

void DeafSpells::endBeat(Timestamp time)
{
    if (std::exchange(m_firstUnrecorded, std::nullopt))
        m_runs.back().until = std::min(m_runs.back().until, time);
}

qint64 DeafSpells::foretold() const
{
    if (!m_firstUnrecorded)
        return 0;
    const Run& run = m_runs.back();
    const Timestamp end = std::min({m_period.to, run.until, laterBy(m_now, -run.window / 2)});
    return beatsWithin({m_period.from, end}, *m_firstUnrecorded, run.every, maxSpellsInEvent);
}

Duration DeafSpells::total() const
{
    return laterBy(Timestamp(m_total), foretold() * m_length).time_since_epoch();
}

bool DeafSpells::explainGap(Timestamp from, Timestamp to, Duration usualGap) const
{
    const Duration usual = std::min<Duration>(usualGap, 24h);
    const Duration reach = usual + std::max<Duration>(usual / 10, 1ms);
    const Duration gap = timeBetween(from, to);
    return gap > usual * 5 / 4 && gap <= 2 * reach
        && overlap(std::max(from, laterBy(to, -reach)), std::min(to, laterBy(from, reach)));
}

bool DeafSpells::overlap(Timestamp from, Timestamp to) const
{
    for (auto run = m_runs.rbegin(); run != m_runs.rend() && laterBy(run->until, longestBeat) > from; ++run) {
        const qint64 ended = beatsBefore(laterBy(from, -run->window), run->first, run->every);
        if (beatsBefore(std::min(laterBy(to, 1ns), run->until), run->first, run->every) > ended)
            return true;
    }
    return false;
}

double DeafSpells::percentOf(Duration observed) const
{
    return 100 * toSeconds(total()) / toSeconds(std::max({observed, total(), 1ns}));
}

QString DeafSpells::describe(Duration observed) const
{
    return Tr::tr("deaf for %1 % of the time, in %Ln short interval(s)", nullptr, count())
        .arg(percentOf(observed), 0, 'f', 2);
}

void Losses::add(Timestamp time, const trace::Event& event, const Period& period)
{
    deafSpells.advance(time);
    if (const auto* spells = event.as<trace::event::DeafSpells>())
        deafSpells.add(time, *spells, period);
    else if (trace::endsDeafSpells(event))
        deafSpells.endBeat(time);
    const auto* loss = event.as<trace::event::PossibleLoss>();
    if (loss && (isUnplaced(*loss) || period.overlaps(loss->since(time), time))) {
        ++places;
        packets += loss->knownPackets();
    }
}

trace::event::PossibleLoss declaredLoss(const trace::Record& record)
{
    return {.cause = "declared-drop", .packets = record.droppedBefore};
}

trace::event::PossibleLoss unplacedLoss(std::uint64_t packets)
{
    return {.cause = unplacedCause, .packets = qint64(packets)};
}

bool isUnplaced(const trace::event::PossibleLoss& loss)
{
    return loss.cause == unplacedCause;
}

} // namespace arcscope::measure
