#include "core/analysis/incidents/silences.h"

#include "core/analysis/facts/facts.h"
#include "core/analysis/incidents/measured_unrest.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

using Origin = Silence::Origin;

constexpr Duration shortestSilence = 10s;

// A sender whose packet is refused tries again at each token, 128 times before its chip says so (COM20022I
// datasheet, table 6.4). It sends nothing else meanwhile, and may meet two such nodes in a row.
constexpr int rotationsHeldUp = 300;

constexpr Duration longestVisit = 10min;
constexpr Duration shortestRun = 4s; // of a partner, to show that it works

class SilenceFinder {
public:
    SilenceFinder(const Facts& facts, const RingTimes& times, const std::vector<Departure>& departures,
                  const Excuses& excuses)
        : m_facts(facts)
        , m_times(times)
        , m_excused(excuses.all)
        , m_trouble(excuses.trouble)
        , m_sharedIds(excuses.sharedIds)
        , m_now(facts.recording.end)
    {
        for (const Departure& departure : departures)
            m_away[departure.node.value()].add(
                {departure.lastSeen, departure.back ? departure.back->time : m_now});
        for (const Rebuild& rebuild : facts.reconfigurations.rebuilds())
            m_disturbed.add({rebuild.first.time, rebuild.last});
        for (const Departure& departure : departures)
            m_disturbed.add(widened(departure.leaving(), times.lostToken, times.lostToken));
        m_down = m_away;
        for (const NodeId id : NodeId::all()) {
            for (const NakRun& run : findRefusals(facts, id)) {
                m_refusing[id.value()].add(spanOf(run, m_now));
                m_down[id.value()].add(spanOf(run, m_now));
            }
        }
    }

    std::vector<Silence> find()
    {
        const std::vector<Pause> pauses = m_facts.pauses.all(m_now);
        for (const Pause& pause : pauses) {
            if (pause.of == Pause::Of::Everything)
                m_idle[pause.node.value()].add(wholeOf(pause));
        }
        for (const Pause& pause : pauses) {
            if (!m_facts.adapterIds.contains(pause.node) && !isVisit(pause) && !isEcho(pause)
                && !consider(pause))
                considerInTrouble(pause, pauses);
        }
        for (Silence& silence : m_silences) {
            if (m_refusing[silence.node().value()].touches(silence.span) || ranWithoutIt(silence))
                settle(silence, Origin::Itself);
        }

        // The node with the most partners explains the most.
        std::vector<Silence*> rest;
        for (Silence& silence : m_silences) {
            if (!silence.isOwn() && !silence.node().isBroadcast())
                rest.push_back(&silence);
        }
        std::ranges::stable_sort(rest, std::greater(),
                                 [](const Silence* silence) { return silence->pause.partners.size(); });
        for (Silence* silence : rest) {
            if (isCentre(*silence))
                settle(*silence, Origin::Centre);
        }
        for (Silence& silence : m_silences) {
            if (!silence.isOwn())
                findPartnerAtFault(silence);
        }
        for (Silence& silence :
             m_silences) // it is judged by its part in the period, and may have begun before
            silence.span.from = silence.pause.from.time;
        return std::move(m_silences);
    }

private:
    Span wholeOf(const Pause& pause) const { return {pause.from.time, pause.to.value_or(m_now)}; }

    Silence silenceOf(const Pause& pause) const
    {
        return {pause, commonPart(wholeOf(pause), {m_facts.recording.start, m_now})};
    }

    // Gives whether it counts.
    bool consider(const Pause& pause)
    {
        // A ring in trouble draws a short transfer out until it looks like a habit.
        const Span learnt{laterBy(pause.from.time, -pause.history), pause.from.time};
        if (m_excused.lengthWithin(learnt) > pause.history * 3 / 4)
            return false;

        Silence silence = silenceOf(pause);
        if (lengthOf(silence.span) < pause.habit.usual * 3 / 2 || !isLongEnough(silence, {}))
            return false;
        m_silences.push_back(std::move(silence));
        return true;
    }

    // The trouble is no excuse for a node that had kept its pace in it, while its neighbours still do.
    // Packets come in bursts then, and an adapter that cannot keep up may miss the same ones each time.
    void considerInTrouble(const Pause& pause, const std::vector<Pause>& pauses)
    {
        const Duration lead = std::max(pause.habit.limit, 2 * m_times.passingOver());
        const Span before = widened({pause.from.time, pause.from.time}, lead, 0s);
        if (pause.node.isBroadcast() || !pause.hadSent || pause.missedPackets || pause.history < lead
            || m_trouble.lengthWithin(before) < lead * 9 / 10)
            return;
        Silence silence = silenceOf(pause);

        // A node that is off the ring but still accepts packets has not hung. It only lacks the token.
        if (pause.of == Pause::Of::Sending && m_away[pause.node.value()].touches(silence.span))
            return;
        silence.witnesses = findWitnesses(m_facts, pauses, m_sharedIds, pause.node, silence.span);
        if (silence.witnesses && isLongEnough(silence, {}) && ranWithoutIt(silence))
            m_silences.push_back(std::move(silence));
    }

    // Unless the node went on receiving, a pause in its sending is the pause of everything over again.
    bool isEcho(const Pause& pause) const
    {
        const Span whole = wholeOf(pause);
        const bool isMute = pause.stillReceived > lengthOf(whole) / 2 && !pause.missedPackets
            && m_idle[pause.node.value()].lengthWithin(whole) < lengthOf(whole) / 2;
        return pause.of == Pause::Of::Sending && !isMute;
    }

