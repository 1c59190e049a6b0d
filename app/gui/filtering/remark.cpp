#include "app/gui/filtering/remark.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"

#include "core/base/printable.h"
#include <QPainter>

namespace arcscope::gui {

Remark::Remark()
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void Remark::say(const QString& words, Tone tone)
{
    m_tone = tone;
    setText(printableMessage(words, LineBreaks::None));
    setToolTip(plainToolTip(words));
    update();
}

void Remark::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QRect room = rect();
    if (m_tone != Tone::Muted && !text().isEmpty()) {
        const int side = fontMetrics().height();
        signOf(m_tone).paint(&painter, QRect(0, (height() - side) / 2, side, side));
        room.setLeft(side + 6);
    }
    painter.setPen(colour(m_tone));
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
}

} // namespace arcscope::gui
