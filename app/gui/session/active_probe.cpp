#include "app/gui/session/active_probe.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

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
    m_progress = {};
    setRunning(true);
    m_session.notices().withdraw("probe");
    const auto finished = [this] {
        setRunning(false);
        m_session.notices().post(
            {Tone::Good,
             Tr::tr("The probe has finished. The table in the Network view shows which nodes answered.")});
    };
    const auto failed = [this](const Error& error) {
        setRunning(false);
        m_session.notices().reportOn("probe", error);
    };
    const auto progressed = [this](const commands::ProbeProgress& progress) {
        m_progress = progress;
        Q_EMIT changed();
    };
    m_queue.submit(commands::probeCommand({}, m_queue.answerTo(finished), m_queue.answerTo(failed),
                                          m_queue.answerTo(progressed)));
}

QString ActiveProbe::progressText() const
{
    if (m_progress.pass == 0)
        return Tr::tr("Probing: looking for the nodes");
    return Tr::tr("Probing: %1 of %2 nodes, pass %3 of %4")
        .arg(m_progress.node)
        .arg(m_progress.nodes)
        .arg(m_progress.pass)
        .arg(m_progress.passes);
}

void ActiveProbe::setRunning(bool running)
{
    if (std::exchange(m_isRunning, running) != running)
        Q_EMIT changed();
}

} // namespace arcscope::gui
