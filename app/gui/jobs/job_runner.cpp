#include "app/gui/jobs/job_runner.h"

#include "core/base/current_error.h"

namespace arcscope::gui {

JobRunner::JobRunner()
{
    // A capture runs for days, and one job may wait for another, so none may have to queue.
    m_threads.setMaxThreadCount(std::numeric_limits<int>::max());
}

JobRunner::~JobRunner()
{
    for (Entry& entry : m_running)
        entry.job.cancel();
    m_threads.waitForDone();
}

Job JobRunner::launch(QObject* receiver, Task task, ErrorHandler failed)
{
    Job job;
    job.m_context = std::make_shared<JobContext>();
    const auto place =
        m_running.insert(m_running.end(),
                         {job, std::move(failed),
                          connect(receiver, &QObject::destroyed, this, [job]() mutable { job.cancel(); })});

    m_threads.start([this, place, context = job.m_context, task = std::move(task)]() mutable {
        Delivery deliver;
        std::optional<Failure> failure;
        try {
            deliver = task(*context);
        } catch (const Error& error) {
            failure = {error, false};
        } catch (...) {
            failure = {currentError(), true};
        }
        task = nullptr; // whoever waits may rely on the work having let go of what it held
        context->m_returned.count_down();
        QMetaObject::invokeMethod(
            this,
            [this, place, deliver = std::move(deliver), failure = std::move(failure)] {
                finish(place, deliver, failure);
            },
            Qt::QueuedConnection);
    });
    return job;
}

void JobRunner::finish(std::list<Entry>::iterator place, const Delivery& deliver,
                       const std::optional<Failure>& failure)
{
    const Entry entry = std::move(*place);
    m_running.erase(place);
    disconnect(entry.receiverWatch);
    const bool isAwaited = std::exchange(entry.job.m_context->m_isAwaited, false);
    if (!failure) {
        if (isAwaited)
            deliver();
        return;
    }

    if (isAwaited && entry.failed)
        entry.failed(failure->error);
    if (failure->isDefect || !entry.failed)
        Q_EMIT failedUnexpectedly(failure->error);
}

} // namespace arcscope::gui
