#include "core/analysis/facts/reconfigurations.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxInAnHour = 100'000;
constexpr Duration sweepTimeout = 60s; // a newcomer is only found by the sweep that follows
constexpr Duration startUpTime = 3s;   // from a device's burst to its I-Am
constexpr Duration nearby = 1s;

} // namespace

std::uint64_t Suspect::score() const
{
    return 4 * (count(Clue::CameBack) + count(Clue::TimerRuns)) + 2 * count(Clue::Announced)
        + count(Clue::Left);
}

QString Suspect::reasons() const
{
    const QString wordings[] = {
        Tr::tr("joined the ring at %1 of the reconfigurations"),
        Tr::tr("was away during %1 of the reconfigurations, in step with the time it left"),
        Tr::tr("announced itself right after %1 of the reconfigurations"),
        Tr::tr("left just before %1 of the reconfigurations")};
    QStringList parts;
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        if (clues[clue] > 0)
            parts << wordings[clue].arg(groupedNumber(clues[clue]));
    }
    return parts.join(Tr::tr(", ", "between the items of a list"));
}

void Reconfigurations::add(Moment moment, const arcnet::Timing& timing, const Presence& presence)
{
    m_all.add(moment);
    m_open = true;
    m_lastClues = {};

    m_lastHour.push_back(moment.time);
    while (m_lastHour.front() <= moment.time - 1h || m_lastHour.size() > maxInAnHour)
        m_lastHour.pop_front();
    if (m_lastHour.size() > m_inWorstHour) {
        m_inWorstHour = m_lastHour.size();
        m_endOfWorstHour = moment.time;
    }

    for (const Absence& absence : presence.openAbsences()) {
        if (moment.time <= absence.noticed.time + timing.lostTokenTimeout() + nearby)
            noteClue(absence.node, Clue::Left);
    }
    noteRunningTimers(m_rhythms.add(moment, timing), timing, presence);
}

// A deaf node's timer starts with the last token that it took, one period before the first of the run.
void Reconfigurations::noteRunningTimers(const Run& run, const arcnet::Timing& timing,
                                         const Presence& presence)
{
    if (run.length < 2)
        return;
    const Timestamp timerStart = run.start - run.period;
    const Duration doubt = run.slack() + timing.burst() + 100ms;
    for (const Absence& absence : presence.openAbsences()) {
        if (absence.lastSeen <= timerStart + doubt && absence.noticed.time >= timerStart - doubt)
            noteClue(absence.node, Clue::TimerRuns);
    }
}

void Reconfigurations::nodeArrived(NodeId id, Timestamp time, Presence::Arrival arrival,
                                   const Presence& presence)
{
    if (!m_open || arrival == Presence::Arrival::None || time > m_all.last.time + sweepTimeout)
        return;
    if (arrival == Presence::Arrival::NeverGone)
        noteClue(id, Clue::Left, false);
    else if (arrival == Presence::Arrival::New || presence.of(id).absences.back().ringRebuilt)
        noteClue(id, Clue::CameBack);
}

void Reconfigurations::nodeLeft(NodeId id, Timestamp lastSeen)
{
    if (m_open && m_all.last.time >= lastSeen)
        noteClue(id, Clue::Left);
}

void Reconfigurations::nodeAnnounced(NodeId id, Timestamp time)
{
    if (m_open && time <= m_all.last.time + startUpTime)
        noteClue(id, Clue::Announced);
}

void Reconfigurations::noteClue(NodeId id, Clue clue, bool holds)
{
    arcnet::NodeSet& nodes = m_lastClues[std::size_t(clue)];
    if (nodes.contains(id) == holds)
        return;
    Suspect& suspect = m_suspects[id.value()];
    const auto isExplained = [this] { return !std::ranges::all_of(m_lastClues, &arcnet::NodeSet::empty); };
    suspect.reconfigurations -= lastHasClue(id) ? 1 : 0;
    m_explained -= isExplained() ? 1 : 0;
    holds ? nodes.insert(id) : nodes.erase(id);
    suspect.clues[std::size_t(clue)] += holds ? 1 : -1;
    suspect.reconfigurations += lastHasClue(id) ? 1 : 0;
    m_explained += isExplained() ? 1 : 0;
    suspect.node = id;
}

bool Reconfigurations::lastHasClue(NodeId id) const
{
    return std::ranges::any_of(m_lastClues,
                               [id](const arcnet::NodeSet& nodes) { return nodes.contains(id); });
}

std::vector<Suspect> Reconfigurations::suspects() const
{
    std::vector<Suspect> ranked;
    std::ranges::copy_if(m_suspects, std::back_inserter(ranked),
                         [](const Suspect& suspect) { return suspect.reconfigurations > 0; });
    std::ranges::stable_sort(ranked, std::greater(), &Suspect::score);
    return ranked;
}

} // namespace arcscope::analysis
