#include "app/gui/statistics/table_view.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/tables/csv_export.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <QAction>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

namespace arcscope::gui {

TableView::TableView(Session& session)
    : m_session(session)
    , m_model(new TableModel(this))
    , m_fitter(new ColumnFitter(*this, 10)) // a node's ID comes before its name
{
    QTableView::setModel(m_model);
    setFrameShape(NoFrame);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setSortingEnabled(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setSortIndicatorShown(false); // it would cover a heading that is set to the right
    horizontalHeader()->setHighlightSections(false);

    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Tr::tr("Show These Packets"), this, [this] { showPacketsOf(currentIndex().row()); });
    auto* sortMenu = new QMenu(Tr::tr("Sort By"), this); // the headings cannot be reached by keys
    addAction(sortMenu->menuAction());
    connect(sortMenu, &QMenu::aboutToShow, this, [this, sortMenu] {
        sortMenu->clear();
        for (int column = 0; column < m_model->columnCount(); ++column) {
            const bool falls = m_model->sortColumn() == column
                && horizontalHeader()->sortIndicatorOrder() == Qt::DescendingOrder;
            sortMenu->addAction(m_model->table().columns[column].title, this, [this, column, falls] {
                sortByColumn(column, falls ? Qt::AscendingOrder : Qt::DescendingOrder);
            });
        }
    });
    m_export = offerCsvExport(session, *this, [this] { return csvExportOf(m_model->sortedTable()); });
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { showPacketsOf(index.row()); });
}

void TableView::present(SharedTable table)
{
    const QByteArray before = m_model->table().key, key = table->key;
    m_orders[before] = {m_model->sortColumn(), horizontalHeader()->sortIndicatorOrder()};
    const int usualColumn = table->hasOwnOrder ? -1 : int(table->mainColumn);
    m_model->present(std::move(table), underMouse() ? TableModel::Rows::Stay : TableModel::Rows::Sorted);
    if (key != before) {
        m_fitter->reset();
        const auto [column, order] = m_orders.value(key, {usualColumn, Qt::DescendingOrder});
        sortByColumn(column, order);
    }
    setAccessibleName(m_model->table().title);
    for (int column = 0; column < m_model->columnCount(); ++column)
        setColumnHidden(column, !m_model->table().hasValuesIn(column));
    m_fitter->fit();
}

int TableView::wantedWidth() const
{
    return m_fitter->wantedWidth();
}

void TableView::showPacketsOf(int position)
{
    if (position < 0 || position >= m_model->rowCount())
        return;
    const statistics::Row& row = m_model->rowAt(position);
    if (!row.filter.isEmpty())
        m_session.navigation().showFiltered(filter::both(m_session.filter().current().text(), row.filter));
    else if (row.example != 0)
        m_session.navigation().showRecord(row.example);
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        showPacketsOf(currentIndex().row());
    else
        QTableView::keyPressEvent(event);
}

} // namespace arcscope::gui
