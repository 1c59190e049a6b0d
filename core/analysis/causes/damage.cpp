#include "core/analysis/causes/damage.h"

#include "core/analysis/common/chance.h"
#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// The shares of the frames change with the state of the ring, so a little more than its share proves nothing.
constexpr double timesItsShare = 6;
constexpr double minOwn = 3;

class DamageJudge {
public:
    DamageJudge(const Facts& facts, const History& history)
        : m_frames(facts.frames)
        , m_lineDown(history.lineDown)
    {
        for (const NodeId id : NodeId::all()) {
            if (m_frames.of(id).total.frames > 0)
                m_senders.insert(id);
        }

        // A node that loses its power cuts a frame short, and two rings that are joined again collide.
        for (const Departure& each : history.departures) {
            if (each.misses > 0 || each.announced)
                m_switchings[each.node.value()].add(each.leaving());
            if (each.misses > 0 && each.back && !each.passedOver)
                m_returns.add(widened({each.end({}), each.back->time}, history.times.lostToken / 8, 0s));
        }
        for (const Episode& episode : episodesOf(missedAmong(history), 1s)) {
            const Departure& one = *episode.front();
            if (episode.size() > 1)
                m_returns.add(one.leaving());
            if (episode.size() > 1 && one.back) // their timers bring them back only later
                m_returns.add(widened({one.end({}), one.back->time}, history.times.passingOver(), 0s));
        }

        // While two nodes with one ID are out of step, one of them sends into other nodes' frames.
        for (const Unrest& unrest : history.unrest) {
            m_shared |= unrest.sharedIds();
            const NodeFrames& node = m_frames.of(unrest.place);
            if (node.overlaps.countWithin(unrest.span) + node.doubled.countWithin(unrest.span) > 0)
                m_collisions.add(unrest.span);
        }
    }

    bool isExcused(NodeId id, const Bout& bout) const
    {
        return m_collisions.touches(bout.span)
            || (bout.reports == 1
                && (m_switchings[id.value()].touches(bout.span) || m_returns.touches(bout.span)
                    || (bout.count == 1 && m_lineDown.touches(widened(bout.span, 0s, 1s)))));
    }

    const NodeSet& shared() const { return m_shared; }
    const NodeSet& senders() const { return m_senders; }

    bool standsOut(NodeId id, const NodeSet& known) const
    {
        const Bouts& damaged = m_frames.of(id).damaged;
        const NodeSet others = m_senders - known - m_shared - NodeSet{id};
        std::vector<Bout> spells = damaged.joined(1min);
        if (spells.size() > 1)
            spells.push_back(damaged.joined(Duration::max()).front());
        return !others.empty() && std::ranges::any_of(spells, [&](const Bout& spell) {
            return standsOutIn(id, others, spell.span);
        });
    }

private:
    static Episode missedAmong(const History& history)
    {
        Episode missed;
        for (const Departure& each : history.departures) {
            if (each.misses > 0)
                missed.push_back(&each);
        }
        return missed;
    }

    // Noise may strike by the frame or by the bit, so the larger share counts.
    bool standsOutIn(NodeId id, const NodeSet& others, Span span) const
    {
        double own = 0;
        for (const Bout& bout : m_frames.of(id).damaged.all())
            own += touch(bout.span, span) && !isExcused(id, bout) ? double(bout.count) : 0;
        if (own < minOwn)
            return false;

        double background = 0.5;
        trace::event::NodeCount theirs{.frames = 1, .bits = 1};
        for (const NodeId other : others.ids()) {
            background += m_frames.of(other).damaged.countWithin(widened(span, 30s, 30s));
            theirs += m_frames.of(other).total;
        }
        const trace::event::NodeCount& its = m_frames.of(id).total;
        const double expected = background
            * std::max(double(its.frames) / double(theirs.frames), double(its.bits) / double(theirs.bits));
        constexpr double beyondDoubt = 1000;
        return own >= timesItsShare * expected
            && (own > beyondDoubt
                || m_senders.size() * chanceOfAtLeast(std::size_t(own), 2 * expected)
                    < chanceOfFalseAccusation);
    }

    const FrameFacts& m_frames;
    const TimeSet& m_lineDown;
    NodeSet m_senders;
    NodeSet m_shared;
    std::vector<TimeSet> m_switchings{256};
    TimeSet m_returns;
    TimeSet m_collisions;
};

} // namespace

Damage::Damage(const Facts& facts, const History& history)
{
    if (facts.frames.damaged.count() == 0 || facts.frames.isSignalPoor())
        return;
    const DamageJudge judge(facts, history);
    for (int round = 0; round < 2; ++round) { // one that stood out no longer hides the next
        for (const NodeId id : (judge.senders() - judge.shared() - senders).ids()) {
            if (judge.standsOut(id, senders))
                senders.insert(id);
        }
    }
    for (const NodeId id : senders.ids()) {
        for (const Bout& bout : facts.frames.of(id).damaged.all())
            bySenders.add(bout.span);
    }

    // One damaged frame brings others whose sender is mistaken or not known.
    for (const Bout& bout : facts.frames.damaged.all()) {
        double explained = 0;
        NodeSet own;
        for (const NodeId id : judge.senders().ids()) {
            const double count = facts.frames.of(id).damaged.countWithin(bout.span);
            if (senders.contains(id) || judge.shared().contains(id))
                explained += 3 * count;
            else if (count > 0 && judge.isExcused(id, bout))
                explained += count;
            else if (count > 0)
                own.insert(id);
        }
        if (explained < double(bout.count) && !judge.isExcused({}, bout)) {
            ofLine.push_back(bout);
            ofLine.back().count -= std::uint64_t(explained);
            sendersOnLine |= own;
            byLine.add(bout.span);
        }
    }
}

} // namespace arcscope::analysis
