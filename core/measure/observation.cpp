#include "core/measure/observation.h"

namespace arcscope::measure {

namespace {

constexpr std::size_t maxGaps = 1000;

// A shorter loss is within the doubt of the PC's time stamps.
constexpr Duration shortestGap = 100ms;

} // namespace

void Observation::add(Timestamp time, const trace::Event& event)
{
    const Timestamp before = m_latest;
    add(time);
    event.visit([&](const trace::event::CaptureStarted& start) { addStart(start, before); },
                [&](const trace::event::CaptureStopped&) { m_stoppedAt = m_latest; },
                [&](const trace::event::AdapterLost& lost) {
                    m_awayBecause = lost.cause;
                    m_isBlind = false; // it starts again with its first settings
                },
                [&](const trace::event::Attached&) { m_awayBecause.reset(); },
                [&](const trace::event::PossibleLoss& loss) {
                    if (loss.span > 0us)
                        addUnobserved(loss.since(time));
                    if (loss.cause
                        == m_awayBecause) // the source is back, though it may still be waiting for the line
                        m_awayBecause.reset();
                    if (loss.cause == "settings") // one marks each end, and the second has the span
                        m_isBlind = !loss.span;
                },
                [&](const trace::event::Skipping&) { m_isSkipping = true; },
                [&](const trace::event::Skipped&) { m_isSkipping = false; }, [](const auto&) {});
    m_unobserved.setOpen(m_awayBecause || m_isBlind, *this);
    m_withoutPackets.setOpen(m_awayBecause || m_isBlind || m_isSkipping, *this);
}

// Nothing is known of the time between two captures in one file, or of the files that a set lacks.
void Observation::addStart(const trace::event::CaptureStarted& start, Timestamp before)
{
    const bool lacksFiles = m_part && start.part > *m_part && *start.part - 1 != *m_part;
    if (lacksFiles || m_stoppedAt == before)
        addUnobserved(before);
    m_part = start.part;
    m_awayBecause.reset();
    m_isBlind = m_isSkipping = false;
}

void Observation::addUnobserved(Timestamp since)
{
    if (timeBetween(since, m_latest) < shortestGap)
        return;
    m_unobserved.add({since, m_latest}, *this);
    m_withoutPackets.add({since, m_latest}, *this);
}

Timestamp Observation::start() const
{
    return m_earliest > m_latest ? Timestamp() : std::clamp(m_period.from, m_earliest, m_latest);
}

Timestamp Observation::end() const
{
    return m_earliest > m_latest ? Timestamp() : std::clamp(m_period.to, start(), m_latest);
}

Gap Observation::clipped(Gap gap) const
{
    return {std::max(gap.from, start()), std::min(gap.to, end())};
}

void Observation::Stretches::add(Gap gap, const Observation& owner)
{
    gap = owner.clipped(gap);
    if (gap.to <= gap.from)
        return;
    for (; !ended.empty() && ended.back().to >= gap.from; ended.pop_back())
        gap.from = std::min(gap.from, ended.back().from);
    ended.push_back(gap);
    if (ended.size() > maxGaps) {
        forgotten += timeBetween(ended.front().from, ended.front().to);
        ended.pop_front();
    }
}

void Observation::Stretches::setOpen(bool isOpen, const Observation& owner)
{
    if (isOpen)
        openSince = openSince.value_or(owner.m_latest);
    else if (const std::optional<Timestamp> since = std::exchange(openSince, std::nullopt))
        add({*since, owner.m_latest}, owner);
}

std::vector<Gap> Observation::Stretches::gaps(const Observation& owner) const
{
    Stretches closed = *this;
    closed.setOpen(false, owner);
    return {closed.ended.begin(), closed.ended.end()};
}

Duration Observation::Stretches::total(const Observation& owner) const
{
    Stretches closed = *this;
    closed.setOpen(false, owner);
    Duration left = owner.length() - std::min(closed.forgotten, owner.length());
    for (const Gap& gap : closed.ended)
        left -= std::min(left, timeBetween(gap.from, gap.to));
    return owner.length() - left;
}

} // namespace arcscope::measure
