#include "device/scheduler/scheduler.h"

#include <algorithm>

namespace arcscope::scheduler {

void Wait::await_suspend(std::coroutine_handle<> waiter) const
{
    m_scheduler.m_current->m_resumeAt = waiter;
    m_scheduler.m_current->m_wait = this;
}

Job::Job(Scheduler& scheduler, Priority priority, Task<> task)
    : m_scheduler(scheduler)
    , m_priority(priority)
    , m_task(std::move(task))
    , m_resumeAt(m_task.handle())
{
    auto& jobs = m_scheduler.m_jobs;
    jobs.insert(std::ranges::upper_bound(jobs, priority, {}, &Job::priority), this);
}

Job::~Job()
{
    std::erase(m_scheduler.m_jobs, this);
}

void Scheduler::runUntil(const std::function<bool()>& finished, Instant deadline)
{
    while (!finished()) {
        const Instant present = now();
        if (present >= deadline)
            return;

        Job* ready = nullptr;
        Instant wakeAt = deadline;
        for (Job* job : m_jobs) {
            if (!job->m_wait || job->m_wait->deadline() <= present || job->m_wait->isMet()) {
                ready = job;
                break;
            }
            wakeAt = std::min(wakeAt, job->m_wait->deadline());
        }
        if (ready)
            resume(*ready);
        else
            m_clock.waitUntil(wakeAt);
    }
}

void Scheduler::run(Task<> task)
{
    const Job job(*this, Priority::Watching, std::move(task));
    runUntil([&] { return job.isDone(); });
}

void Scheduler::resume(Job& job)
{
    m_current = &job;
    job.m_wait = nullptr;
    job.m_resumeAt.resume();
    m_current = nullptr;
    if (job.isDone()) {
        std::erase(m_jobs, &job);
        job.m_task.await_resume();
    }
}

} // namespace arcscope::scheduler
