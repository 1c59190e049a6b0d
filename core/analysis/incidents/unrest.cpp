#include "core/analysis/incidents/unrest.h"

#include "core/analysis/facts/facts.h"
#include "core/analysis/incidents/departures.h"

#include <ranges>

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

// One power cycle, or a segment that is joined again, brings fewer.
constexpr std::uint64_t hurriedInSign = 4;

// Several nodes left at once. A single one that leaves says nothing of the ring.
struct RingBreak {
    Span span;
    bool isLarge = false;
    arcnet::NodeSet nodes;
    Timestamp firstBack = Timestamp::max();
    bool outlastedTimers = false; // one came back, but only after two more timers had fired

    Timestamp noticed() const { return span.to; }
};

std::vector<RingBreak> breaksOfRing(const Facts& facts, const RingTimes& times)
{
    constexpr int several = 3;
    std::map<Timestamp, RingBreak> byNotice;
    for (const Absence& absence : facts.presence.absences()) {
        RingBreak& each = byNotice.try_emplace(absence.noticed.time, absence.leaving()).first->second;
        each.nodes.insert(absence.node);
        each.isLarge = 3 * each.nodes.size() > facts.presence.everSeen().size();
        if (!absence.back)
            continue;
        each.firstBack = std::min(each.firstBack, absence.back->time);
        each.outlastedTimers |= absence.end({}) > absence.noticed.time + 2 * times.lostToken;
    }
    std::vector<RingBreak> breaks;
    for (const auto& [noticed, each] : byNotice) {
        if (each.nodes.size() >= several)
            breaks.push_back(each);
    }
    return breaks;
}

class UnrestFinder {
public:
    UnrestFinder(const Facts& facts, const RingTimes& times)
        : m_facts(facts)
        , m_times(times)
        , m_breaks(breaksOfRing(facts, times))
        , m_starving(findStarving(facts, times))
        , m_calm(std::max<Duration>(8 * times.lostToken, 75s))
    {
    }

    std::vector<Unrest> find()
    {
        addHurriedRebuilds();
        addQuickRuns();
        addRingsOfOne();
        addRivalDevices();
        addStarvedGroups();
        addStarvedAdapter();
        addShiftingGroups();
        std::vector<Unrest> all = merged(std::move(m_signs));
        std::erase_if(all, [](const Unrest& each) { return !each.isCertain && each.signs.count < 2; });
        for (Unrest& unrest : all)
            extend(unrest);
        all = merged(std::move(all));

        const CaptureFacts& recording = m_facts.recording;
        for (Unrest& unrest : all) {
            unrest.lasts = recording.end < unrest.span.to + m_calm
                || (!unrest.twoDevices.empty() && !recording.hasEvents);
            unrest.span = commonPart(unrest.span, {recording.start, recording.end});
        }
        return all;
    }

private:
    // Each sign is an Unrest of its own at first.
    Unrest& addSign(Moment moment, Span span, bool isCertain)
    {
        Unrest& sign = m_signs.emplace_back(span);
        sign.signs.add(moment);
        sign.isCertain = isCertain;
        return sign;
    }

    void addHurriedRebuilds()
    {
        for (const Rebuild& rebuild : m_facts.reconfigurations.rebuilds()) {
            if (rebuild.hurried >= hurriedInSign)
                addSign(rebuild.first, {rebuild.first.time, rebuild.last}, rebuild.isStorm()).reports =
                    rebuild.reports;
        }
    }

    // The ring just forms between these, and breaks again at once.
    void addQuickRuns()
    {
        constexpr std::ptrdiff_t minInRun = 20;
        const Duration pause = 2 * m_facts.recording.timing().longestReconfiguration();
        const std::deque<Rebuild>& rebuilds = m_facts.reconfigurations.rebuilds();
        for (auto first = rebuilds.begin(); first != rebuilds.end();) {
            auto end = std::next(first);
            while (end != rebuilds.end() && end->first.time < std::prev(end)->last + pause)
                ++end;
            if (end - first >= minInRun)
                addSign(first->first, {first->first.time, std::prev(end)->last}, true).reports = end - first;
            first = end;
        }
    }

    void addRingsOfOne()
    {
        for (const RingOfOne& ring : m_facts.ringsOfOne)
            addSign(ring.moment, {ring.since, ring.moment.time}, true).ringsOfOne = {ring.id};
    }

