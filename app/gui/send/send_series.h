// Sends one packet a number of times, each after the outcome of the last. It stops when the adapter leaves
// the ring or is lost, and never goes on by itself afterwards.
#pragma once

#include "app/gui/session/command_queue.h"
#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"

#include <QTimer>

namespace arcscope::controller {
struct SendOutcome;
}

namespace arcscope::gui {

struct SendPlan {
    arcnet::NodeId destination;
    Bytes data;
    int count = 1;
    Duration interval{}; // from the start of one to the start of the next
};

class SendSeries : public QObject {
    Q_OBJECT

public:
    SendSeries(Session& session, QObject* parent);

    bool canSend() const;
    bool isRunning() const { return m_inFlight || m_remaining > 0; }
    int remaining() const { return m_remaining; } // not yet handed to the adapter
    const SendPlan& plan() const { return m_plan; }

    void start(const SendPlan& plan);
    void stop(); // a packet that the adapter already has still gets its outcome

Q_SIGNALS:
    void changed();
    void sent(const arcscope::controller::SendOutcome& outcome);

private:
    void sendNext();
    void follow();

    Session& m_session;
    CommandQueue m_queue;
    SendPlan m_plan;
    int m_remaining = 0;
    bool m_inFlight = false;
    QTimer m_pause;
};

} // namespace arcscope::gui
