#include "app/gui/session/session.h"

#include "app/gui/session/capture_run.h"
#include "app/gui/session/comment_book.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/saver.h"
#include "core/base/tr.h"
#include "core/trace/file_set.h"
#include "device/emulator/emulated_host.h"

#include <QFileInfo>

namespace arcscope::gui {

Session::Session(Backend backend)
    : m_sources(std::move(backend))
    , m_saver(std::make_unique<Saver>(*this))
    , m_diagnostician(new Diagnostician(*this))
{
    connect(m_diagnostician, &Diagnostician::changed, this, &Session::followNodeNames);
    m_poller.setInterval(40ms);
    connect(&m_poller, &QTimer::timeout, this, &Session::poll);
}

Session::~Session() = default;

void Session::open(const QString& path, std::optional<trace::LinkType> linkType)
{
    const QString set = trace::setOfPart(path);
    const qsizetype parts = set.isEmpty() || QFileInfo::exists(set) ? 0 : trace::partsOf(set).size();
    openExactly(parts > 1 ? set : path, linkType);
    if (parts > 1 && !m_run) {
        notify({Tone::Accent,
                Tr::tr("%1 is one of %2 files, which are shown as one trace.")
                    .arg(QFileInfo(path).fileName(), QString::number(parts)),
                Tr::tr("Open Only This File"), [=, this] { openExactly(path, linkType); }});
    }
}

void Session::openExactly(const QString& path, std::optional<trace::LinkType> linkType)
{
    const bool piped = path == "-";
    const QFileInfo file(path);
    const QString title = piped ? Tr::tr("Standard input") : file.fileName();
    if (m_run) {
        const auto stopAndOpen = [=, this] {
            if (!m_run)
                return openExactly(path, linkType);
            stop();
            m_afterCapture = [=, this] { openExactly(path, linkType); };
        };
        notify({Tone::Accent, Tr::tr("A capture is running, so %1 was not opened.").arg(title),
                Tr::tr("Stop and Open"), stopAndOpen});
        return;
    }
    const QString whole = piped ? path : file.absoluteFilePath();
    m_keptCaptures.noteOpened(whole);
    replaceDocument(std::make_unique<Document>(std::make_shared<trace::Store>(QStringList(whole), linkType),
                                               title, piped ? QString() : whole));
}

void Session::follow(std::shared_ptr<trace::Store> store, const QString& title)
{
    if (!m_run)
        replaceDocument(std::make_unique<Document>(std::move(store), title, QString()));
}

void Session::close()
{
    if (!m_run)
        replaceDocument(nullptr);
}

void Session::start(const acquisition::Source& source, const acquisition::StopConditions& conditions)
{
    if (m_run) {
        stop();
        m_afterCapture = [=, this] { start(source, conditions); };
        return;
    }
    Q_EMIT documentEnding(); // before there is a new capture to record it in
    RecordingOptions wishes = m_recordingOptions;
    if (conditions.duration || conditions.packets)
        wishes.stop = conditions;
    if (wishes.plan.trigger)
        wishes.plan.trigger->decodeAs = m_decodeAs;
    try {
        const QFuture<void> listing = m_sources.pause();
        m_run = std::make_unique<CaptureRun>(source.options, m_sources.makeHost(source.options), wishes,
                                             source.options.isEmulated() ? QFuture<void>() : listing);
    } catch (const Error& error) {
        m_sources.resume();
        notify(Notice::of(error));
        return;
    }
    m_lastSource = source;
    m_recordingProgress = {};
    m_status = m_run->acquisition().status();
    m_status->notes.clear(); // pollCapture() announces them
    replaceDocument(std::make_unique<Document>(m_run->trace().store(), source.title, m_run->trace().path()));
    Q_EMIT activityChanged();
}

void Session::stop()
{
    m_afterCapture = nullptr;
    if (m_run)
        m_run->stop();
    else if (m_document)
        m_document->stopReading();
    Q_EMIT activityChanged();
}

void Session::setRecordingOptions(const RecordingOptions& options)
{
    m_recordingOptions = options;
    Q_EMIT activityChanged();
    if (m_run)
        notify({Tone::Accent, Tr::tr("The recording options apply from the next capture on.")});
}

const recording::Plan* Session::runningPlan() const
{
    return m_run ? &m_run->plan() : nullptr;
}

bool Session::isStopping() const
{
    return m_run && m_run->isStopping();
}

bool Session::isWithoutAdapter() const
{
    return m_status && m_status->inGap;
}

acquisition::Acquisition* Session::runningAcquisition() const
{
    return m_run ? &m_run->acquisition() : nullptr;
}

emulator::EmulatedHost* Session::emulatedHost() const
{
    return m_run && isEmulated() ? dynamic_cast<emulator::EmulatedHost*>(&m_run->host()) : nullptr;
}

bool Session::isEmulated() const
{
    if (m_run)
        return m_lastSource->options.isEmulated();
    return m_document && m_document->provenance() && m_document->provenance()->emulated;
}

Timestamp Session::endTime() const
{
    const Timestamp latest = m_document ? m_document->snapshot().latest : Timestamp();
    return m_run ? std::max(latest, m_run->acquisition().now()) : latest;
}

void Session::saveAs(const QString& path)
{
    if (m_document)
        m_saver->saveAs(*m_document, path);
    m_poller.start();
}

void Session::exportRecords(const output::Export& order, std::function<void()> afterwards)
{
    if (m_document)
        m_saver->exportRecords(*m_document, order, std::move(afterwards));
    m_poller.start();
}

void Session::cancelSaving()
{
    m_saver->cancel();
}

std::optional<double> Session::savingProgress() const
{
    return m_saver->progress();
}

void Session::setComment(const trace::Record& record, const QString& text)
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
            notify({Tone::Warning, Tr::tr("This trace has no file yet. Save it to keep your comments.")});
    } catch (const Error& error) {
        notify(Notice::of(error));
    }
    Q_EMIT commentsChanged();
    if (m_filter.fields().contains(decode::Field::FrameComment))
        Q_EMIT filterChanged();
}

