#include "app/gui/session/saver.h"

#include "app/gui/session/diagnostician.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/trace/trace_writer.h"

#include <QDir>
#include <QFileInfo>

namespace arcscope::gui {

Saver::Saver(Session& session)
    : m_session(session)
{
}

void Saver::saveAs(Document& document, const QString& path)
{
    if (!mayStart())
        return;
    m_document = &document;
    m_job = std::make_unique<SaveJob>(document.snapshot(), QFileInfo(path).absoluteFilePath(), std::nullopt,
                                      m_session.diagnostician().unsavedNames().toEvents());
    Q_EMIT m_session.activityChanged();
}

void Saver::exportRecords(const Document& document, output::Export order, std::function<void()> afterwards)
{
    if (!mayStart())
        return;
    m_afterExport = std::move(afterwards);
    order.additions = m_session.diagnostician().unsavedNames().toEvents();
    const QString path = order.path;
    m_job = std::make_unique<SaveJob>(document.snapshot(), path, std::move(order));
    Q_EMIT m_session.activityChanged();
}

bool Saver::mayStart()
{
    if (m_job)
        m_session.notify({Tone::Warning, Tr::tr("%1 is still being saved.").arg(m_job->path())});
    return !m_job;
}

void Saver::cancel()
{
    if (m_job)
        m_job->cancel();
}

std::optional<double> Saver::progress() const
{
    return m_job ? std::optional(m_job->progress()) : std::nullopt;
}

void Saver::poll()
{
    if (!m_job)
        return;
    if (m_job->isFinished())
        report(*std::exchange(m_job, nullptr));
    Q_EMIT m_session.activityChanged();
}

void Saver::report(const SaveJob& job)
{
    const QString shown = QDir::toNativeSeparators(job.path());
    if (job.error())
        return m_session.notify(Notice::of(*job.error()));
    if (!job.succeeded())
        return m_session.notify(
            {Tone::Accent, Tr::tr("Saving was cancelled, and %1 was not written.").arg(shown)});

    const bool savedAgain = !job.exported() && m_document && m_document->path() == job.path();
    if (!savedAgain)
        m_session.keptCaptures().noteOverwritten(QFileInfo(job.path()).absoluteFilePath());

    if (const std::optional<std::uint64_t> count = job.exported()) {
        if (m_afterExport)
            return m_afterExport();
        return m_session.notify(
            {*count > 0 ? Tone::Good : Tone::Warning,
             counted(*count, Tr::tr("Exported 1 record to %2."), Tr::tr("Exported %1 records to %2."))
                 .arg(shown)});
    }

    m_session.recentFiles().add(job.path());
    if (job.snapshot().isGrowing()) {
        m_session.notify(
            {Tone::Accent, Tr::tr("Saved the records so far to %1. Later ones are not in it.").arg(shown)});
    } else if (job.snapshot().events > 0 && trace::formatOfName(shown) == trace::FileFormat::Pcap) {
        m_session.notify(
            {Tone::Accent, Tr::tr("Saved the packets to %1. A .pcapng keeps events too.").arg(shown)});
    } else if (m_document) {
        if (job.snapshot().state == trace::Snapshot::State::Complete) { // a pipe's spool comes last
            const QString kept = m_document->path();
            m_session.keptCaptures().noteSaved(kept.isEmpty() ? job.snapshot().paths.last() : kept,
                                               job.path());
        }
        m_document->setSavedAs(job.path());
        Q_EMIT m_session.documentChanged();
    }
}

} // namespace arcscope::gui
