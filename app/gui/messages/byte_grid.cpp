#include "app/gui/messages/byte_grid.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace arcscope::gui {

namespace {

constexpr int gridMargin = 12;
constexpr int rowGap = 6;
constexpr int longestNumber = 8; // in bytes

// At most four characters.
QString shortCount(std::uint32_t count)
{
    if (count < 10'000)
        return QString::number(count);
    return count < 1'000'000 ? QString::number(count / 1000) + 'k' : QString::number(count / 1'000'000) + 'M';
}

} // namespace

void paintChangingByte(QPainter& painter, const QRect& place, const messages::ByteHistory& history,
                       std::size_t offset)
{
    const messages::ByteHistory::Byte& byte = history.bytes()[offset];
    QFont font = fixedFont();
    font.setUnderline(byte.changes > 0);
    font.setBold(byte.latestBits != 0);
    if (byte.latestBits != 0)
        painter.fillRect(place, wash(Tone::Warning));
    painter.setFont(font);
    painter.setPen(colour(byte.changes > 0 ? Tone::Plain : Tone::Muted));
    painter.drawText(place, Qt::AlignCenter, toHex(history.latest().subspan(offset, 1)));
}

ByteGrid::ByteGrid()
    : m_titles{Tr::tr("Offset"), Tr::tr("Hex"), Tr::tr("Bits"), Tr::tr("Changes"), Tr::tr("Signal")}
    , m_smallFont(fixedFont())
{
    m_smallFont.setPointSizeF(0.85 * m_smallFont.pointSizeF());
    setAccessibleName(Tr::tr("Bytes of the selected stream"));
    setAccessibleDescription(
        Tr::tr("The arrow keys choose a byte, and with Shift several. Enter names them."));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    layOutCells();
}

void ByteGrid::present(messages::ByteHistory history, std::vector<messages::Signal> signalList)
{
    m_history = std::move(history);
    m_signals = std::move(signalList);
    layOutCells();
}

void ByteGrid::setShowsBits(bool on)
{
    m_showsBits = on;
    layOutCells();
}

void ByteGrid::layOutCells()
{
    m_lineHeight = fontMetrics().height() + 1;
    m_titleWidth = 0;
    for (const QString& title : std::as_const(m_titles))
        m_titleWidth = std::max(m_titleWidth, 2 * gridMargin + fontMetrics().horizontalAdvance(title));
    m_cell = {QFontMetrics(m_smallFont).horizontalAdvance(QString(m_showsBits ? 10 : 5, '0')),
              (m_showsBits ? 5 : 4) * m_lineHeight + rowGap};

    // Room for the scroll bar is always left, so that the rows do not wrap anew when it comes.
    const int fitting = (width() - verticalScrollBar()->sizeHint().width() - m_titleWidth) / m_cell.width();
    m_columns = std::max(4, fitting - fitting % 4);
    const int rows = (count() + m_columns - 1) / m_columns;
    verticalScrollBar()->setRange(0, std::max(0, rows * m_cell.height() + rowGap - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(m_lineHeight);
    viewport()->update();
}

QSize ByteGrid::minimumSizeHint() const
{
    return {m_titleWidth + 5 * m_cell.width(), 5 * m_lineHeight + 2 * rowGap};
}

QRect ByteGrid::cellOf(int offset) const
{
    return {m_titleWidth + offset % m_columns * m_cell.width(),
            rowGap + offset / m_columns * m_cell.height() - verticalScrollBar()->value(), m_cell.width(),
            m_cell.height() - rowGap};
}

QRect ByteGrid::lineOf(const QRect& cell, Line line) const
{
    const int index = line > Bits && !m_showsBits ? line - 1 : line;
    return {cell.x(), cell.y() + index * m_lineHeight, cell.width(), m_lineHeight};
}

std::optional<int> ByteGrid::byteAt(QPoint point) const
{
    const QPoint within = point - cellOf(0).topLeft();
    const int column = within.x() / m_cell.width();
    const int offset = within.y() / m_cell.height() * m_columns + column;
    return within.x() >= 0 && within.y() >= 0 && column < m_columns && offset < count()
        ? std::optional(offset)
        : std::nullopt;
}

void ByteGrid::select(ByteRange range)
{
    m_selection = range;
    if (!range.contains(m_cursor) || !range.contains(m_anchor))
        m_cursor = m_anchor = range.offset;
    const QRect cell = cellOf(m_cursor);
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(
        bar->value()
        + std::min(cell.top() - rowGap, std::max(0, cell.bottom() + rowGap - viewport()->height())));
    viewport()->update();
}

void ByteGrid::pick(int offset, bool extends)
{
    if (offset < 0 || offset >= count())
        return;
    m_anchor = extends ? m_anchor : offset;
    m_cursor = std::clamp(offset, m_anchor - longestNumber + 1, m_anchor + longestNumber - 1);
    const ByteRange range{std::min(m_anchor, m_cursor), std::abs(m_cursor - m_anchor) + 1};
    select(range);
    Q_EMIT selected(range);
}

void ByteGrid::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    for (int first = 0; first < count(); first += m_columns) {
        const QRect row(gridMargin, cellOf(first).y(), m_titleWidth, m_cell.height());
        if (!row.intersects(viewport()->rect()))
            continue;
        painter.setFont(font());
        painter.setPen(colour(Tone::Muted));
        for (const Line line : {Offset, Value, Bits, Changes, Name}) {
            if (line != Bits || m_showsBits)
                painter.drawText(lineOf(row, line), Qt::AlignVCenter, m_titles[line]);
        }
        for (int offset = first; offset < std::min(first + m_columns, count()); ++offset)
            paintCell(painter, offset);
        paintNames(painter, first);
    }
    painter.setPen(QPen(colour(Tone::Accent), hasFocus() ? 2 : 1));
    const int end = std::min(m_selection.offset + m_selection.length, count());
    for (int first = m_selection.offset, next = 0; first < end; first = next) {
        next = std::min(end, (first / m_columns + 1) * m_columns);
        painter.drawRect(cellOf(first).united(cellOf(next - 1)));
    }
}

void ByteGrid::paintCell(QPainter& painter, int offset) const
{
    const QRect cell = cellOf(offset), ruler = lineOf(cell, Offset);
    const std::uint32_t changes = m_history.bytes()[std::size_t(offset)].changes;
    painter.fillRect(ruler, palette().alternateBase());
    painter.setFont(m_smallFont);
    painter.setPen(colour(Tone::Muted));
    painter.drawText(ruler, Qt::AlignCenter, QString::number(offset));
    painter.setPen(colour(changes > 0 ? Tone::Plain : Tone::Muted));
    painter.drawText(lineOf(cell, Changes), Qt::AlignCenter, changes > 0 ? shortCount(changes) : "·");
    if (m_showsBits)
        paintBits(painter, lineOf(cell, Bits), offset);
    paintChangingByte(painter, lineOf(cell, Value).adjusted(2, 0, -2, 0), m_history, std::size_t(offset));
}

// They are marked as the bytes are.
void ByteGrid::paintBits(QPainter& painter, const QRect& place, int offset) const
{
    const messages::ByteHistory::Byte& byte = m_history.bytes()[std::size_t(offset)];
    const double width = place.width() / 10.0;
    QFont font = m_smallFont;
    for (int bit = 0; bit < 8; ++bit) {
        const bool hasChanged = (byte.changedBits >> bit & 1) != 0;
        font.setUnderline(hasChanged);
        font.setBold((byte.latestBits >> bit & 1) != 0);
        painter.setFont(font);
        painter.setPen(colour(hasChanged ? Tone::Plain : Tone::Muted));
        painter.drawText(QRectF(place.x() + (8 - bit) * width, place.y(), width, place.height()),
                         Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(m_history.latest()[std::size_t(offset)] >> bit & 1));
    }
}

// Signals that share their bytes share a label.
void ByteGrid::paintNames(QPainter& painter, int firstInRow) const
{
    std::map<int, std::pair<int, QStringList>> labels; // by first byte: the end, and the names
    for (const messages::Signal& signal : m_signals) {
        const int first = std::max(int(signal.offset), firstInRow);
        if (const int end = std::min({int(signal.end()), firstInRow + m_columns, count()}); first < end) {
            labels[first].first = std::max(labels[first].first, end);
            labels[first].second << signal.name;
        }
    }
    painter.setFont(font());
    painter.setPen(colour(Tone::Plain));
    for (const auto& [first, label] : labels) {
        const QRect place = lineOf(cellOf(first).united(cellOf(label.first - 1)), Name).adjusted(2, 0, -2, 0);
        painter.fillRect(place, wash(Tone::Accent));
        painter.drawText(place, Qt::AlignCenter,
                         fontMetrics().elidedText(label.second.join(", "), Qt::ElideRight, place.width()));
    }
}

bool ByteGrid::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    if (const std::optional<int> offset = byteAt(help->pos())) {
        const auto at = std::size_t(*offset);
        lines << Tr::tr("Offset %1: %2 in decimal, changed %Ln time(s)", nullptr,
                        m_history.bytes()[at].changes)
                     .arg(at)
                     .arg(m_history.latest()[at]);
        for (const messages::Signal& signal : m_signals) {
            if (at >= signal.offset && at < signal.end())
                lines << signal.name + ": " + signal.place();
        }
    }
    QToolTip::showText(help->globalPos(), lines.isEmpty() ? QString() : plainToolTip(lines.join('\n')), this);
    return true;
}

void ByteGrid::resizeEvent(QResizeEvent* /*event*/)
{
    layOutCells();
}

void ByteGrid::mousePressEvent(QMouseEvent* event)
{
    if (const std::optional<int> offset = byteAt(event->pos()))
        pick(*offset, event->modifiers().testFlag(Qt::ShiftModifier));
}

void ByteGrid::mouseMoveEvent(QMouseEvent* event)
{
    if (const std::optional<int> offset = byteAt(event->pos()); offset && *offset != m_cursor)
        pick(*offset, true);
}

void ByteGrid::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (byteAt(event->pos()))
        Q_EMIT activated();
}

void ByteGrid::keyPressEvent(QKeyEvent* event)
{
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Left: pick(m_cursor - 1, extends); break;
    case Qt::Key_Right: pick(m_cursor + 1, extends); break;
    case Qt::Key_Up: pick(m_cursor - m_columns, false); break;
    case Qt::Key_Down: pick(m_cursor + m_columns, false); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: Q_EMIT activated(); break;
    default: QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace arcscope::gui
