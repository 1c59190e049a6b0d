// Runs procedures side by side on the acquisition thread, in a source's time.
// A job runs until it waits. Of the jobs that can go on, the most urgent goes first.
#pragma once

#include "device/scheduler/clock.h"
#include "device/scheduler/task.h"

#include <functional>
#include <vector>

namespace arcscope::scheduler {

// The most urgent first.
enum class Priority { Receiving, Watching, Sending, Mapping, Editing };

class Scheduler;

// What a job is waiting for: a condition, or failing that a deadline.
class Wait {
public:
    Wait(Scheduler& scheduler, Instant deadline)
        : m_scheduler(scheduler)
        , m_deadline(deadline)
    {
    }
    virtual ~Wait() = default;

    virtual bool isMet() const { return false; }
    Instant deadline() const { return m_deadline; }

    bool await_ready() const { return false; } // even a met condition lets more urgent jobs go first
    void await_suspend(std::coroutine_handle<> waiter) const;
    bool await_resume() const { return isMet(); }

private:
    Scheduler& m_scheduler;
    Instant m_deadline;
};

template <typename Condition>
class WaitFor final : public Wait {
public:
    WaitFor(Scheduler& scheduler, Condition condition, Instant deadline)
        : Wait(scheduler, deadline)
        , m_condition(condition)
    {
    }

    bool isMet() const override { return m_condition(); }

private:
    Condition m_condition;
};

// A running procedure. Destroying it cancels the procedure wherever it is waiting.
class Job {
public:
    Job(Scheduler& scheduler, Priority priority, Task<> task);
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job();

    Priority priority() const { return m_priority; }
    bool isDone() const { return m_task.handle().done(); }

private:
    friend class Scheduler;
    friend class Wait;

    Scheduler& m_scheduler;
    Priority m_priority;
    Task<> m_task;
    std::coroutine_handle<> m_resumeAt;
    const Wait* m_wait = nullptr;
};

class Scheduler {
public:
    explicit Scheduler(Clock& clock)
        : m_clock(clock)
    {
    }

    Instant now() const { return m_clock.now(); }
    const Job* currentJob() const { return m_current; }

    // Runs the jobs until the condition holds or the deadline comes. An exception that ends a job leaves
    // here.
    void runUntil(const std::function<bool()>& finished, Instant deadline = never);

    // Runs the jobs, and this task beside them, until the task ends.
    void run(Task<> task);

    // To be awaited. Gives whether the condition holds. It must be cheap, since it is tested at every turn.
    template <typename Condition>
    WaitFor<Condition> until(Condition condition, Instant deadline = never)
    {
        return {*this, condition, deadline};
    }
    Wait sleepUntil(Instant deadline) { return {*this, deadline}; }
    Wait sleep(Duration duration) { return {*this, now() + duration}; }

private:
    friend class Job;
    friend class Wait;

    void resume(Job& job);

    Clock& m_clock;
    std::vector<Job*> m_jobs; // the most urgent first
    Job* m_current = nullptr;
};

} // namespace arcscope::scheduler
