#include "core/analysis/incidents/departures.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

namespace {

// As many within this time are answers, if there are Who-Is messages and we may have missed one.
constexpr std::ptrdiff_t announcementsInWave = 3;
constexpr Duration waveTime = 2s;

bool isInWave(const std::vector<Announcement>& all, const Announcement& one)
{
    const auto time = [](const Announcement& each) { return each.moment.time; };
    return std::ranges::upper_bound(all, one.moment.time + waveTime, {}, time)
        - std::ranges::lower_bound(all, one.moment.time - waveTime, {}, time)
        >= announcementsInWave;
}

// The absence that an I-Am ends, if any. The mapper may see the node come back before or after it.
Departure* endedBy(std::vector<Departure>& ofNode, const Announcement& announcement, Duration startUpTime)
{
    const Timestamp time = announcement.moment.time;
    const auto after = std::ranges::lower_bound(ofNode, time, {}, &Departure::lastSeen);
    if (after == ofNode.begin())
        return nullptr;
    Departure& last = *std::prev(after);
    return !last.announced && (!last.back || time < last.back->time + startUpTime) ? &last : nullptr;
}

} // namespace

std::vector<Departure> findDepartures(const Facts& facts, const TimeSet& unrest)
{
    std::vector<std::vector<Departure>> byNode(256);
    for (const Absence& absence : facts.presence.absences())
        byNode[absence.node.value()].push_back({absence});

    std::vector<Departure> all;
    const std::vector<Announcement> announcements = facts.announcements.afterReconfigurations();
    for (const Announcement& each : announcements) {
        const bool isRestless = unrest.contains(each.moment.time);
        const bool mayBeHeldUp =
            unrest.touches(widened({each.moment.time, each.moment.time}, Announcements::startUpTime, 0s));
        if (!each.wasKnown || (mayBeHeldUp && (!each.hadStarted || each.mayBeAnswer)))
            continue;

        // In unrest a node drops out all the time, so an absence says nothing of when it lost power.
        Departure* absence =
            endedBy(byNode[each.node.value()], each, isRestless ? 0s : Announcements::startUpTime);
        if (absence && !unrest.touches(absence->leaving())) {
            absence->announced = each.moment;
            if (!absence->back || absence->back->time > each.moment.time) { // the mapper was slower
                absence->back = each.moment;
                absence->ringRebuilt = std::max(each.rebuilt.value_or(each.moment.time), absence->lastSeen);
            }
        } else if (each.rebuilt && !(facts.announcements.sawWhoIs() && isInWave(announcements, each))) {
            all.push_back(
                {{each.node, *each.rebuilt, each.moment, each.moment, each.rebuilt}, each.moment, false});
        }
    }
    for (const std::vector<Departure>& ofNode : byNode)
        all.insert(all.end(), ofNode.begin(), ofNode.end());
    std::ranges::stable_sort(all, {}, &Departure::lastSeen);
    return all;
}

std::vector<Episode> episodesOf(const std::vector<const Departure*>& departures, Duration window)
{
    std::vector<Episode> episodes;
    Timestamp latest; // at which the last episode can have begun
    for (const Departure* departure : departures) {
        if (episodes.empty() || departure->lastSeen > latest + window) {
            episodes.emplace_back();
            latest = departure->noticed.time;
        }
        episodes.back().push_back(departure);
        latest = std::min(latest, departure->noticed.time);
    }
    return episodes;
}

arcnet::NodeSet nodesOf(const Episode& episode)
{
    arcnet::NodeSet nodes;
    for (const Departure* departure : episode)
        nodes.insert(departure->node);
    return nodes;
}

} // namespace arcscope::analysis