filter::Filter Session::compileFilter(const QString& text) const
{
    return filter::Filter::compile(text, [this] { return m_nodeNames; });
}

void Session::followNodeNames()
{
    const analysis::NodeNames names = m_diagnostician->diagnosis()->names;
    if (std::exchange(m_nodeNames, names) != names)
        Q_EMIT nodeNamesChanged();

    // A name in the filter may now stand for another node, or for none.
    if (!m_document || !m_diagnostician->hasRecords() || names == m_namesInFilter)
        return;
    const trace::Snapshot::State state = m_document->snapshot().state;
    if (state != trace::Snapshot::State::Following
        && (state == trace::Snapshot::State::Loading || !m_diagnostician->isUpToDate()))
        return;
    m_namesInFilter = names;
    try {
        bool usesNames = false;
        const filter::Filter renewed = filter::Filter::compile(m_filter.text(), [&] {
            usesNames = true;
            return m_nodeNames;
        });
        if (usesNames)
            setFilter(renewed);
    } catch (const Error& error) {
        notify({Tone::Warning, Tr::tr("The filter %1 was taken off. %2").arg(m_filter.text(), error.text())});
        setFilter({});
    }
}

void Session::setFilter(const filter::Filter& filter)
{
    m_namesInFilter = m_nodeNames;
    m_filter = filter;
    Q_EMIT filterChanged();
}

void Session::showFiltered(const QString& filter)
{
    try {
        setFilter(compileFilter(filter));
        Q_EMIT packetsRequested();
    } catch (const Error& error) {
        notify(Notice::of(error.at(filter)));
    }
}

void Session::setDecodeAs(const decode::DecodeAs& rules)
{
    if (std::exchange(m_decodeAs, rules) == rules)
        return;
    Q_EMIT decodeAsChanged();
    Q_EMIT filterChanged();
}

void Session::setFocusTime(std::optional<Timestamp> time)
{
    if (std::exchange(m_focusTime, time) != time)
        Q_EMIT focusTimeChanged();
}

void Session::replaceDocument(std::unique_ptr<Document> document)
{
    Q_EMIT documentEnding();
    m_document.swap(document); // the old one lives until the views have let go of it
    m_saver->forgetDocument();
    m_focusTime.reset();
    m_poller.start();
    Q_EMIT documentReplaced();

    try {
        if (m_document && !m_document->path().isEmpty())
            m_document->setComments(loadComments(m_document->path()));
    } catch (const Error& error) {
        notify(Notice::of(error));
    }

    QStringList rules; // they were made for another trace, and may have been forgotten
    for (const decode::DecodeRule& rule : m_decodeAs.rules())
        rules << rule.title();
    if (m_document && !rules.isEmpty()) {
        notify({Tone::Accent, Tr::tr("Decode As is in force. %1.").arg(rules.join("; ")),
                Tr::tr("Remove the Rules"), [this] { setDecodeAs({}); }});
    }
}

