// A record's bytes in hexadecimal and as characters, with one field marked. Painted by hand.
#pragma once

#include <QAbstractScrollArea>

#include <optional>

namespace arcscope::gui {

struct ByteRange {
    int offset = 0;
    int length = 0;

    bool contains(int at) const { return at >= offset && at - offset < length; }
    bool operator==(const ByteRange&) const = default;
};

class HexView : public QAbstractScrollArea {
    Q_OBJECT

public:
    HexView();

    // A header stands on a line of its own. The offsets shown count from after it, as those of signals do.
    void setBytes(const QByteArray& bytes, int headerSize = 0);
    const QByteArray& bytes() const { return m_bytes; }

    // Marks a field strongly and the protocol around it faintly, and scrolls the field into view.
    void mark(ByteRange field, ByteRange layer);
    ByteRange markedField() const { return m_field; }

    // Where a byte's two digits are, in the viewport.
    QRect digitsRect(int offset) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void bytePicked(int offset); // by mouse or arrow key

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int widthFor(int bytesPerLine) const;
    int bytesPerLine() const;
    int lineHeight() const;
    int slotOf(int offset) const; // counted through the lines, which the header does not fill
    int lineOf(int offset) const { return slotOf(offset) / bytesPerLine(); }
    QRect cell(int offset, int column, int columns) const;
    QRect characterRect(int offset) const;
    std::optional<int> byteAt(QPoint point) const;
    void paintByte(QPainter& painter, int offset) const;
    void pick(int offset);
    void reveal(int offset);
    void updateScrollRange();

    QFont m_font;
    QByteArray m_bytes;
    int m_headerSize = 0;
    ByteRange m_field;
    ByteRange m_layer;
    int m_cursor = 0;
};

} // namespace arcscope::gui
