#include "core/analysis/causes/measured_causes.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

namespace {

// Noise at the far end of the line need not reach the analyzer. It shows as one node after the other that
// misses a token, and has its timer bring it back.
bool missesAreCommon(const History& history, const Departure& departure)
{
    constexpr int several = 3;
    const Span around = widened(departure.leaving(), 30min, 30min);
    arcnet::NodeSet nodes;
    Timestamp last;
    for (auto each = std::ranges::lower_bound(history.departures, around.from, {}, &Departure::lastSeen);
         each != history.departures.end() && each->lastSeen <= around.to && nodes.size() < several; ++each) {
        if (each->misses == 1 && each->passedOver && !each->announced && each->lastSeen > last + 1s)
            nodes.insert(each->node);
        last = each->lastSeen;
    }
    return nodes.size() >= several;
}

// A node that has power sends a burst when it has lacked the token for that long, even with long timeouts.
bool sentNoBurst(const Facts& facts, const History& history, const Departure& departure)
{
    const Span timer = widened({departure.lastSeen, departure.lastSeen}, 0s, history.times.lostToken * 9 / 4);
    const std::deque<Rebuild>& rebuilds = facts.reconfigurations.rebuilds();
    const auto next = std::ranges::lower_bound(rebuilds, departure.lastSeen + history.times.lostToken / 2, {},
                                               &Rebuild::last);
    return departure.end(history.now) > timer.to && (next == rebuilds.end() || next->first.time > timer.to)
        && !history.unobserved.touches(timer) && !history.lineDown.touches(timer);
}

} // namespace

void measureDepartures(const Facts& facts, const History& history, const Damage& damage,
                       std::vector<Cause>& causes)
{
    const auto isBrief = [&](const Departure& each) {
        return each.length(history.now) < 1s + history.times.lostToken / 4;
    };

    // When a part of the ring comes back, there are two tokens for a moment, and a node may be busy with the
    // other one.
    TimeSet rejoinings;
    for (const Departure& each : history.departures) {
        if (each.back && each.misses > 0 && !isBrief(each) && !(each.passedOver && each.ringRebuilt))
            rejoinings.add(widened({each.end({}), each.back->time}, history.times.lostToken / 4,
                                   history.times.lostToken / 8));
    }

    for (std::size_t i = 0; i < causes.size(); ++i) {
        const Departure& each = history.departures[i];
        const bool isRestless = history.restless.touches(each.leaving());
        Cause& cause = causes[i];
        if (cause == Cause::Timer || (each.announced && cause == Cause::Own))
            continue;
        if (each.misses >= 2 || sentNoBurst(facts, history, each))
            cause = Cause::Own;
        else if (each.misses == 0 && !isRestless && damage.bySenders.touches(each.leaving()))
            cause = Cause::Sender;
        else if (history.lineDown.touches(each.leaving()))
            cause = cause == Cause::Own ? cause : Cause::Line;
        else if (each.misses == 1 && !isRestless
                 && !(isBrief(each) && each.back && rejoinings.contains(each.noticed.time)))
            cause = cause != Cause::Own && missesAreCommon(history, each) ? Cause::Noise : Cause::Own;
        else if (isRestless)
            cause = Cause::Unrest;
        else
            cause = damage.bySenders.touches(each.leaving()) ? Cause::Sender
                : damage.byLine.touches(each.leaving())      ? Cause::Noise
                                                             : Cause::Aftermath;
    }
}

} // namespace arcscope::analysis
