// Feeds the session's trace to a gatherer on a pool thread, and keeps up as the trace grows. It begins anew
// with each trace and each filter, and rests while its view is hidden. Window's thread only.
#pragma once

#include "core/analysis/node_names.h"
#include "core/decode/field.h"
#include "core/decode/frame_context.h"
#include "core/trace/snapshot.h"

#include <QFutureWatcher>
#include <QTimer>

namespace arcscope::gui {

class Session;

// It is made on the window's thread and then belongs to the pool, so it shares nothing with its view.
class Gatherer {
public:
    using Delivery = std::function<void()>;

    Gatherer() = default;
    virtual ~Gatherer() = default;
    Q_DISABLE_COPY_MOVE(Gatherer)

    virtual decode::FieldSet wanted() const = 0;
    virtual void add(const trace::Record& record, const decode::FrameContext& context) = 0;
    virtual void passOver(const trace::Record& /*hidden*/, const decode::FrameContext& /*context*/) { }

    // A copy of the results so far, in a function that shows them. That runs on the window's thread,
    // and only if the view is still there and still wants them. The names are newer than the trace's.
    virtual Delivery report(const analysis::NodeNames& typedNames) = 0;
};

class Survey : public QObject {
    Q_OBJECT

public:
    using GathererSource = std::function<std::unique_ptr<Gatherer>()>; // gives null when there is no work

    Survey(Session& session, QWidget& view, GathererSource source);
    ~Survey() override;

    void restart();

    void setPaused(bool paused);
    bool isPaused() const { return m_isPaused; }

    // Nothing, unless the results lag well behind the trace.
    std::optional<int> percent() const;
    bool hasReported() const { return m_hasReported; }
    bool isComplete() const; // the trace has ended, and the results cover it

Q_SIGNALS:
    void restarted(); // the results so far are void
    void progressed();

private:
    class Pass;

    struct Step {
        std::weak_ptr<Pass> pass;
        trace::Row reached = 0;
        bool ranOutOfTime = false;
        Gatherer::Delivery deliver;
    };

    bool eventFilter(QObject* watched, QEvent* event) override;
    void abandon();
    void proceed();
    void finishStep();

    Session& m_session;
    QWidget& m_view;
    GathererSource m_source;
    std::shared_ptr<Pass> m_pass;
    QFutureWatcher<Step> m_job;
    QTimer m_rest;
    analysis::NodeNames m_typedNames; // as in the last report
    trace::Row m_reached = 0;
    bool m_isBusy = false;
    bool m_isBehind = false;
    bool m_isPaused = false;
    bool m_holdsStep = false; // it ended during a pause
    bool m_hasReported = false;
};

} // namespace arcscope::gui
