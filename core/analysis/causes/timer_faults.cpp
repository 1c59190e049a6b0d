#include "core/analysis/causes/timer_faults.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

namespace {

// So many in a row do not fall into step by chance, whatever else goes on.
constexpr std::uint64_t beatsBeyondChance = 12;

// Among more, three or four are in step by chance sooner or later.
constexpr std::size_t fewRebuilds = 100;

// Its timer began with the last token that it took. Other reconfigurations may have hidden the first beats.
const Departure* departureInStep(const Rhythm& rhythm, const History& history, bool isMeasured)
{
    constexpr std::int64_t maxHidden = 8;
    const Departure* best = nullptr;
    std::int64_t fewest = maxHidden + 1;
    for (const Departure& each : history.departures) {
        if (each.lastSeen >= rhythm.first.time)
            break;
        if (each.announced || (isMeasured && each.misses < 2)
            || each.end(history.now) < rhythm.last.time - rhythm.period)
            continue;
        const Span leaving = widened(each.leaving(), rhythm.slack() + 100ms, rhythm.slack() + 100ms);
        const std::int64_t periods = (rhythm.first.time - leaving.from) / rhythm.period;
        if (periods >= 1 && rhythm.first.time - periods * rhythm.period <= leaving.to && periods <= fewest) {
            // Nodes that left together cannot be told apart by their timers.
            const bool isTie = best && periods == fewest;
            best = isTie ? nullptr : &each;
            fewest = isTie ? periods - 1 : periods;
        }
    }
    return best;
}

std::uint64_t reportsWithin(const Facts& facts, Span span)
{
    const std::deque<Rebuild>& rebuilds = facts.reconfigurations.rebuilds();
    std::uint64_t reports = 0;
    for (auto each = std::ranges::lower_bound(rebuilds, span.from, {}, &Rebuild::last);
         each != rebuilds.end() && each->first.time <= span.to; ++each)
        reports += each->count();
    return reports;
}

// Under noise, a node that is passed over in one reconfiguration causes the next, one period later.
std::uint64_t returnsOnBeats(const Rhythm& rhythm, const History& history)
{
    std::set<Timestamp> beats;
    const auto first = std::ranges::lower_bound(
        history.departures, laterBy(rhythm.first.time, -3 * rhythm.period), {}, &Departure::lastSeen);
    for (auto each = first; each != history.departures.end() && each->lastSeen < rhythm.last.time; ++each) {
        if (each->back && each->ringRebuilt && rhythm.hasBeatIn({*each->ringRebuilt, *each->ringRebuilt}))
            beats.insert(*each->ringRebuilt);
    }
    return beats.size();
}

// Beside a shared ID or in a storm, the timers that fire are those of the nodes that are starved. But a
// timer that is far too short makes a storm itself, and one that keeps time.
bool makesItsUnrest(const Rhythm& rhythm, const Facts& facts, const History& history)
{
    const bool isShared = std::ranges::any_of(history.unrest, [&](const Unrest& each) {
        return touch(history.reachOf(each), rhythm.span()) && !each.sharedIds().empty();
    });
    return !isShared && rhythm.period != history.times.lostToken && rhythm.beats >= beatsBeyondChance
        && 2 * rhythm.beats >= reportsWithin(facts, rhythm.span());
}

} // namespace

bool TimerFault::hasBeatAt(Timestamp time, const History& history) const
{
    if (rhythm.hasBeatIn({time, time}))
        return true;
    const Duration since =
        std::chrono::abs(time - (time < rhythm.first.time ? rhythm.first : rhythm.last).time);
    return departure && touch(departure->span(history.now), {time, time})
        && std::min(since % rhythm.period, rhythm.period - since % rhythm.period)
        <= rhythm.slack() + since / 500;
}

std::vector<TimerFault> findTimerFaults(const Facts& facts, const History& history)
{
    TimeSet lone;
    for (const LineSpell& spell : history.lineSpells)
        lone.add(history.spanOf(spell));

    // Every second beat of a rhythm is a rhythm too, so the shortest period comes first.
    std::vector<Rhythm> rhythms = facts.reconfigurations.rhythms().all();
    std::ranges::stable_sort(rhythms, {}, &Rhythm::period);
    std::vector<TimerFault> faults;
    for (const Rhythm& rhythm : rhythms) {
        const Span span = rhythm.span();
        const bool isEcho = std::ranges::any_of(faults, [&](const TimerFault& fault) {
            return fault.rhythm.period < rhythm.period && touch(fault.rhythm.span(), span);
        });
        if (isEcho || 2 * lone.lengthWithin(span) > lengthOf(span))
            continue;
        if (2 * history.restless.lengthWithin(span) > lengthOf(span)) {
            if (makesItsUnrest(rhythm, facts, history))
                faults.push_back({rhythm});
            continue;
        }
        const Departure* departure =
            departureInStep(rhythm, history, facts.recording.capabilities.seesFrames);
        const std::uint64_t returns = returnsOnBeats(rhythm, history);
        const Duration around = 4 * std::max(rhythm.period, history.times.lostToken);
        const bool isAlone = 2 * rhythm.beats >= reportsWithin(facts, widened(span, around, around));
        const bool isCredible = rhythm.beats >= beatsBeyondChance
            ? returns < rhythm.beats * 9 / 10 || departure
            : departure && rhythm.period == history.times.lostToken
            ? returns + 1 < rhythm.beats || rhythm.beats >= 5
            : isAlone && returns == 0
                && (rhythm.beats >= 6 || facts.reconfigurations.rebuilds().size() < fewRebuilds);
        if (isCredible)
            faults.push_back({rhythm, departure});
    }
    std::ranges::stable_sort(faults, {}, [](const TimerFault& fault) { return fault.rhythm.first.time; });
    return faults;
}

} // namespace arcscope::analysis
