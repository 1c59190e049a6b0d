#include "app/gui/health/health_view.h"

#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/diagnosis/figure_widget.h"
#include "app/gui/health/evidence_panel.h"
#include "app/gui/health/finding_card.h"
#include "app/gui/health/findings_panel.h"
#include "app/gui/health/incident_log.h"
#include "app/gui/health/thresholds_dialog.h"
#include "app/gui/health/verdict_badge.h"
#include "app/gui/report/report_dialog.h"
#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>
#include <QTimer>

namespace arcscope::gui {

namespace {

QWidget* makeHeadedPart(QBoxLayout* heading, QWidget* content)
{
    auto* part = new QWidget;
    part->setBackgroundRole(QPalette::Base);
    part->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(part);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(heading);
    column->addWidget(content, 1);
    return part;
}

} // namespace

HealthView::HealthView(Session& session)
    : DiagnosisView(session, Tr::tr("Health"), "health")
    , m_headline(makeParagraph({}, TextStyle::Heading))
    , m_nextStep(makeSelectableText())
    , m_log(new IncidentLog(session))
    , m_findings(new FindingsPanel(session))
    , m_evidence(new EvidencePanel(session))
{
    const auto split = [](const char* name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                          int firstPercent) {
        auto* splitter = new QSplitter(orientation);
        splitter->setObjectName(name);
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
        splitter->addWidget(first);
        splitter->addWidget(second);
        splitter->setSizes({100 * firstPercent, 100 * (100 - firstPercent)});
        return splitter;
    };
    m_availability = makeAvailability();
    QWidget* history = split("health-history", Qt::Vertical, m_log, m_availability, 64);
    history->setMinimumWidth(22 * fontMetrics().height()); // rather than widen the window
    layOut(makeBar(), split("health-columns", Qt::Horizontal, history, makeFindingsColumn(), 54));

    connect(&session.navigation(), &Navigation::healthRequested, this, &View::wantsFront);
    connect(&session.diagnostician(), &Diagnostician::changed, this, &HealthView::enableActions);
    connect(&session.capture(), &CaptureController::changed, this, &HealthView::enableActions);
    connect(&session.probe(), &ActiveProbe::changed, this, &HealthView::enableActions);
    enableActions();
}

QBoxLayout* HealthView::makeBar()
{
    m_headline->setObjectName("headline");
    m_headline->setMinimumWidth(1);
    m_headline->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_nextStep->setObjectName("nextStep");
    auto* lines = new QVBoxLayout;
    lines->setContentsMargins(4, 0, 0, 2);
    lines->setSpacing(3);
    lines->addWidget(m_headline);
    lines->addWidget(m_nextStep);
    auto* bar = new QHBoxLayout;
    bar->addWidget(new VerdictBadge(m_session, m_session.diagnostician()));
    bar->addLayout(lines, 1);
    return bar;
}

QWidget* HealthView::makeAvailability()
{
    auto* tiles = new FigureWidget(m_session, analysis::Figure::Availability);
    connect(tiles, &FigureWidget::chosen, tiles, [tiles](arcnet::NodeId id) {
        tiles->select(id);
        tiles->reveal(id);
    });
    connect(tiles, &FigureWidget::activated, &m_session.navigation(), &Navigation::showNode);
    QScrollArea* area = makeScrolled(tiles);
    area->setFocusPolicy(Qt::NoFocus);
    connect(&m_session.documents(), &DocumentManager::replaced, tiles, [tiles, area] {
        tiles->select({});
        area->verticalScrollBar()->setValue(0);
    });

    QLabel* meaning =
        makeLabel(Tr::tr("Share of the time that a node was on the ring and not silent"), TextStyle::Muted);
    meaning->setToolTip(analysis::explainAvailability());
    meaning->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    meaning->setIndent(6);
    QBoxLayout* heading = makeHeadingRow(title(analysis::Figure::Availability), {meaning});
    heading->setContentsMargins(12, 8, 12, 0);
    heading->setStretch(0, 0);
    heading->setStretch(1, 1);
    return makeHeadedPart(heading, area);
}

QWidget* HealthView::makeFindingsColumn()
{
    auto* page = new QWidget;
    page->setAccessibleName(Tr::tr("Findings"));
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_findings);
    column->addWidget(m_evidence, 1);
    QScrollArea* area = makeScrolled(page);
    connect(&m_session.documents(), &DocumentManager::replaced, area,
            [area] { area->verticalScrollBar()->setValue(0); });
    connect(m_log, &IncidentLog::findingRequested, area, [this, area, page](std::size_t index) {
        if (FindingCard* card = m_findings->card(index)) {
            area->verticalScrollBar()->setValue(card->mapTo(page, QPoint()).y() - 2);
            card->pointOut();
        }
    });
    connect(&m_session.markers(), &Markers::changed, area, [this] { m_awaitsMarker = true; });
    m_findingsArea = area;
    return makeHeadedPart(makeHeadingRow(Tr::tr("Findings"), makeButtons()), area);
}

