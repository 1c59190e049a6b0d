#include "device/controller/line_time.h"

#include <algorithm>

namespace arcscope::controller {

namespace {

constexpr Duration memory = 60s;       // twice the longest lost-token time
constexpr Duration resolution = 500us; // packets that end this close together share a stretch

} // namespace

void LineTime::addTraffic(Instant from, Instant to, Duration length)
{
    if (!m_traffic.empty()
        && m_traffic.back().to.time_since_epoch() / resolution == to.time_since_epoch() / resolution) {
        Stretch& last = m_traffic.back();
        last = {std::min(last.from, from), std::max(last.to, to), last.length + length};
        return;
    }
    add(m_traffic, {from, to, length});
}

void LineTime::addOutage(Instant from, Instant to)
{
    add(m_outages, {from, to, to - from});
}

void LineTime::add(std::deque<Stretch>& stretches, const Stretch& stretch)
{
    stretches.insert(std::ranges::upper_bound(stretches, stretch.to, {}, &Stretch::to), stretch);
    while (stretches.front().to + memory < stretch.to)
        stretches.pop_front();
}

Duration LineTime::within(const std::deque<Stretch>& stretches, Instant from, Instant to)
{
    Duration total{};
    for (auto it = stretches.rbegin(); it != stretches.rend() && it->to > from; ++it)
        total += std::clamp(std::min(it->to, to) - std::max(it->from, from), 0ns, it->length);
    return std::min(total, to - from);
}

} // namespace arcscope::controller
