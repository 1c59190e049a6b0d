#include "app/gui/tables/column_fitter.h"

#include "app/gui/widgets/text.h"

#include <QApplication>
#include <QHeaderView>
#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QTableView>
#include <QToolTip>

#include <algorithm>

namespace arcscope::gui {

namespace {

constexpr int widestText = 60; // digits

} // namespace

ColumnFitter::ColumnFitter(QTableView& table, int narrowestText)
    : QObject(&table)
    , m_table(table)
    , m_narrowestText(narrowestText)
{
    QHeaderView* header = table.horizontalHeader();
    header->setResizeContentsPrecision(50);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.viewport()->installEventFilter(this);
    connect(header, &QHeaderView::sectionResized, this,
            [this, header](int column, int /*before*/, int width) {
                const bool isDragged =
                    header->underMouse() && QApplication::mouseButtons().testFlag(Qt::LeftButton);
                const bool isStretched = header->stretchLastSection() && column == header->count() - 1;
                if (isDragged && !isStretched && !m_isApplying && width > 0)
                    m_dragged[column] = width;
            });
}

void ColumnFitter::fit()
{
    m_needed.resize(std::size_t(m_table.model()->columnCount()));
    for (int column = 0; column < std::ssize(m_needed); ++column) {
        if (!m_table.isColumnHidden(column))
            m_needed[column] = std::max(m_needed[column], measure(column));
    }
    apply();
}

void ColumnFitter::reset()
{
    m_needed.clear();
    m_dragged.clear();
}

void ColumnFitter::reserve(int column, int width)
{
    m_reserved[column] = width;
}

int ColumnFitter::wantedWidth() const
{
    return totalWithin(widestText * m_table.fontMetrics().horizontalAdvance('0'));
}

// Qt measures only the rows in sight, so the longest text of the others is looked for too.
int ColumnFitter::measure(int column) const
{
    constexpr int maxRows = 300;
    const QAbstractItemModel& model = *m_table.model();
    QModelIndex longest;
    qsizetype length = 0;
    for (int row = 0; row < std::min(model.rowCount(), maxRows); ++row) {
        const QModelIndex index = model.index(row, column);
        if (const qsizetype size = index.data().toString().size(); size > length) {
            length = size;
            longest = index;
        }
    }
    const auto reserved = m_reserved.find(column);
    const int margin = m_table.fontMetrics().horizontalAdvance('0');
    return margin
        + std::max({static_cast<const QAbstractItemView&>(m_table).sizeHintForColumn(column),
                    m_table.sizeHintForIndex(longest).width(),
                    m_table.horizontalHeader()->sectionSizeHint(column),
                    reserved == m_reserved.end() ? 0 : reserved->second});
}

int ColumnFitter::widthWithin(int limit, int column) const
{
    if (const auto dragged = m_dragged.find(column); dragged != m_dragged.end())
        return dragged->second;
    const int alignment = m_table.model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt();
    if ((alignment & Qt::AlignRight) != 0 || m_needed[column] <= limit)
        return m_needed[column];
    return std::max(limit, m_table.horizontalHeader()->sectionSizeHint(column));
}

int ColumnFitter::totalWithin(int limit) const
{
    int total = 0;
    for (int column = 0; column < std::ssize(m_needed); ++column)
        total += m_table.isColumnHidden(column) ? 0 : widthWithin(limit, column);
    return total;
}

void ColumnFitter::apply()
{
    if (m_isApplying || std::ssize(m_needed) != m_table.model()->columnCount())
        return;
    const QScopedValueRollback guard(m_isApplying, true);
    const int digit = m_table.fontMetrics().horizontalAdvance('0');
    const int room = m_table.viewport()->width();
    int limit = widestText * digit;
    if (totalWithin(m_narrowestText * digit) <= room) {
        while (totalWithin(limit) > room)
            limit -= digit;
    }
    for (int column = 0; column < std::ssize(m_needed); ++column) {
        if (!m_table.isColumnHidden(column))
            m_table.setColumnWidth(column, widthWithin(limit, column));
    }
}

bool ColumnFitter::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        const auto* resize = static_cast<QResizeEvent*>(event);
        if (resize->size().width() != resize->oldSize().width())
            apply();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QModelIndex index = m_table.indexAt(help->pos());
        if (index.isValid() && !index.data(Qt::ToolTipRole).isValid()
            && m_table.sizeHintForIndex(index).width() > m_table.columnWidth(index.column())) {
            QToolTip::showText(help->globalPos(), plainToolTip(index.data().toString()), m_table.viewport(),
                               m_table.visualRect(index));
            return true;
        }
    }
    return false;
}

} // namespace arcscope::gui
