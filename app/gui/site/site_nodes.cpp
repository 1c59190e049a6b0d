#include "app/gui/site/site_nodes.h"

#include "app/gui/network/names_import.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"

#include <QInputDialog>
#include <QScopedValueRollback>
#include <QTableWidget>

namespace arcscope::gui {

using trace::NodeLabel;

namespace {

// The columns after the ID.
constexpr std::array labelParts{&NodeLabel::name, &NodeLabel::segment, &NodeLabel::location,
                                &NodeLabel::notes};

} // namespace

SiteNodes::SiteNodes(Session& session)
    : SiteTable(
        session, Tr::tr("Nodes"), "names",
        {Tr::tr("ID"), Tr::tr("Name"), Tr::tr("Segment"), Tr::tr("Location"),
         Tr::tr("Notes", "the user's own")},
        Tr::tr("No node has a name yet. Import a table of names, or open a visit and type them here."))
{
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed
                             | QAbstractItemView::AnyKeyPressed);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    for (int column = 1; column < m_table->columnCount(); ++column)
        m_fitter->reserve(column, 11 * fontMetrics().height());
    layOut({makeButton(Tr::tr("Add Nodes…"), [this] { askToAddNodes(); }),
            makeButton(Tr::tr("Import Names…"), [this] { askToImportNames(m_session, this); })});
    connect(&session.sites(), &Sites::replaced, this, [this] { m_added = {}; });
    connect(&session.sites(), &Sites::changed, this, &SiteNodes::refresh);
    connect(&session.wholeTraceDiagnostician(), &Diagnostician::changed, this, &SiteNodes::refresh);
}

void SiteNodes::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

// It also lists the nodes of the trace on show, so that they can be named.
void SiteNodes::refresh()
{
    if (!isVisible())
        return;
    const std::optional<site::Site>& site = m_session.sites().current();
    if (m_table->isPersistentEditorOpen(m_table->currentItem()) && site) // the rows stay where they are
        return;
    arcnet::NodeSet ids = site ? m_added | site->names.labelled() : arcnet::NodeSet();
    const std::shared_ptr<const analysis::Diagnosis> diagnosis =
        m_session.wholeTraceDiagnostician().diagnosis();
    for (const analysis::Node& node : diagnosis->nodes) {
        if (site && node.state != analysis::NodeState::Adapter)
            ids.insert(node.id);
    }
    m_ids = ids.ids();
    std::vector<QStringList> rows;
    for (const arcnet::NodeId id : m_ids) {
        const NodeLabel label = m_session.labels().labelOf(id);
        QStringList& row = rows.emplace_back(id.toString());
        for (const auto part : labelParts)
            row << label.*part;
        if (label.name.isEmpty()) // a BACnet device has a name of its own, which is shown in grey
            row[1] = diagnosis->nameOf(id);
    }
    present(rows, [](int column) { return column > 0; });
    const QScopedValueRollback presenting(m_isPresenting, true);
    for (int row = 0; const arcnet::NodeId id : m_ids) {
        const bool isOwn = m_session.labels().labelOf(id).name.isEmpty();
        m_table->item(row++, 1)->setData(Qt::ForegroundRole,
                                         isOwn ? QVariant(colour(Tone::Muted)) : QVariant());
    }
}

void SiteNodes::edited(int row, int column, const QString& text)
{
    const arcnet::NodeId id = m_ids.at(row);
    NodeLabel label = m_session.labels().labelOf(id);
    label.*labelParts.at(column - 1) = text;
    m_added.insert(id);
    m_session.labels().set(id, label);
}

void SiteNodes::askToAddNodes()
{
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Add Nodes"));
    dialog->setLabelText(Tr::tr("Their IDs, such as 5, 10-14:"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        m_session.notices().attempt("add-nodes", [&] {
            m_added |= arcnet::parseNodeSet(text);
            refresh();
        });
    });
    dialog->open();
}

} // namespace arcscope::gui
