#include "app/gui/follower/trace_follower.h"

namespace arcscope::gui {

struct TraceFollower::StepResult {
    RecordFeed::Reached reached;
    std::vector<Consumer::Delivery> reports; // one for each target; null where none was due
};

// All that the job needs. It shares nothing with the window.
struct TraceFollower::Step {
    trace::Snapshot snapshot;
    trace::Row from = 0;
    std::shared_ptr<RecordFeed> feed;
    std::vector<RecordFeed::Target> targets;
    std::vector<QDeadlineTimer> reportsDue; // one for each target
    std::chrono::milliseconds timeLimit = 1s;

    StepResult run() const
    {
        StepResult result{feed->feed(snapshot, from, targets, QDeadlineTimer(timeLimit))};
        const bool isFinal = result.reached.isAtEnd && !snapshot.isGrowing();
        for (std::size_t i = 0; i < targets.size(); ++i) {
            const bool isDue = reportsDue[i].hasExpired() || (isFinal && !reportsDue[i].isForever());
            result.reports.push_back(
                isDue && !targets[i].dropped.stop_requested() ? targets[i].consumer->report() : nullptr);
        }
        return result;
    }
};

TraceFollower::TraceFollower(JobRunner& jobs)
    : m_jobs(jobs)
{
    m_nextSteps.setSingleShot(true);
    connect(&m_nextSteps, &QTimer::timeout, this, &TraceFollower::startSteps);
    connect(&jobs, &JobRunner::failedUnexpectedly, this, [this] {
        for (const QPointer<Subscription>& each : subscriptions()) {
            if (each && each->hasFailed())
                Q_EMIT each->progressed();
        }
    });
}

void TraceFollower::replace(std::optional<trace::Snapshot> snapshot)
{
    m_snapshot = std::move(snapshot);
    for (const QPointer<Subscription>& each : subscriptions()) {
        if (each)
            each->restart();
    }
}

void TraceFollower::advance(const trace::Snapshot& snapshot)
{
    m_snapshot = snapshot;
    schedule();
}

void TraceFollower::add(Subscription* subscription)
{
    m_subscriptions.emplace_back(subscription);
    schedule();
}

// A copy, because a signal's receiver may make or destroy one.
TraceFollower::Subscriptions TraceFollower::subscriptions()
{
    std::erase(m_subscriptions, nullptr);
    return m_subscriptions;
}

// Not at once, so that those which restart for one cause go on together.
void TraceFollower::schedule()
{
    m_nextSteps.start(0ms);
}

void TraceFollower::prepareSubscriptions()
{
    for (const QPointer<Subscription>& each : subscriptions()) {
        if (each && each->isIdle() && each->m_state.position < m_snapshot->firstRow)
            Q_EMIT each->overtaken();
        if (each && each->m_isReading && !each->m_state.hasBegun)
            each->begin();
    }
}

void TraceFollower::startSteps()
{
    if (!m_snapshot || (m_snapshot->empty() && m_snapshot->isGrowing()))
        return;
    prepareSubscriptions();
    const Subscriptions all = subscriptions();
    for (const Subscription* each : all) {
        if (!each->isIdle())
            continue;
        if (each->hasWork(*m_snapshot)) {
            Subscriptions group;
            std::ranges::copy_if(all, std::back_inserter(group), [each](const Subscription* other) {
                return other->isIdle() && other->canShareStepWith(*each);
            });
            startStep(group);
        } else if (each->m_state.owesReport && each->m_isReporting && !m_nextSteps.isActive()) {
            m_nextSteps.start(40ms); // on a quiet line nothing else would bring it about
        }
    }
}

void TraceFollower::startStep(const Subscriptions& group)
{
    const auto step = std::make_shared<Step>(Step{*m_snapshot, group.front()->m_state.position});
    Consumer::Needs needs{.decoding = group.front()->m_state.needs.decoding};
    for (const Subscription* each : group)
        needs.fields |= each->m_state.needs.fields;

    for (Subscription* each : group) {
        Subscription::State& state = each->m_state;
        if (auto feed = std::exchange(state.feed, nullptr); feed && feed->serves(needs, m_decodeAs))
            step->feed = std::move(feed);
        if (state.position < m_snapshot->firstRow)
            state.completeSince = m_snapshot->earliest;
        state.target.consumer->prepare();
        step->targets.push_back(state.target);
        step->reportsDue.push_back(each->m_isReporting ? state.nextReport
                                                       : QDeadlineTimer(QDeadlineTimer::Forever));
        step->timeLimit = std::min(step->timeLimit, each->m_reportInterval);
        state.owesReport = false; // from here on, it stands for a request that this step has not seen
    }
    if (!step->feed)
        step->feed = std::make_shared<RecordFeed>(needs, m_decodeAs);

    const Job job = m_jobs.start(
        this, [step] { return step->run(); },
        [this, group, step](const StepResult& result) { finishStep(group, *step, result); });
    for (Subscription* each : group) {
        each->m_state.step = job;
        each->m_state.isBusy = true;
    }
}

void TraceFollower::finishStep(const Subscriptions& group, const Step& step, const StepResult& result)
{
    const auto isWanted = [&](std::size_t i) { return !step.targets[i].dropped.stop_requested(); };
    std::shared_ptr<RecordFeed> feed = step.feed;
    for (std::size_t i = 0; i < group.size(); ++i) {
        if (!isWanted(i)) // it has restarted, or is gone
            continue;
        Subscription::State& state = group[i]->m_state;
        state.isBusy = false;
        state.feed = std::exchange(feed, nullptr);
        state.position = result.reached.row;
        if (result.reached.isAtEnd)
            state.readToEndOf = Subscription::extentOf(step.snapshot);
    }
    // Only now, because a receiver may ask the others, and one that is busy without a job has failed.
    for (std::size_t i = 0; i < group.size(); ++i) {
        if (!isWanted(i))
            continue;
        Subscription& each = *group[i];
        Subscription::State& state = each.m_state;
        if (!result.reports[i] || !each.m_isReporting) {
            state.owesReport = true;
            continue;
        }
        state.reportedRow = result.reached.row;
        if (!state.owesReport)
            state.nextReport.setRemainingTime(each.m_reportInterval);
        result.reports[i]();
        if (isWanted(i))
            Q_EMIT each.progressed();
    }
    startSteps(); // before anything is painted, so that the reading does not wait for that
}

} // namespace arcscope::gui
