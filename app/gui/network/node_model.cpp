#include "app/gui/network/node_model.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"

namespace arcscope::gui {

NodeModel::NodeModel(Session& session, QObject* parent)
    : QAbstractTableModel(parent)
    , m_session(session)
    , m_columns(analysis::nodeColumns())
{
}

NodeModel::Row NodeModel::rowOf(const analysis::Diagnosis& diagnosis, const analysis::Node& node) const
{
    Row row{node.id, conditionInk(diagnosis, node), lookOf(node).standsOut()};
    for (const analysis::NodeColumn& column : m_columns) {
        const QString text = column.text(diagnosis, node);
        const QString stored = column.stored ? column.stored(diagnosis, node) : text;
        row.cells << text;
        row.stored << stored;
        row.keys << (column.numeric ? QVariant(stored.toDouble()) : QVariant(text.toCaseFolded()));
    }
    row.keys[State] = QString::number(urgencyOf(node)) + row.keys[State].toString();
    return row;
}

void NodeModel::catchUp()
{
    const std::shared_ptr<const analysis::Diagnosis> diagnosis = m_session.diagnostician().diagnosis();
    for (int at = rowCount() - 1; at >= 0; --at) {
        if (diagnosis->node(m_rows[at].id))
            continue;
        beginRemoveRows({}, at, at);
        m_rows.erase(m_rows.begin() + at);
        endRemoveRows();
    }
    for (int at = 0; at < std::ssize(diagnosis->nodes); ++at) {
        const Row row = rowOf(*diagnosis, diagnosis->nodes[at]);
        if (at == rowCount() || m_rows[at].id != row.id) {
            beginInsertRows({}, at, at);
            m_rows.insert(m_rows.begin() + at, row);
            endInsertRows();
        }
        const Row old = std::exchange(m_rows[at], row);
        for (int column = 0; column < columnCount(); ++column) {
            if (old.cells[column] != row.cells[column])
                Q_EMIT dataChanged(index(at, column), index(at, column));
        }
    }
}

void NodeModel::highlight(const arcnet::NodeSet& nodes)
{
    if (std::exchange(m_highlighted, nodes) != nodes && !m_rows.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::BackgroundRole});
}

QModelIndex NodeModel::indexOf(arcnet::NodeId id) const
{
    const auto row = std::ranges::find(m_rows, id, &Row::id);
    return row == m_rows.end() ? QModelIndex() : index(int(row - m_rows.begin()), Name);
}

bool NodeModel::isBlank(int column) const
{
    return column > State
        && std::ranges::all_of(m_rows, [=](const Row& row) { return row.cells[column].isEmpty(); });
}

int NodeModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int NodeModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_columns.size());
}

int NodeModel::alignmentOf(int column) const
{
    return int(Qt::AlignVCenter | (m_columns[column].numeric ? Qt::AlignRight : Qt::AlignLeft));
}

QVariant NodeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    switch (role) {
    case Qt::DisplayRole: return row.cells[index.column()];
    case Qt::EditRole: return row.stored[index.column()];
    case sortRole: return row.keys[index.column()];
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    default: return emphasisOf(row, index.column(), role);
    }
}

QVariant NodeModel::emphasisOf(const Row& row, int column, int role) const
{
    const Tone tone = toneOf(row.ink);
    if (role == Qt::BackgroundRole && (m_highlighted.contains(row.id) || row.standsOut))
        return wash(m_highlighted.contains(row.id) ? Tone::Accent : tone);
    if (role == Qt::ForegroundRole && column == State)
        return colour(tone);
    if (role == Qt::DecorationRole && column == State && row.standsOut)
        return signOf(tone);
    if (role == Qt::FontRole && column <= State && row.standsOut) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant NodeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    return role == Qt::DisplayRole ? m_columns[section].heading : QVariant();
}

Qt::ItemFlags NodeModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && m_columns[index.column()].typed);
}

bool NodeModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)
        || value == index.data(Qt::EditRole))
        return false;
    const arcnet::NodeId id = nodeAt(index.row());
    trace::NodeLabel label = m_session.labels().labelOf(id);
    label.*m_columns[index.column()].typed = value.toString();
    m_session.labels().set(id, label);
    return true;
}

} // namespace arcscope::gui
