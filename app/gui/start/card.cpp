#include "app/gui/start/card.h"

#include "app/gui/theme/theme.h"

#include "core/base/printable.h"
#include <QKeyEvent>
#include <QPainter>

namespace arcscope::gui {

namespace {

constexpr int cardPadding = 10;
constexpr int cardIconSide = 26;
constexpr int cardTextLeft = cardIconSide + 2 * cardPadding + 4;
constexpr int cardLineGap = 3;

} // namespace

Card::Card(const QIcon& picture, const QString& title, const QString& detail)
{
    setIcon(picture);
    setAccessibleName(printable(title));
    setAccessibleDescription(printableMessage(detail, LineBreaks::All));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

QSize Card::sizeHint() const
{
    const int usual = 50 * fontMetrics().averageCharWidth();
    return {usual, heightForWidth(usual)};
}

int Card::heightForWidth(int width) const
{
    const QRect room(0, 0, width - cardTextLeft - cardPadding, 0);
    const int line = fontMetrics().height();
    const int detail = m_oneLine
        ? line
        : fontMetrics().boundingRect(room, Qt::TextWordWrap, accessibleDescription()).height();
    return 2 * cardPadding + line + cardLineGap + detail;
}

void Card::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(underMouse() || hasFocus() ? colour(Tone::Accent) : ruleColour());
    painter.setBrush(underMouse() || isDown() ? wash(Tone::Accent) : palette().color(QPalette::Base));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    icon().paint(&painter, QRect(cardPadding + 2, cardPadding + 3, cardIconSide, cardIconSide));

    QRect room = rect().adjusted(cardTextLeft, cardPadding, -cardPadding, 0);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(colour(Tone::Plain));
    painter.drawText(room, Qt::TextSingleLine,
                     QFontMetrics(bold).elidedText(accessibleName(), Qt::ElideMiddle, room.width()));

    room.setTop(room.top() + fontMetrics().height() + cardLineGap);
    const QString detail = accessibleDescription();
    painter.setFont(font());
    painter.setPen(colour(Tone::Muted));
    painter.drawText(room, Qt::TextWordWrap,
                     m_oneLine ? fontMetrics().elidedText(detail, Qt::ElideMiddle, room.width()) : detail);
}

void Card::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace arcscope::gui
