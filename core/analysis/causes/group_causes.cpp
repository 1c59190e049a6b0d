#include "core/analysis/causes/group_causes.h"

#include "core/analysis/common/chance.h"
#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// Nodes that had their power came back, and may have brought a second token.
struct Rejoining {
    Timestamp time;
    Timestamp left;                       // at the latest
    const Departure* departure = nullptr; // or else they were away so briefly that it passed for a slip
};

std::vector<Rejoining> findRejoinings(DepartureLedger& ledger)
{
    std::vector<Rejoining> all;
    NodeSet inGroups;
    for (const Episode& episode : episodesOf(ledger.with(Cause::Own), ledger.thresholds.groupWindow)) {
        const bool isGroup = nodesOf(episode).size() >= ledger.thresholds.groupSize;
        inGroups |= isGroup ? nodesOf(episode) : NodeSet();
        for (const Departure* each : episode) {
            if (!each->back || each->announced
                || (!isGroup && each->length({}) <= ledger.history.times.passingOver()))
                continue;
            for (const Timestamp time :
                 {each->end({}), each->back->time}) // it may have needed no reconfiguration
                all.push_back({time, each->noticed.time, each});
        }
    }
    for (const Absence& slip : ledger.facts.presence.slips()) {
        if (inGroups.contains(slip.node))
            all.push_back({slip.noticed.time, slip.noticed.time});
    }
    std::ranges::sort(all, {}, &Rejoining::time);
    return all;
}

// Of many that were missed at once, the mapper may have last seen some before the group left.
void excuseTheirCompany(DepartureLedger& ledger)
{
    std::map<Timestamp, int> excused;
    for (const Departure* each : ledger.with(Cause::Aftermath))
        ++excused[each->noticed.time];
    for (const Departure* each : ledger.with(Cause::Own)) {
        if (ledger.isBrief(*each) && excused[each->noticed.time] >= ledger.thresholds.groupSize)
            ledger.causeOf(*each) = Cause::Aftermath;
    }
}

// The nodes of that group that are in most of the groups like it. None, if chance could have made those.
NodeSet recurringPartOf(std::size_t index, const std::vector<NodeSet>& groups, int nodesOnRing)
{
    constexpr std::size_t reach = 100; // in the list, which bounds the work
    const NodeSet& nodes = groups[index];
    const std::size_t from = index - std::min(index, reach);
    const std::size_t to = std::min(groups.size(), index + reach);
    std::vector<NodeSet> alike;
    double chance = 0;
    for (std::size_t i = from; i < to && 2 * nodes.size() < nodesOnRing; ++i) {
        if (i != index && isMostlyTheSame(nodes, groups[i])) {
            alike.push_back(groups[i]);
            chance = std::max(chance, chanceOfOverlap(nodes, groups[i], nodesOnRing));
        }
    }
    NodeSet recurring;
    if (double(groups.size()) * chanceOfAtLeast(alike.size(), double(to - from) * chance)
        >= chanceOfFalseAccusation)
        return recurring;
    for (const NodeId id : nodes.ids()) {
        if (2 * std::ranges::count_if(alike, [id](const NodeSet& each) { return each.contains(id); })
            >= std::ssize(alike))
            recurring.insert(id);
    }
    return recurring;
}

} // namespace

void judgeAftermath(DepartureLedger& ledger, const Episode& group)
{
    if (nodesOf(group).size() < ledger.thresholds.groupSize)
        return;
    const Timestamp left = group.back()->lastSeen;
    for (const Departure* member : group) {
        if (!member->back || member->announced)
            continue;
        const Span rejoining{std::max(left, member->end({}) - ledger.history.times.passingOver()),
                             member->end({}) + ledger.history.times.check};
        const auto first = std::ranges::lower_bound(
            ledger.history.departures, rejoining.from - ledger.history.times.check, {}, &Departure::lastSeen);
        for (auto each = first; each != ledger.history.departures.end() && each->lastSeen <= rejoining.to;
             ++each) {
            if (ledger.causeOf(*each) == Cause::Unknown && touch(each->leaving(), rejoining))
                ledger.causeOf(*each) = Cause::Aftermath;
        }
    }
}

void judgeRecurringGroups(DepartureLedger& ledger)
{
    const std::vector<Episode> open = ledger.groupsWith(Cause::Unknown);
    std::vector<NodeSet> others;
    for (const std::vector<Episode>& groups : {open, ledger.groupsWith(Cause::Own)})
        std::ranges::transform(groups, std::back_inserter(others), nodesOf);
    for (std::size_t i = 0; i < open.size(); ++i) {
        const NodeSet recurring = recurringPartOf(i, others, ledger.facts.presence.everSeen().size());
        Episode group = open[i];
        std::erase_if(group, [&](const Departure* each) {
            return !recurring.contains(each->node) || ledger.causeOf(*each) != Cause::Unknown;
        });
        for (const Departure* each : group)
            ledger.causeOf(*each) = Cause::Own;
        judgeAftermath(ledger, group);
    }
}

void excuseVictimsOfRejoining(DepartureLedger& ledger)
{
    const std::vector<Rejoining> rejoinings = findRejoinings(ledger);
    for (const Departure& victim : ledger.history.departures) {
        Cause& cause = ledger.causeOf(victim);
        if ((cause != Cause::Own && cause != Cause::Unknown) || !ledger.isBrief(victim))
            continue;
        const Span reach =
            widened(victim.leaving(), ledger.history.times.check + ledger.thresholds.groupWindow,
                    ledger.history.times.passingOver());
        for (auto each = std::ranges::lower_bound(rejoinings, reach.from, {}, &Rejoining::time);
             each != rejoinings.end() && each->time <= reach.to; ++each) {
            if (each->left < victim.lastSeen
                && (!each->departure
                    || (ledger.causeOf(*each->departure) == Cause::Own
                        && each->departure->node != victim.node)))
                cause = Cause::Aftermath;
        }
    }
    excuseTheirCompany(ledger);
}

void excuseBystanders(DepartureLedger& ledger)
{
    const std::vector<Episode> groups = ledger.groupsWith(Cause::Own);
    std::array<int, 256> times{};
    std::vector<NodeSet> nodes;
    for (const Episode& group : groups) {
        nodes.push_back(nodesOf(group));
        for (const NodeId id : nodes.back().ids())
            ++times[id.value()];
    }
    NodeSet regulars;
    for (const NodeId id : NodeId::all()) {
        if (times[id.value()] > 1)
            regulars.insert(id);
    }
    TimeSet regularsAway;
    for (const Departure& each : ledger.history.departures) {
        if (regulars.contains(each.node) && ledger.causeOf(each) == Cause::Own)
            regularsAway.add(each.span(ledger.history.now));
    }
    for (const Episode& group : groups) {
        for (const Departure* each : group) {
            if (!regulars.contains(each->node) && ledger.isBrief(*each)
                && regularsAway.touches(each->leaving()))
                ledger.causeOf(*each) = Cause::Aftermath;
        }
    }
}

} // namespace arcscope::analysis
