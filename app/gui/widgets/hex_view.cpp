#include "app/gui/widgets/hex_view.h"

#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace arcscope::gui {

namespace {

// A line, in character columns: the offset, three columns a byte with a gap after each eight, the characters.
constexpr int hexMargin = 8;
constexpr int firstDigitColumn = 6;

constexpr int digitColumn(int index)
{
    return firstDigitColumn + 3 * index + index / 8;
}

} // namespace

HexView::HexView()
    : m_font(fixedFont())
{
    setAccessibleName(Tr::tr("Bytes of the selected packet"));
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void HexView::setBytes(const QByteArray& bytes, int headerSize)
{
    m_headerSize = headerSize;
    m_bytes = bytes;
    m_field = m_layer = {};
    m_cursor = 0;
    updateScrollRange();
    verticalScrollBar()->setValue(0);
    viewport()->update();
}

void HexView::mark(ByteRange field, ByteRange layer)
{
    m_field = field;
    m_layer = layer;
    if (field.length > 0 && !field.contains(m_cursor)) {
        m_cursor = field.offset;
        reveal(m_cursor);
    }
    viewport()->update();
}

int HexView::widthFor(int bytesPerLine) const
{
    return 2 * hexMargin
        + qCeil((digitColumn(bytesPerLine) + bytesPerLine) * QFontMetricsF(m_font).horizontalAdvance('0'));
}

int HexView::bytesPerLine() const
{
    return viewport()->width() >= widthFor(16) ? 16 : 8;
}

int HexView::lineHeight() const
{
    return QFontMetrics(m_font).height() + 3;
}

QSize HexView::sizeHint() const
{
    return {widthFor(16) + verticalScrollBar()->sizeHint().width(), 10 * lineHeight()};
}

QSize HexView::minimumSizeHint() const
{
    return {widthFor(8) + verticalScrollBar()->sizeHint().width(), 3 * lineHeight()};
}

int HexView::slotOf(int offset) const
{
    const int gap = (bytesPerLine() - m_headerSize % bytesPerLine()) % bytesPerLine();
    return offset < m_headerSize ? offset : offset + gap;
}

QRect HexView::cell(int offset, int column, int columns) const
{
    const double advance = QFontMetricsF(m_font).horizontalAdvance('0');
    const int line = lineOf(offset) - verticalScrollBar()->value();
    const int left = qRound(column * advance);
    return {hexMargin + left, hexMargin / 2 + line * lineHeight(),
            qRound((column + columns) * advance) - left, lineHeight()};
}

QRect HexView::digitsRect(int offset) const
{
    const int halfGap = QFontMetrics(m_font).horizontalAdvance('0') / 2;
    return cell(offset, digitColumn(slotOf(offset) % bytesPerLine()), 3).translated(-halfGap, 0);
}

QRect HexView::characterRect(int offset) const
{
    return cell(offset, digitColumn(bytesPerLine()) + slotOf(offset) % bytesPerLine(), 1);
}

std::optional<int> HexView::byteAt(QPoint point) const
{
    const int line = (point.y() - hexMargin / 2) / lineHeight() + verticalScrollBar()->value();
    for (int offset = std::max(line - 1, 0) * bytesPerLine();
         offset < m_bytes.size() && lineOf(offset) <= line; ++offset) {
        if (digitsRect(offset).contains(point) || characterRect(offset).contains(point))
            return offset;
    }
    return std::nullopt;
}

void HexView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.setFont(m_font);
    const int perLine = bytesPerLine();
    const int top = verticalScrollBar()->value(), bottom = top + viewport()->height() / lineHeight();
    for (int offset = std::max(top - 1, 0) * perLine; offset < m_bytes.size() && lineOf(offset) <= bottom;
         ++offset) {
        if (lineOf(offset) < top)
            continue;
        if (offset >= m_headerSize && slotOf(offset) % perLine == 0) {
            painter.setPen(colour(Tone::Muted));
            painter.drawText(cell(offset, 0, firstDigitColumn), Qt::AlignVCenter,
                             QString("%1").arg(offset - m_headerSize, 4));
        }
        paintByte(painter, offset);
    }
}

void HexView::paintByte(QPainter& painter, int offset) const
{
    const bool marked = m_field.contains(offset);
    const QRect digits = digitsRect(offset);
    const QRect character = characterRect(offset);
    if (marked || m_layer.contains(offset)) {
        const QColor ground = marked ? palette().color(QPalette::Highlight) : wash(Tone::Accent);
        painter.fillRect(digits, ground);
        painter.fillRect(character, ground);
    }

    const auto value = std::uint8_t(m_bytes[offset]);
    const bool printable = value >= 0x20 && value < 0x7F;
    painter.setPen(palette().color(marked ? QPalette::HighlightedText : QPalette::Text));
    painter.drawText(digits, Qt::AlignCenter, QString("%1").arg(uint(value), 2, 16, QChar('0')));
    if (offset == m_cursor && hasFocus())
        painter.drawLine(digits.bottomLeft() + QPoint(3, -1), digits.bottomRight() + QPoint(-3, -1));
    if (!printable && !marked)
        painter.setPen(colour(Tone::Muted));
    painter.drawText(character, Qt::AlignCenter | Qt::TextDontClip, printable ? QString(QChar(value)) : "·");
}

void HexView::resizeEvent(QResizeEvent* /*event*/)
{
    updateScrollRange();
}

void HexView::mousePressEvent(QMouseEvent* event)
{
    if (const std::optional<int> offset = byteAt(event->pos()))
        pick(*offset);
}

void HexView::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        const QByteArray chosen = m_field.length > 0 ? m_bytes.mid(m_field.offset, m_field.length) : m_bytes;
        QApplication::clipboard()->setText(QString::fromLatin1(chosen.toHex(' ')));
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left: pick(m_cursor - 1); break;
    case Qt::Key_Right: pick(m_cursor + 1); break;
    case Qt::Key_Up:
        pick(m_cursor >= m_headerSize ? std::max(m_cursor - bytesPerLine(), 0) : m_cursor - bytesPerLine());
        break;
    case Qt::Key_Down: pick(m_cursor < m_headerSize ? m_headerSize : m_cursor + bytesPerLine()); break;
    default: QAbstractScrollArea::keyPressEvent(event);
    }
}

void HexView::pick(int offset)
{
    if (offset < 0 || offset >= m_bytes.size())
        return;
    m_cursor = offset;
    reveal(offset);
    viewport()->update();
    Q_EMIT bytePicked(offset);
}

void HexView::reveal(int offset)
{
    QScrollBar* bar = verticalScrollBar();
    const int line = lineOf(offset);
    bar->setValue(std::clamp(bar->value(), line - bar->pageStep() + 1, line));
}

void HexView::updateScrollRange()
{
    const int lines = m_bytes.isEmpty() ? 0 : lineOf(int(m_bytes.size()) - 1) + 1;
    const int fitting = std::max(1, (viewport()->height() - hexMargin / 2) / lineHeight());
    verticalScrollBar()->setPageStep(fitting);
    verticalScrollBar()->setRange(0, std::max(0, lines - fitting));
}

} // namespace arcscope::gui
