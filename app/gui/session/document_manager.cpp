#include "app/gui/session/document_manager.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/released_annotations.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/line/history/line_spool.h"
#include "core/platform/file_system.h"
#include "core/trace/file_set.h"

#include <QFileInfo>

namespace arcscope::gui {

DocumentManager::DocumentManager(Session& session)
    : m_session(session)
{
    m_poller.setInterval(40ms);
    connect(&m_poller, &QTimer::timeout, this, &DocumentManager::poll);
}

void DocumentManager::open(const QString& path, std::optional<trace::LinkType> linkType,
                           const line::SampleOptions& samples)
{
    const QString set = trace::setOfPart(path);
    const qsizetype parts = set.isEmpty() ? 0 : trace::partsOf(set).size();
    const QString whole = parts > 1 && platform::exists(set) ? trace::patternOfSet(set) : set;
    openExactly(parts > 1 ? whole : path, linkType, samples);
    if (parts > 1 && !m_session.capture().isRunning()) {
        m_session.notices().post({Tone::Accent,
                                  Tr::tr("%1 is one of %2 files, which are shown as one trace.")
                                      .arg(QFileInfo(path).fileName(), QString::number(parts)),
                                  Tr::tr("Open Only This File"),
                                  [=, this] { openExactly(path, linkType, samples); }});
    }
}

void DocumentManager::openExactly(const QString& path, std::optional<trace::LinkType> linkType,
                                  const line::SampleOptions& samples)
{
    const bool piped = path == "-";

    const QString title = piped ? Tr::tr("Standard input") : QFileInfo(path).fileName();
    if (m_session.capture().isRunning()) {
        const auto stopAndOpen = [=, this] {
            m_session.capture().stopThen([=, this] { openExactly(path, linkType, samples); });
        };
        m_session.notices().post({Tone::Accent,
                                  Tr::tr("A capture is running, so %1 was not opened.").arg(title),
                                  Tr::tr("Stop and Open"), stopAndOpen});
        return;
    }
    const QString whole = piped ? path : platform::absolutePath(path);
    m_session.keptCaptures().noteOpened(whole);
    const auto spool = std::make_shared<line::LineSpool>();
    line::SampleOptions options = samples;
    options.observer = [spool](const line::SampleInfo& info) { return spool->begin(info) ? spool : nullptr; };
    const auto store =
        std::make_shared<trace::Store>(QStringList(whole), linkType, line::sampleConversion(options));
    replace(std::make_unique<Document>(store, title, piped ? QString() : whole, spool));
}

void DocumentManager::follow(std::shared_ptr<trace::Store> store, const QString& title, const QString& path,
                             const QString& device)
{
    replace(std::make_unique<Document>(std::move(store), title, path), device);
}

void DocumentManager::stopReading()
{
    if (m_document && !m_session.capture().isRunning())
        m_document->stopReading();
}

void DocumentManager::close()
{
    if (!m_session.capture().isRunning())
        replace(nullptr);
}

void DocumentManager::replace(std::unique_ptr<Document> document, const std::optional<QString>& device)
{
    constexpr Duration longestPause = 10min;
    Q_EMIT aboutToReplace();
    if (m_document) {
        const bool isRestart = device && device == m_device
            && timeBetween(m_document->snapshot().latest, wallClock()) < longestPause;
        Q_EMIT aboutToLeave(
            isRestart || (document && !document->path().isEmpty() && document->path() == m_document->path()));
    }
    if (document && !device) {
        Q_EMIT aboutToOpenFile(document->path());
        try {
            readAnnotations(*document);
        } catch (const Error& error) {
            m_session.notices().postLater(Notice::of(error));
        }
    }
    m_document.swap(document); // the old one lives until the views have let go of it
    m_device = device;
    m_hasWarnedOfNoFile = false;
    m_poller.start();
    Q_EMIT replaced();
    if (m_document)
        Q_EMIT opened();
}

void DocumentManager::readAnnotations(Document& document)
{
    const QString path = document.path();
    if (path.isEmpty() || !platform::exists(trace::filesOf({path}).value(0)))
        return;
    document.setAnnotations(site::loadAnnotations(path));
    std::optional<site::Annotations> released = annotationsByPath(path);
    if (!released)
        return;

    // Nothing says that they were typed for this file, and not for an earlier one of its name.
    if (!released->names.empty()) {
        m_session.notices().postLater(
            {Tone::Accent,
             Tr::tr("The names that an earlier Arcscope kept under this file's name were taken over."),
             Tr::tr("Remove Them"), [this, path] {
                 annotate([](site::Annotations& annotations) { annotations.names = {}; });
                 openExactly(path, {});
             }});
    }
    site::Annotations both = document.annotations();
    both.names.merge(released->names.notIn(both.names));
    both.comments.merge(released->comments);
    if (both.markers.empty())
        both.markers = released->markers;
    document.setAnnotations(both);
    site::saveAnnotations(path, both);
    noteTakenOver(path);
}

bool DocumentManager::isEmulated() const
{
    if (m_session.capture().isRunning())
        return m_session.capture().isEmulated();
    return m_document && m_document->provenance() && m_document->provenance()->emulated;
}

trace::Capabilities DocumentManager::capabilities() const
{
    if (m_document && m_document->provenance()
        && m_document->provenance()->capabilities != trace::Capabilities())
        return m_document->provenance()->capabilities;
    const std::optional<source::Status>& status = m_session.capture().status();
    return status ? status->capabilities : trace::Capabilities();
}

Timestamp DocumentManager::endTime() const
{
    const Timestamp latest = m_document ? m_document->snapshot().latest : Timestamp();
    return std::max(latest, m_session.capture().now().value_or(latest));
}

void DocumentManager::setSavedAs(const QString& path)
{
    m_document->setSavedAs(path);
    if (m_document->annotations() != site::Annotations()) // those for the report are not in the copy
        annotate([](const site::Annotations&) {});
    Q_EMIT changed();
}

void DocumentManager::setComment(const trace::Record& record, const QString& text)
{
    if (!m_document)
        return;
    annotate([&](site::Annotations& annotations) {
        annotations.comments[{record.number, record.time}] = text.toStdString();
    });
    Q_EMIT commentsChanged();
}

void DocumentManager::annotate(const std::function<void(site::Annotations&)>& change)
{
    if (!m_document)
        return;
    site::Annotations annotations = m_document->annotations();
    change(annotations);
    m_document->setAnnotations(annotations);
    m_session.notices().withdraw("annotations");
    try {
        if (!m_document->path().isEmpty())
            site::saveAnnotations(m_document->path(), annotations);
        else if (!std::exchange(m_hasWarnedOfNoFile, true))
            m_session.notices().post(
                {Tone::Warning, Tr::tr("This trace has no file yet. Save it to keep what you typed.")});
    } catch (const Error& error) {
        m_session.notices().post({.tone = Tone::Error,
                                  .text = Tr::tr("What you typed could not be kept.") + ' ' + error.message()
                                      + ' ' + Tr::tr("Save the trace to keep it."),
                                  .topic = "annotations"});
    }
}

void DocumentManager::poll()
{
    if (!m_document || !m_document->snapshot().isGrowing())
        return m_poller.stop();
    const bool wasEmpty = m_document->snapshot().empty();
    const bool wasGrowing = m_document->snapshot().isGrowing();
    if (!m_document->refresh())
        return;
    if (wasEmpty && !m_document->snapshot().empty() && !m_document->path().isEmpty())
        m_session.recentFiles().add(m_document->path());
    Q_EMIT changed();
    if (wasGrowing && !m_document->snapshot().isGrowing())
        reportOnReading();
}

void DocumentManager::reportOnReading()
{
    const trace::Snapshot snapshot = m_document->snapshot();
    const QString path = m_document->path();
    if (path.isEmpty()) // a pipe has left a capture
        m_session.keptCaptures().refresh();
    if (snapshot.failure
        && !(m_session.capture().isRunning()
             && snapshot.empty())) { // a capture that never began tells its own cause
        if (!platform::exists(path))
            m_session.recentFiles().remove(path);
        if (snapshot.empty())
            close();
        if (m_session.capture().isRunning())
            m_session.jobs().reportUnexpected(*snapshot.failure);
        else
            m_session.notices().report(*snapshot.failure);
    }

    trace::ReadReport report = snapshot.report;
    if (std::exchange(report.relabelled, false)) {
        Notice notice{Tone::Accent, trace::ReadReport{.relabelled = true}.notes().join(' ')};
        if (!path.isEmpty()) {
            notice.actionText = Tr::tr("Read as Link Type 7");
            notice.action = [=, this] { openExactly(path, trace::LinkType::Arcnet); };
        }
        m_session.notices().post(notice);
    }
    if (const QString name = std::exchange(report.hiddenSet, {}); !name.isEmpty()) {
        m_session.notices().post(
            {Tone::Warning,
             Tr::tr("Only the file %1 was opened. There is also a rotated set of that name.")
                 .arg(QFileInfo(name).fileName()),
             Tr::tr("Open the Set"), [name, this] { openExactly(trace::patternOfSet(name), {}); }});
    }
    for (const QString& note : report.notes())
        m_session.notices().post({Tone::Warning, note});
    if (snapshot.state == trace::Snapshot::State::Cancelled && !path.isEmpty())
        m_session.notices().post(
            {Tone::Warning, Tr::tr("Reading was stopped, so this is only the start of the file.")});
}

} // namespace arcscope::gui
