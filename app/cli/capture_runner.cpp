#include "app/cli/capture_runner.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

using source::Status;

// The steps of attaching are many and quick, so they are only shown in passing.
QString statusLine(const Status& status)
{
    if (status.phase == Status::Phase::Attaching || status.phase == Status::Phase::Finished)
        return {};
    if (status.phase != Status::Phase::Capturing)
        return status.activity;
    return (status.emulated ? Tr::tr("Ready on an emulated network: %1") : Tr::tr("Ready: %1"))
        .arg(describe(status));
}

} // namespace

CaptureRunner::CaptureRunner(const source::SourceOptions& options, source::CaptureSetup setup)
    : m_job(providers::open(options), std::move(setup))
{
    m_job.acquisition().onStatus([this](const Status& status) { noteStatus(status); });
}

void CaptureRunner::run(const std::function<QString()>& progress)
{
    const std::stop_callback onSignal(m_signals.token(), [this] { m_job.stop(); });
    m_job.start();
    while (!m_job.waitUntilFinished(100ms)) {
        tellNews();
        const Status status = m_job.acquisition().status();
        if (status.percent)
            showProgress(Tr::tr("%1: %2 %").arg(status.activity, QString::number(*status.percent)));
        else if (status.phase != Status::Phase::Capturing)
            showProgress(status.activity);
        else
            showProgress(progress ? progress() : QString());
    }
    showProgress({});
    tellNews();
}

void CaptureRunner::throwErrors() const
{
    const std::vector<Error>& errors = m_job.errors();
    for (const Error& error : errors) {
        if (&error == &errors.back())
            throw error;
        warn(error.text());
    }
}

ExitStatus CaptureRunner::checkInput()
{
    const QString damage = m_job.acquisition().status().inputDamage;
    if (damage.isEmpty())
        return ExitStatus::Done;
    warn(damage);
    return ExitStatus::BadNews;
}

void CaptureRunner::noteStatus(const Status& status)
{
    const QString line = statusLine(status);
    const std::lock_guard lock(m_mutex);
    m_untold << status.notes.mid(std::exchange(m_notesSeen, status.notes.size()));
    if (line.isEmpty())
        return;
    if (std::exchange(m_phase, status.phase) != status.phase)
        m_linesOfPhase.clear();
    if (!m_linesOfPhase.contains(line)) {
        m_linesOfPhase << line;
        m_untold << line;
    }
}

void CaptureRunner::tellNews()
{
    std::unique_lock lock(m_mutex);
    const QStringList lines = std::exchange(m_untold, {});
    lock.unlock();
    for (const QString& line : lines)
        tell(line);
    for (const recording::News& news : m_job.takeNews())
        (news.kind == recording::News::Kind::Trouble ? warn : tell)(news.text);
}

} // namespace arcscope::cli
