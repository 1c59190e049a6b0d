#include "core/analysis/facts/pauses.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxPausesOfNode = 64;

// A pause that comes before there is a habit is kept, in case the packets turn out to be regular.
constexpr Duration usualWithoutHabit = 3s;
constexpr Duration limitWithoutHabit = 20s;
constexpr Duration shortestHistory = 3s;

constexpr std::uint64_t minForPace = 3; // packets

} // namespace

void Pauses::add(Moment moment, NodeId source, NodeId destination)
{
    if (source.isBroadcast())
        return;
    note({}, Pause::Of::Everything, moment);
    note(source, Pause::Of::Everything, moment);
    note(source, Pause::Of::Sending, moment);
    if (!destination.isBroadcast()) {
        note(destination, Pause::Of::Everything, moment);
        m_nodes[source.value()].hasPartner = true;
        for (const NodeId id : {source, destination}) {
            if (!m_nodes[id.value()].since) [[unlikely]]
                m_nodes[id.value()].since = moment.time;
        }
        ++m_nodes[destination.value()].received;
        m_nodes[destination.value()].lastReceived = moment.time;
    }
    ++m_nodes[source.value()].sent;
    ++m_nodes.front().sent;
    ++m_links[source.value() * 256 + destination.value()];
}

inline void Pauses::note(NodeId id, Pause::Of of, Moment moment)
{
    Node& node = m_nodes[id.value()];
    Watch& watch = of == Pause::Of::Sending ? node.sending : node.any;
    if (!watch.last) [[unlikely]] {
        if (id.isBroadcast())
            m_firstPacket = moment.time;
        if (of == Pause::Of::Everything)
            m_known.push_back(id);
    } else if (!watch.overdueSince) [[likely]] {
        watch.cadence.addPause(timeBetween(watch.last->time, moment.time));
    } else {
        endOverdue(id, of, moment.time);
    }
    watch.last = moment;
}

void Pauses::endOverdue(NodeId id, Pause::Of of, Timestamp now)
{
    Node& node = m_nodes[id.value()];
    Watch& watch = of == Pause::Of::Sending ? node.sending : node.any;
    std::optional<Pause> pause = pauseUntil(id, of, now);
    const Duration length = timeBetween(watch.last->time, now);
    watch.overdueSince.reset();

    // One long pause right after another is a slower pace.
    const auto before = std::ranges::find(node.pauses.rbegin(), node.pauses.rend(), of, &Pause::of);
    if (pause && before != node.pauses.rend() && before->habit.usual > 0ns) {
        const Duration earlier = *before->to - before->from.time;
        const Duration shorter = std::min(earlier, length);
        if (pause->from.time - *before->to < shorter / 10 && shorter > std::max(earlier, length) / 3) {
            watch.cadence.addPause(earlier);
            node.pauses.erase(std::prev(before.base()));
            pause.reset();
        }
    }
    if (!pause || pause->habit.usual == 0ns)
        watch.cadence.addPause(length);
    if (!pause)
        return;
    pause->to = now;
    node.pauses.push_back(std::move(*pause));
    if (node.pauses.size() > maxPausesOfNode)
        node.pauses.pop_front();
}

void Pauses::lookForOverdue(Timestamp now)
{
    m_nextLook = now + 1s;
    for (const NodeId id : m_known) {
        for (const Pause::Of of : {Pause::Of::Everything, Pause::Of::Sending}) {
            Watch& watch = of == Pause::Of::Sending ? m_nodes[id.value()].sending : m_nodes[id.value()].any;
            if (!watch.last || watch.overdueSince || now < watch.last->time + 1s)
                continue;
            const auto& habit = watch.cadence.habit();
            const Duration usual = habit ? habit->usual : usualWithoutHabit;
            const bool hasHistory = habit || watch.cadence.total() >= shortestHistory
                || (of == Pause::Of::Everything && m_nodes[id.value()].hasPartner);
            if (now > watch.last->time + usual && hasHistory) {
                watch.overdueSince = watch.last->time + usual;
                watch.partners = partnersOf(id, of);
            }
        }
    }
}

