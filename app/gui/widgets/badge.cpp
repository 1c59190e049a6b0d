#include "app/gui/widgets/badge.h"

#include "app/gui/theme/icons.h"

#include <QPainter>

namespace arcscope::gui {

Badge::Badge()
{
    QFont bold = font();
    bold.setBold(true);
    setFont(bold);
    setTextFormat(Qt::PlainText);
    setContentsMargins(fontMetrics().height() + 14, 4, 11, 4);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void Badge::present(const QString& text, const QString& iconName, Tone tone)
{
    m_iconName = iconName;
    m_tone = tone;
    setText(text);
    update();
}

void Badge::setCompact(bool isCompact)
{
    if (std::exchange(m_isCompact, isCompact) != isCompact)
        updateGeometry();
}

QSize Badge::sizeHint() const
{
    return QLabel::sizeHint() - QSize(m_isCompact ? widthOfText() : 0, 0);
}

void Badge::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour(m_tone));
    painter.setBrush(wash(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), height() / 2.0, height() / 2.0);
    if (!m_isCompact)
        painter.drawText(contentsRect(), Qt::AlignVCenter, text());
    const int side = fontMetrics().height();
    icon(m_iconName, m_tone).paint(&painter, QRect(9, (height() - side) / 2, side, side));
}

} // namespace arcscope::gui
