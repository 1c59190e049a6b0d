#include "app/gui/health/finding_card.h"

#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace arcscope::gui {

FindingCard::FindingCard(Session& session)
    : m_severity(new Badge)
    , m_summary(makeParagraph({}, TextStyle::Heading))
    , m_body(new FactList)
    , m_first(new QPushButton(Tr::tr("Go to the First")))
    , m_node(new QPushButton)
    , m_code(makeLabel({}, TextStyle::Muted))
{
    m_summary->setMinimumWidth(1);
    auto* records = new QPushButton(Tr::tr("Show Packets"));
    connect(records, &QPushButton::clicked, this,
            [this, &session] { session.navigation().showFiltered(m_finding.filter); });
    connect(m_first, &QPushButton::clicked, this,
            [this, &session] { session.navigation().showRecord(m_finding.seen.first().record); });
    connect(m_node, &QPushButton::clicked, this,
            [this, &session] { session.navigation().showNode(m_finding.nodes.front()); });

    auto* heading = new QHBoxLayout;
    heading->setSpacing(10);
    heading->addWidget(m_severity, 0, Qt::AlignTop);
    heading->addWidget(m_summary, 1);
    auto* links = new QHBoxLayout;
    links->setSpacing(6);
    for (QPushButton* button : {records, m_first, m_node})
        links->addWidget(button);
    links->addStretch(1);
    links->addWidget(m_code);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 12, 10);
    column->setSpacing(8);
    column->addLayout(heading);
    column->addWidget(m_body);
    column->addLayout(links);
}

void FindingCard::present(const analysis::Finding& finding)
{
    if (std::exchange(m_finding, finding) == finding)
        return;
    const Tone tone = toneOf(inkOf(finding.severity));
    setAccessibleName(finding.summary);
    m_severity->present(describe(finding.severity), signNameOf(tone), tone);
    setMessage(m_summary, finding.summary);
    m_body->present({{Tr::tr("Seen"), finding.evidence.join('\n')}, {Tr::tr("Try"), finding.advice}});
    m_first->setVisible(!finding.seen.empty());
    m_node->setVisible(!finding.nodes.empty());
    if (!finding.nodes.empty())
        m_node->setText(Tr::tr("Show Node %1").arg(finding.nodes.front().toString()));
    m_code->setText(finding.code);
    update();
}

void FindingCard::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(ruleColour());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.fillRect(0, 0, 4, height(), colour(toneOf(inkOf(m_finding.severity))));
}

} // namespace arcscope::gui
