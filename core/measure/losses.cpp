#include "core/measure/losses.h"

#include "core/base/tr.h"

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

} // namespace

void DeafSpells::add(Timestamp time, const trace::event::DeafSpells& spells, const Period& period)
{
    const auto bounded = [](Duration value) { return std::clamp<Duration>(value, 1us, longestBeat); };
    const Duration every = bounded(spells.every);
    const qint64 count = std::clamp<qint64>(spells.count, 0, maxSpellsInEvent);
    const Timestamp first = laterBy(time, -std::max(spells.since, 0us));

    const qint64 within = std::min(count, beatsBefore(period.to, first, every))
        - std::min(count, beatsBefore(period.from, first, every));
    m_count += std::uint64_t(std::max<qint64>(within, 0));
    m_total =
        laterBy(Timestamp(m_total), std::max<qint64>(within, 0) * bounded(spells.length)).time_since_epoch();

    if (!m_runs.empty())
        m_runs.back().until = std::min(m_runs.back().until, first);
    m_runs.push_back({first, every, bounded(spells.window),
                      laterBy(time, trace::event::DeafSpells::reportInterval + 2 * every)});
    if (m_runs.size() > maxRuns)
        m_runs.pop_front();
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
    return 100 * toSeconds(m_total) / toSeconds(std::max({observed, m_total, 1ns}));
}

QString DeafSpells::describe(Duration observed) const
{
    return Tr::tr("deaf for %1 % of the time, in %Ln short spell(s)", nullptr, m_count)
        .arg(percentOf(observed), 0, 'f', 2);
}

void Losses::add(Timestamp time, const trace::Event& event, const Period& period)
{
    if (const auto* spells = event.as<trace::event::DeafSpells>()) {
        const std::uint64_t before = deafSpells.count();
        deafSpells.add(time, *spells, period);
        deafReports += deafSpells.count() > before ? 1 : 0;
    }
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
