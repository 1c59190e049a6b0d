// The window's one way to read a trace in order, and to keep up as it grows. Window's thread only.
//
// It reads in steps, each of which is a job. Subscriptions that have reached the same row share a step, so
// each record is decoded once for all of them. One that restarts catches up in steps of its own, and then
// shares again.
#pragma once

#include "app/gui/follower/subscription.h"
#include "app/gui/jobs/job_runner.h"

#include <QPointer>
#include <QTimer>

namespace arcscope::gui {

class TraceFollower : public QObject {
public:
    explicit TraceFollower(JobRunner& jobs);

    void replace(std::optional<trace::Snapshot> snapshot); // another trace, or none
    void advance(const trace::Snapshot& snapshot);         // the same one, later
    const std::optional<trace::Snapshot>& snapshot() const { return m_snapshot; }

    // For the rows read from now on. Subscriptions whose results depend on it must restart.
    void setDecodeAs(const decode::DecodeAs& decodeAs) { m_decodeAs = decodeAs; }

private:
    friend class Subscription;
    struct Step;
    struct StepResult;
    using Subscriptions = std::vector<QPointer<Subscription>>;

    void add(Subscription* subscription);
    void schedule();
    void prepareSubscriptions();
    void startSteps();
    void startStep(const Subscriptions& group);
    void finishStep(const Subscriptions& group, const Step& step, const StepResult& result);
    Subscriptions subscriptions();

    JobRunner& m_jobs;
    std::optional<trace::Snapshot> m_snapshot;
    decode::DecodeAs m_decodeAs;
    Subscriptions m_subscriptions;
    QTimer m_nextSteps;
};

} // namespace arcscope::gui
