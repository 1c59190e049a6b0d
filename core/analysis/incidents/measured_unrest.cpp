#include "core/analysis/incidents/measured_unrest.h"

#include "core/analysis/common/chance.h"
#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

// A node that loses its power takes the token along once, and two rings that are joined collide for a moment.
constexpr std::uint64_t minLosses = 5;
constexpr std::uint64_t minCollisions = 3;

// Among many damaged frames, a few signs of anything come by chance.
double damageOfOthers(const FrameFacts& frames, NodeId id, const Bout& bout)
{
    return std::max(frames.damaged.countWithin(bout.span) - frames.of(id).damaged.countWithin(bout.span),
                    0.0);
}

// Once two nodes are out of step, their collisions seem to come from others too, but far less often.
// And about one in twelve of the frames that noise damages looks like a collision.
bool hasOwnCollisions(const FrameFacts& frames, NodeId id, const Bout& bout, Bouts NodeFrames::*sign)
{
    double most = 0;
    for (const NodeId other : NodeId::all()) {
        if (other != id)
            most = std::max(most, (frames.of(other).*sign).countWithin(bout.span));
    }
    return double(bout.count) >= minCollisions + std::floor(damageOfOthers(frames, id, bout) / 10)
        && double(bout.count) > most;
}

// Two nodes that answer together each take the other's echo for an answer, and both fall silent. A node with
// long timeouts is silent too, but never beyond the longest of them, and it waits that long elsewhere as
// well.
bool losesTokenAsTwins(const FrameFacts& frames, NodeId id)
{
    const NodeFrames& node = frames.of(id);
    const std::optional<arcnet::Timeouts> usual = frames.usualTimeouts();
    return node.total.lost - node.total.lostEarly >= qint64(minLosses)
        || (usual && node.waits.size() == 1 && node.timeouts <= usual) || node.overlaps.count() > 0;
}

} // namespace

std::vector<Unrest> findMeasuredUnrest(const Facts& facts, const RingTimes& times)
{
    const Duration calm = 2 * times.lostToken + 5s;
    const Duration calmOfCollisions = std::max<Duration>(calm, 2min); // they need something to send
    std::vector<Unrest> all;
    for (const NodeId id : NodeId::all()) {
        const NodeFrames& node = facts.frames.of(id);
        std::vector<Unrest> parts;
        const auto add = [&](const Bout& bout, Duration pause) -> Unrest& {
            Unrest& unrest = parts.emplace_back(bout.span, facts.recording.end < bout.span.to + pause);
            unrest.signs.add(bout.moment(), bout.count);
            unrest.place = id;
            return unrest;
        };
        for (const Bout& bout : node.lost.joined(calm)) {
            if (bout.count >= minLosses && double(bout.count) > damageOfOthers(facts.frames, id, bout) / 100)
                add(bout, calm).isShared = losesTokenAsTwins(facts.frames, id);
        }
        for (const Bout& bout : node.doubled.joined(calmOfCollisions)) {
            if (hasOwnCollisions(facts.frames, id, bout, &NodeFrames::doubled))
                add(bout, calmOfCollisions).isShared = true;
        }
        for (const Bout& bout : node.overlaps.joined(calmOfCollisions)) {
            const double damaged =
                node.damaged.countWithin(widened(bout.span, calmOfCollisions, calmOfCollisions));
            if (bout.reports > 1 && !facts.frames.isSignalPoor() && double(bout.count) > damaged / 2
                && chanceOfAtLeast(std::min<std::size_t>(bout.count, 100), std::min(damaged, 200.0) / 10)
                    < 0.005
                && hasOwnCollisions(facts.frames, id, bout, &NodeFrames::overlaps))
                add(bout, calmOfCollisions).isShared = true;
        }
        if (const std::optional<Bout> rivalry = rivalryOf(facts, id))
            add(*rivalry, calmOfCollisions).twoDevices = {id};

        const bool isShared =
            std::ranges::any_of(parts, [](const Unrest& each) { return !each.sharedIds().empty(); });
        std::ranges::stable_sort(parts, {}, [](const Unrest& each) { return each.span.from; });
        for (Unrest& part : parts) {
            part.isShared = isShared;
            if (all.empty() || all.back().place != id || part.span.from > all.back().span.to + calm) {
                all.push_back(part);
                continue;
            }
            Unrest& unrest = all.back();
            unrest.span.to = std::max(unrest.span.to, part.span.to);
            unrest.lasts |= part.lasts;
            unrest.signs.add(part.signs);
            unrest.twoDevices |= part.twoDevices;
        }
    }
    std::ranges::stable_sort(all, {}, [](const Unrest& each) { return each.span.from; });
    return all;
}

// A sender gives a packet up after 128 NAKs, which on a fast ring is a moment. Nothing more is known of the
// node until it is asked again.
std::vector<NakRun> findRefusals(const Facts& facts, NodeId id)
{
    constexpr std::uint64_t naksOfLostPacket = 100;
    constexpr std::uint64_t naksOfShortRecording = 16;
    std::vector<NakRun> refusals;
    std::ranges::copy_if(facts.frames.of(id).nakRuns, std::back_inserter(refusals), [&](const NakRun& run) {
        const bool fillsRecording = !run.over && run.naks.count >= naksOfShortRecording
            && 2 * lengthOf(run.naks.span) >= facts.recording.length();
        return lengthOf(run.naks.span) >= facts.refusalTime || fillsRecording
            || (run.naks.count >= naksOfLostPacket
                && lengthOf(spanOf(run, facts.recording.end)) >= facts.refusalTime);
    });
    return refusals;
}

Span spanOf(const NakRun& run, Timestamp now)
{
    return {run.naks.span.from, run.over.value_or(now)};
}

} // namespace arcscope::analysis
