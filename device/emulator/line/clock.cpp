#include "device/emulator/line/clock.h"

#include <algorithm>

namespace arcscope::emulator {

bool Clock::step(Instant limit)
{
    auto& [quick, slow] = m_lanes;
    const auto isEarlier = [](const Entry& a, const Entry& b) {
        return a.due != b.due ? a.due < b.due : a.timer->m_order < b.timer->m_order;
    };
    Queue& queue = quick.empty() || (!slow.empty() && isEarlier(slow.back(), quick.back())) ? slow : quick;
    if (queue.empty() || queue.back().due > limit) {
        m_now = std::max(m_now, limit);
        return false;
    }
    Timer& timer = *queue.back().timer;
    queue.pop_back();
    m_now = timer.m_due;
    timer.m_running = false;
    timer.m_action();
    return true;
}

void Clock::runUntil(Instant limit)
{
    while (step(limit)) { }
}

Timer::Timer(Clock& clock, Clock::Lane lane, std::function<void()> action)
    : m_clock(clock)
    , m_queue(clock.m_lanes[std::size_t(lane)])
    , m_action(std::move(action))
{
}

void Timer::startAt(Instant due)
{
    stop();
    m_due = std::max(due, m_clock.now());
    m_order = m_clock.takeOrder();
    m_running = true;

    std::size_t place = m_queue.size();
    m_queue.emplace_back();
    for (; place > 0 && m_queue[place - 1].due <= m_due; --place)
        m_queue[place] = m_queue[place - 1];
    m_queue[place] = {m_due, this};
}

void Timer::startAt(Instant due, Clock::Order order)
{
    stop();
    m_due = std::max(due, m_clock.now());
    m_order = order;
    m_running = true;
    const auto firesLater = [this](const Clock::Entry& other) {
        return std::pair(other.due, other.timer->m_order) > std::pair(m_due, m_order);
    };
    m_queue.insert(std::ranges::partition_point(m_queue, firesLater), {m_due, this});
}

void Timer::leaveQueue()
{
    m_running = false;
    Clock::Entry moved = m_queue.back();
    m_queue.pop_back();
    for (auto entry = m_queue.rbegin(); moved.timer != this; ++entry)
        std::swap(moved, *entry);
}

} // namespace arcscope::emulator