QList<QWidget*> HealthView::makeButtons()
{
    m_probe = addAction(Tr::tr("Pro&be the Nodes…"), this, &HealthView::askToProbe);
    m_probe->setToolTip(
        Tr::tr("In join mode, find out which nodes accept packets and which answer BACnet requests"));
    m_baseline = addAction(QString(), this, &HealthView::toggleBaseline);
    QAction* thresholds = addAction(Tr::tr("&Thresholds…"), this, [this] {
        (new ThresholdsDialog(m_session.diagnosisSettings(), this))->open();
    });
    m_report = addAction(Tr::tr("Re&port…"), this, [this] { showReport(m_session, window()); });
    m_report->setToolTip(Tr::tr("For the customer, as PDF or HTML"));
    addToMenu(MenuPlace::FileReport, {m_report});
    addToMenu(MenuPlace::Network, {m_probe});
    addToMenu(MenuPlace::NetworkEnd, {m_baseline, thresholds});
    return {makeButton(m_probe), makeButton(m_baseline), makeButton(thresholds), makeButton(m_report)};
}

void HealthView::enableActions()
{
    const DiagnosisSettings& settings = m_session.diagnosisSettings();
    m_probe->setEnabled(m_session.probe().canStart());
    m_probe->setIconText(m_session.probe().isRunning()
                             ? Tr::tr("Probing… %1 %").arg(int(100 * m_session.probe().progress().share()))
                             : Tr::tr("Probe…"));
    m_report->setEnabled(canReport(m_session));
    if (!settings.hasBaseline()) {
        m_baseline->setText(Tr::tr("Choose a B&aseline…"));
        m_baseline->setIconText(Tr::tr("Baseline…"));
        m_baseline->setToolTip(Tr::tr("Compare the nodes with those of a saved trace"));
    } else {
        m_baseline->setText(Tr::tr("Remove the B&aseline"));
        m_baseline->setIconText(settings.isReadingBaseline() ? Tr::tr("Stop Reading the Baseline")
                                                             : QString());
        m_baseline->setToolTip(
            plainToolTip(settings.baseline() ? settings.baseline()->title : settings.baselinePath()));
    }
}

void HealthView::askToProbe()
{
    auto* question = new QMessageBox(
        QMessageBox::Question, Tr::tr("Probe the Nodes"),
        Tr::tr("The adapter will broadcast one BACnet Who-Is, and send each node three requests to read its "
               "name, vendor and model. Nothing is written. Nodes that do not speak BACnet get these packets "
               "too, so do not probe a machine that might take them for its own."),
        QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->addButton(Tr::tr("Send the Probe"), QMessageBox::AcceptRole), &QPushButton::clicked,
            &m_session.probe(), &ActiveProbe::start);
    question->setDefaultButton(QMessageBox::Cancel);
    question->open();
}

void HealthView::toggleBaseline()
{
    if (m_session.diagnosisSettings().hasBaseline())
        return m_session.diagnosisSettings().useBaseline({});
    askToOpen(this, Tr::tr("Choose a Baseline"), recordingFilters(),
              [this](const QString& path) { m_session.diagnosisSettings().useBaseline(path); });
}

void HealthView::presentSummary(const analysis::Diagnosis& diagnosis)
{
    const Diagnostician& diagnostician = m_session.diagnostician();
    QString headline;
    QString nextStep;
    if (const std::optional<int> percent = diagnostician.percentRead()) {
        headline = Tr::tr("%1 % of the trace has been analysed.").arg(*percent);
    } else if (!diagnostician.isVerdictWithheld()) {
        headline = diagnosis.headline();
        nextStep = diagnosis.nextStep();
    } else if (m_session.capture().isWithoutAdapter()) {
        headline = Tr::tr("Nothing is captured while the adapter is disconnected.");
        nextStep = Tr::tr("The capture continues when the adapter is back.");
    }
    setMessage(m_headline, headline);
    setMessage(m_nextStep, nextStep);
}

bool HealthView::present(const analysis::Diagnosis& diagnosis, EmptyState& /*emptiness*/)
{
    presentSummary(diagnosis);
    m_log->present(m_session.diagnostician().diagnosis());
    m_availability->setVisible(hasAvailability(diagnosis));
    m_findings->present(diagnosis);
    m_evidence->present(diagnosis);
    if (m_awaitsMarker && m_session.diagnostician().isUpToDate() && !diagnosis.markers.empty()) {
        m_awaitsMarker = false;
        QTimer::singleShot(0, this, [this] {
            m_findingsArea->ensureWidgetVisible(m_evidence->markers());
        }); // once it is laid out
    }
    return true;
}

} // namespace arcscope::gui
