#include "core/analysis/facts/rhythms.h"

namespace arcscope::analysis {

namespace {

constexpr Duration longestPeriod =
    arcnet::Timing({.rate = arcnet::DataRate::Kbit156, .timeouts = arcnet::Timeouts(16)}).lostTokenTimeout();
constexpr std::size_t maxRecentBeats = 10'000;
constexpr std::size_t maxRhythms = 1000;
constexpr std::uint64_t minBeats = 3;

// One beat may be off by the slack, but a crystal does not drift.
bool keepsTime(const Rhythm& rhythm)
{
    const Duration due = rhythm.period * qint64(rhythm.beats - 1);
    return std::chrono::abs(lengthOf(rhythm.span()) - due) <= rhythm.slack() + due / 100;
}

} // namespace

// For the USB, and for the nominal 840 ms being 839.3.
Duration Rhythm::slack() const
{
    return period / 300 + std::min<Duration>(20ms, period / 8);
}

bool Rhythm::hasBeatIn(Span within) const
{
    within = commonPart(widened(within, slack(), slack()), span());
    if (within.to < within.from)
        return false;
    const Duration step = lengthOf(span()) / qint64(beats - 1);
    return first.time + (within.to - first.time + slack()) / step * step >= within.from - slack();
}

void Rhythms::add(Moment moment, bool isHurried)
{
    while (!m_recent.empty()
           && (m_recent.front().time < moment.time - longestPeriod - 1s || m_recent.size() >= maxRecentBeats))
        m_recent.pop_front();

    // In a storm, some earlier one is always about a period ago. So only the one just before counts then.
    const auto candidates = std::ranges::subrange(
        isHurried && !m_recent.empty() ? m_recent.end() - 1 : m_recent.begin(), m_recent.end());
    Entry entry{moment.time};
    for (std::size_t i = 0; i < periodCount; ++i) {
        Rhythm& rhythm = entry.rhythms[i] = {longestPeriod / (1 << i), 1, moment, moment};
        const Timestamp due = moment.time - rhythm.period;
        const auto before = std::ranges::lower_bound(candidates, due - rhythm.slack(), {}, &Entry::time);
        if (before == candidates.end() || before->time > due + rhythm.slack())
            continue;
        rhythm.beats = before->rhythms[i].beats + 1;
        rhythm.first = before->rhythms[i].first;
        if (rhythm.beats >= minBeats)
            keep(rhythm);
    }
    m_recent.push_back(entry);
}

void Rhythms::keep(const Rhythm& rhythm)
{
    const auto same = std::find_if(m_kept.rbegin(), m_kept.rend(), [&](const Rhythm& each) {
        return each.period == rhythm.period && each.first == rhythm.first;
    });
    if (same != m_kept.rend())
        m_kept.erase(std::prev(same.base()));
    m_kept.push_back(rhythm);
    if (m_kept.size() > maxRhythms)
        m_kept.pop_front();
}

std::vector<Rhythm> Rhythms::all() const
{
    std::vector<Rhythm> rhythms;
    std::ranges::copy_if(m_kept, std::back_inserter(rhythms), keepsTime);
    std::ranges::stable_sort(rhythms, {}, [](const Rhythm& rhythm) { return rhythm.first.time; });
    return rhythms;
}

} // namespace arcscope::analysis
