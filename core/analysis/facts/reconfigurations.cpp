#include "core/analysis/facts/reconfigurations.h"

namespace arcscope::analysis {

namespace {

constexpr std::size_t maxInAnHour = 100'000;
constexpr std::size_t maxRebuilds = 20'000;

// Devices on one supply do not all take equally long to start.
constexpr Duration startUpSpread = 15s;

// Some nodes of a group that was away for long came back with that rebuild, and others have yet to.
bool isStillStarting(const Rebuild& rebuild, const arcnet::Timing& timing, const Presence& presence)
{
    const std::vector<Absence> open = presence.openAbsences();
    return std::ranges::any_of(
        open.empty() ? std::vector<arcnet::NodeId>() : presence.present().ids(), [&](arcnet::NodeId id) {
            const std::deque<Absence>& absences = presence.of(id).absences;
            if (absences.empty() || absences.back().ringRebuilt < rebuild.first.time)
                return false;
            const Absence& ended = absences.back();
            return rebuild.first.time > ended.noticed.time + 2 * timing.lostTokenTimeout()
                && std::ranges::any_of(
                       open, [&](const Absence& other) { return touch(ended.leaving(), other.leaving()); });
        });
}

} // namespace

void Reconfigurations::add(Moment moment, const trace::event::Reconfiguration& report,
                           const arcnet::Timing& timing, const Presence& presence)
{
    const Duration pause = m_rebuilds.empty() ? Duration::max() : moment.time - m_rebuilds.back().last;
    const bool isHurried =
        (pause < timing.longestReconfiguration() || report.times() > 1) && !m_rebuilds.empty();
    if (report.burst != false) // a timer always sends one
        m_rhythms.add(moment, isHurried);
    if (isHurried
        || (pause < startUpSpread && !m_rebuilds.back().isStorm()
            && moment.time < m_rebuilds.back().first.time + 2 * startUpSpread
            && isStillStarting(m_rebuilds.back(), timing, presence))) {
        Rebuild& rebuild = m_rebuilds.back();
        const std::uint64_t before = rebuild.count();
        rebuild.last = moment.time;
        rebuild.reports += report.times();
        rebuild.hurried += isHurried ? report.times() : 0;
        return count(moment, rebuild.count() - before);
    }
    m_rebuilds.push_back({.first = moment,
                          .last = moment.time,
                          .isBurst = report.burst != false,
                          .holder = report.holder.value_or(arcnet::NodeId())});
    count(moment, 1);
    if (m_rebuilds.size() > maxRebuilds) {
        m_rebuilds.pop_front();
        ++m_leftOut;
    }
}

void Reconfigurations::count(Moment moment, std::uint64_t times)
{
    if (times == 0)
        return;
    m_all.add(moment, times);
    m_lastHour.insert(m_lastHour.end(), times, moment.time);
    while (m_lastHour.front() <= moment.time - 1h || m_lastHour.size() > maxInAnHour)
        m_lastHour.pop_front();
    if (m_lastHour.size() > m_inWorstHour) {
        m_inWorstHour = m_lastHour.size();
        m_endOfWorstHour = moment.time;
    }
}

std::optional<Timestamp> Reconfigurations::lastReport() const
{
    return m_rebuilds.empty() ? std::nullopt : std::optional(m_rebuilds.back().last);
}

} // namespace arcscope::analysis