    void addRivalDevices()
    {
        for (const NodeId id : NodeId::all()) {
            if (const std::optional<Bout> rivalry = rivalryOf(m_facts, id))
                addSign(rivalry->moment(), rivalry->span, true).twoDevices = {id};
        }
    }

    // Nodes that have no power, or are cut off, are quiet. If timers fire from when many left, they are
    // there.
    void addStarvedGroups()
    {
        for (const Rhythm& rhythm : m_facts.reconfigurations.rhythms().all()) {
            const auto began = std::ranges::find_if(m_breaks, [&](const RingBreak& each) {
                return each.isLarge
                    && std::chrono::abs(each.span.from - rhythm.first.time)
                    < m_times.passingOver() + m_times.lostToken;
            });
            if (began != m_breaks.end() && rhythm.period == m_times.lostToken)
                addSign(rhythm.first, {std::min(began->span.from, rhythm.first.time), rhythm.last.time},
                        true);
        }
    }

    // The adapter has power and hears the line. If it lacks the token, so may the many that left with it.
    void addStarvedAdapter()
    {
        for (const Moment& moment : m_facts.adapterStarved) {
            const Span near =
                widened({moment.time, moment.time}, 2 * m_times.lostToken, m_times.passingOver());
            const auto began = std::ranges::find_if(
                m_breaks, [&](const RingBreak& each) { return each.isLarge && touch(each.span, near); });
            if (began != m_breaks.end())
                addSign(moment, {std::min(began->span.from, moment.time), moment.time}, true);
        }
    }

    // Timers fire without a break, while changing groups stay away through several rebuilds. Noise lets
    // its victims back in with the next one, and a supply or a repeater always takes the same nodes.
    void addShiftingGroups()
    {
        constexpr int minShifts = 3;
        const std::deque<Rebuild>& rebuilds = m_facts.reconfigurations.rebuilds();
        for (const Span starving : m_starving.spans()) {
            const RingBreak* last = nullptr;
            int shifts = 0;
            for (auto each = std::ranges::lower_bound(m_breaks, starving.from, {}, &RingBreak::noticed);
                 each != m_breaks.end() && each->noticed() <= starving.to; ++each) {
                if (each->outlastedTimers
                    && (!last
                        || (each->span.from > last->firstBack
                            && !isMostlyTheSame(last->nodes, each->nodes)))) {
                    last = &*each;
                    ++shifts;
                }
            }
            if (shifts >= minShifts)
                addSign(std::ranges::lower_bound(rebuilds, starving.from, {}, &Rebuild::last)->first,
                        starving, true);
        }
    }

    // Two nodes with one ID can keep in step for some lost-token times, and the ring works meanwhile. And a
    // map that does not change is written only once a minute.
    std::vector<Unrest> merged(std::vector<Unrest> parts) const
    {
        std::ranges::stable_sort(parts, {}, [](const Unrest& each) { return each.span.from; });
        std::vector<Unrest> all;
        for (const Unrest& part : parts) {
            const Span between{all.empty() ? Timestamp() : all.back().span.to, part.span.from};
            if (all.empty()
                || (lengthOf(between) > m_calm
                    && (lengthOf(between) > 4 * m_calm || !starvesThroughout(between)))) {
                all.push_back(part);
                continue;
            }
            Unrest& unrest = all.back();
            unrest.span.to = std::max(unrest.span.to, part.span.to);
            unrest.signs.add(part.signs);
            unrest.reports += part.reports;
            unrest.isCertain |= part.isCertain;
            unrest.ringsOfOne |= part.ringsOfOne;
            unrest.twoDevices |= part.twoDevices;
        }
        return all;
    }

    bool starvesThroughout(Span span) const
    {
        return m_starving.lengthWithin(span) + m_times.passingOver() >= lengthOf(span);
    }