    // Traffic that began while we watched may be someone's work at a laptop, which ends by itself.
    bool isVisit(const Pause& pause) const
    {
        const Duration before = timeBetween(m_facts.pauses.firstPacket(), pause.from.time);
        if (pause.history < std::min<Duration>(before / 2 - pause.habit.usual, longestVisit))
            return true;

        // It began well after the rest, although the node could have sent, and did not last long.
        const Span lead{m_facts.pauses.firstPacket(), pause.since};
        TimeSet excused;
        excused.add(m_excused, lead);
        for (const TimeSet& away : m_away) // it may have lacked its partner
            excused.add(away, lead);
        return pause.from.time - pause.since < longestVisit
            && lengthOf(lead) - excused.lengthWithin(lead) > std::max<Duration>(1min, 3 * pause.habit.usual);
    }

    bool isLongEnough(const Silence& silence, TimeSet excused) const
    {
        const Pause& pause = silence.pause;
        const Span whole{pause.from.time, silence.span.to};
        if (!silence.witnesses) {
            excused.add(m_excused, whole);
            excused.add(m_away[pause.node.value()], whole);
        }

        // After each break in it, the next packet may again be a whole pause away.
        Duration limit = std::max({pause.habit.limit, shortestSilence, rotationsHeldUp * m_times.rotation});
        if (excused.touches(whole))
            limit += pause.habit.usual;
        if (m_disturbed.touches(whole)) // the mapper may have missed that it was passed over
            limit = std::max(limit, 2 * m_times.lostToken + pause.habit.limit);
        const bool mayBeUnheard =
            pause.of == Pause::Of::Sending && m_facts.recording.meter.losses().deafSpells.count() > 0;
        if (pause.missedPackets || mayBeUnheard || lacksPartner(silence))
            limit *= 4;
        else if (!m_facts.recording.hasEvents) // another program's trace does not say when it missed packets
            limit *= 2;
        return lengthOf(whole) - excused.lengthWithin(whole) >= limit;
    }

    // Some of its usual packets cannot flow, while most can. Its pauses are then longer than they were.
    bool lacksPartner(const Silence& silence) const
    {
        double share = 0;
        for (const Pause::Partner& partner : silence.pause.partners) {
            if (m_away[partner.node.value()].lengthWithin(silence.span) > lengthOf(silence.span) / 2)
                share += partner.share;
        }
        return share >= 0.05 && share < 0.5;
    }

    bool ranWithoutIt(const Silence& silence) const
    {
        const Pause& pause = silence.pause;
        const Duration needed = std::max(pause.habit.limit - pause.habit.usual, shortestRun);
        double share = 0;
        for (const Pause::Partner& partner : pause.partners) {
            TimeSet stopped;
            if (!partner.node.isBroadcast() && !silence.witnesses)
                stopped.add(m_away[partner.node.value()], silence.span);
            stopped.add(m_refusing[partner.node.value()], silence.span);
            stopped.add(m_idle[partner.node.value()], silence.span);
            if (partner.ran >= needed && isLongEnough(silence, std::move(stopped)))
                share += partner.share;
        }
        return share > 0.5;
    }

    bool isCentre(const Silence& silence) const
    {
        int partners = 0;
        double share = 0;
        for (const Pause::Partner& partner : silence.pause.partners) {
            TimeSet down;
            down.add(m_down[partner.node.value()], silence.span);
            if (!partner.node.isBroadcast() && isLongEnough(silence, std::move(down))) {
                ++partners;
                share += partner.share;
            }
        }
        const bool isInMesh = std::ranges::any_of(m_silences, [&](const Silence& other) {
            return other.node() != silence.node() && other.origin == Origin::Unknown
                && 2 * other.pause.partners.size() > silence.pause.partners.size() + 1
                && 2 * lengthOf(commonPart(other.span, silence.span)) > lengthOf(silence.span);
        });
        return partners >= 2 && (share > 0.5 || partners >= 5) && !isInMesh;
    }

    void settle(Silence& silence, Origin origin)
    {
        silence.origin = origin;
        m_down[silence.node().value()].add(silence.span);
    }

    void findPartnerAtFault(Silence& silence) const
    {
        double explained = 0;
        double most = 0;
        const auto weigh = [&](NodeId id, double share) {
            const double weight = share * toSeconds(m_down[id.value()].lengthWithin(silence.span))
                / toSeconds(lengthOf(silence.span));
            explained += weight;
            if (weight > std::exchange(most, std::max(most, weight)))
                silence.partner = id;
        };
        for (const Pause::Partner& partner : silence.pause.partners)
            weigh(partner.node, partner.share);
        if (silence.node().isBroadcast()) {
            for (const NodeId id : NodeId::all())
                weigh(id, m_facts.pauses.shareOf(id));
        }
        if (explained >= 0.25)
            silence.origin = Origin::Partner;
        else
            silence.partner = {};
    }

    const Facts& m_facts;
    const RingTimes& m_times;
    const TimeSet& m_excused;
    const TimeSet& m_trouble;
    const arcnet::NodeSet& m_sharedIds;
    Timestamp m_now;
    TimeSet m_disturbed;
    std::vector<TimeSet> m_away{256};
    std::vector<TimeSet> m_refusing{256};
    std::vector<TimeSet> m_idle{256}; // with no packet from it or to it
    std::vector<TimeSet> m_down;      // away, or silent through its own fault
    std::vector<Silence> m_silences;
};

} // namespace

std::vector<Silence> findSilences(const Facts& facts, const RingTimes& times,
                                  const std::vector<Departure>& departures, const Excuses& excuses)
{
    return SilenceFinder(facts, times, departures, excuses).find();
}

} // namespace arcscope::analysis
