#include "app/gui/bacnet/live_reader.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

namespace arcscope::gui {

LiveReader::LiveReader(Session& session, QObject* parent)
    : QObject(parent)
    , m_session(session)
    , m_queue(session, {.canSend = true})
{
    connect(&session.capture(), &CaptureController::changed, this, [this] {
        if (!m_session.capture().isRunning())
            cancel();
        Q_EMIT changed();
    });
}

void LiveReader::read(const points::Address& device, const points::PropertyReference& property)
{
    if (!canStart())
        return;
    setRunning(true);
    const auto done = [this, property](const commands::BacnetReply& reply) {
        setRunning(false);
        Q_EMIT answered(reply.value ? points::describeValue(property, *reply.value) : reply.problem());
    };
    const auto failed = [this](const Error& error) {
        setRunning(false);
        Q_EMIT answered(error.text());
    };
    m_queue.submit(commands::bacnetReadCommand(device, property, m_stop.get_token(), m_queue.answerTo(done),
                                               m_queue.answerTo(failed)));
}

void LiveReader::scan(const std::optional<points::Address>& device, bool throughRouters)
{
    if (!canStart())
        return;
    m_progress.emplace();
    m_session.notices().withdraw("scan");
    setRunning(true);
    commands::ScanPlan plan{device, throughRouters, m_stop.get_token()};
    plan.progress = m_queue.answerTo([this](const commands::ScanProgress& progress) {
        m_progress = progress;
        Q_EMIT changed();
    });
    const auto done = [this](const commands::ScanResult& result) { reportScan(result); };
    const auto failed = [this](const Error& error) {
        setRunning(false);
        m_session.notices().reportOn("scan", error);
    };
    m_queue.submit(commands::bacnetScanCommand(plan, m_queue.answerTo(done), m_queue.answerTo(failed)));
}

void LiveReader::reportScan(const commands::ScanResult& result)
{
    constexpr qsizetype maxProblemsShown = 3;
    setRunning(false);
    QStringList text{Tr::tr("The scan has finished. Devices read: %1. Objects read: %2.")
                         .arg(result.devices)
                         .arg(result.objects)};
    text << result.silence << result.problems.mid(0, maxProblemsShown);
    if (result.problems.size() > maxProblemsShown)
        text << Tr::tr("Further devices with problems: %1.").arg(result.problems.size() - maxProblemsShown);
    m_session.notices().post({result.problems.isEmpty() && result.silence.isEmpty() && result.devices > 0
                                  ? Tone::Good
                                  : Tone::Warning,
                              text.join(' '),
                              {},
                              {},
                              "scan"});
}

void LiveReader::cancel()
{
    if (m_progress)
        m_session.notices().post(
            {Tone::Accent,
             Tr::tr("The scan was stopped before it had finished. %1.").arg(m_progress->text()),
             {},
             {},
             "scan"});
    std::exchange(m_stop, {}).request_stop();
    m_queue.withdrawAll();
    setRunning(false);
}

void LiveReader::setRunning(bool running)
{
    if (!running)
        m_progress.reset();
    if (std::exchange(m_isRunning, running) != running)
        Q_EMIT changed();
}

} // namespace arcscope::gui
