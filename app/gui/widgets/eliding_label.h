// One line of plain text that takes the room it is given, and ends in "…" where that is too little.
#pragma once

#include <QLabel>
#include <QPainter>

namespace arcscope::gui {

class ElidingLabel : public QLabel {
public:
    ElidingLabel()
    {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).drawText(rect(), int(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

} // namespace arcscope::gui
