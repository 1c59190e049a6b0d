#include "app/gui/session/diagnostician.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

#include <QDeadlineTimer>

namespace arcscope::gui {

using analysis::Diagnosis;

namespace {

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
    : m_session(session)
    , m_diagnosis(std::make_shared<const Diagnosis>())
{
    m_pace.setSingleShot(true);
    m_pace.setInterval(refreshInterval);
    connect(&m_pace, &QTimer::timeout, this, &Diagnostician::catchUp);
    connect(&session.documents(), &DocumentManager::replaced, this, &Diagnostician::takeOverDocument);
    connect(&session.documents(), &DocumentManager::changed, this, [this] {
        const bool ended = !m_session.documents().current()->snapshot().isGrowing();
        m_outdated |= ended; // the report on the reading may be news
        if (ended || !m_pace.isActive())
            catchUp();
    });
    connect(&session.labels(), &NodeLabels::givenChanged, this, &Diagnostician::knowledgeChanged);
    connect(&session.diagnosisSettings(), &DiagnosisSettings::baselineChanged, this,
            &Diagnostician::knowledgeChanged);
    connect(&session.diagnosisSettings(), &DiagnosisSettings::thresholdsChanged, this,
            &Diagnostician::readAfresh);
}

bool Diagnostician::isUpToDate() const
{
    const Document* document = m_session.documents().current();
    return !document || (!m_busy && !m_outdated && m_rowsRead >= document->snapshot().endRow);
}

std::optional<int> Diagnostician::percentRead() const
{
    if (!m_session.documents().current())
        return std::nullopt;
    const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
    const bool loading =
        snapshot.state == trace::Snapshot::State::Loading && !m_session.capture().isRunning();
    if (!loading && m_rowsRead + muchToRead > snapshot.endRow)
        return std::nullopt;
    return int(100 * (loading ? snapshot.progress : 1) * double(m_rowsRead) / double(snapshot.endRow + 1));
}

bool Diagnostician::hasVerdict() const
{
    if (m_diagnosis->verdict != analysis::Verdict::Healthy)
        return true;
    const bool young =
        m_session.capture().isRunning() && !m_diagnosis->mapped && m_diagnosis->recording.length() < 1min;
    return hasRecords() && !young && !percentRead() && !m_session.capture().isWithoutAdapter();
}

void Diagnostician::takeOverDocument()
{
    m_diagnosis = std::make_shared<const Diagnosis>();
    m_session.labels().takeFromDiagnosis({});
    readAfresh();
}

void Diagnostician::readAfresh()
{
    m_reader = m_session.documents().current()
        ? std::make_shared<Reader>(m_session.diagnosisSettings().thresholds())
        : nullptr;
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
    if (m_busy || !m_reader || isUpToDate())
        return;
    m_busy = true;
    m_outdated = false;
    m_pace.start();
    m_session.jobs().start(
        this,
        [reader = m_reader, snapshot = m_session.documents().current()->snapshot(),
         knowledge = analysis::Knowledge{.names = m_session.labels().given(),
                                         .baseline = m_session.diagnosisSettings().baseline()}] {
            return reader->readOn(snapshot, knowledge);
        },
        [this, reader = m_reader](const Progress& progress) {
            if (reader == m_reader)
                publish(progress);
        });
}

void Diagnostician::publish(const Progress& progress)
{
    m_diagnosis = progress.diagnosis;
    m_session.labels().takeFromDiagnosis(m_diagnosis->names);
    m_rowsRead = progress.rowsRead;
    m_busy = false;
    if (m_outdated || !m_pace.isActive())
        catchUp();
    Q_EMIT changed();
}

} // namespace arcscope::gui
