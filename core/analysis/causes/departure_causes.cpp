#include "core/analysis/causes/departure_causes.h"

#include "core/analysis/causes/group_causes.h"
#include "core/analysis/common/chance.h"
#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// Noise damages a token, and so the node that it was for is passed over. That node has power all along. It
// is back with the next reconfiguration, which its own timer brings if nothing else does. So a departure is
// the node's own if it restarted, if it stayed away for longer, if it happens to it far more often than to
// the others, or if it came back early on a ring where nobody else had trouble.
class DepartureJudge {
public:
    DepartureJudge(const Facts& facts, const History& history, const Thresholds& thresholds,
                   const std::vector<Timestamp>& strays)
        : m_facts(facts)
        , m_history(history)
        , m_times(history.times)
        , m_thresholds(thresholds)
        , m_all(history.departures)
        , m_strays(strays)
        , m_nearby(std::max<Duration>(8 * m_times.lostToken, 45s))
        , m_ledger(facts, history, thresholds)
    {
    }

    std::vector<Cause> judge(const std::vector<TimerFault>& timers)
    {
        for (const TimerFault& timer : timers) {
            if (timer.departure)
                m_ledger.causeOf(*timer.departure) = Cause::Timer;
        }
        judgeByTheirOwnEvidence();
        judgeLongOnesInUnrest();
        findEarlyReturns(timers);
        for (const Episode& episode : episodesOf(m_ledger.with(Cause::Own), m_thresholds.groupWindow))
            judgeAftermath(m_ledger, episode);
        judgeRecurringGroups(m_ledger);
        judgeBriefGroups();
        for (int round = 0; round < 2; ++round) // one that stood out no longer hides the next
            judgeFrequentOnes();
        judgeOnesOnCalmRing();
        excuseRareOnesAmongMany();
        judgeRepeats();
        excuseVictimsOfRejoining(m_ledger);
        excuseBystanders(m_ledger);
        for (const Departure* each : m_ledger.with(Cause::Unknown))
            m_ledger.causeOf(*each) = Cause::Noise;
        return m_ledger.causes;
    }

private:
    // Heavy noise passes a node over again before the mapper has seen it.
    Duration longestByNoise() const
    {
        constexpr std::size_t enough = 20;
        std::vector<Duration> lengths;
        for (const Departure& each : m_all) {
            if (each.passedOver && each.back && !each.announced && !m_ledger.blind.touches(each.leaving()))
                lengths.push_back(m_ledger.provenLength(each));
        }
        const Duration usual = 2 * m_times.passingOver() + m_times.lostToken;
        if (lengths.size() < enough)
            return usual;
        const auto high = lengths.begin() + std::ssize(lengths) * 9 / 10;
        std::ranges::nth_element(lengths, high);
        return std::max(usual, 4 * std::min<Duration>(*high, 1h));
    }

    // A node that has power sends a burst when it has lacked the token for that long. But heavy noise lets
    // nodes slip back in unseen.
    bool outlastedItsTimer(const Departure& departure) const
    {
        const Span timer = widened(departure.leaving(), 0s, m_times.lostToken * 5 / 4 + m_times.check);
        const std::deque<Rebuild>& rebuilds = m_facts.reconfigurations.rebuilds();
        const auto next = std::ranges::lower_bound(rebuilds, timer.from, {}, &Rebuild::last);
        return departure.ringRebuilt > timer.to && next != rebuilds.end() && next->first.time > timer.to
            && !m_ledger.blind.touches(timer)
            && std::ranges::none_of(m_facts.presence.slips(),
                                    [&](const Absence& slip) { return touch(slip.leaving(), timer); });
    }

    // After an unrest, the mapper finds the nodes again one by one, which can take minutes.
    bool awaitsSweep(const Departure& departure) const
    {
        return !departure.back && m_history.restless.touches(departure.leaving())
            && (!m_facts.lastMap || m_facts.lastMap->time <= m_history.unrest.back().span.to);
    }

    // Nobody takes the token any more, and the line's new state has yet to show.
    bool mayBeLineGoingDown(const Departure& departure) const
    {
        return !departure.back && m_facts.presence.present().empty()
            && m_ledger.provenLength(departure) < m_times.passingOver() + 2 * m_times.lostToken;
    }

