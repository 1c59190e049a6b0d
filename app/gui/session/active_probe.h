// Runs one round of the active probe in the running capture, which must be able to send.
#pragma once

#include "app/gui/session/command_queue.h"
#include "device/commands/probe_command.h"

namespace arcscope::gui {

class ActiveProbe : public QObject {
    Q_OBJECT

public:
    explicit ActiveProbe(Session& session);

    void start();
    bool canStart() const;
    bool isRunning() const { return m_isRunning; }
    const commands::ProbeProgress& progress() const { return m_progress; }
    QString progressText() const;

Q_SIGNALS:
    void changed();

private:
    void setRunning(bool running);

    Session& m_session;
    CommandQueue m_queue;
    bool m_isRunning = false;
    commands::ProbeProgress m_progress;
};

} // namespace arcscope::gui
