#include "core/analysis/causes/causes.h"

#include "core/analysis/causes/departure_causes.h"
#include "core/analysis/causes/measured_causes.h"
#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

namespace {

// The one that a report belongs to, if it is still kept and was not the adapter's.
std::optional<std::size_t> rebuildAt(const std::deque<Rebuild>& rebuilds, std::optional<Timestamp> time)
{
    const auto found = time ? std::ranges::lower_bound(rebuilds, *time, {}, &Rebuild::last) : rebuilds.end();
    if (found == rebuilds.end() || found->first.time > *time)
        return std::nullopt;
    return found - rebuilds.begin();
}

// All that does not depend on why nodes left.
std::vector<Cause> causesOfRebuilds(const Facts& facts, const History& history,
                                    const std::vector<TimerFault>& timers)
{
    const std::deque<Rebuild>& rebuilds = facts.reconfigurations.rebuilds();
    std::vector<Cause> causes(rebuilds.size());
    const auto assign = [&](Span span, Cause cause, const auto& fits) {
        for (auto each = std::ranges::lower_bound(rebuilds, span.from, {}, &Rebuild::last);
             each != rebuilds.end() && each->first.time <= span.to; ++each) {
            if (Cause& known = causes[each - rebuilds.begin()]; known == Cause::Unknown && fits(*each))
                known = cause;
        }
    };
    const auto any = [](const Rebuild&) { return true; };
    for (const TimerFault& timer : timers) {
        assign(timer.departure ? timer.departure->span(history.now) : timer.rhythm.span(), Cause::Timer,
               [&](const Rebuild& each) {
                   return timer.rhythm.hasBeatIn({each.first.time, each.last})
                       || timer.hasBeatAt(each.first.time, history);
               });
    }
    for (const Unrest& unrest : history.unrest)
        assign(history.reachOf(unrest), Cause::Unrest, any);
    for (const LineSpell& spell : history.lineSpells)
        assign(widened(history.reachOf(spell), 0s, history.times.check), Cause::Line, any);

    const auto addNewcomer = [&](std::optional<Timestamp> time) {
        if (const auto index = rebuildAt(rebuilds, time); index && causes[*index] == Cause::Unknown)
            causes[*index] = Cause::Newcomer;
    };
    for (const arcnet::NodeId id : facts.presence.everSeen().ids())
        addNewcomer(facts.presence.of(id).arrivedWith);
    for (const Announcement& each : facts.announcements.afterReconfigurations())
        addNewcomer(each.wasKnown ? std::nullopt : each.rebuilt);
    assign({Timestamp::min(), facts.presence.completeSince()}, Cause::Forgotten, any);
    return causes;
}

std::vector<Timestamp> straysAmong(const std::deque<Rebuild>& rebuilds, std::vector<Cause> causes,
                                   const History& history)
{
    for (const Departure& departure : history.departures) {
        if (const auto index = rebuildAt(rebuilds, departure.back ? departure.ringRebuilt : std::nullopt))
            causes[*index] = Cause::Own;
    }
    std::vector<Timestamp> strays;
    for (std::size_t i = 0; i < causes.size(); ++i) {
        if (causes[i] == Cause::Unknown)
            strays.push_back(rebuilds[i].first.time);
    }
    return strays;
}

} // namespace

Causes::Causes(const Facts& facts, const History& history, const Thresholds& thresholds)
    : damage(facts, history)
    , timers(findTimerFaults(facts, history))
    , ofRebuilds(causesOfRebuilds(facts, history, timers))
{
    const std::deque<Rebuild>& rebuilds = facts.reconfigurations.rebuilds();
    ofDepartures =
        causesOfDepartures(facts, history, thresholds, timers, straysAmong(rebuilds, ofRebuilds, history));
    if (facts.recording.capabilities.seesFrames)
        measureDepartures(facts, history, damage, ofDepartures);

    // One that leaves while it holds the token takes it along.
    for (const Departure* each : departuresBy(Cause::Own, history)) {
        const auto rebuild = std::ranges::lower_bound(rebuilds, each->lastSeen, {}, &Rebuild::last);
        if (rebuild != rebuilds.end() && rebuild->first.time <= each->noticed.time
            && ofRebuilds[rebuild - rebuilds.begin()] == Cause::Unknown)
            ofRebuilds[rebuild - rebuilds.begin()] = Cause::Own;
    }

    // A node that comes back from its own fault causes the reconfiguration. The others only profit by it.
    for (std::size_t i = 0; i < ofDepartures.size(); ++i) {
        const Departure& departure = history.departures[i];
        const auto index = rebuildAt(rebuilds, departure.back ? departure.ringRebuilt : std::nullopt);
        if (!index)
            continue;
        Cause& cause = ofRebuilds[*index];
        if (ofDepartures[i] == Cause::Own)
            ++byReturns[departure.node.value()];
        if (cause == Cause::Unknown || (ofDepartures[i] == Cause::Own && !rebuilds[*index].isStorm()))
            cause = ofDepartures[i];
    }
}

std::vector<const Departure*> Causes::departuresBy(Cause cause, const History& history) const
{
    std::vector<const Departure*> departures;
    for (std::size_t i = 0; i < ofDepartures.size(); ++i) {
        if (ofDepartures[i] == cause)
            departures.push_back(&history.departures[i]);
    }
    return departures;
}

} // namespace arcscope::analysis
