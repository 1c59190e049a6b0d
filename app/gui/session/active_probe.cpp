#include "app/gui/session/active_probe.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "device/commands/probe_command.h"

namespace arcscope::gui {

ActiveProbe::ActiveProbe(Session& session)
    : m_session(session)
    , m_queue(session, {.canSend = true})
{
    connect(&session.capture(), &CaptureController::changed, this, [this] {
        if (!m_session.capture().isRunning())
            setRunning(false);
    });
}

// The probe waits for the token itself, so a ring that keeps reconfiguring can be probed too.
bool ActiveProbe::canStart() const
{
    return m_queue.isOpen() && !m_isRunning;
}

void ActiveProbe::start()
{
    if (!canStart())
        return;
    setRunning(true);
    m_session.notices().withdraw("probe");
    const auto finished = [this] {
        setRunning(false);
        m_session.notices().post(
            {Tone::Good, Tr::tr("The probe has finished. The table of nodes shows who answered.")});
    };
    const auto failed = [this](const Error& error) {
        setRunning(false);
        m_session.notices().reportOn("probe", error);
    };
    m_queue.submit(commands::probeCommand({}, m_queue.answerTo(finished), m_queue.answerTo(failed)));
}

void ActiveProbe::setRunning(bool running)
{
    if (std::exchange(m_isRunning, running) != running)
        Q_EMIT changed();
}

} // namespace arcscope::gui
