// A statistics table as a sortable item model. When the table grows, the selection stays on its row.
#pragma once

#include "core/statistics/table.h"

#include <QAbstractTableModel>

namespace arcscope::gui {

using SharedTable = std::shared_ptr<const statistics::Table>;

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    enum class Rows { Sorted, Stay }; // nothing may move under the pointer, so new rows then come last

    void present(SharedTable table, Rows rows = Rows::Sorted);

    const statistics::Table& table() const { return *m_table; }
    statistics::Table sortedTable() const; // with its rows in the order in which they are shown
    const statistics::Row& rowAt(int position) const { return m_table->rows.at(m_order.at(position)); }
    int sortColumn() const { return m_sortColumn; } // -1 for the table's own order

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    using Order = std::vector<std::size_t>; // indexes of the table's rows

    std::optional<Order> presentOrderIn(const statistics::Table& newer) const;
    Order sortedOrder() const;
    void arrange(Order order);

    SharedTable m_table = std::make_shared<statistics::Table>();
    Order m_order;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace arcscope::gui
