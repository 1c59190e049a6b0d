#include "app/gui/send/send_series.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "device/commands/send_command.h"

namespace arcscope::gui {

SendSeries::SendSeries(Session& session, QObject* parent)
    : QObject(parent)
    , m_session(session)
    , m_queue(session, {.canSend = true})
{
    m_pause.setSingleShot(true);
    m_pause.setTimerType(Qt::PreciseTimer);
    connect(&m_pause, &QTimer::timeout, this, &SendSeries::sendNext);
    connect(&session.capture(), &CaptureController::changed, this, &SendSeries::follow);
}

bool SendSeries::canSend() const
{
    return m_queue.isOpen();
}

void SendSeries::start(const SendPlan& plan)
{
    if (isRunning() || !canSend())
        return;
    m_plan = plan;
    m_remaining = plan.count;
    m_pause.stop();
    sendNext();
}

void SendSeries::stop()
{
    m_remaining = 0;
    Q_EMIT changed();
}

// Called when the pause ends and when an outcome comes. The later of the two sends.
void SendSeries::sendNext()
{
    if (m_remaining == 0 || m_inFlight || m_pause.isActive() || !canSend())
        return;
    const auto done = [this](const controller::SendOutcome& outcome) {
        m_inFlight = false;
        Q_EMIT sent(outcome);
        sendNext();
        Q_EMIT changed();
    };
    const auto failed = [this](const Error& error) {
        m_inFlight = false;
        stop();
        m_session.notices().post({Tone::Warning, Tr::tr("Sending has stopped. %1").arg(error.text())});
    };
    --m_remaining;
    m_inFlight = true;
    m_pause.start(std::chrono::round<std::chrono::milliseconds>(m_plan.interval));
    m_queue.submit(commands::sendCommand(m_plan.destination, m_plan.data, m_queue.answerTo(done),
                                         m_queue.answerTo(failed)));
    Q_EMIT changed();
}

void SendSeries::follow()
{
    if (isRunning() && !canSend()) {
        m_queue.withdrawAll();
        m_session.notices().post(
            {Tone::Warning,
             std::exchange(m_inFlight, false)
                 ? Tr::tr("Sending has stopped, because the adapter is off the ring. Whether "
                          "the last packet went out is not known.")
                 : Tr::tr("Sending has stopped, because the adapter is off the ring.")});
        m_remaining = 0;
    }
    Q_EMIT changed();
}

} // namespace arcscope::gui