    void judgeByTheirOwnEvidence()
    {
        const Duration longest = longestByNoise();
        for (const Departure& each : m_all) {
            Cause& cause = m_ledger.causeOf(each);
            if (cause != Cause::Unknown)
                continue;
            const bool isTwin = std::ranges::any_of(m_history.unrest, [&](const Unrest& unrest) {
                return unrest.sharedIds().contains(each.node)
                    && touch(m_history.reachOf(unrest), each.leaving());
            });
            if (!isTwin && !awaitsSweep(each)
                && (each.announced || m_ledger.provenLength(each) > longest || outlastedItsTimer(each)))
                cause = Cause::Own;
            else if (m_history.restless.touches(each.leaving()))
                cause = Cause::Unrest;
            else if (m_history.lineDown.contains(each.noticed.time) || mayBeLineGoingDown(each))
                cause = Cause::Line;
        }
    }

    // Unrest starves whole stretches of the ring. A node that alone stays away, while those on both sides of
    // it come back again and again, is not starved.
    void judgeLongOnesInUnrest()
    {
        constexpr std::ptrdiff_t often = 8;
        const auto cameBackOften = [&](NodeId id, Span span) {
            return std::ranges::count_if(m_facts.presence.of(id).absences,
                                         [&](const Absence& each) {
                                             return each.back && each.back->time > span.from
                                                 && each.back->time < span.to;
                                         })
                >= often;
        };
        const std::vector<NodeId> ids = m_facts.presence.everSeen().ids();
        for (const Departure* each : m_ledger.with(Cause::Unrest)) {
            const Span span = each->span(m_history.now);
            const auto place = std::ranges::lower_bound(ids, each->node);
            if (lengthOf(span) > often * m_times.lostToken && place != ids.begin() && ids.end() - place > 1
                && cameBackOften(*std::prev(place), span) && cameBackOften(*std::next(place), span))
                m_ledger.causeOf(*each) = Cause::Own;
        }
    }

    // A node that came back with a reconfiguration that neither a timer nor another node explains has sent
    // the burst itself.
    void findEarlyReturns(const std::vector<TimerFault>& timers)
    {
        TimeSet explained;
        for (const Departure* each : m_ledger.with(Cause::Own)) {
            if (each->back)
                explained.add(
                    widened({each->end({}), each->end({})}, m_times.lostToken / 8, m_times.lostToken / 8));
        }
        for (const Departure& each : m_all) {
            const Timestamp end = each.end({});
            m_isEarly.push_back(each.back && !each.passedOver && !explained.contains(end)
                                && std::ranges::none_of(timers, [&](const TimerFault& timer) {
                                       return timer.hasBeatAt(end, m_history);
                                   }));
        }
    }

    bool isEarly(const Departure* departure) const { return m_isEarly[departure - m_all.data()]; }

    // Over hours of noise, even what is unlikely happens to each node now and then.
    void excuseRareOnesAmongMany()
    {
        constexpr int many = 30;
        std::array<int, 256> own{};
        std::array<int, 256> byNoise{};
        for (const Departure& each : m_all) {
            own[each.node.value()] += m_ledger.causeOf(each) == Cause::Own ? 1 : 0;
            byNoise[each.node.value()] += m_ledger.causeOf(each) == Cause::Unknown ? 1 : 0;
        }
        const Duration longest = 3 * longestByNoise();
        for (const Departure* each : m_ledger.with(Cause::Own)) {
            const std::size_t id = each->node.value();
            if (byNoise[id] >= many && own[id] < byNoise[id] / 2 && each->back && !each->announced
                && m_ledger.provenLength(*each) < longest)
                m_ledger.causeOf(*each) = Cause::Unknown;
        }
    }

    // One more long absence of a node that keeps failing needs no second cause.
    void judgeRepeats()
    {
        std::array<int, 256> own{};
        for (const Departure* each : m_ledger.with(Cause::Own))
            ++own[each->node.value()];
        for (const Departure* each : m_ledger.with(Cause::Unknown)) {
            if (own[each->node.value()] >= 2 && m_ledger.provenLength(*each) > m_times.passingOver())
                m_ledger.causeOf(*each) = Cause::Own;
        }
    }

