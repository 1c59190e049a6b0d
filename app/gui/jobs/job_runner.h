// The window's one way to run work on another thread. It brings the result back to the window's thread, and
// lets no exception escape or go unreported. Window's thread only.
#pragma once

#include "app/gui/jobs/job.h"
#include "core/base/error.h"

#include <QThreadPool>

#include <functional>
#include <list>
#include <optional>

namespace arcscope::gui {

class JobRunner : public QObject {
    Q_OBJECT

public:
    using ErrorHandler = std::function<void(const Error&)>;

    JobRunner();
    ~JobRunner() override; // asks every job to stop, and waits for them

    // Starts `work` at once, however many jobs are running. It takes a JobContext& or nothing.
    // Then either `done` gets its result, or `failed` gets what it threw, as an Error.
    // When `receiver` is destroyed the job is cancelled, but not waited for.
    template <typename Work, typename Done>
    Job start(QObject* receiver, Work work, Done done, const ErrorHandler& failed = {})
    {
        const auto run = [work = std::move(work)](JobContext& context) {
            if constexpr (std::is_invocable_v<Work, JobContext&>)
                return work(context);
            else
                return work();
        };
        const auto task = [run, done = std::move(done)](JobContext& context) -> Delivery {
            if constexpr (std::is_void_v<decltype(run(context))>) {
                run(context);
                return done;
            } else {
                return [done, result = run(context)] { done(result); };
            }
        };
        return launch(receiver, task, failed);
    }

    // For the failure of a thread that a lower layer runs, such as the one that indexes a capture.
    void reportUnexpected(const Error& error) { Q_EMIT failedUnexpectedly(error); }

Q_SIGNALS:
    // A job threw something that is no Error, or threw an Error and has no handler for it.
    // What the program shows can no longer be relied on.
    void failedUnexpectedly(const arcscope::Error& error);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(JobContext&)>;

    struct Failure {
        Error error;
        bool isDefect; // it was not thrown as an Error
    };

    struct Entry {
        Job job;
        ErrorHandler failed;
        QMetaObject::Connection receiverWatch;
    };

    Job launch(QObject* receiver, Task task, ErrorHandler failed);
    void finish(std::list<Entry>::iterator place, const Delivery& deliver,
                const std::optional<Failure>& failure);

    std::list<Entry> m_running;
    QThreadPool m_threads;
};

} // namespace arcscope::gui
