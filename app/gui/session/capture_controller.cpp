#include "app/gui/session/capture_controller.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_run.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "device/emulator/emulated_host.h"

namespace arcscope::gui {

CaptureController::CaptureController(Session& session, Backend backend)
    : m_session(session)
    , m_sources(std::move(backend))
{
    m_poller.setInterval(40ms);
    connect(&m_poller, &QTimer::timeout, this, &CaptureController::poll);
    connect(&session.jobs(), &JobRunner::failedUnexpectedly, this, &CaptureController::stopAfterFailure);
}

CaptureController::~CaptureController() = default;

void CaptureController::start(const acquisition::Source& source,
                              const acquisition::StopConditions& conditions)
{
    if (m_run)
        return stopThen([=, this] { start(source, conditions); });
    Q_EMIT m_session.documents().aboutToReplace(); // before there is a new capture to record it in
    RecordingOptions wishes = m_recordingOptions;
    if (conditions.duration || conditions.packets)
        wishes.stop = conditions;
    if (wishes.plan.trigger)
        wishes.plan.trigger->decodeAs = m_session.decoding().decodeAs();
    try {
        const QFuture<void> listing = m_sources.pause();
        m_run = std::make_unique<CaptureRun>(source.options, m_sources.makeHost(source.options), wishes,
                                             source.options.isEmulated() ? QFuture<void>() : listing);
    } catch (const Error& error) {
        m_sources.resume();
        m_session.notices().report(error);
        return;
    }
    m_lastSource = source;
    m_recordingProgress = {};
    m_status = m_run->acquisition().status();
    m_status->notes.clear(); // poll() announces them
    m_poller.start();
    m_session.documents().follow(m_run->trace().store(), source.title, m_run->trace().path());
    Q_EMIT changed();
}

void CaptureController::stopThen(std::function<void()> next)
{
    if (m_run) {
        m_afterCapture = std::move(next);
        m_run->stop();
        Q_EMIT changed();
    } else if (next) {
        next();
    }
}

// A program that has gone wrong in one thread must not stay on a plant's ring.
void CaptureController::stopAfterFailure(const Error& error)
{
    if (!m_run)
        return;
    stopThen([this, error] {
        m_session.notices().report(error); // again, because closing an empty trace clears the notices
        m_session.notices().post({Tone::Error, Tr::tr("The capture was stopped because of this error.")});
        m_session.notices().alert(Tr::tr("The capture has stopped"), error.text());
    });
}

bool CaptureController::record(const trace::Event& event)
{
    if (!m_run || m_run->isStopping())
        return false;
    m_run->acquisition().record(event);
    return true;
}

void CaptureController::setRecordingOptions(const RecordingOptions& options)
{
    m_recordingOptions = options;
    Q_EMIT changed();
    if (m_run)
        m_session.notices().post(
            {Tone::Accent, Tr::tr("The recording options apply from the next capture on.")});
}

const recording::Plan* CaptureController::runningPlan() const
{
    return m_run ? &m_run->plan() : nullptr;
}

bool CaptureController::isStopping() const
{
    return m_run && m_run->isStopping();
}

bool CaptureController::isWithoutAdapter() const
{
    return m_status && m_status->inGap;
}

bool CaptureController::isEmulated() const
{
    return m_run && m_lastSource->options.isEmulated();
}

std::optional<CaptureActivity> CaptureController::activity() const
{
    if (!m_status)
        return std::nullopt;
    return CaptureActivity{m_status->activity.isEmpty() ? Tr::tr("Connecting") : m_status->activity,
                           title(m_status->mode) + ": " + effectOnNetwork(m_status->mode), m_status->percent};
}

std::optional<Timestamp> CaptureController::now() const
{
    return m_run ? std::optional(m_run->acquisition().now()) : std::nullopt;
}

std::uint64_t CaptureController::gaps() const
{
    return m_status ? m_status->gaps : 0;
}

QString CaptureController::interruption() const
{
    if (!m_status || m_session.documents().current()->snapshot().empty())
        return {};
    if (isWithoutAdapter())
        return dotted({m_status->activity, Tr::tr("Everything captured so far is kept")});
    return m_status->phase == acquisition::Status::Phase::Attaching ? m_status->activity : QString();
}

acquisition::Acquisition* CaptureController::runningAcquisition() const
{
    return m_run ? &m_run->acquisition() : nullptr;
}

emulator::EmulatedHost* CaptureController::emulatedHost() const
{
    return isEmulated() ? dynamic_cast<emulator::EmulatedHost*>(&m_run->host()) : nullptr;
}

void CaptureController::poll()
{
    const acquisition::Status before = *std::exchange(m_status, m_run->acquisition().status());
    if (before != m_status)
        Q_EMIT changed();
    if (!isEmulated()) { // on a plant, an assumption must not wait to be asked for
        for (const QString& note : m_status->notes.mid(before.notes.size()))
            m_session.notices().post({Tone::Accent, note});
    }
    const bool ended = m_run->isFinished() && !m_session.documents().current()->snapshot().isGrowing();
    pollRecording();
    if (ended)
        finish();
}

void CaptureController::pollRecording()
{
    using Kind = recording::News::Kind;
    recording::Recording& running = m_run->trace().recording();
    if (const auto before = std::exchange(m_recordingProgress, running.progress());
        before != m_recordingProgress)
        Q_EMIT changed();
    for (const auto& [kind, text] : running.takeNews()) {
        if (kind == Kind::Triggered) {
            m_session.notices().post(
                {Tone::Accent, text, Tr::tr("Show Triggers"),
                 [this] { m_session.navigation().showFiltered(R"(event.kind == "triggered")"); }, "trigger"});
            m_session.notices().alert(Tr::tr("The trigger has fired"), text);
        } else if (kind == Kind::Trouble) {
            m_session.notices().post({Tone::Warning, text});
            m_session.notices().alert(Tr::tr("The recording is in trouble"), text);
        } else {
            m_session.notices().post({Tone::Accent, text});
        }
    }
}

void CaptureController::finish()
{
    const std::vector<Error> errors = m_run->errors();
    m_poller.stop();
    m_run.reset();
    m_status.reset();
    m_session.keptCaptures().refresh();
    if (!errors.empty() && !m_session.documents().current()->snapshot().empty())
        m_session.notices().alert(Tr::tr("The capture has stopped"), errors.front().text());
    Q_EMIT changed();
    if (m_session.documents().current()->snapshot().empty())
        m_session.documents().close();
    if (const auto next = std::exchange(m_afterCapture, nullptr))
        next();
    if (!m_run)
        m_sources.resume();
    for (const Error& error : errors) {
        Notice notice = Notice::of(error);
        if (error.kind() != Error::Kind::Disk) {
            notice.actionText = Tr::tr("Mode and Line Settings…");
            notice.action = [this] { Q_EMIT otherSettingsWanted(); };
        }
        m_session.notices().post(notice);
    }
}

} // namespace arcscope::gui
