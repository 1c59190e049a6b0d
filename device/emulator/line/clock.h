// Emulated time: a queue of timers that fire in order, and in starting order when due together.
#pragma once

#include "core/base/time.h"

#include <array>
#include <functional>
#include <vector>

namespace arcscope::emulator {

class Timer;

class Clock {
public:
    // Every node keeps slow timers running, while only the node that holds the token runs a quick one.
    // Keeping the two apart makes a frame's cost independent of the number of nodes.
    enum class Lane { Quick, Slow };

    explicit Clock(Instant start = {})
        : m_now(start)
    {
    }

    Instant now() const { return m_now; }
    bool hasTimers() const { return !m_lanes[0].empty() || !m_lanes[1].empty(); }

    // Fires the next timer if it is due by the limit. Otherwise moves time to the limit and returns false.
    bool step(Instant limit);

    // A place in the starting order, for an owner that has many deadlines and runs one timer for the nearest.
    enum class Order : std::uint64_t {};
    Order takeOrder() { return Order(++m_starts); }

    void runUntil(Instant limit);
    void runFor(Duration duration) { runUntil(m_now + duration); }

private:
    friend class Timer;

    struct Entry {
        Instant due;
        Timer* timer;
    };
    using Queue = std::vector<Entry>; // latest first, so that the next to fire comes off the end

    Instant m_now;
    std::uint64_t m_starts = 0;
    std::array<Queue, 2> m_lanes;
};

// Fires once for each start. It must not outlive its clock.
class Timer {
public:
    Timer(Clock& clock, Clock::Lane lane, std::function<void()> action);
    ~Timer() { stop(); }
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;

    void startAt(Instant due);                     // replaces an earlier start
    void startAt(Instant due, Clock::Order order); // as if it had been started when the order was taken
    void startIn(Duration delay) { startAt(m_clock.now() + delay); }
    void stop()
    {
        if (m_running)
            leaveQueue();
    }

    bool isRunning() const { return m_running; }
    Instant due() const { return m_due; }

private:
    friend class Clock;

    void leaveQueue();

    Instant m_due{};
    Clock::Order m_order{};
    bool m_running = false;
    Clock& m_clock;
    Clock::Queue& m_queue;
    std::function<void()> m_action;
};

} // namespace arcscope::emulator