std::vector<Pauses::PartnerPace> Pauses::partnersOf(NodeId id, Pause::Of of) const
{
    const Node& node = m_nodes[id.value()];
    const bool bothWays = of == Pause::Of::Everything;
    const auto all = double(node.sent + (bothWays ? node.received : 0));
    std::vector<PartnerPace> partners;
    for (const NodeId other : id.isBroadcast() ? std::vector<NodeId>() : m_known) {
        const std::uint64_t to = link(id, other);
        const std::uint64_t from = other.isBroadcast() ? 0 : link(other, id);
        const std::uint64_t packets = to + (bothWays ? from : 0);
        if (packets < std::min<std::uint64_t>(2, node.sent + node.received) || packets == 0 || other == id)
            continue;
        const Node& partner = m_nodes[other.value()];
        const double seconds = std::max(1.0, toSeconds(partner.any.cadence.total()));
        const std::uint64_t sentElsewhere = partner.sent - (bothWays ? from : 0);
        PartnerPace pace{{other, double(packets) / all}, partner.sent, partner.received};
        pace.sendRate = sentElsewhere < minForPace ? 0 : double(sentElsewhere) / seconds;

        // A node that may only be answering is owed nothing while its partner does not ask.
        const bool isAsked = 2 * from >= to && pace.sendRate > 0;
        if (!isAsked && !other.isBroadcast() && partner.received - to >= minForPace)
            pace.receiveRate = double(partner.received - to) / seconds;
        partners.push_back(pace);
    }
    return partners;
}

double Pauses::secondsRun(const PartnerPace& pace) const
{
    const Node& partner = m_nodes[pace.partner.node.value()];
    const auto seconds = [](std::uint64_t packets, double rate) {
        return packets < minForPace || rate == 0 ? 0 : double(packets) / rate;
    };
    return std::max(seconds(partner.sent - pace.sent, pace.sendRate),
                    seconds(partner.received - pace.received, pace.receiveRate));
}

std::optional<Pause> Pauses::pauseUntil(NodeId id, Pause::Of of, Timestamp now) const
{
    const Node& node = m_nodes[id.value()];
    const Watch& watch = of == Pause::Of::Sending ? node.sending : node.any;
    const std::optional<Cadence::Habit>& habit = watch.cadence.habit();
    if (!watch.overdueSince || now - watch.last->time < (habit ? habit->limit : limitWithoutHabit))
        return std::nullopt;

    Pause pause{id,           of, *watch.last, {}, habit.value_or(Cadence::Habit()), watch.cadence.total(),
                node.sent > 0};
    pause.since = node.since.value_or(m_firstPacket);
    pause.missedPackets = m_lastLoss > watch.last->time;
    pause.stillReceived = timeBetween(watch.last->time, node.lastReceived);
    const Duration overdue = timeBetween(*watch.overdueSince, now);
    for (const PartnerPace& pace : watch.partners) {
        const double seconds = secondsRun(pace);
        const bool ranThroughout = pace.partner.node.isBroadcast() || seconds >= toSeconds(overdue);
        pause.partners.push_back(
            {pace.partner.node, pace.partner.share,
             ranThroughout ? overdue : std::chrono::duration_cast<Duration>(seconds * 1s)});
    }
    return pause;
}

double Pauses::shareOf(NodeId id) const
{
    const Node& node = m_nodes[id.value()];
    return double(node.sent + node.received) / double(std::max<std::uint64_t>(m_nodes.front().sent, 1));
}

// Before that pause, the packets had lasted for a usual one, or had been there from the start of the trace.
bool Pauses::wasUnderWay(const Pause& pause, const Cadence::Habit& habit) const
{
    const auto isRegular = [&](const Pause::Partner& partner) {
        return !partner.node.isBroadcast()
            && 4 * link(pause.node, partner.node) > m_nodes[pause.node.value()].sent;
    };
    return pause.history >= std::max(habit.usual, shortestHistory)
        || (pause.from.time <= m_firstPacket + pause.history + habit.usual
            && std::ranges::any_of(pause.partners, isRegular));
}

std::vector<Pause> Pauses::all(Timestamp now) const
{
    std::vector<Pause> pauses;
    for (const NodeId id : m_known) {
        const Node& node = m_nodes[id.value()];
        for (const Pause::Of of : {Pause::Of::Everything, Pause::Of::Sending}) {
            // What a few pauses seemed to show is checked against all that came later.
            const auto& habit = (of == Pause::Of::Sending ? node.sending : node.any).cadence.habit();
            for (const Pause& pause : node.pauses) {
                const bool isEarly = pause.habit.usual == 0ns;
                if (pause.of != of || (isEarly && !(habit && habit->isSure && wasUnderWay(pause, *habit))))
                    continue;
                if (pause.habit.isSure || (habit && *pause.to - pause.from.time >= habit->limit))
                    pauses.push_back(pause);
                if (isEarly && *pause.to - pause.from.time >= habit->limit)
                    pauses.back().habit = {habit->usual, 2 * habit->limit};
            }
            if (std::optional<Pause> lasting = pauseUntil(id, of, now); lasting && habit)
                pauses.push_back(std::move(*lasting));
        }
    }
    std::ranges::stable_sort(pauses, {}, [](const Pause& pause) { return pause.from.time; });
    return pauses;
}

} // namespace arcscope::analysis
