// The two ends of one piece of background work: a Job for whoever started it, a JobContext for the work.
#pragma once

#include <atomic>
#include <latch>
#include <memory>
#include <stop_token>

namespace arcscope::gui {

// For the job's own thread.
class JobContext {
public:
    std::stop_token stopToken() const { return m_stop.get_token(); }
    bool stopRequested() const { return m_stop.stop_requested(); }
    void setProgress(double share) { m_progress = share; }

private:
    friend class Job;
    friend class JobRunner;

    std::stop_source m_stop;
    std::atomic<double> m_progress = 0;
    std::latch m_returned{1};
    bool m_isAwaited = true; // window's thread only
};

// For the window's thread, except for wait(). Copies stand for the same job, and dropping one leaves the job
// running. A default one has ended.
class Job {
public:
    Job() = default;

    // Until its handler is called, or it is cancelled.
    bool isRunning() const { return m_context && m_context->m_isAwaited; }
    double progress() const { return m_context ? m_context->m_progress.load() : 0; }

    // Asks the work to return early. Its handler is still called.
    void requestStop()
    {
        if (m_context)
            m_context->m_stop.request_stop();
    }

    // The same, but no handler is called.
    void cancel()
    {
        requestStop();
        if (m_context)
            m_context->m_isAwaited = false;
    }

    // Blocks until the work has returned. For other jobs and for destructors.
    void wait() const
    {
        if (m_context)
            m_context->m_returned.wait();
    }

private:
    friend class JobRunner;

    std::shared_ptr<JobContext> m_context;
};

} // namespace arcscope::gui
