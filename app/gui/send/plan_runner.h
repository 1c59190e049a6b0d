// Has the running capture carry out one plan of the test bench, and follows it. It stops when the adapter
// leaves the ring or is lost, and never goes on by itself afterwards.
#pragma once

#include "app/gui/session/command_queue.h"
#include "device/bench/plan.h"
#include "device/bench/progress.h"

#include <QTimer>

#include <stop_token>

namespace arcscope::gui {

class PlanRunner : public QObject {
    Q_OBJECT

public:
    PlanRunner(Session& session, QObject* parent);
    ~PlanRunner() override;

    bool canSend() const { return m_queue.isOpen(); }
    bool isRunning() const { return m_poller.isActive(); }
    bool isStopping() const { return m_stop.stop_requested(); }
    const bench::Tally& tally() const { return m_tally; } // of the present or the last run

    void start(bench::Plan plan);
    void stop(); // a packet that the adapter already has still gets its outcome

Q_SIGNALS:
    void changed();
    void ended();
    void sent(const arcscope::bench::Progress::News& news);

private:
    void poll();
    void finish(const QString& problem);
    void follow();

    Session& m_session;
    CommandQueue m_queue;
    std::shared_ptr<bench::Progress> m_progress;
    bench::Tally m_tally;
    std::stop_source m_stop;
    QTimer m_poller;
};

} // namespace arcscope::gui
