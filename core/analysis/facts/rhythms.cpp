#include "core/analysis/facts/rhythms.h"

namespace arcscope::analysis {

namespace {

constexpr Duration longestPeriod =
    arcnet::Timing({.rate = arcnet::DataRate::Kbit156, .timeouts = arcnet::Timeouts(16)}).lostTokenTimeout();
constexpr std::size_t maxRecentBeats = 10'000;
constexpr std::uint64_t shortestStorm = 10;
constexpr std::size_t maxStorms = 256;

// One beat may be off by the slack, but a crystal does not drift.
bool keepsTime(const Run& run, Timestamp end)
{
    const Duration due = run.period * (run.length - 1);
    return std::chrono::abs(end - run.start - due) <= run.slack() + due / 100;
}

} // namespace

// For the USB, and for the nominal 840 ms being 839.3.
Duration Run::slack() const
{
    return period / 300 + std::min<Duration>(20ms, period / 8);
}

Run Rhythms::add(Moment moment, const arcnet::Timing& timing)
{
    while (!m_recent.empty()
           && (m_recent.front().moment.time < moment.time - longestPeriod - 1s
               || m_recent.size() >= maxRecentBeats))
        m_recent.pop_front();
    const bool isHurried =
        !m_recent.empty() && moment.time - m_recent.back().moment.time < timing.longestReconfiguration();
    followStorm(moment, isHurried);

    // In a storm, some earlier one is always about a period ago. So only the one just before counts then.
    const auto candidates =
        std::ranges::subrange(isHurried ? m_recent.end() - 1 : m_recent.begin(), m_recent.end());
    Entry entry{moment};
    for (std::size_t i = 0; i < periodCount; ++i) {
        Run& run = entry.runs[i] = {longestPeriod / (1 << i), 1, moment.time};
        const Timestamp due = moment.time - run.period;
        const auto before = std::ranges::lower_bound(candidates, due - run.slack(), {},
                                                     [](const Entry& each) { return each.moment.time; });
        if (before == candidates.end() || before->moment.time > due + run.slack())
            continue;
        run.length = before->runs[i].length + 1;
        run.start = before->runs[i].start;

        Rhythm& rhythm = m_rhythms[i];
        rhythm.period = run.period;
        if (run.length == 2)
            rhythm.beats.add(before->moment);
        rhythm.beats.add(moment);
        // A run that has drifted takes back what it seemed to show while it was short.
        if (keepsTime(run, moment.time))
            rhythm.longestRun = std::max<std::uint64_t>(rhythm.longestRun, run.length);
        else if (rhythm.longestRun < run.length)
            rhythm.longestRun = 0;
    }
    m_recent.push_back(entry);
    return std::ranges::max(entry.runs, {}, &Run::length);
}

void Rhythms::followStorm(Moment moment, bool isHurried)
{
    if (!isHurried)
        m_series = {};
    m_series.add(moment);
    if (m_series.count == shortestStorm) {
        m_inStorms.add(m_series);
        m_storms.push_back({m_series.first().time, moment.time});
        if (m_storms.size() > maxStorms)
            m_storms.pop_front();
    } else if (m_series.count > shortestStorm) {
        m_inStorms.add(moment);
        m_storms.back().to = moment.time;
    }
}

const Rhythm& Rhythms::strongest() const
{
    return *std::ranges::max_element(m_rhythms, {}, &Rhythm::longestRun);
}

bool Rhythms::stormDuring(Timestamp from, Timestamp to) const
{
    const auto storm = std::ranges::lower_bound(m_storms, from, {}, &Storm::to);
    return storm != m_storms.end() && storm->from <= to;
}

} // namespace arcscope::analysis
