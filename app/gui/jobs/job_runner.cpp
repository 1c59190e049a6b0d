#include "app/gui/jobs/job_runner.h"

#include "core/base/tr.h"

namespace arcscope::gui {

namespace {

struct JobFailure {
    Error error;
    bool isDefect; // it was not thrown as an Error
};

JobFailure explainFailure(const std::exception_ptr& failure)
{
    const auto defect = [](const QString& cause) {
        return JobFailure{{Error::Kind::Input, Tr::tr("A background task failed: %1.").arg(cause),
                           Tr::tr("What was recorded is kept. Restart Arcscope, and report the error if it "
                                  "happens again.")},
                          true};
    };
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return {error, false};
    } catch (const std::bad_alloc&) {
        return defect(Tr::tr("there is not enough memory"));
    } catch (const std::exception& other) {
        return defect(QString::fromLocal8Bit(other.what()));
    } catch (...) {
        return defect(Tr::tr("the cause is unknown"));
    }
}

} // namespace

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
        std::exception_ptr failure;
        try {
            deliver = task(*context);
        } catch (...) {
            failure = std::current_exception();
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
                       const std::exception_ptr& failure)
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
    const auto [error, isDefect] = explainFailure(failure);
    if (isAwaited && entry.failed)
        entry.failed(error);
    if (isDefect || !entry.failed)
        Q_EMIT failedUnexpectedly(error);
}

} // namespace arcscope::gui
