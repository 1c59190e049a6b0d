#include "core/analysis/facts/presence.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxKeptAbsences = 20'000;
constexpr std::size_t maxSlips = 2000;
constexpr Duration reportingDelay = 100ms;
constexpr Duration longestSlip = 2s;
constexpr Duration mapperTimeout = 30s; // on a busy line, passive mode can take minutes to find a node

} // namespace

void Presence::beginMap(Timestamp time, const arcnet::NodeSet& nodes)
{
    m_firstMap = time;
    for (const NodeId id : nodes.ids()) {
        arrive(id, {time});
        m_nodes[id.value()].arrived = false;
        m_nodes[id.value()].arrivedWith.reset();
    }
}

void Presence::arrive(NodeId id, Moment moment)
{
    if (m_present.contains(id))
        return;
    m_present.insert(id);
    m_everSeen.insert(id);
    NodePresence& node = m_nodes[id.value()];
    if (!node.isAway()) {
        node.since = moment.time;
        node.arrived = true;
        node.arrivedWith = m_lastReconfiguration;
        return;
    }

    // A node that restarts sends a burst. Without one, the mapping has slipped, or the node was passed over
    // until a neighbour that had lost its own successor came upon it.
    Absence& absence = node.absences.back();
    if (!absence.ringRebuilt && absence.misses == 0 && moment.time - absence.noticed.time < longestSlip) {
        m_slips.push_back(absence);
        if (m_slips.size() > maxSlips)
            m_slips.pop_front();
        node.absences.pop_back();
        --node.departures;
        --m_departures;
        --m_kept;
        return;
    }
    absence.back = moment;
    absence.passedOver |= !absence.ringRebuilt;
}

void Presence::leave(NodeId id, Timestamp lastSeen, Moment noticed)
{
    NodePresence& node = m_nodes[id.value()];
    if (node.isAway())
        return;
    m_present.erase(id);
    m_everSeen.insert(id);
    if (!node.absences.empty())
        lastSeen = std::max(lastSeen, node.absences.back().back->time);
    node.since = std::min(node.since.value_or(lastSeen), lastSeen);
    m_endedByPacket[id.value()].reset();
    ++node.departures;
    ++m_departures;
    node.absences.push_back({id, lastSeen, noticed});
    if (m_lastReconfiguration >= std::max(lastSeen, noticed.time - reportingDelay))
        node.absences.back().ringRebuilt = m_lastReconfiguration;
    if (++m_kept > maxKeptAbsences)
        forgetOne();
}

void Presence::missed(NodeId id, int times)
{
    constexpr int enough = 100;
    if (NodePresence& node = m_nodes[id.value()]; node.isAway())
        node.absences.back().misses = std::min(node.absences.back().misses + times, enough);
}

// The node with the most gives up its earliest, so one that flaps for days does not push out the others.
void Presence::forgetOne()
{
    NodePresence& node =
        *std::ranges::max_element(m_nodes, {}, [](const NodePresence& each) { return each.absences.size(); });
    node.absences.pop_front();
    --m_kept;
    m_completeSince = std::max(m_completeSince, node.absences.front().lastSeen);
}

// It takes the token to send, so a packet is better evidence than a map that lacks its sender.
void Presence::heard(NodeId id, Moment moment)
{
    NodePresence& node = m_nodes[id.value()];
    if (!node.isAway())
        return;
    Absence& absence = node.absences.back();
    std::optional<Absence>& ended = m_endedByPacket[id.value()];
    if (absence.noticed.time == m_firstMap && !absence.ringRebuilt) { // it had never left
        node = {};
        m_everSeen.erase(id);
        --m_departures;
        --m_kept;
    } else if (!ended) {
        ended = absence;
        ended->back = moment;
        ended->passedOver |= !ended->ringRebuilt;
    } else if (moment.time > ended->back->time + mapperTimeout) {
        absence = *ended;
        m_present.insert(id);
    }
}

void Presence::reconfigured(Timestamp time, bool byAdapterTimer, const arcnet::Timing& timing)
{
    m_lastReconfiguration = time;
    const Duration soonest = timing.lostTokenTimeout() * 99 / 100;
    const Duration latest = timing.lostTokenTimeout() + timing.burst() + reportingDelay / 2;
    const std::vector<Absence> open = openAbsences();
    const bool timerFired =
        byAdapterTimer || std::ranges::any_of(open, [&](const Absence& absence) {
            return time >= absence.lastSeen + soonest && time <= absence.noticed.time + latest;
        });
    for (const Absence& each : open) {
        Absence& absence = m_nodes[each.node.value()].absences.back();
        absence.ringRebuilt = time;
        absence.passedOver = timerFired && time <= absence.noticed.time + latest;
    }
}

std::vector<Absence> Presence::openAbsences() const
{
    std::vector<Absence> open;
    for (const NodePresence& node : m_nodes) {
        if (node.isAway())
            open.push_back(node.absences.back());
    }
    return open;
}

std::vector<Absence> Presence::absences() const
{
    std::vector<Absence> all;
    for (const NodePresence& node : m_nodes)
        all.insert(all.end(), node.absences.begin(), node.absences.end());
    std::ranges::stable_sort(all, {}, &Absence::lastSeen);
    return all;
}

} // namespace arcscope::analysis
