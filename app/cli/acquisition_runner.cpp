#include "app/cli/acquisition_runner.h"

#include "app/cli/console.h"
#include "core/base/tr.h"

#include <future>

namespace arcscope::cli {

namespace {

using acquisition::Status;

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

AcquisitionRunner::AcquisitionRunner(const acquisition::AttachOptions& options)
    : m_acquisition(options)
{
    m_acquisition.onStatus([this](const Status& status) { noteStatus(status); });
}

void AcquisitionRunner::run(const std::function<void()>& work, const std::function<QString()>& progress)
{
    const std::stop_callback onSignal(m_signals.token(), [this] { m_acquisition.stop(); });
    std::future<void> outcome = std::async(std::launch::async, work);
    while (outcome.wait_for(100ms) != std::future_status::ready) {
        tellNews();
        const Status status = m_acquisition.status();
        if (status.percent)
            showProgress(Tr::tr("%1: %2 %").arg(status.activity, QString::number(*status.percent)));
        else if (status.phase != Status::Phase::Capturing)
            showProgress(status.activity);
        else
            showProgress(progress ? progress() : QString());
    }
    showProgress({});
    tellNews();
    outcome.get();
}

void AcquisitionRunner::noteStatus(const Status& status)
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

void AcquisitionRunner::tellNews()
{
    std::unique_lock lock(m_mutex);
    const QStringList lines = std::exchange(m_untold, {});
    lock.unlock();
    for (const QString& line : lines)
        tell(line);
}

} // namespace arcscope::cli
