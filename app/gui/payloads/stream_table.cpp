#include "app/gui/payloads/stream_table.h"

#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace arcscope::gui {

using statistics::ByteChange;
using statistics::Stream;

namespace {

constexpr int bytesIndent = 6;

int byteWidth()
{
    return QFontMetrics(fixedFont()).horizontalAdvance("000");
}

QRect placeIn(const QRect& cell, int offset, int width)
{
    return {cell.x() + bytesIndent + offset * width, cell.y() + 1, width, cell.height() - 2};
}

// A byte that never changed is grey, one that has is underlined, and one that just did is bold and lit too.
void paintByte(QPainter& painter, const QRect& place, std::uint8_t value, ByteChange change, QFont font)
{
    font.setUnderline(change != ByteChange::Never);
    font.setBold(change == ByteChange::Latest);
    if (change == ByteChange::Latest)
        painter.fillRect(place, wash(Tone::Warning));
    painter.setFont(font);
    painter.setPen(colour(change == ByteChange::Never ? Tone::Muted : Tone::Plain));
    painter.drawText(place, Qt::AlignCenter, toHex({&value, 1}));
}

} // namespace

class StreamTable::BytePainter : public QStyledItemDelegate {
public:
    explicit BytePainter(StreamTable* table)
        : QStyledItemDelegate(table)
        , m_table(*table)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (index.column() != m_table.dataColumn())
            return QStyledItemDelegate::paint(painter, option, index);

        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const Stream& stream = m_table.streamAt(index.row());
        const QFont font = fixedFont();
        const int width = byteWidth();
        painter->save();
        if (isSelected)
            painter->fillRect(option.rect, wash(Tone::Accent));
        for (int offset = 0; offset < std::ssize(stream.data); ++offset) {
            if (const QRect place = placeIn(option.rect, offset, width);
                place.intersects(m_table.viewport()->rect()))
                paintByte(*painter, place, stream.data[offset], stream.changes[offset], font);
        }
        if (isSelected) {
            painter->setPen(QPen(colour(Tone::Accent), 2));
            painter->drawRect(placeIn(option.rect, m_table.m_offset, width)
                                  .adjusted(0, 1, (m_table.m_size - 1) * width, -1));
        }
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return index.column() == m_table.dataColumn() ? QSize(0, 0)
                                                      : QStyledItemDelegate::sizeHint(option, index);
    }

private:
    const StreamTable& m_table;
};

StreamTable::StreamTable(Session& session)
    : TableView(session)
{
    setAccessibleDescription(Tr::tr("The left and right arrow keys choose a byte."));
    setItemDelegate(new BytePainter(this));
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &StreamTable::streamChanged);
}

void StreamTable::presentStreams(SharedTable table, SharedStreams streams)
{
    m_streams = std::move(streams);
    present(std::move(table));
    if (!m_streams->empty()) {
        std::size_t longest = 0;
        for (const Stream& stream : *m_streams)
            longest = std::max(longest, stream.data.size());
        const int needed = 2 * bytesIndent + int(longest) * byteWidth();
        const int left = viewport()->width() - horizontalHeader()->sectionPosition(dataColumn());
        setColumnWidth(dataColumn(), std::max(needed, left));
        if (!currentIndex().isValid())
            setCurrentIndex(rows().index(0, 0));
    }
    Q_EMIT streamChanged();
}

const Stream& StreamTable::streamAt(int position) const
{
    return m_streams->at(rows().rowAt(position).id);
}

const Stream* StreamTable::currentStream() const
{
    return currentIndex().isValid() ? &streamAt(currentIndex().row()) : nullptr;
}

QRect StreamTable::placeOfByte(int position, int offset) const
{
    return placeIn(visualRect(rows().index(position, dataColumn())), offset, byteWidth());
}

void StreamTable::markBytes(int offset, int size)
{
    m_offset = offset;
    m_size = size;
    viewport()->update();
    if (!currentIndex().isValid())
        return;
    const int before = std::min(0, placeOfByte(currentIndex().row(), offset).left());
    const int beyond =
        std::max(0, placeOfByte(currentIndex().row(), offset + size).right() - viewport()->width());
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + before + beyond);
}

// Only the chosen bytes scroll it sideways. A click in the wide last column must not move them.
void StreamTable::scrollTo(const QModelIndex& index, ScrollHint hint)
{
    const int sideways = horizontalScrollBar()->value();
    TableView::scrollTo(index, hint);
    horizontalScrollBar()->setValue(sideways);
}

void StreamTable::mousePressEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    TableView::mousePressEvent(event);
    if (!index.isValid() || index.column() != dataColumn())
        return;
    const int offset = (event->pos().x() - placeOfByte(index.row(), 0).x()) / byteWidth();
    if (offset < std::ssize(streamAt(index.row()).data))
        Q_EMIT bytePicked(offset);
}

void StreamTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        Q_EMIT bytePicked(m_offset + (event->key() == Qt::Key_Left ? -1 : 1));
    else
        TableView::keyPressEvent(event);
}

} // namespace arcscope::gui
