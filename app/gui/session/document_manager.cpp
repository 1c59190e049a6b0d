#include "app/gui/session/document_manager.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/comment_store.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/recent_files.h"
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

void DocumentManager::follow(std::shared_ptr<trace::Store> store, const QString& title, const QString& path)
{
    replace(std::make_unique<Document>(std::move(store), title, path));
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

void DocumentManager::replace(std::unique_ptr<Document> document)
{
    Q_EMIT aboutToReplace();
    m_document.swap(document); // the old one lives until the views have let go of it
    m_poller.start();
    Q_EMIT replaced();
    if (!m_document)
        return;
    try {
        if (!m_document->path().isEmpty())
            m_document->setComments(loadComments(m_document->path()));
    } catch (const Error& error) {
        m_session.notices().report(error);
    }
    Q_EMIT opened();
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
    Q_EMIT changed();
}

void DocumentManager::setComment(const trace::Record& record, const QString& text)
{
    if (!m_document)
        return;
    trace::Comments comments = m_document->comments();
    comments[{record.number, record.time}] = text.toStdString();
    m_document->setComments(comments);
    try {
        if (!m_document->path().isEmpty())
            storeComments(m_document->path(), comments);
        else if (comments.size() == 1)
            m_session.notices().post(
                {Tone::Warning, Tr::tr("This trace has no file yet. Save it to keep your comments.")});
    } catch (const Error& error) {
        m_session.notices().report(error);
    }
    Q_EMIT commentsChanged();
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
