#include "core/analysis/incidents/history.h"

#include "core/analysis/facts/facts.h"
#include "core/analysis/incidents/measured_unrest.h"

namespace arcscope::analysis {

namespace {

arcnet::NodeSet findPhantoms(const Facts& facts, const TimeSet& restless)
{
    arcnet::NodeSet phantoms;
    for (const arcnet::NodeId id : (facts.presence.everSeen() - facts.presence.present()).ids()) {
        const NodePresence& node = facts.presence.of(id);
        const NodeTraffic& traffic = facts.traffic.of(id);
        const auto leftInUnrest = [&](const Absence& each) { return restless.touches(each.leaving()); };
        if (traffic.sent + traffic.received == 0 && restless.contains(*node.since)
            && std::ranges::all_of(node.absences, leftInUnrest))
            phantoms.insert(id);
    }
    return phantoms;
}

// On a large ring that keeps breaking, the mapper can take minutes to prove that a node is away. So while
// some node lacks the token and the map does not show which, nobody is known to be on the ring.
void addStaleMaps(TimeSet& excused, const Facts& facts, const RingTimes& times,
                  const std::vector<Departure>& departures)
{
    TimeSet shown;
    for (const Departure& each : departures) {
        shown.add(widened({each.noticed.time, each.noticed.time}, times.passingOver(), times.lostToken));
        if (each.back)
            shown.add(widened({each.back->time, each.back->time}, times.passingOver(), 0s));
    }
    const TimeSet starvings = findStarving(facts, times);
    for (const Span starving : starvings.spans()) {
        if (lengthOf(starving) > times.lostToken * 3 / 2 && !isStarvedByOneNode(facts, times, starving)
            && 2 * shown.lengthWithin(starving) < lengthOf(starving))
            excused.add(widened(starving, times.lostToken, times.lostToken));
    }
}

std::optional<arcnet::NodeId> findHiddenByAdapter(const Facts& facts)
{
    const std::optional<arcnet::NodeId> own = facts.recording.adapter;
    if (!own || facts.recording.transmits() || facts.traffic.of(*own).sent == 0
        || facts.presence.everSeen().empty() || facts.traffic.of(*own).lastSent < facts.lastOwnPacket + 1s)
        return std::nullopt;
    arcnet::NodeId id = own->next();
    while (!facts.presence.everSeen().contains(id))
        id = id.next();
    return id;
}

} // namespace

History::History(const Facts& facts)
    : now(facts.recording.end)
    , times(facts)
    , unrest(facts.recording.capabilities.seesFrames ? findMeasuredUnrest(facts, times)
                                                     : findUnrest(facts, times))
    , unobserved(facts.recording.gaps())
{
    for (const Unrest& each : unrest)
        restless.add(reachOf(each));

    // A ring that is being rebuilt can look like a lone node. So such a spell counts only once it has
    // outlasted the lost-token timers, unless there has never been anything better.
    for (const LineSpell& spell : facts.line.spells()) {
        const bool isLone = spell.state == LineState::LoneNode;
        if (isLone && (spell.afterRing || spell.to) && lengthOf(spanOf(spell)) < 2 * times.lostToken + 1s)
            continue;
        const bool isForming = spell.state == LineState::NoToken && spell.to && !lineSpells.empty()
            && lineSpells.back().to == spell.from.time
            && lengthOf(spanOf(spell)) < facts.recording.timing().longestReconfiguration() + 1s;
        if (isForming)
            continue;
        lineSpells.push_back(spell);
        if (!isLone || spell.nodes.empty())
            lineDown.add(reachOf(spell));
    }
    const bool isMeasured = facts.recording.capabilities.seesFrames;
    phantoms = isMeasured ? arcnet::NodeSet() : findPhantoms(facts, restless);
    hiddenByAdapter = findHiddenByAdapter(facts);
    departures = findDepartures(facts, restless);
    std::erase_if(departures, [&](const Departure& each) {
        const auto beganWithIt = [&](const Unrest& some) { // so the I-Am was that of the second node
            return some.sharedIds().contains(each.node) && touch(reachOf(some), each.leaving());
        };
        return (!each.wasSeenAway && std::ranges::any_of(unrest, beganWithIt)) || phantoms.contains(each.node)
            || (each.node == hiddenByAdapter && !each.announced);
    });

    const Span always{Timestamp::min(), Timestamp::max()};
    Excuses excuses{TimeSet(facts.recording.meter.observation().gapsInPackets()), restless, {}};
    for (const Unrest& each : unrest)
        excuses.sharedIds |= each.sharedIds();
    if (!isMeasured)
        addStaleMaps(excuses.trouble, facts, times, departures);
    excuses.all.add(excuses.trouble, always);
    excuses.all.add(lineDown, always);
    for (const AdapterSpell& spell : facts.adapterTrouble.spells())
        excuses.all.add({spell.from.time, spell.stillLost ? now : spell.last});
    silences = findSilences(facts, times, departures, excuses);
}

} // namespace arcscope::analysis
