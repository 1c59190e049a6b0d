#include "app/gui/site/visit_list.h"

#include "app/gui/comparison/comparison_dialog.h"
#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QTableWidget>

namespace arcscope::gui {

namespace {

enum VisitColumn : std::uint8_t { BeganColumn, LengthColumn, VerdictColumn, NoteColumn, FoundColumn };

} // namespace

VisitList::VisitList(Session& session)
    : SiteTable(session, Tr::tr("Visits"), "visits",
                {Tr::tr("Began"), Tr::tr("Length", "a duration"), Tr::tr("Verdict"), Tr::tr("Your note"),
                 Tr::tr("What was found")},
                Tr::tr("There is no visit yet. While this site is open, every capture becomes one."))
    , m_open(makeButton(Tr::tr("Open", "a button"),
                        [this] { m_session.documents().open(chosenPaths().value(0)); }))
    , m_compare(makeButton(Tr::tr("Compare…"),
                           [this] {
                               const QStringList paths = chosenPaths();
                               (new ComparisonDialog(m_session, this,
                                                     paths.size() > 1 ? paths.last() : QString(),
                                                     paths.value(0)))
                                   ->open();
                           }))
    , m_baseline(makeButton(Tr::tr("Use as Baseline"),
                            [this] { m_session.diagnosisSettings().useBaseline(chosenPaths().value(0)); }))
    , m_record(makeButton(Tr::tr("Record a Visit…"), [this] { m_session.navigation().askToConnect(); }))
{
    m_record->setIcon(icon("start", Tone::Good));
    m_baseline->setToolTip(Tr::tr("From now on, expect the nodes of this visit"));
    QPushButton* add = makeButton(Tr::tr("Add a File…"), [this] {
        askToOpen(this, Tr::tr("Add a Recording as a Visit"), recordingFilters(),
                  [this](const QString& path) { m_session.sites().addVisit(path); });
    });
    m_fitter->reserve(NoteColumn, 10 * fontMetrics().height());
    layOut({m_open, m_compare, m_baseline, add, m_record});
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &VisitList::enableButtons);
    connect(m_table, &QTableWidget::cellActivated, this, [this](int row, int column) {
        if (column != NoteColumn)
            m_session.documents().open(m_visits.at(row).path);
    });
    connect(&session.sites(), &Sites::changed, this, &VisitList::followSite);
    connect(&session.sites(), &Sites::visitsChanged, this, &VisitList::look);
    connect(&session.capture(), &CaptureController::changed, this, [this] {
        if (m_record->isEnabled() == m_session.capture().isRunning())
            look();
        enableButtons();
    });
    refresh();
}

void VisitList::showEvent(QShowEvent* /*event*/)
{
    look();
}

void VisitList::followSite()
{
    const auto judgedBy = [](const site::Site& site) {
        return std::tie(site.folder, site.thresholds, site.baseline, site.messages, site.names);
    };
    const site::Site before = std::exchange(m_site, m_session.sites().current().value_or(site::Site()));
    if (before.folder != m_site.folder)
        m_visits.clear();
    if (judgedBy(before) != judgedBy(m_site)) {
        for (auto& [path, outcome] : m_outcomes)
            outcome.bytes = 0; // it stays on show until it has been judged again
        look();
    }
    refresh();
}

void VisitList::look()
{
    m_job.cancel();
    if (!isVisible() || m_site.folder.isEmpty())
        return;
    m_job = m_session.jobs().start(
        this, [site = m_site] { return listVisits(site); },
        [this](const std::vector<site::Visit>& visits) {
            m_visits = visits;
            judgeNext();
        });
}

bool VisitList::isBeingRecorded(const site::Visit& visit) const
{
    return m_session.capture().isRunning() && m_session.documents().current()->path() == visit.path;
}

void VisitList::judgeNext()
{
    refresh();
    const auto next = std::ranges::find_if(m_visits, [this](const site::Visit& visit) {
        return m_outcomes[visit.path].bytes != visit.bytes && !isBeingRecorded(visit);
    });
    if (next == m_visits.end() || !isVisible())
        return;
    const auto judge = [site = m_site, visit = *next](const JobContext& job) -> Outcome {
        try {
            const auto [diagnosis, title, damage] =
                diagnoseFile(visit.path, site.settings(), job.stopToken());
            const QString verdict = diagnosis.verdictText();
            return {visit.bytes, describe(diagnosis.recording.length()),
                    diagnosis.recording.emulated ? Tr::tr("%1 (emulated)").arg(verdict) : verdict,
                    damage.isEmpty() ? diagnosis.headline() : damage, verdictInk(diagnosis)};
        } catch (const Error& error) {
            return {visit.bytes, {}, Tr::tr("Not read"), error.text()};
        }
    };
    m_job = m_session.jobs().start(this, judge, [this, path = next->path](const Outcome& outcome) {
        m_outcomes[path] = outcome;
        judgeNext();
    });
}

void VisitList::refresh()
{
    std::vector<QStringList> rows;
    rows.reserve(m_visits.size());
    for (const site::Visit& visit : m_visits) {
        const Outcome& outcome = m_outcomes[visit.path];
        rows.push_back({visit.start ? dateText(*visit.start) : printable(visit.name), outcome.length,
                        isBeingRecorded(visit)          ? Tr::tr("Recording…")
                            : outcome.verdict.isEmpty() ? Tr::tr("Analysing")
                                                        : outcome.verdict,
                        m_site.visitNotes.value(visit.name),
                        displayText(outcome.headline, LineBreaks::None)});
    }
    present(rows, [](int column) { return column == NoteColumn; });
    for (int row = 0; const site::Visit& visit : m_visits) {
        m_table->item(row, BeganColumn)->setToolTip(plainToolTip(visit.name));
        m_table->item(row, FoundColumn)->setToolTip(plainToolTip(m_outcomes[visit.path].headline));
        m_table->item(row++, VerdictColumn)->setIcon(signOf(toneOf(m_outcomes[visit.path].ink)));
    }
    m_fitter->fit();
    enableButtons();
}

void VisitList::enableButtons()
{
    const bool isCapturing = m_session.capture().isRunning();
    const qsizetype chosen = chosenPaths().size();
    m_open->setEnabled(chosen == 1 && !isCapturing);
    m_baseline->setEnabled(chosen == 1);
    m_compare->setEnabled(!m_visits.empty());
    m_record->setEnabled(!isCapturing);
}

void VisitList::edited(int row, int column, const QString& text)
{
    if (column == NoteColumn) {
        m_session.sites().change(
            [&, name = m_visits.at(row).name](site::Site& site) { site.visitNotes[name] = text; });
    }
}

QStringList VisitList::chosenPaths() const
{
    QStringList paths;
    for (int row = 0; const site::Visit& visit : m_visits) {
        if (m_table->selectionModel()->isRowSelected(row++))
            paths << visit.path;
    }
    return paths;
}

} // namespace arcscope::gui
