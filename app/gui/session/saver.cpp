#include "app/gui/session/saver.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/trace/trace_writer.h"
#include "device/providers/providers.h"

#include <QDir>

namespace arcscope::gui {

Saver::Saver(Session& session)
    : m_session(session)
{
    m_ticker.setInterval(40ms);
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        if (!m_job.isRunning())
            m_ticker.stop();
        Q_EMIT changed();
    });
    connect(&session.documents(), &DocumentManager::replaced, this,
            [this] { m_isOfCurrentDocument = false; });
}

Saver::~Saver()
{
    m_job.wait();
}

// `write` gives something false when it was cancelled.
template <typename Write, typename Written>
void Saver::start(const QString& path, Write write, Written written)
{
    if (m_job.isRunning())
        return m_session.notices().post({Tone::Warning, Tr::tr("%1 is still being saved.").arg(m_path)});
    m_session.notices().withdraw("save");
    m_path = path;
    m_isOfCurrentDocument = true;
    m_job = m_session.jobs().start(
        this,
        [write](JobContext& job) {
            return write([&job](double done) {
                job.setProgress(done);
                return !job.stopRequested();
            });
        },
        [this, written](const auto& result) {
            if (result)
                return written(result);
            m_session.notices().post({Tone::Accent,
                                      Tr::tr("Saving was cancelled, and %1 was not written.")
                                          .arg(QDir::toNativeSeparators(m_path))});
        },
        m_session.notices().reporter("save"));
    m_ticker.start();
    Q_EMIT changed();
}

void Saver::saveAs(const QString& path)
{
    if (!m_session.documents().current())
        return;
    const trace::Snapshot snapshot = m_session.documents().current()->snapshot();
    const QString absolute = platform::absolutePath(path);
    const std::vector<AddedMarker> markers = m_session.markers().added();
    start(
        absolute,
        [snapshot, absolute, markers, names = m_session.labels().unsaved().toEvents(),
         inputs = inputs()](const auto& proceed) {
            return trace::save(snapshot, absolute, proceed, names, inputs,
                               trace::Insertions(eventsOf(markers)));
        },
        [this, snapshot, markers](bool) { reportSaved(snapshot, markers); });
}

void Saver::exportRecords(output::Export request, std::function<void()> afterwards)
{
    if (!m_session.documents().current())
        return;
    request.additions = m_session.labels().unsaved().toEvents();
    request.otherInputs = inputs();
    const std::vector<AddedMarker> markers = request.format == output::ExportFormat::Pcapng
        ? m_session.markers().added()
        : std::vector<AddedMarker>();
    request.insertions = eventsOf(markers);
    start(
        request.path,
        [snapshot = m_session.documents().current()->snapshot(), request](const auto& proceed) {
            return output::exportRecords(snapshot, request, proceed);
        },
        [this, markers, afterwards = std::move(afterwards)](std::optional<std::uint64_t> count) {
            m_session.markers().noteWritten(platform::absolutePath(m_path), markers);
            reportExported(*count, afterwards);
        });
}

trace::InputFiles Saver::inputs() const
{
    return traceInputs().add(trace::InputFiles::Role::Messages, m_session.messages().path());
}

trace::InputFiles Saver::traceInputs() const
{
    const Document* document = m_session.documents().current();
    trace::InputFiles files(document ? document->snapshot().paths : QStringList());
    files.add(trace::InputFiles::Role::Trace, m_session.diagnosisSettings().baselinePath());
    if (const std::optional<site::Site>& site = m_session.sites().current())
        files.add(trace::InputFiles::Role::Site, site->filePath());
    if (m_session.capture().isRunning())
        files.add(providers::inputsOf(m_session.capture().lastSource()->options));
    return files;
}

std::optional<double> Saver::progress() const
{
    return m_job.isRunning() ? std::optional(m_job.progress()) : std::nullopt;
}

void Saver::reportExported(std::uint64_t count, const std::function<void()>& afterwards)
{
    m_session.keptCaptures().noteOverwritten(platform::absolutePath(m_path));
    if (afterwards)
        return afterwards();
    m_session.notices().post(
        {count > 0 ? Tone::Good : Tone::Warning,
         Tr::tr("Exported %Ln record(s) to %1.", nullptr, count).arg(QDir::toNativeSeparators(m_path))});
}

void Saver::reportSaved(const trace::Snapshot& snapshot, const std::vector<AddedMarker>& markers)
{
    const Document* document = m_isOfCurrentDocument ? m_session.documents().current() : nullptr;
    if (!document || document->path() != m_path)
        m_session.keptCaptures().noteOverwritten(m_path);
    m_session.recentFiles().add(m_path);

    const QString shown = QDir::toNativeSeparators(m_path);
    const bool isPcap = trace::formatOfName(shown) == trace::FileFormat::Pcap;
    std::optional<Notice> notice;
    if (snapshot.isGrowing()) {
        notice = {Tone::Accent,
                  Tr::tr("Saved the records so far to %1. Later ones are not in it.").arg(shown)};
    } else if (snapshot.report.drops.total() > 0 && isPcap) {
        notice = {
            Tone::Accent,
            Tr::tr("Saved the packets to %1. Only a .pcapng can say that some were dropped.").arg(shown)};
    } else if ((snapshot.events > 0 || !markers.empty()) && isPcap) {
        notice = {Tone::Accent, Tr::tr("Saved the packets to %1. A .pcapng keeps events too.").arg(shown)};
    } else if (document) {
        if (snapshot.state == trace::Snapshot::State::Complete) { // a pipe's spool comes last
            const QString kept = document->path();
            m_session.keptCaptures().noteSaved(kept.isEmpty() ? snapshot.paths.last() : kept, m_path);
        }
        // A copy with markers in it has more records than the trace on show, so it cannot take its place.
        if (markers.empty() && m_session.markers().added().empty()) {
            m_session.documents().setSavedAs(m_path);
        } else {
            notice = {
                Tone::Good,
                Tr::tr("Saved a copy with %Ln added marker(s) to %1.", nullptr, markers.size()).arg(shown)};
        }
    }
    // This may open the file, which clears the notices.
    m_session.markers().noteWritten(m_path, isPcap ? std::vector<AddedMarker>() : markers);
    if (notice)
        m_session.notices().post(*notice);
}

} // namespace arcscope::gui