    // The open episodes, and the slips, by the time when they were noticed.
    using Sign = std::pair<Timestamp, NodeSet>;
    std::vector<Sign> signsOfNoise(const std::vector<Episode>& episodes, const auto& looksLikeNoise) const
    {
        std::map<Timestamp, NodeSet> signs;
        for (const Episode& episode : episodes) {
            if (looksLikeNoise(episode))
                signs[episode.front()->noticed.time] |= nodesOf(episode);
        }
        for (const Absence& slip : m_facts.presence.slips())
            signs[slip.noticed.time].insert(slip.node);
        for (const Absence& earlier : m_facts.noiseBeforePeriod)
            signs[earlier.noticed.time].insert(earlier.node);
        return {signs.begin(), signs.end()};
    }

    // How often other nodes had trouble near that episode.
    double noiseAround(const Episode& episode, const std::vector<Sign>& signs) const
    {
        const NodeSet nodes = nodesOf(episode);
        const Span around = widened(episode.front()->leaving(), m_nearby, m_nearby);
        double noise = 0.5 * double(straysWithin(around)) + (m_history.restless.touches(around) ? 5 : 0);
        for (auto each = std::ranges::lower_bound(signs, around.from, {}, &Sign::first);
             each != signs.end() && each->first <= around.to; ++each)
            noise +=
                4 * (each->second & nodes).size() >= 3 * std::max(each->second.size(), nodes.size()) ? 0 : 1;
        return noise;
    }

    // Noise may have made one more node drop out at that moment. So a group is accused only where that is
    // unlikely.
    void judgeBriefGroups()
    {
        constexpr double maxChanceVictims = 0.1;
        const std::vector<Episode> episodes =
            episodesOf(m_ledger.with(Cause::Unknown), m_thresholds.groupWindow);
        const auto isGroup = [&](const Episode& each) {
            return nodesOf(each).size() >= m_thresholds.groupSize;
        };
        Timestamp groupAwayUntil;
        const std::vector<Sign> signs = signsOfNoise(episodes, [&](const Episode& each) {
            if (each.front()->lastSeen < groupAwayUntil) // it may be that group's aftermath
                return false;
            groupAwayUntil = isGroup(each) ? each.front()->end(m_history.now) : groupAwayUntil;
            return true;
        });
        for (Episode episode : episodes) {
            std::erase_if(episode,
                          [&](const Departure* each) { return m_ledger.causeOf(*each) != Cause::Unknown; });
            if (!isGroup(episode))
                continue;
            const Duration window = m_times.check + m_thresholds.groupWindow;
            const double victims = noiseAround(episode, signs) * toSeconds(window) / toSeconds(2 * m_nearby);
            if (victims > maxChanceVictims)
                continue;

            // Light noise leaves calm stretches too, so its mean over the whole recording counts as well.
            const NodeSet nodes = nodesOf(episode);
            const auto isOthers = [&](const Sign& sign) { return (sign.second & nodes).empty(); };
            const double usual = double(std::ranges::count_if(signs, isOthers)) * toSeconds(window)
                / toSeconds(std::max(m_facts.recording.length(), 2 * m_nearby));
            if (chanceOfAtLeast(episode.size(), std::max(victims, usual)) > chanceOfFalseAccusation / 100)
                continue;
            for (const Departure* each : episode)
                m_ledger.causeOf(*each) = Cause::Own;
            judgeAftermath(m_ledger, episode);
        }
    }

    // The nodes that mostly left together with this one, and so are no measure for it.
    static NodeSet companionsOf(NodeId id, const std::vector<NodeSet>& episodes,
                                const std::array<std::size_t, 256>& counts)
    {
        std::array<std::size_t, 256> together{};
        for (const NodeSet& episode : episodes) {
            for (const NodeId other : episode.contains(id) ? episode.ids() : std::vector<NodeId>())
                ++together[other.value()];
        }
        NodeSet companions;
        for (const NodeId other : NodeId::all()) {
            if (4 * together[other.value()] >= 3 * std::max(counts[other.value()], counts[id.value()]))
                companions.insert(other);
        }
        return companions;
    }

