#include "device/emulator/line/clock.h"

namespace arcscope::emulator {

bool Clock::isEarlier(const Timer* a, const Timer* b)
{
    return a->m_due != b->m_due ? a->m_due < b->m_due : a->m_order < b->m_order;
}

// Puts the timer into the hole at the slot, and moves it up or down until the heap is in order.
void Clock::settle(Heap& heap, std::size_t slot, Timer* timer)
{
    const auto moveHoleTo = [&](std::size_t other) {
        heap[slot] = heap[other];
        heap[slot]->m_slot = slot;
        slot = other;
    };
    while (slot > 0 && isEarlier(timer, heap[(slot - 1) / 2]))
        moveHoleTo((slot - 1) / 2);
    for (std::size_t child = 2 * slot + 1; child < heap.size(); child = 2 * slot + 1) {
        if (child + 1 < heap.size() && isEarlier(heap[child + 1], heap[child]))
            ++child;
        if (!isEarlier(heap[child], timer))
            break;
        moveHoleTo(child);
    }
    heap[slot] = timer;
    timer->m_slot = slot;
}

bool Clock::step(Instant limit)
{
    Timer* next = nullptr;
    for (const Heap& heap : m_lanes) {
        if (!heap.empty() && (!next || isEarlier(heap.front(), next)))
            next = heap.front();
    }
    if (!next || next->m_due > limit) {
        m_now = std::max(m_now, limit);
        return false;
    }
    m_now = next->m_due;
    next->stop();
    next->m_action();
    return true;
}

Timer::Timer(Clock& clock, Clock::Lane lane, std::function<void()> action)
    : m_clock(clock)
    , m_heap(clock.m_lanes[std::size_t(lane)])
    , m_action(std::move(action))
{
}

void Timer::startAt(Instant due)
{
    m_due = std::max(due, m_clock.now());
    m_order = ++m_clock.m_starts;
    if (!isRunning()) {
        m_slot = m_heap.size();
        m_heap.push_back(this);
    }
    Clock::settle(m_heap, m_slot, this);
}

void Timer::stop()
{
    if (!isRunning())
        return;
    Timer* last = m_heap.back();
    m_heap.pop_back();
    if (last != this)
        Clock::settle(m_heap, m_slot, last);
    m_slot = idle;
}

} // namespace arcscope::emulator
