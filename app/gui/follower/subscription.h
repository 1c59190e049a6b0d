// Keeps one consumer supplied with the trace's records, and has its reports delivered. It begins anew with
// each trace. Window's thread only.
#pragma once

#include "app/gui/follower/record_feed.h"
#include "app/gui/jobs/job.h"

#include <QObject>

namespace arcscope::gui {

class TraceFollower;

class Subscription : public QObject {
    Q_OBJECT

public:
    // Called for each new beginning, once the trace has records or has ended. Null means that there is no
    // work.
    using ConsumerFactory = std::function<std::unique_ptr<Consumer>()>;

    // A report comes at most once in the interval, and as soon as a trace that has ended has been read.
    Subscription(TraceFollower& follower, ConsumerFactory factory, std::chrono::milliseconds reportInterval,
                 QObject* parent = nullptr);
    ~Subscription() override;

    void restart();       // with a new consumer, from the first row
    void requestReport(); // although no record may be new

    // Both are on at first. Whatever was missed is made up for when they are switched on again.
    void setReading(bool on);
    void setReporting(bool on);

    // These tell of the reports that have been delivered.
    bool hasReported() const { return m_state.reportedRow.has_value(); }
    trace::Row reportedRow() const
    {
        return m_state.reportedRow.value_or(0);
    } // they cover the rows before it
    bool isUpToDate() const;
    std::optional<int> percentRead() const; // nothing, unless they lag well behind the trace

    // If rotation removed records before the consumer got them: the time from which it has had every one.
    std::optional<Timestamp> completeSince() const { return m_state.completeSince; }

    // An exception has ended the reading, and has been reported. Only restart() helps.
    bool hasFailed() const { return m_state.isBusy && !m_state.step.isRunning(); }

Q_SIGNALS:
    void restarted();  // the results so far are void
    void overtaken();  // by rotation, after it had begun. It goes on with the rows that are left
    void progressed(); // a report was delivered, or the reading has failed

private:
    friend class TraceFollower;

    using Extent = std::pair<trace::Row, trace::Snapshot::State>;

    struct State {
        bool hasBegun = false;
        RecordFeed::Target target;
        Consumer::Needs needs;
        std::stop_source dropping;
        std::shared_ptr<RecordFeed> feed; // one that stopped at this position, if it was left here
        Job step;
        bool isBusy = false;
        trace::Row position = 0;
        std::optional<Extent> readToEndOf;
        std::optional<Timestamp> completeSince;
        bool owesReport = false;
        std::optional<trace::Row> reportedRow;
        QDeadlineTimer nextReport;
    };

    static Extent extentOf(const trace::Snapshot& snapshot) { return {snapshot.endRow, snapshot.state}; }

    void begin();
    bool isIdle() const { return m_state.target.consumer && m_isReading && !m_state.isBusy; }
    bool hasWork(const trace::Snapshot& snapshot) const;
    bool canShareStepWith(const Subscription& other) const;

    TraceFollower& m_follower;
    ConsumerFactory m_factory;
    std::chrono::milliseconds m_reportInterval;
    bool m_isReading = true;
    bool m_isReporting = true;
    State m_state;
};

} // namespace arcscope::gui
