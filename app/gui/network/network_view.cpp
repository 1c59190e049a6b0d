#include "app/gui/network/network_view.h"

#include "app/gui/diagnosis/exports.h"
#include "app/gui/diagnosis/figure_widget.h"
#include "app/gui/network/node_model.h"
#include "app/gui/network/node_panel.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/text.h"
#include "app/gui/widgets/tinted_delegate.h"
#include "core/base/tr.h"

#include "app/gui/network/names_import.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/tables/csv_export.h"
#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace arcscope::gui {

using analysis::Figure;
using arcnet::NodeId;

NetworkView::NetworkView(Session& session)
    : DiagnosisView(session, Tr::tr("Network"), "network")
    , m_census(makeLabel({}))
    , m_model(new NodeModel(session, this))
    , m_sorted(new QSortFilterProxyModel(this))
    , m_table(new QTableView)
    , m_fitter(new ColumnFitter(*m_table))
    , m_panel(new NodePanel(session))
    , m_side(new QStackedWidget)
{
    auto* pages = new QStackedWidget;
    pages->addWidget(makeMapPage());
    pages->addWidget(makeScrolledFigure(Figure::Segments));
    pages->addWidget(makeScrolledFigure(Figure::Presence));
    pages->addWidget(makeTablePage());

    auto* noNode = new EmptyState;
    noNode->explain({"network", Tr::tr("No node selected"),
                     Tr::tr("Select one to name it, and to see its history and traffic.")});
    m_side->addWidget(noNode);
    m_side->addWidget(makeScrolled(m_panel));
    m_panel->setBackgroundRole(QPalette::Window); // its fields stand out on this, in the dark too
    m_side->setMinimumWidth(18 * fontMetrics().height());

    auto* splitter = new QSplitter;
    splitter->setObjectName("network");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(pages);
    splitter->addWidget(m_side);
    splitter->setSizes({7600, 2400});
    layOut(makeBar(pages), splitter);

    connect(&session.documents(), &DocumentManager::replaced, this, [this] {
        select({});
        m_fitter->reset();
    });
    connect(&session.navigation(), &Navigation::nodesRequested, this, &NetworkView::pointOut);
}

FigureWidget* NetworkView::makeFigure(Figure figure)
{
    auto* widget = new FigureWidget(m_session, figure);
    connect(widget, &FigureWidget::chosen, this, &NetworkView::select);
    connect(widget, &FigureWidget::activated, this, [this](NodeId id) { showPacketsOf(m_session, id); });
    return m_figures.emplace_back(widget);
}

QWidget* NetworkView::makeMapPage()
{
    auto* splitter = new QSplitter;
    splitter->setObjectName("network-figures");
    splitter->setHandleWidth(1);
    splitter->addWidget(makeFigure(Figure::Ring));
    splitter->addWidget(makeFigure(Figure::Grid));
    splitter->setSizes({5500, 4500});
    return splitter;
}

QWidget* NetworkView::makeScrolledFigure(Figure figure)
{
    QScrollArea* area = makeScrolled(makeFigure(figure));
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QWidget* NetworkView::makeTablePage()
{
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(NodeModel::sortRole);
    m_table->setAccessibleName(Tr::tr("Nodes"));
    m_table->setModel(m_sorted);
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(NodeModel::Id, Qt::AscendingOrder);
    styleAsList(m_table);
    m_table->setItemDelegate(new TintedDelegate(m_table));
    for (const int column : {NodeModel::Name, NodeModel::Segment})
        m_fitter->reserve(column, 6 * fontMetrics().height());
    const std::vector<analysis::NodeColumn> columns = analysis::nodeColumns();
    const auto availability = std::ranges::find_if(
        columns, [](const auto& column) { return column.key == QLatin1String("availability_percent"); });
    m_table->horizontalHeader()->moveSection(int(availability - columns.begin()), NodeModel::State + 1);
    m_table->horizontalHeader()->setSortIndicatorShown(false); // it would cover the numbers' headings
    m_exportTable = offerCsvExport(m_session, *m_table, [this] {
        return CsvExport{
            "nodes", [all = m_session.diagnostician().diagnosis()] { return analysis::nodesAsCsv(*all); }};
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() && !m_updatingTable)
                    select(m_model->nodeAt(m_sorted->mapToSource(index).row()));
            });
    return m_table;
}

