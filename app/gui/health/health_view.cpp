#include "app/gui/health/health_view.h"

#include "app/gui/diagnosis/exports.h"
#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/health/evidence_panel.h"
#include "app/gui/health/finding_card.h"
#include "app/gui/health/thresholds_dialog.h"
#include "app/gui/health/verdict_badge.h"
#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace arcscope::gui {

HealthView::HealthView(Session& session)
    : DiagnosisView(session, Tr::tr("Health"), "health")
    , m_headline(makeParagraph({}))
    , m_noFindings(new EmptyState)
    , m_limitsHeading(makeLabel(Tr::tr("Limits of this measurement"), TextStyle::Heading))
    , m_limits(makeSelectableText())
    , m_evidence(new EvidencePanel(session))
{
    auto* splitter = new QSplitter;
    splitter->setObjectName("health");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeScrolled(makeFindings()));
    splitter->addWidget(makeScrolled(m_evidence));
    splitter->setSizes({6000, 4000});
    layOut(makeBar(), splitter);

    connect(&session.navigation(), &Navigation::healthRequested, this, &View::wantsFront);
    connect(&session.diagnostician(), &Diagnostician::changed, this, &HealthView::enableActions);
    connect(&session.capture(), &CaptureController::changed, this, &HealthView::enableActions);
    connect(&session.probe(), &ActiveProbe::changed, this, &HealthView::enableActions);
    enableActions();
}

QBoxLayout* HealthView::makeBar()
{
    m_probe = addAction(Tr::tr("Pro&be the Nodes…"), this, &HealthView::askToProbe);
    m_probe->setToolTip(Tr::tr("In join mode, find out who accepts packets and who answers BACnet"));
    m_baseline = addAction(QString(), this, &HealthView::toggleBaseline);
    QAction* thresholds = addAction(Tr::tr("&Thresholds…"), this, [this] {
        (new ThresholdsDialog(m_session.diagnosisSettings(), this))->open();
    });
    m_report = addAction(Tr::tr("Save a &Report…"), this, [this] { exportReport(m_session, this); });
    m_report->setToolTip(Tr::tr("For the customer, as PDF or HTML"));

    m_headline->setMinimumWidth(1);
    auto* bar = new QHBoxLayout;
    bar->addWidget(new VerdictBadge(m_session, m_session.diagnostician()));
    bar->addWidget(m_headline, 1);
    for (QAction* action : {m_probe, m_baseline, thresholds, m_report})
        bar->addWidget(makeButton(action));
    return bar;
}

QWidget* HealthView::makeFindings()
{
    auto* page = new QWidget;
    page->setAccessibleName(Tr::tr("Findings"));
    m_cardColumn = new QVBoxLayout;
    m_cardColumn->setSpacing(10);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(12, 12, 12, 12);
    column->addLayout(m_cardColumn);
    column->addWidget(m_noFindings, 1);
    column->addSpacing(8);
    column->addWidget(m_limitsHeading);
    column->addWidget(m_limits);
    column->addStretch();
    return page;
}

void HealthView::enableActions()
{
    const Diagnostician& diagnostician = m_session.diagnostician();
    const DiagnosisSettings& settings = m_session.diagnosisSettings();
    m_probe->setEnabled(m_session.probe().canStart());
    m_probe->setIconText(m_session.probe().isRunning() ? Tr::tr("Probing…") : Tr::tr("Probe…"));
    // A report states a verdict, which too short a period does not have.
    m_report->setEnabled(diagnostician.hasRecords() && !diagnostician.percentRead()
                         && !diagnostician.hasFailed()
                         && (m_session.period().isWhole() || diagnostician.hasVerdict()));
    if (settings.baselinePath().isEmpty()) {
        m_baseline->setText(Tr::tr("Choose a B&aseline…"));
        m_baseline->setIconText(Tr::tr("Baseline…"));
        m_baseline->setToolTip(Tr::tr("Compare the nodes with those of a saved trace"));
    } else {
        m_baseline->setText(Tr::tr("Drop the B&aseline"));
        m_baseline->setIconText(settings.isReadingBaseline() ? Tr::tr("Stop Reading the Baseline")
                                                             : QString());
        m_baseline->setToolTip(plainToolTip(settings.baselinePath()));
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
    if (!m_session.diagnosisSettings().baselinePath().isEmpty())
        return m_session.diagnosisSettings().useBaseline({});
    askToOpen(this, Tr::tr("Choose a Baseline"), {Tr::tr("Traces (*.pcapng *.pcap *.cap *.gz)")},
              [this](const QString& path) { m_session.diagnosisSettings().useBaseline(path); });
}

bool HealthView::present(const analysis::Diagnosis& diagnosis, EmptyState& /*emptiness*/)
{
    const Diagnostician& diagnostician = m_session.diagnostician();
    const std::optional<int> percent = diagnostician.percentRead();
    setMessage(m_headline,
               percent                          ? Tr::tr("%1 % of the trace has been analysed.").arg(*percent)
                   : diagnostician.hasVerdict() ? diagnosis.headline()
                                                : QString());

    while (m_cards.size() > std::ssize(diagnosis.findings))
        delete m_cards.takeLast();
    while (m_cards.size() < std::ssize(diagnosis.findings))
        m_cardColumn->addWidget(m_cards.emplace_back(new FindingCard(m_session)));
    for (qsizetype i = 0; i < m_cards.size(); ++i)
        m_cards[i]->present(diagnosis.findings[i]);

    m_noFindings->setVisible(m_cards.isEmpty());
    if (diagnostician.hasFailed()) {
        m_noFindings->explain({"error", Tr::tr("The analysis has failed"),
                               Tr::tr("Open the trace again to have it analysed.")});
    } else if (!percent && !m_session.period().isWhole()) {
        m_noFindings->explain({diagnostician.hasVerdict() ? "good" : "health",
                               Tr::tr("No findings in this period"),
                               diagnostician.hasVerdict()
                                   ? Tr::tr("The verdict in the tool bar covers the whole trace.")
                                   : Tr::tr("Too little of it was observed to call the network healthy."),
                               Tr::tr("Clear Period"), [this] { m_session.period().clear(); }});
    } else if (!diagnostician.hasVerdict()) {
        m_noFindings->explain({.iconName = "waiting",
                               .title = Tr::tr("Nothing found so far"),
                               .advice = Tr::tr("Findings appear here as they are found."),
                               .percent = percent});
    } else {
        m_noFindings->explain(
            {"good", Tr::tr("No findings"),
             m_session.capture().isRunning()
                 ? Tr::tr("If the fault comes only now and then, leave the capture running.")
                 : Tr::tr("If the fault comes only now and then, record for longer.")});
    }

    const QStringList limits = diagnosis.limits + diagnosis.recording.notes;
    setMessage(m_limits, limits.isEmpty() ? QString() : "• " + limits.join("\n• "), LineBreaks::All);
    m_limitsHeading->setVisible(!limits.isEmpty());
    m_evidence->present(diagnosis);
    return true;
}

} // namespace arcscope::gui
