#include "core/analysis/rules/outages.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

constexpr std::size_t maxGroups = 20;

// Absences that may have begun at the same moment.
using Episode = std::span<const Absence>;

std::vector<Episode> episodesIn(const std::vector<Absence>& absences, Duration window)
{
    std::vector<Episode> episodes;
    for (auto first = absences.begin(); first != absences.end();) {
        Timestamp latest = first->noticed.time;
        auto end = first;
        for (; end != absences.end() && end->lastSeen <= latest + window; ++end)
            latest = std::min(latest, end->noticed.time);
        episodes.emplace_back(first, end);
        first = end;
    }
    return episodes;
}

NodeSet nodesOf(Episode episode)
{
    NodeSet nodes;
    for (const Absence& absence : episode)
        nodes.insert(absence.node);
    return nodes;
}

// A node may well miss the token again before the mapper has seen it return.
Duration longestPassingOver(const arcnet::Timing& timing)
{
    return 3 * timing.lostTokenTimeout() + 2s;
}

// A bad hub or drop cable passes over the same nodes each time. Noise picks any.
void judgeNoise(Outages& outages, std::vector<Absence> absences, const Presence& presence)
{
    std::erase_if(absences, [](const Absence& absence) { return !absence.passedOver || !absence.back; });
    outages.passedOver = absences.size();
    outages.passedOverNodes = nodesOf(absences);

    const std::vector<Episode> episodes = episodesIn(absences, 0ns);
    std::map<QString, std::size_t> timesBySet;
    std::size_t commonest = 0;
    for (const Episode episode : episodes)
        commonest = std::max(commonest, ++timesBySet[nodesOf(episode).toString()]);
    outages.noisyLine = episodes.size() >= 3 && timesBySet.size() >= 2 && 4 * commonest < 3 * episodes.size();

    // Under heavy noise a node is back in a moment. The mapping alone never slips this often.
    if (presence.slips().count >= 10 && presence.slippedNodes().size() >= 3) {
        outages.noisyLine = true;
        outages.passedOver += presence.slips().count;
        for (const NodeId id : presence.slippedNodes().ids())
            outages.passedOverNodes.insert(id);
    }
}

NodeSet sharedIdsIn(const Inventory& inventory)
{
    NodeSet shared;
    for (const NodeId id : NodeId::all()) {
        if (!rivalsAmong(inventory.claims(id)).empty())
            shared.insert(id);
    }
    return shared;
}

// A node that was there steadily, left by itself and stays away has a fault of its own whatever else is
// wrong.
void setAsideKnockedOff(Outages& outages, std::vector<Absence>& absences, const Facts& facts, Duration window)
{
    const Timestamp now = facts.recording.end;
    const arcnet::Timing timing = facts.recording.timing();
    const Duration onset = timing.longestReconfiguration();
    std::vector<Absence> rest;
    for (const Episode episode : episodesIn(absences, window)) {
        for (const Absence& absence : episode) {
            const bool hasCause = !outages.sharedIds.empty()
                || facts.reconfigurations.rhythms().stormDuring(absence.lastSeen,
                                                                absence.noticed.time + onset);
            const NodePresence& node = facts.presence.of(absence.node);
            const bool wasSteady = node.departures == 1 && absence.lastSeen > *node.since + 1s;
            const bool staysAwayAlone = wasSteady && episode.size() == 1 && !absence.back
                && absence.length(now) >= longestPassingOver(timing);
            if (!hasCause || staysAwayAlone)
                rest.push_back(absence);
            else if (!outages.sharedIds.contains(absence.node))
                outages.knockedOff.insert(absence.node);
        }
    }
    absences = std::move(rest);
}

bool isMostlyTheSame(const NodeSet& a, const NodeSet& b)
{
    const auto shared = std::ranges::count_if(a.ids(), [&](NodeId id) { return b.contains(id); });
    return 3 * shared >= 2 * std::ptrdiff_t(std::max(a.size(), b.size()));
}

void addToGroups(std::vector<Group>& groups, Episode episode, Timestamp now)
{
    const NodeSet nodes = nodesOf(episode);
    auto group =
        std::ranges::find_if(groups, [&](const Group& each) { return isMostlyTheSame(each.nodes, nodes); });
    if (group == groups.end() && groups.size() == maxGroups)
        return;
    if (group == groups.end())
        group = groups.emplace(group);
    group->departures.add(episode.front().noticed);
    for (const Absence& absence : episode) {
        group->nodes.insert(absence.node);
        group->passedOver &= absence.passedOver && absence.back;
        if (absence.back)
            group->longest = std::max(group->longest, absence.length(now));
        else
            group->stillAway.insert(absence.node);
    }
}

} // namespace

Outages sortOutages(const Facts& facts, const Thresholds& thresholds)
{
    const Timestamp now = facts.recording.end;
    std::vector<Absence> absences = facts.presence.absences();
    Outages outages;
    outages.sharedIds = sharedIdsIn(facts.inventory);
    setAsideKnockedOff(outages, absences, facts, thresholds.groupWindow);
    if (outages.sharedIds.empty())
        judgeNoise(outages, absences, facts.presence);
    if (outages.noisyLine) {
        const Duration longest = longestPassingOver(facts.recording.timing());
        std::erase_if(absences, [&](const Absence& absence) { return absence.length(now) < longest; });
    }

    std::array<int, 256> returns{};
    std::array<int, 256> solitaryReturns{};
    std::array<Duration, 256> usual{};
    for (const Episode episode : episodesIn(absences, thresholds.groupWindow)) {
        const bool isGroup = nodesOf(episode).size() >= thresholds.groupSize;
        if (isGroup)
            addToGroups(outages.groups, episode, now);
        for (const Absence& absence : episode) {
            const std::uint8_t id = absence.node.value();
            if (!absence.back) {
                const bool hasHabit = returns[id] >= (isGroup ? 1 : thresholds.flaps);
                if (!hasHabit || absence.length(now) > 2 * usual[id])
                    outages.lasting.push_back(absence);
                continue;
            }
            ++returns[id];
            usual[id] = std::max(usual[id], absence.length(now));
            if (isGroup)
                continue;
            outages.solitary.push_back(absence);
            if (++solitaryReturns[id] >= thresholds.flaps)
                outages.flapping.insert(absence.node);
        }
    }
    return outages;
}

} // namespace arcscope::analysis
