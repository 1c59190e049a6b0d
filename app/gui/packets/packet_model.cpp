#include "app/gui/packets/packet_model.h"

#include "app/gui/session/provenance.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/decode/summary.h"

#include <QLocale>

namespace arcscope::gui {

namespace {

int tableRows(const trace::Snapshot& snapshot)
{
    return int(std::min<std::uint64_t>(snapshot.size(), std::numeric_limits<int>::max()));
}

Tone toneOf(trace::Level level)
{
    if (level == trace::Level::Error)
        return Tone::Error;
    return level == trace::Level::Warning ? Tone::Warning : Tone::Accent;
}

int alignmentOf(int column)
{
    const bool words = column == PacketModel::Protocol || column == PacketModel::Summary;
    return int(Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace

PacketModel::PacketModel()
    : m_lineContexts(decode::summaryFields())
    , m_dissection(decode::summaryFields() |= {decode::Field::Damage})
{
}

void PacketModel::replace(const trace::Snapshot& snapshot)
{
    beginResetModel();
    m_cursor = trace::Cursor(snapshot);
    m_lineContexts.setSnapshot(snapshot);
    m_wholeContexts.setSnapshot(snapshot);
    m_firstRow = snapshot.firstRow;
    m_count = tableRows(snapshot);
    m_line = {};
    endResetModel();
}

void PacketModel::advance(const trace::Snapshot& snapshot)
{
    m_cursor.setSnapshot(snapshot);
    m_lineContexts.setSnapshot(snapshot);
    m_wholeContexts.setSnapshot(snapshot);
    if (const int dropped = positionOfRow(snapshot.firstRow); dropped > 0) {
        beginRemoveRows({}, 0, dropped - 1);
        m_firstRow += dropped;
        m_count -= dropped;
        endRemoveRows();
    }
    m_firstRow = snapshot.firstRow;
    if (const int count = tableRows(snapshot); count > m_count) {
        beginInsertRows({}, m_count, count - 1);
        m_count = count;
        endInsertRows();
    }
}

decode::FrameContext PacketModel::contextAt(int position) const
{
    return position < 0 ? decode::FrameContext() : m_wholeContexts.at(rowAt(position));
}

void PacketModel::setDecodeAs(const decode::DecodeAs& rules)
{
    m_lineContexts.setDecodeAs(rules);
    m_wholeContexts.setDecodeAs(rules);
    m_line = {};
    if (m_count > 0)
        Q_EMIT dataChanged(index(0, 0), index(m_count - 1, ColumnCount - 1));
}

int PacketModel::positionOf(trace::RecordNumber number) const
{
    return m_count == 0 ? -1 : std::min(positionOfRow(m_cursor.findNumber(number)), m_count - 1);
}

int PacketModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_count;
}

int PacketModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

const PacketModel::Line& PacketModel::lineAt(int position) const
{
    if (m_line.row == rowAt(position))
        return m_line;
    m_line = {.row = rowAt(position)};
    auto& cells = m_line.cells;
    const trace::Record* record = recordAt(position);
    if (!record) {
        m_line.tone = Tone::Error;
        cells[Summary] = Tr::tr("The file has changed, and this record can no longer be read.");
        return m_line;
    }

    m_dissection.decode(*record, m_lineContexts.at(rowAt(position)));
    const std::string_view protocol = decode::protocolName(m_dissection);
    cells[Number] = QString::number(record->number);
    cells[Time] = QString::number(toSeconds(record->time - m_cursor.snapshot().firstTime), 'f', 6);
    cells[Protocol] = QString::fromUtf8(protocol.data(), qsizetype(protocol.size()));
    cells[Summary] = decode::summary(m_dissection);
    m_line.isEvent = record->isEvent();
    if (m_line.isEvent) {
        m_line.tone = toneOf(eventIn(*record).level());
        return m_line;
    }
    if (record->frame.size() >= 2) {
        cells[From] = record->source().toString();
        cells[To] =
            record->destination().isBroadcast() ? Tr::tr("Broadcast") : record->destination().toString();
    }
    cells[Length] = QString::number(record->data().size());
    if (m_dissection.damage() != decode::Damage::None)
        m_line.tone = Tone::Warning;
    return m_line;
}

QVariant PacketModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Line& line = lineAt(index.row());
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole: return line.cells[column];
    case Qt::TextAlignmentRole: return alignmentOf(column);
    case Qt::ToolTipRole: return column == Summary ? plainToolTip(line.cells[column]) : QVariant();
    case Qt::DecorationRole: return column == Summary && line.tone ? signOf(*line.tone) : QVariant();
    case Qt::BackgroundRole: return line.isEvent ? wash(*line.tone) : QVariant();
    case Qt::ForegroundRole: return column <= Time ? colour(Tone::Muted) : QVariant();
    default: return {};
    }
}

QVariant PacketModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    const std::pair<QString, QString> headings[] = {
        {Tr::tr("No."), Tr::tr("The record's number. Events count too, as in Wireshark.")},
        {Tr::tr("Time"), Tr::tr("Seconds since the first record")},
        {Tr::tr("From"), Tr::tr("The sender's node ID, in decimal")},
        {Tr::tr("To"), Tr::tr("The receiver's node ID, in decimal")},
        {Tr::tr("Protocol"), Tr::tr("The innermost protocol")},
        {Tr::tr("Len"), Tr::tr("Data bytes, without the ARCNET header")},
        {Tr::tr("Summary"), {}},
    };
    switch (role) {
    case Qt::DisplayRole: return headings[section].first;
    case Qt::ToolTipRole: return headings[section].second;
    case Qt::TextAlignmentRole: return alignmentOf(section);
    default: return {};
    }
}

} // namespace arcscope::gui