    // The nodes drop out first. Their timers fire, and the mapper sees it, only some time later.
    void extend(Unrest& unrest) const
    {
        Span& span = unrest.span;
        const Duration reach = unrest.sharedIds().empty() ? m_times.passingOver() : m_calm;
        for (const RingBreak& each : m_breaks) {
            const Span between{span.to, each.span.from};
            if (each.span.to > span.to
                && (lengthOf(between) <= reach
                    || (lengthOf(between) <= m_calm && starvesThroughout(between))))
                span.to = each.span.to;
        }
        for (const RingBreak& each : m_breaks | std::views::reverse) {
            const Span between{each.span.to, span.from};
            if (each.span.from < span.from
                && (lengthOf(between) <= (each.isLarge ? reach : m_times.passingOver())
                    || (each.isLarge && starvesThroughout(between))))
                span.from = each.span.from;
        }

        // On the ring, the adapter starves too, and sees nobody leave until it has given up.
        for (const Span starving : m_starving.spans()) {
            if (unrest.isCertain && starving.from < span.from
                && starving.to + m_times.passingOver() >= span.from
                && !isStarvedByOneNode(m_facts, m_times, starving))
                span.from = starving.from;
        }

        span.to = std::max(span.to, endOfStarving(unrest));
    }

    // The ring is not whole again while most of it starves, or while its timers fire in bursts.
    Timestamp endOfStarving(const Unrest& unrest) const
    {
        const Timestamp now = m_facts.recording.end;
        Timestamp end = unrest.span.to;
        const std::deque<Rebuild>& rebuilds = m_facts.reconfigurations.rebuilds();
        for (auto each = std::ranges::upper_bound(rebuilds, end, {}, &Rebuild::last); each != rebuilds.end()
             && each->first.time < end + 4 * m_times.lostToken && !unrest.sharedIds().empty();
             ++each) {
            if (each->hurried > 0 && starvesThroughout({end, each->last}))
                end = each->last;
        }

        std::vector<Timestamp> returns;
        for (const NodeId id : m_facts.presence.everSeen().ids()) {
            const std::deque<Absence>& absences = m_facts.presence.of(id).absences;
            const auto after = std::ranges::upper_bound(absences, end, {}, &Absence::lastSeen);
            returns.push_back(after == absences.begin() ? end : std::prev(after)->end(now));
        }
        std::ranges::sort(returns);
        const Timestamp until = returns.empty() ? end : std::min(returns[returns.size() / 2], end + m_calm);
        return until > end && starvesThroughout({end, until}) ? until : end;
    }

    const Facts& m_facts;
    const RingTimes& m_times;
    std::vector<RingBreak> m_breaks;
    TimeSet m_starving;
    Duration m_calm; // that shows the end of an unrest
    std::vector<Unrest> m_signs;
};

} // namespace

TimeSet findStarving(const Facts& facts, const RingTimes& times)
{
    TimeSet starving;
    std::optional<Timestamp> last;
    for (const Rebuild& rebuild : facts.reconfigurations.rebuilds()) {
        if (last && rebuild.first.time <= *last + times.lostToken * 5 / 4)
            starving.add({*last, rebuild.last});
        last = rebuild.last;
    }
    return starving;
}

bool isStarvedByOneNode(const Facts& facts, const RingTimes& times, Span starving)
{
    const Span beginning = widened({starving.from, starving.from}, times.passingOver(), 0s);
    return std::ranges::any_of(facts.presence.everSeen().ids(), [&](NodeId id) {
        const std::deque<Absence>& absences = facts.presence.of(id).absences;
        const auto after = std::ranges::upper_bound(absences, beginning.to, {}, &Absence::lastSeen);
        return after != absences.begin() && touch(std::prev(after)->leaving(), beginning)
            && std::prev(after)->end(facts.recording.end) >= starving.to - times.lostToken;
    });
}

std::optional<Bout> rivalryOf(const Facts& facts, NodeId id)
{
    std::vector<Claim> rivals = rivalsAmong(facts.inventory.claims(id));
    if (rivals.empty())
        return std::nullopt;
    std::ranges::sort(rivals, {}, [](const Claim& claim) { return claim.seen.first().time; });
    const Moment from = rivals[1].seen.first();
    std::ranges::sort(rivals, std::greater(), [](const Claim& claim) { return claim.seen.last.time; });
    return Bout{.span = {from.time, std::max(from.time, rivals[1].seen.last.time)},
                .count = 1,
                .record = from.record};
}

std::vector<Unrest> findUnrest(const Facts& facts, const RingTimes& times)
{
    return UnrestFinder(facts, times).find();
}

} // namespace arcscope::analysis
