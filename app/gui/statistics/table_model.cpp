#include "app/gui/statistics/table_model.h"

#include "app/gui/theme/theme.h"

#include <numeric>

namespace arcscope::gui {

using statistics::Table;

namespace {

int alignmentOf(const statistics::Column& column)
{
    return ((column.isNumber() ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
}

} // namespace

void TableModel::present(SharedTable table, Rows rows)
{
    std::optional<Order> order = presentOrderIn(*table);
    if (!order) {
        beginResetModel();
        m_table = std::move(table);
        m_order = sortedOrder();
        return endResetModel();
    }

    const auto known = std::ptrdiff_t(m_order.size());
    m_table = std::move(table);
    m_order.assign(order->begin(), order->begin() + known);
    if (std::ssize(*order) > known) {
        beginInsertRows({}, int(known), int(order->size()) - 1);
        m_order = std::move(*order);
        endInsertRows();
    }
    arrange(rows == Rows::Stay ? m_order : sortedOrder()); // which also has every cell painted anew
}

Table TableModel::sortedTable() const
{
    Table sorted = *m_table;
    for (int position = 0; position < rowCount(); ++position)
        sorted.rows[position] = rowAt(position);
    return sorted;
}

// The rows on show, and after them the new ones. Nothing, unless it is the same table and has lost no row.
std::optional<TableModel::Order> TableModel::presentOrderIn(const Table& newer) const
{
    if (qstrcmp(newer.key, m_table->key) != 0)
        return std::nullopt;
    QHash<std::uint64_t, int> positions;
    positions.reserve(rowCount());
    for (int position = 0; position < rowCount(); ++position)
        positions.insert(rowAt(position).id, position);
    Order order(m_order.size());
    for (std::size_t row = 0; row < newer.rows.size(); ++row) {
        if (const int position = positions.value(newer.rows[row].id, -1); position >= 0)
            order[position] = row;
        else
            order.push_back(row);
    }
    return order.size() == newer.rows.size() ? std::optional(std::move(order)) : std::nullopt;
}

TableModel::Order TableModel::sortedOrder() const
{
    Order order(m_table->rows.size());
    std::iota(order.begin(), order.end(), 0);
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return order;
    const bool byOwnOrder = m_table->hasOwnOrder && m_sortColumn == 0; // "8–15" comes before "16–23"
    const auto precedes = [&](std::size_t one, std::size_t other) {
        return byOwnOrder ? one < other
                          : m_table->rows[one].cells[m_sortColumn] < m_table->rows[other].cells[m_sortColumn];
    };
    std::ranges::stable_sort(order, [&](std::size_t one, std::size_t other) {
        return m_sortOrder == Qt::AscendingOrder ? precedes(one, other) : precedes(other, one);
    });
    return order;
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_sortOrder = order;
    arrange(sortedOrder());
}

void TableModel::arrange(Order order)
{
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    const Order before = std::exchange(m_order, std::move(order));
    std::vector<int> positionOf(m_order.size());
    for (int position = 0; position < rowCount(); ++position)
        positionOf[m_order[position]] = position;
    for (const QModelIndex& held : persistentIndexList())
        changePersistentIndex(held, index(positionOf[before[held.row()]], held.column()));
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_order.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_table->columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (index.isValid() && role == Qt::DisplayRole)
        return m_table->text(rowAt(index.row()), index.column());
    if (index.isValid() && role == Qt::TextAlignmentRole)
        return alignmentOf(m_table->columns.at(index.column()));
    if (index.isValid() && role == Qt::FontRole
        && m_table->columns.at(index.column()).unit == statistics::Unit::Bytes)
        return fixedFont();
    return {};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(m_table->columns[section]);
    if (role != Qt::DisplayRole)
        return {};
    const char* arrow = section != m_sortColumn ? "" : m_sortOrder == Qt::AscendingOrder ? "▴ " : "▾ ";
    return QString(arrow + m_table->columns[section].title);
}

} // namespace arcscope::gui
