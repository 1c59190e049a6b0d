#include "app/gui/session/diagnostician.h"

#include "app/gui/session/background.h"
#include "app/gui/session/name_book.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/settings.h"
#include "core/analysis/names_file.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/trace/event_kinds.h"
#include "device/acquisition/probe_order.h"

#include <QDeadlineTimer>

namespace arcscope::gui {

using analysis::Diagnosis;
using analysis::NodeNames;

namespace {

constexpr auto thresholdsKey = "health/thresholds";
constexpr auto refreshInterval = 400ms;
constexpr std::uint64_t muchToRead = 100'000; // rows

} // namespace

struct Diagnostician::Progress {
    std::shared_ptr<const Diagnosis> diagnosis;
    trace::Row rowsRead = 0;
};

class Diagnostician::Reader {
public:
    explicit Reader(const analysis::Thresholds& thresholds)
        : m_analysis(thresholds)
    {
    }

    // It reads for a moment only, so that a long file shows its findings as they come.
    Progress readOn(const trace::Snapshot& snapshot, const analysis::Knowledge& knowledge)
    {
        m_cursor.setSnapshot(snapshot);
        if (m_cursor.position() < snapshot.firstRow || m_cursor.position() == 0) { // rotation got there first
            for (const QByteArray& frame : snapshot.restated)
                m_analysis.add(
                    {.time = snapshot.earliest, .layout = trace::Layout::Event, .frame = viewOf(frame)});
        }
        const QDeadlineTimer pause(refreshInterval);
        while (const trace::Record* record = m_cursor.next()) {
            m_analysis.add(*record);
            if (m_cursor.position() % 4096 == 0 && pause.hasExpired())
                break;
        }
        Diagnosis diagnosis = m_analysis.diagnose(knowledge);
        if (!snapshot.report.damage.isEmpty())
            diagnosis.limits << snapshot.report.damage;
        if (snapshot.state == trace::Snapshot::State::Cancelled)
            diagnosis.limits << Tr::tr("Reading was stopped, so this is only the start of the file.");
        return {std::make_shared<const Diagnosis>(std::move(diagnosis)), m_cursor.position()};
    }

private:
    analysis::Analysis m_analysis;
    trace::Cursor m_cursor;
};

Diagnostician::Diagnostician(Session& session)
    : QObject(&session)
    , m_session(session)
    , m_diagnosis(std::make_shared<const Diagnosis>())
{
    for (const QString& assignment : userSettings().value(thresholdsKey).toStringList()) {
        try {
            applyThreshold(m_thresholds, assignment);
        } catch (const Error& error) { // the default stays, and there is no window yet to say so in
            QTimer::singleShot(0, this, [this, error] {
                m_session.notify(Notice::of(error.at(userSettings().fileName())));
            });
        }
    }
    m_pace.setSingleShot(true);
    m_pace.setInterval(refreshInterval);
    connect(&m_pace, &QTimer::timeout, this, &Diagnostician::catchUp);
    connect(&session, &Session::documentReplaced, this, &Diagnostician::takeOverDocument);
    connect(&session, &Session::documentChanged, this, [this] {
        const bool ended = !m_session.document()->snapshot().isGrowing();
        m_outdated |= ended; // the report on the reading may be news
        if (ended || !m_pace.isActive())
            catchUp();
    });
    connect(&session, &Session::activityChanged, this, [this] { m_probing &= m_session.isCapturing(); });
}

Diagnostician::~Diagnostician()
{
    m_baselineJob.request_stop();
}

bool Diagnostician::isUpToDate() const
{
    const Document* document = m_session.document();
    return !document || (!m_busy && !m_outdated && m_rowsRead >= document->snapshot().endRow);
}

std::optional<int> Diagnostician::percentRead() const
{
    if (!m_session.document())
        return std::nullopt;
    const trace::Snapshot& snapshot = m_session.document()->snapshot();
    const bool loading = snapshot.state == trace::Snapshot::State::Loading && !m_session.isCapturing();
    if (!loading && m_rowsRead + muchToRead > snapshot.endRow)
        return std::nullopt;
    return int(100 * (loading ? snapshot.progress : 1) * double(m_rowsRead) / double(snapshot.endRow + 1));
}

bool Diagnostician::hasVerdict() const
{
    if (m_diagnosis->verdict != analysis::Verdict::Healthy)
        return true;
    const bool young =
        m_session.isCapturing() && !m_diagnosis->mapped && m_diagnosis->recording.length() < 1min;
    return hasRecords() && !young && !percentRead() && !m_session.isWithoutAdapter();
}

void Diagnostician::takeOverDocument()
{
    const NodeNames earlier = m_diagnosis->names;
    const Document* document = m_session.document();
    m_markers = 0;
    m_unsaved = {};
    try {
        if (document && !document->path().isEmpty())
            m_unsaved = loadRememberedNames(document->path());
    } catch (const Error& error) {
        QTimer::singleShot(0, this, [this, error] { m_session.notify(Notice::of(error)); });
    }
    m_knowledge.names = m_unsaved;
    m_diagnosis = std::make_shared<const Diagnosis>();
    readAfresh();
    if (document && !m_forNextTrace.empty())
        return label(std::exchange(m_forNextTrace, {}));

    // They are offered and not assumed, because the laptop may have moved to another plant.
    if (m_session.isCapturing() && !earlier.labelled().empty() && !m_knowledge.baseline) {
        QTimer::singleShot(0, this, [this, earlier] {
            m_session.notify({Tone::Accent, Tr::tr("The last trace had names for its nodes."),
                              Tr::tr("Use Them Here"), [this, earlier] { label(earlier); }});
        });
    }
}

void Diagnostician::readAfresh()
{
    m_reader = m_session.document() ? std::make_shared<Reader>(m_thresholds) : nullptr;
    m_rowsRead = 0;
    m_busy = false;
    knowledgeChanged();
}

void Diagnostician::knowledgeChanged()
{
    m_outdated = true;
    catchUp();
    Q_EMIT changed();
}

void Diagnostician::catchUp()
{
    if (m_busy || isUpToDate())
        return;
    m_busy = true;
    m_outdated = false;
    m_pace.start();
    inBackground(
        this,
        [reader = m_reader, snapshot = m_session.document()->snapshot(), knowledge = m_knowledge] {
            return reader->readOn(snapshot, knowledge);
        },
        [this, reader = m_reader](const Progress& progress) {
            if (reader == m_reader)
                publish(progress);
        },
        [this](const Error& error) { m_session.notify(Notice::of(error)); });
}

void Diagnostician::publish(const Progress& progress)
{
    m_diagnosis = progress.diagnosis;
    m_rowsRead = progress.rowsRead;
    m_busy = false;
    if (m_outdated || !m_pace.isActive())
        catchUp();
    Q_EMIT changed();
}

void Diagnostician::label(const NodeNames& labels)
{
    const Document* document = m_session.document();
    if (!document)
        return m_forNextTrace.merge(labels);
    m_knowledge.names.merge(labels);
    knowledgeChanged();
    if (m_session.isCapturing() && !m_session.isStopping()) {
        for (const trace::Event& event : labels.toEvents())
            m_session.runningAcquisition()->record(event);
        return;
    }
    const bool isFirst = m_unsaved.empty();
    m_unsaved.merge(labels);
    try {
        if (!document->path().isEmpty())
            rememberNames(document->path(), m_unsaved);
        if (isFirst) {
            m_session.notify({Tone::Accent,
                              Tr::tr("The file stays as it is. Save As makes a copy with the names in it.")});
        }
    } catch (const Error& error) {
        m_session.notify(Notice::of(error));
    }
}

void Diagnostician::label(arcnet::NodeId id, const analysis::NodeLabel& label)
{
    NodeNames one;
    one.set(id, label);
    this->label(one);
}

analysis::NodeLabel Diagnostician::labelOf(arcnet::NodeId id) const
{
    NodeNames latest = m_diagnosis->names;
    latest.merge(m_knowledge.names);
    return latest.label(id);
}

void Diagnostician::importNames(const QString& path)
{
    inBackground(
        this, [path] { return analysis::loadNames(path); },
        [this](const NodeNames& names) {
            label(names);
            m_session.notify({Tone::Good,
                              counted(names.labelled().size(), Tr::tr("1 node was named."),
                                      Tr::tr("%1 nodes were named."))});
        },
        [this](const Error& error) { m_session.notify(Notice::of(error)); });
}

int Diagnostician::dropMarker()
{
    if (!m_session.isCapturing() || m_session.isStopping())
        return 0;
    ++m_markers;
    m_session.runningAcquisition()->record(trace::Event(trace::Level::Notice, trace::kind::marker)
                                               .set("number", m_markers)
                                               .set("text", '#' + QString::number(m_markers)));
    return m_markers;
}

void Diagnostician::wordMarker(int number, const QString& text)
{
    if (!m_session.isCapturing() || m_session.isStopping())
        return m_session.notify(
            {Tone::Warning, Tr::tr("The capture has ended, so this note is not in it: %1").arg(text)});
    m_session.runningAcquisition()->record(trace::Event(trace::Level::Notice, trace::kind::markerNote)
                                               .set("marker", number)
                                               .set("text", analysis::oneLine(text)));
}

void Diagnostician::useBaseline(const QString& path)
{
    std::exchange(m_baselineJob, {}).request_stop(); // the newest request wins
    m_baselinePath = path;
    m_knowledge.baseline.reset();
    knowledgeChanged();
    if (path.isEmpty())
        return;
    const std::stop_token stop = m_baselineJob.get_token();
    inBackground(
        this, [path, stop] { return analysis::loadBaseline(path, stop); },
        [this, stop](const analysis::Baseline& baseline) {
            if (stop.stop_requested())
                return;
            m_knowledge.baseline = baseline;
            knowledgeChanged();
        },
        [this, stop](const Error& error) {
            if (stop.stop_requested())
                return;
            useBaseline({});
            m_session.notify(Notice::of(error));
        });
}

void Diagnostician::setThresholds(const analysis::Thresholds& thresholds)
{
    if (std::exchange(m_thresholds, thresholds) == thresholds)
        return;
    userSettings().setValue(thresholdsKey, changedThresholds(thresholds));
    readAfresh();
}

// The probe waits for the token itself, so a ring that keeps reconfiguring can be probed too.
bool Diagnostician::canProbe() const
{
    const std::optional<acquisition::Status>& status = m_session.status();
    return status && status->mode == acquisition::Mode::Join
        && status->phase == acquisition::Status::Phase::Capturing && !m_session.isStopping() && !m_probing;
}

void Diagnostician::probe()
{
    if (!canProbe())
        return;
    m_probing = true;
    Q_EMIT changed();

    // This runs on the acquisition thread, which the session ends before it destroys its children.
    const auto report = [this](const Notice& notice) {
        QMetaObject::invokeMethod(this, [this, notice] {
            m_probing = false;
            m_session.notify(notice);
            Q_EMIT changed();
        });
    };
    const Notice finished{Tone::Good,
                          Tr::tr("The probe has finished. The table of nodes shows who answered.")};
    m_session.runningAcquisition()->submit(acquisition::probeOrder(
        {}, [=] { report(finished); }, [=](const Error& error) { report(Notice::of(error)); }));
}

} // namespace arcscope::gui
