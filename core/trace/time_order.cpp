#include "core/trace/time_order.h"

#include <algorithm>

namespace arcscope::trace {

namespace {

// A record that lies this far from all others is wild even at the start or the end, where nothing can
// contradict it.
constexpr Duration longestSilence = std::chrono::years(1);

// Ordered times stay below this, so that no shift overflows.
constexpr Timestamp lastPlausibleTime{std::chrono::years(230)};

Timestamp medianOf(std::vector<Timestamp> times)
{
    const auto middle = times.begin() + std::ssize(times) / 2;
    std::ranges::nth_element(times, middle);
    return *middle;
}

// Where a trace begins whose first stamp is wild. Nothing if it is not.
std::optional<Timestamp> startInPlaceOf(Timestamp first, const std::vector<Timestamp>& following)
{
    if (following.size() < 2)
        return std::nullopt;
    const Timestamp median = medianOf(following);
    const bool isLate = first > std::max(following.front(), median) + TimeOrder::tolerance;
    const bool isFarOff = std::chrono::abs(median - first) > longestSilence
        && (first > median || following.front() - first > longestSilence);
    if (!isLate && !isFarOff)
        return std::nullopt;
    return *std::ranges::find_if(
        following, [&](Timestamp time) { return time <= median && median - time <= longestSilence; });
}

} // namespace

Duration TimeOrder::shiftOf(Timestamp time, RecordNumber number, const std::vector<Timestamp>& following)
{
    const std::optional<Timestamp> start = m_latest ? std::nullopt : startInPlaceOf(time, following);
    if (start || (m_latest && isWild(time, number, following))) {
        if (m_disorder.wildStamps++ == 0)
            m_disorder.firstWildStamp = number;
        m_lastWild = number;
        m_latest = m_latest ? m_latest : start;
        return *m_latest - time;
    }
    if (m_latest && time < storedLatest()) {
        if (m_disorder.clockSteps++ == 0)
            m_disorder.firstClockStep = number;
        m_disorder.setBack = *m_latest - time;
    }
    const Duration shift = shiftOf(time);

    // Where all gaps are long, this saves looking ahead from every record.
    const bool isInOrder = !following.empty() && following.front() >= time
        && std::ranges::is_sorted(following) && following.back() - time < longestSilence;
    m_trusted = isInOrder ? following.size() / 2 : 0;
    return shift;
}

bool TimeOrder::isWild(Timestamp time, RecordNumber number, const std::vector<Timestamp>& following) const
{
    const Timestamp before = storedLatest();
    if (time > before && time > lastPlausibleTime - m_disorder.setBack)
        return true;
    // At the end, or in a slow pipe. There the second record that is too early shows the step.
    if (following.empty())
        return time < before ? m_lastWild != number - 1 : time - before > longestSilence;
    const Timestamp median = medianOf(following);
    const bool goesOnAsBefore = median >= before - tolerance;
    return goesOnAsBefore && (time < before || median < time - tolerance);
}

} // namespace arcscope::trace
