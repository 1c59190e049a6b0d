#include "app/gui/send/plan_runner.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "device/bench/plan_command.h"

namespace arcscope::gui {

PlanRunner::PlanRunner(Session& session, QObject* parent)
    : QObject(parent)
    , m_session(session)
    , m_queue(session, {.canSend = true})
{
    m_poller.setInterval(100ms);
    connect(&m_poller, &QTimer::timeout, this, &PlanRunner::poll);
    connect(&session.capture(), &CaptureController::changed, this, &PlanRunner::follow);
    connect(&session.documents(), &DocumentManager::replaced, this, [this] {
        m_tally = {};
        Q_EMIT changed();
    });
}

PlanRunner::~PlanRunner()
{
    m_stop.request_stop();
}

void PlanRunner::start(bench::Plan plan)
{
    if (isRunning() || !canSend())
        return;
    m_session.notices().withdraw("sending-stopped");
    m_stop = {};
    m_progress = std::make_shared<bench::Progress>();
    const auto done = [this] { finish({}); };
    const auto failed = [this](const Error& error) {
        finish(Tr::tr("Sending has stopped. %1").arg(error.text()));
    };
    m_queue.submit(bench::planCommand({std::move(plan), {}, m_stop.get_token(), m_progress},
                                      m_queue.answerTo(done), m_queue.answerTo(failed)));
    m_poller.start();
    poll();
}

void PlanRunner::stop()
{
    m_stop.request_stop();
    Q_EMIT changed();
}

void PlanRunner::poll()
{
    m_tally = m_progress->tally();
    if (const bench::Progress::News news = m_progress->takeNews(); !news.latest.empty())
        Q_EMIT sent(news);
    Q_EMIT changed();
}

void PlanRunner::finish(const QString& problem)
{
    m_stop.request_stop();
    m_queue.withdrawAll();
    m_poller.stop();
    poll();
    Q_EMIT ended();
    if (!problem.isEmpty())
        m_session.notices().post({.tone = Tone::Warning, .text = problem, .topic = "sending-stopped"});
}

void PlanRunner::follow()
{
    if (isRunning() && !canSend()) {
        finish(Tr::tr("Sending has stopped, because the adapter is off the ring. If a packet was under way, "
                      "whether it went out is not known."));
    }
    Q_EMIT changed();
}

} // namespace arcscope::gui
