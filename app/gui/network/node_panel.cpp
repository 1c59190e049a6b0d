#include "app/gui/network/node_panel.h"

#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/report/node_look.h"
#include "core/analysis/report/node_table.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/tr.h"

#include "core/base/printable.h"
#include <QBoxLayout>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

void showPacketsOf(Session& session, arcnet::NodeId id)
{
    session.navigation().showFiltered(QString("arcnet.addr == %1 || event.node == %1").arg(id.toString()));
}

NodePanel::NodePanel(Session& session)
    : m_session(session)
    , m_title(makeLabel({}, TextStyle::Heading))
    , m_state(new Badge)
    , m_name(makeField(Tr::tr("Node name")))
    , m_segment(makeField(Tr::tr("Node segment")))
    , m_location(makeField(Tr::tr("Node location")))
    , m_notes(makeField(Tr::tr("Node notes")))
    , m_findings(makeSelectableText())
    , m_facts(new FactList)
{
    setAccessibleName(Tr::tr("The selected node"));
    m_segment->setPlaceholderText(Tr::tr("Its hub, cable or panel"));
    m_location->setPlaceholderText(Tr::tr("Its floor or room"));
    auto* packets = new QPushButton(icon("packets"), Tr::tr("Show Its Packets"));
    connect(packets, &QPushButton::clicked, this, [this] { showPacketsOf(m_session, m_id); });
    connect(&session.documents(), &DocumentManager::aboutToReplace, this, &NodePanel::keepTyping);

    auto* fields = new QFormLayout;
    fields->addRow(Tr::tr("Name"), m_name);
    fields->addRow(Tr::tr("Segment"), m_segment);
    fields->addRow(Tr::tr("Location"), m_location);
    fields->addRow(Tr::tr("Notes", "the user's own"), m_notes);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(8);
    column->addWidget(m_title);
    column->addWidget(m_state, 0, Qt::AlignLeft);
    column->addLayout(fields);
    column->addWidget(packets);
    column->addWidget(m_findings);
    column->addWidget(m_facts);
    column->addStretch(1);
}

QLineEdit* NodePanel::makeField(const QString& name)
{
    auto* field = new QLineEdit;
    field->setAccessibleName(name);
    field->setMaxLength(200);
    connect(field, &QLineEdit::editingFinished, this, &NodePanel::keepTyping);
    return field;
}

void NodePanel::keepTyping()
{
    const std::array fields{m_name, m_segment, m_location, m_notes};
    if (std::ranges::none_of(fields, &QLineEdit::isModified))
        return;
    for (QLineEdit* field : fields)
        field->setModified(false);
    m_session.labels().set(m_id, {m_name->text(), m_segment->text(), m_location->text(), m_notes->text()});
}

void NodePanel::present(arcnet::NodeId id)
{
    if (id != m_id)
        keepTyping();
    m_id = id;
    const std::shared_ptr<const analysis::Diagnosis> diagnosis = m_session.diagnostician().diagnosis();
    const analysis::Node* node = diagnosis->node(id);
    const Tone tone = node ? toneOf(conditionInk(*diagnosis, *node)) : Tone::Muted;
    m_title->setText(
        Tr::tr("Node %1 (0x%2)")
            .arg(id.toString(), QString::number(id.value(), 16).toUpper().rightJustified(2, '0')));
    m_state->present(node ? conditionOf(*diagnosis, *node) : diagnosis->stateText(id),
                     tone == Tone::Emulated ? "adapter" : signNameOf(tone), tone);

    const trace::NodeLabel label = m_session.labels().labelOf(id);
    for (const auto& [field, text] :
         {std::pair(m_name, label.name), std::pair(m_segment, label.segment),
          std::pair(m_location, label.location), std::pair(m_notes, label.notes)}) {
        if (!field->isModified() && field->text() != text)
            field->setText(text);
    }
    m_name->setPlaceholderText(node ? printable(node->bacnet.objectName) : QString());

    QStringList findings;
    QStringList causes;
    for (const analysis::Finding& finding : diagnosis->findings) {
        if (std::ranges::count(finding.nodes, id) > 0)
            findings << Tr::tr("%1: %2").arg(
                isOver(finding) ? Tr::tr("Over", "has ended") : describe(finding.severity), finding.summary);
        else if (finding.victims.contains(id))
            causes << Tr::tr("Affected by: %1").arg(finding.summary);
    }
    findings << causes;
    setMessage(m_findings, findings.join("\n\n"), LineBreaks::All);
    m_findings->setVisible(!findings.isEmpty());
    m_facts->present(node ? detailsOf(*diagnosis, *node) : FactList::Rows());
}

} // namespace arcscope::gui
