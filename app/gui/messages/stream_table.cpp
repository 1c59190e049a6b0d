#include "app/gui/messages/stream_table.h"

#include "app/gui/messages/byte_grid.h"
#include "app/gui/theme/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace arcscope::gui {

using statistics::Stream;

class StreamTable::BytePainter : public QStyledItemDelegate {
public:
    explicit BytePainter(StreamTable* table)
        : QStyledItemDelegate(table)
        , m_table(*table)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Stream* stream =
            index.column() == m_table.dataColumn() ? m_table.streamAt(index.row()) : nullptr;
        if (!stream)
            return QStyledItemDelegate::paint(painter, option, index);

        const messages::ByteHistory& history = stream->content.bytes.value();
        const int width = QFontMetrics(fixedFont()).horizontalAdvance("000");
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, wash(Tone::Accent));
        QRect place(option.rect.x(), option.rect.y() + 1, width, option.rect.height() - 2);
        for (std::size_t offset = 0; offset < history.latest().size(); ++offset, place.translate(width, 0)) {
            if (place.right() + width > option.rect.right() && offset + 1 < history.latest().size()) {
                painter->setFont(option.font);
                painter->setPen(colour(Tone::Muted));
                painter->drawText(place, Qt::AlignCenter, "…");
                break;
            }
            paintChangingByte(*painter, place, history, offset);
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
    setItemDelegate(new BytePainter(this));
    horizontalHeader()->setStretchLastSection(true);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (const Stream* stream = m_isPresenting ? nullptr : currentStream()) {
            m_chosenId = stream->content.first;
            Q_EMIT streamChanged();
        }
    });
}

void StreamTable::presentStreams(SharedTable table, SharedStreams streams)
{
    m_isPresenting = true;
    m_streams = std::move(streams);
    present(std::move(table));
    int position = rows().rowCount() - 1;
    while (position > 0 && rows().rowAt(position).id != m_chosenId)
        --position;
    if (position >= 0 && (!currentIndex().isValid() || rows().rowAt(position).id == m_chosenId)
        && currentIndex().row() != position)
        setCurrentIndex(rows().index(position, 0));
    m_isPresenting = false;
    Q_EMIT streamChanged();
}

const Stream* StreamTable::streamAt(int position) const
{
    return m_streams->withId(rows().rowAt(position).id);
}

const Stream* StreamTable::currentStream() const
{
    return currentIndex().isValid() ? streamAt(currentIndex().row()) : nullptr;
}

} // namespace arcscope::gui