    void judgeFrequentOnes()
    {
        const std::vector<const Departure*> open = m_ledger.with(Cause::Unknown);
        std::vector<Episode> byNode(256);
        std::array<std::size_t, 256> counts{};
        for (const Departure* each : open) {
            byNode[each->node.value()].push_back(each);
            ++counts[each->node.value()];
        }
        std::vector<NodeSet> episodes;
        for (const Episode& episode : episodesOf(open, 0s))
            episodes.push_back(nodesOf(episode));

        const double mean = double(open.size()) / std::max(1, m_facts.presence.everSeen().size());
        for (const Episode& own : byNode) {
            if (own.size() >= 2 && double(own.size()) > mean
                && standsOut(own, open, companionsOf(own.front()->node, episodes, counts))) {
                for (const Departure* each : own)
                    m_ledger.causeOf(*each) = Cause::Own;
            }
        }
    }

    bool standsOut(const Episode& own, const std::vector<const Departure*>& open, const NodeSet& companions)
    {
        const Span around = widened({own.front()->lastSeen, own.back()->noticed.time}, m_nearby, m_nearby);
        const auto isOthers = [&](const Absence& each) {
            return !companions.contains(each.node) && touch(each.leaving(), around);
        };
        double others = 0.5 + double(std::ranges::count_if(m_facts.presence.slips(), isOthers));
        double othersEarly = 0.5 + 0.5 * double(straysWithin(around));
        for (const Departure* each : open) {
            if (isOthers(*each) && m_ledger.causeOf(*each) == Cause::Unknown) {
                others += 1;
                othersEarly += isEarly(each) ? 1 : 0.1;
            }
        }
        const int nodes = (m_facts.presence.everSeen() - companions).size();
        const auto isRare = [&](std::size_t count, double background) {
            // Noise is not quite even, which shows in a long recording.
            return double(count) >= 2.5 * background / nodes
                && nodes * chanceOfAtLeast(count, background / nodes) < chanceOfFalseAccusation;
        };
        const auto early =
            std::size_t(std::ranges::count_if(own, [this](const Departure* each) { return isEarly(each); }));
        return nodes >= 2 && (isRare(own.size(), others) || isRare(early, othersEarly));
    }

    std::ptrdiff_t straysWithin(Span span) const
    {
        return std::ranges::upper_bound(m_strays, span.to) - std::ranges::lower_bound(m_strays, span.from);
    }

    void judgeOnesOnCalmRing()
    {
        const std::vector<Episode> episodes =
            episodesOf(m_ledger.with(Cause::Unknown), m_thresholds.groupWindow);
        const std::vector<Sign> signs = signsOfNoise(episodes, [&](const Episode& episode) {
            return std::ranges::any_of(episode,
                                       [&](const Departure* each) { return each->back && !isEarly(each); });
        });
        for (const Episode& episode : episodes) {
            if (noiseAround(episode, signs) >= 1)
                continue;
            for (const Departure* each : episode) {
                const std::uint64_t times = m_facts.presence.of(each->node).departures;
                const bool isOnlyOne = times > 1 && times == m_facts.presence.departures();
                const bool mayBeLost = !each->back && signs.empty(); // otherwise it is too early to say
                if (mayBeLost || isEarly(each) || isOnlyOne
                    || m_ledger.provenLength(*each) > m_times.lostToken + 1s)
                    m_ledger.causeOf(*each) = Cause::Own;
            }
        }
    }

    const Facts& m_facts;
    const History& m_history;
    const RingTimes& m_times;
    const Thresholds& m_thresholds;
    const std::vector<Departure>& m_all;
    const std::vector<Timestamp>& m_strays;
    Duration m_nearby; // the ring's background at a moment is what happened within this time of it
    DepartureLedger m_ledger;
    std::vector<bool> m_isEarly;
};

} // namespace

std::vector<Cause> causesOfDepartures(const Facts& facts, const History& history,
                                      const Thresholds& thresholds, const std::vector<TimerFault>& timers,
                                      const std::vector<Timestamp>& strays)
{
    return DepartureJudge(facts, history, thresholds, strays).judge(timers);
}

} // namespace arcscope::analysis
