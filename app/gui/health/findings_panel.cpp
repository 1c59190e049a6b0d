#include "app/gui/health/findings_panel.h"

#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/health/finding_card.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QPainter>

namespace arcscope::gui {

namespace {

class TintedBox : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), wash(Tone::Accent)); }
};

} // namespace

FindingsPanel::FindingsPanel(Session& session)
    : m_session(session)
    , m_unchecked(makeSelectableText())
    , m_uncheckedBox(makeUncheckedBox())
    , m_cardColumn(new QVBoxLayout)
    , m_noFindings(new EmptyState)
{
    m_cardColumn->setSpacing(10);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 2, 12, 4);
    column->setSpacing(10);
    column->addWidget(m_uncheckedBox);
    column->addLayout(m_cardColumn);
    column->addWidget(m_noFindings);
}

QWidget* FindingsPanel::makeUncheckedBox()
{
    auto* box = new TintedBox;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins(12, 10, 12, 10);
    grid->addWidget(new IconLabel(fontMetrics().height() + 2, signOf(Tone::Accent)), 0, 0);
    grid->addWidget(makeLabel(Tr::tr("What could not be checked"), TextStyle::Heading), 0, 1);
    grid->addWidget(m_unchecked, 1, 1);
    return box;
}

void FindingsPanel::present(const analysis::Diagnosis& diagnosis)
{
    setBullets(m_unchecked, hasGraveLimits(diagnosis) ? diagnosis.limits : QStringList());
    m_uncheckedBox->setVisible(hasGraveLimits(diagnosis));

    while (m_cards.size() > std::ssize(diagnosis.findings))
        delete m_cards.takeLast();
    while (m_cards.size() < std::ssize(diagnosis.findings))
        m_cardColumn->addWidget(m_cards.emplace_back(new FindingCard(m_session)));
    for (qsizetype i = 0; i < m_cards.size(); ++i)
        m_cards[i]->present(diagnosis.findings[i], diagnosis.recording);

    m_noFindings->setVisible(m_cards.isEmpty());
    explainEmptiness();
}

void FindingsPanel::explainEmptiness()
{
    const Diagnostician& diagnostician = m_session.diagnostician();
    const bool isReading = diagnostician.percentRead().has_value();
    if (diagnostician.hasFailed()) {
        m_noFindings->explain({"error", Tr::tr("The analysis has failed"),
                               Tr::tr("Open the trace again to repeat the analysis.")});
    } else if (!isReading && !m_session.period().isWhole()) {
        m_noFindings->explain(
            {diagnostician.hasVerdict() ? "good" : "health", Tr::tr("No findings in this period"),
             diagnostician.hasVerdict()
                 ? Tr::tr("The verdict in the tool bar covers the whole trace.")
                 : Tr::tr("Too little of the period was observed to say that the network is healthy."),
             Tr::tr("Clear Period"), [this] { m_session.period().clear(); }});
    } else if (!diagnostician.hasVerdict() && (isReading || diagnostician.isLive())) {
        m_noFindings->explain(
            {"waiting", Tr::tr("Nothing found so far"), Tr::tr("Findings appear here as they are found.")});
    } else if (!diagnostician.hasVerdict()) {
        m_noFindings->explain({"health", Tr::tr("No findings"),
                               Tr::tr("Too little was observed to say that the network is healthy.")});
    } else {
        m_noFindings->explain({"good", Tr::tr("No findings")});
    }
}

} // namespace arcscope::gui
