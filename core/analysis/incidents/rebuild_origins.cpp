#include "core/analysis/incidents/rebuild_origins.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

using OriginKind = RebuildOrigin::Kind;

// How far a burst is from a beat of the timer that began with the node's last token, if it is near one. A
// real chip's timer was 0.09 % short, and crystals add less.
std::optional<Duration> offBeat(const Facts& facts, const Departure& departure, Timestamp burst)
{
    constexpr qint64 maxBeats = 64; // after which the doubt would be a large part of the period
    const arcnet::Timing timing = facts.recording.timing();
    const Duration since = timeBetween(departure.lastSeen, burst);
    const Duration doubt = since / 700 + timing.bits(1000);
    for (Duration period = timing.scaled(1680ms); period >= timing.scaled(840ms) / 16; period /= 2) {
        const qint64 beats = (since + period / 2) / period;
        const Duration off = std::chrono::abs(since - beats * period);
        const bool isUsual = period == timing.lostTokenTimeout();
        if (beats >= 1 && beats <= (isUsual ? maxBeats : 1) && off <= doubt)
            return off;
    }
    return std::nullopt;
}

// A node without power has no timer. So the first beat must have come, or this must be it.
bool mayBeAlive(const Facts& facts, const Departure& departure, const Rebuild& rebuild)
{
    const std::deque<Rebuild>& all = facts.reconfigurations.rebuilds();
    const Duration period = facts.recording.timing().lostTokenTimeout();
    const Timestamp first = departure.lastSeen + period;
    const auto beat = std::ranges::lower_bound(all, first - period / 100, {}, &Rebuild::last);
    return !departure.announced
        && (rebuild.first.time < first + period * 11 / 10
            || (beat != all.end() && beat->first.time < first + period / 100));
}

} // namespace

std::vector<RebuildOrigin> findRebuildOrigins(const Facts& facts, const History& history)
{
    const std::deque<Rebuild>& rebuilds = facts.reconfigurations.rebuilds();
    const bool isMeasured = facts.recording.capabilities.seesFrames;
    std::vector<RebuildOrigin> origins(rebuilds.size());
    const auto addJoiner = [&](std::optional<Timestamp> time, NodeId id) {
        const auto found =
            time ? std::ranges::lower_bound(rebuilds, *time, {}, &Rebuild::last) : rebuilds.end();
        if (found != rebuilds.end() && found->first.time <= *time && !history.restless.contains(*time)) {
            origins[found - rebuilds.begin()].kind = OriginKind::Joined;
            origins[found - rebuilds.begin()].nodes.insert(id);
        }
    };
    for (const Departure& each : history.departures) {
        if (each.back && (!isMeasured || each.misses > 0 || each.announced)) // the others only profit by it
            addJoiner(each.ringRebuilt, each.node);
    }
    for (const NodeId id : facts.presence.everSeen().ids())
        addJoiner(facts.presence.of(id).arrivedWith, id);
    if (!isMeasured)
        return origins;

    // Of the nodes that are away, the one that has waited the longest comes first.
    std::vector<const Departure*> away;
    auto next = history.departures.begin();
    for (std::size_t i = 0; i < rebuilds.size(); ++i) {
        const Rebuild& rebuild = rebuilds[i];
        for (; next != history.departures.end() && next->lastSeen < rebuild.first.time; ++next)
            away.push_back(&*next);
        std::erase_if(
            away, [&](const Departure* each) { return each->back && each->back->time < rebuild.first.time; });

        if (!rebuild.isBurst) {
            if (origins[i].nodes.empty() || rebuild.reports == 1)
                origins[i] = {OriginKind::LostToken, {rebuild.holder}};
            continue;
        }
        const auto timer = std::ranges::find_if(away, [&](const Departure* each) {
            return offBeat(facts, *each, rebuild.first.time) && mayBeAlive(facts, *each, rebuild);
        });
        if (timer != away.end())
            origins[i] = {OriginKind::Timer, {(*timer)->node}};
    }
    return origins;
}

} // namespace arcscope::analysis