QBoxLayout* NetworkView::makeBar(QStackedWidget* pages)
{
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(Tr::tr("How the nodes are shown"));
    tabs->setDrawBase(false);
    for (const QString& name : {Tr::tr("Map"), Tr::tr("Segments"), Tr::tr("Presence"), Tr::tr("Table")})
        tabs->addTab(name);
    connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(tabs, &QTabBar::currentChanged, this, &NetworkView::revealSelected, Qt::QueuedConnection);

    QAction* importNames =
        addAction(Tr::tr("&Import Names…"), this, [this] { askToImportNames(m_session, this); });
    importNames->setToolTip(
        Tr::tr("From a spreadsheet's CSV, with the columns ID, Name and perhaps Segment"));

    auto* formats = new QMenu(Tr::tr("&Export the Network"), this);
    const auto addPicture = [&](const QString& text, Figure figure) {
        formats->addAction(text, this, [this, figure] { exportFigure(m_session, this, figure); });
    };
    addPicture(Tr::tr("&Ring as PNG or SVG…"), Figure::Ring);
    addPicture(Tr::tr("&Grid as PNG or SVG…"), Figure::Grid);
    addPicture(Tr::tr("&Segments as PNG or SVG…"), Figure::Segments);
    addPicture(Tr::tr("&Presence as PNG or SVG…"), Figure::Presence);
    formats->addAction(Tr::tr("&Table as CSV…"), this, [this] {
        m_model->catchUp(); // which waits while the view is hidden
        m_exportTable->trigger();
    });
    addToMenu(MenuPlace::Network, {importNames});
    addToMenu(MenuPlace::FileExportOfView, {formats->menuAction()});
    auto* exportButton = new QPushButton(Tr::tr("Export"));
    exportButton->setMenu(formats);

    const auto enable = [=, this] {
        const bool hasNodes = !m_session.diagnostician().diagnosis()->nodes.empty();
        importNames->setEnabled(m_session.documents().current() != nullptr);
        formats->menuAction()->setEnabled(hasNodes);
        exportButton->setEnabled(hasNodes);
    };
    connect(&m_session.diagnostician(), &Diagnostician::changed, this, enable);
    enable();

    m_census->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new QHBoxLayout;
    bar->addWidget(tabs);
    bar->addSpacing(8);
    bar->addWidget(m_census, 1);
    bar->addWidget(makeButton(importNames));
    bar->addWidget(exportButton);
    return bar;
}

void NetworkView::select(std::optional<NodeId> id)
{
    m_selected = id;
    if (!id || !m_highlighted.contains(*id))
        m_highlighted = {};
    for (FigureWidget* figure : m_figures)
        figure->select(id, m_highlighted);
    m_model->highlight(m_highlighted);
    const QModelIndex index = m_sorted->mapFromSource(m_model->indexOf(id.value_or(NodeId())));
    if (index.row() != m_table->currentIndex().row()) {
        const QScopedValueRollback guard(m_updatingTable, true);
        m_table->setCurrentIndex(index);
    }
    if (id)
        m_panel->present(*id);
    m_side->setCurrentIndex(id ? 1 : 0);
    revealSelected();
}

void NetworkView::pointOut(const arcnet::NodeSet& nodes)
{
    if (nodes.empty())
        return;
    Q_EMIT wantsFront();
    m_highlighted = nodes.size() > 1 ? nodes : arcnet::NodeSet();
    select(nodes.ids().front());
}

void NetworkView::revealSelected()
{
    if (!m_selected)
        return;
    for (FigureWidget* figure : m_figures)
        figure->reveal(*m_selected);
    m_table->scrollTo(m_table->currentIndex(),
                      m_highlighted.empty() ? QAbstractItemView::EnsureVisible
                                            : QAbstractItemView::PositionAtTop);
}

bool NetworkView::present(const analysis::Diagnosis& diagnosis, EmptyState& emptiness)
{
    const std::optional<Duration>& rotation = diagnosis.recording.rotation;
    QString remark;
    if (!diagnosis.mapped) {
        remark = m_session.capture().isRunning()
            ? Tr::tr("the ring has not been mapped yet")
            : Tr::tr("this trace has no map, so nodes that sent nothing are missing");
    } else if (rotation) {
        remark = Tr::tr("token rotation time %1").arg(describe(*rotation));
    }
    m_census->setText(diagnosis.nodes.empty() ? QString() : dotted({diagnosis.census(), remark}));

    {
        const QScopedValueRollback guard(m_updatingTable, true);
        m_sorted->setDynamicSortFilter(!m_table->underMouse()); // no row moves under the pointer
        m_model->catchUp();
        m_table->viewport()->update(); // a change of state colours the whole row
    }
    for (int column = 0; column < m_model->columnCount(); ++column)
        m_table->setColumnHidden(column, m_model->isBlank(column));
    m_fitter->fit();
    if (m_selected)
        m_panel->present(*m_selected);

    const bool noRing = diagnosis.lineState && diagnosis.lineState != analysis::LineState::Ring;
    if (noRing) {
        emptiness.explain({"warning", diagnosis.line->state, diagnosis.line->meaning, Tr::tr("What to Try"),
                           [this] { m_session.navigation().showHealth(); }});
    } else if (m_session.capture().isRunning()) {
        emptiness.explain(
            {"waiting", Tr::tr("Mapping the ring"), Tr::tr("The nodes appear here within seconds.")});
    } else {
        emptiness.explain({"network", Tr::tr("This trace shows no nodes"),
                           Tr::tr("Open another file, or start a capture.")});
    }
    return std::ranges::any_of(diagnosis.nodes, [](const analysis::Node& node) {
        return node.state != analysis::NodeState::Adapter;
    });
}

} // namespace arcscope::gui