void Session::poll()
{
    pollDocument();
    pollCapture();
    m_saver->poll();
    if (!m_run && !m_saver->isBusy() && (!m_document || m_document->isSettled()))
        m_poller.stop();
}

void Session::pollDocument()
{
    if (!m_document)
        return;
    const bool wasEmpty = m_document->snapshot().empty();
    const bool wasGrowing = m_document->snapshot().isGrowing();
    if (!m_document->refresh())
        return;
    if (wasEmpty && !m_document->snapshot().empty() && !m_document->path().isEmpty())
        m_recentFiles.add(m_document->path());
    Q_EMIT documentChanged();
    if (wasGrowing && !m_document->snapshot().isGrowing())
        reportOnReading();
}

void Session::reportOnReading()
{
    const trace::Snapshot snapshot = m_document->snapshot();
    const QString path = m_document->path();
    if (path.isEmpty()) // a pipe has left a capture
        m_keptCaptures.refresh();
    if (snapshot.failure && !(m_run && snapshot.empty())) { // a capture that never began tells its own cause
        if (!QFileInfo::exists(path))
            m_recentFiles.remove(path);
        if (snapshot.empty())
            close();
        notify(Notice::of(*snapshot.failure));
    }

    trace::ReadReport report = snapshot.report;
    if (std::exchange(report.relabelled, false)) {
        Notice notice{Tone::Accent, trace::ReadReport{.relabelled = true}.notes().join(' ')};
        if (!path.isEmpty()) {
            notice.actionText = Tr::tr("Read as Link Type 7");
            notice.action = [=, this] { openExactly(path, trace::LinkType::Arcnet); };
        }
        notify(notice);
    }
    for (const QString& note : report.notes())
        notify({Tone::Warning, note});
    if (snapshot.state == trace::Snapshot::State::Cancelled && !path.isEmpty())
        notify({Tone::Warning, Tr::tr("Reading was stopped, so this is only the start of the file.")});
}

void Session::pollCapture()
{
    if (!m_run)
        return;
    const acquisition::Status before = *std::exchange(m_status, m_run->acquisition().status());
    if (before != m_status)
        Q_EMIT activityChanged();
    if (!isEmulated()) { // on a plant, an assumption must not wait to be asked for
        for (const QString& note : m_status->notes.mid(before.notes.size()))
            notify({Tone::Accent, note});
    }
    const bool ended = m_run->isFinished() && !m_document->snapshot().isGrowing();
    pollRecording();
    if (ended)
        endCapture();
}

void Session::pollRecording()
{
    using Kind = recording::News::Kind;
    recording::Recording& running = m_run->trace().recording();
    if (const auto before = std::exchange(m_recordingProgress, running.progress());
        before != m_recordingProgress)
        Q_EMIT activityChanged();
    for (const auto& [kind, text] : running.takeNews()) {
        if (kind == Kind::Triggered) {
            notify({Tone::Accent, text, Tr::tr("Show Triggers"),
                    [this] { showFiltered(R"(event.kind == "triggered")"); }, "trigger"});
            Q_EMIT alerted(Tr::tr("The trigger has fired"), text);
        } else if (kind == Kind::Trouble) {
            notify({Tone::Warning, text});
            Q_EMIT alerted(Tr::tr("The recording is in trouble"), text);
        } else {
            notify({Tone::Accent, text});
        }
    }
}

void Session::endCapture()
{
    const std::vector<Error> errors = m_run->errors();
    m_run.reset();
    m_status.reset();
    m_keptCaptures.refresh();
    if (!errors.empty() && !m_document->snapshot().empty())
        Q_EMIT alerted(Tr::tr("The capture has stopped"), errors.front().text());
    Q_EMIT activityChanged();
    if (m_document->snapshot().empty())
        close();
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
        notify(notice);
    }
}

} // namespace arcscope::gui
