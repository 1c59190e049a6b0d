// The latest bytes of a stream, wrapped to the width: each with its offset, its bits, how often it has
// changed and the signal that it belongs to. Some of them are selected. Painted by hand.
#pragma once

#include "app/gui/widgets/hex_view.h"
#include "core/messages/byte_history.h"

namespace arcscope::gui {

// A byte that never changed is grey, one that has is underlined, and one that just did is bold and lit too.
void paintChangingByte(QPainter& painter, const QRect& place, const messages::ByteHistory& history,
                       std::size_t offset);

class ByteGrid : public QAbstractScrollArea {
    Q_OBJECT

public:
    ByteGrid();

    void present(messages::ByteHistory history, std::vector<messages::Signal> signalList);
    void setShowsBits(bool on);

    void select(ByteRange range);   // which scrolls it into view, and sends no signal
    QRect cellOf(int offset) const; // in the viewport

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void selected(arcscope::gui::ByteRange range); // by mouse or arrow keys
    void activated();                              // by a double click or Enter

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    enum Line { Offset, Value, Bits, Changes, Name };

    void layOutCells();
    int count() const { return int(m_history.latest().size()); }
    QRect lineOf(const QRect& cell, Line line) const;
    std::optional<int> byteAt(QPoint point) const;
    void pick(int offset, bool extends);
    void paintCell(QPainter& painter, int offset) const;
    void paintBits(QPainter& painter, const QRect& place, int offset) const;
    void paintNames(QPainter& painter, int firstInRow) const;

    messages::ByteHistory m_history;
    std::vector<messages::Signal> m_signals;
    QStringList m_titles; // of the lines
    QFont m_smallFont;
    bool m_showsBits = true;
    ByteRange m_selection;
    int m_anchor = 0;
    int m_cursor = 0;
    int m_lineHeight = 1;
    int m_titleWidth = 0;
    QSize m_cell{1, 1};
    int m_columns = 1;
};

} // namespace arcscope::gui
