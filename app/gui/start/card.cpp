#include "app/gui/start/card.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "device/source/provider.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>

namespace arcscope::gui {

namespace {

constexpr int cardPadding = 10;
constexpr int cardIconSide = 26;
constexpr int cardTextLeft = cardIconSide + 2 * cardPadding + 4;
constexpr int cardLineGap = 3;

class EmptyCard : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        drawCardShape(painter, rect(), QPen(ruleColour(), 1, Qt::DashLine), Qt::transparent);
    }
};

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
    return 2 * padding() + line + cardLineGap + detail;
}

int Card::padding() const
{
    if (m_oneLine)
        return 6;
    return m_prominent ? 16 : cardPadding;
}

void Card::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const bool isLit = isEnabled() && (underMouse() || isDown());
    const QColor strong = isLit ? colour(Tone::Accent).darker(112) : colour(Tone::Accent);
    const QColor base = palette().color(QPalette::Active, isEnabled() ? QPalette::Base : QPalette::Window);
    if (m_prominent)
        drawCardShape(painter, rect(), hasFocus() ? colour(Tone::Plain) : strong, strong);
    else
        drawCardShape(painter, rect(), isLit || hasFocus() ? colour(Tone::Accent) : ruleColour(),
                      isLit ? wash(Tone::Accent) : base);

    QPixmap picture = icon().pixmap(QSize(cardIconSide, cardIconSide), devicePixelRatioF());
    if (m_prominent) {
        QPainter tint(&picture);
        tint.setCompositionMode(QPainter::CompositionMode_SourceIn);
        tint.fillRect(picture.rect(), base);
    }
    painter.drawPixmap(QRect(cardPadding + 2, padding() + 3, cardIconSide, cardIconSide), picture);

    QRect room = rect().adjusted(cardTextLeft, padding(), -cardPadding, 0);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(m_prominent ? base : colour(Tone::Plain));
    painter.drawText(room, Qt::TextSingleLine,
                     QFontMetrics(bold).elidedText(accessibleName(), Qt::ElideMiddle, room.width()));

    room.setTop(room.top() + fontMetrics().height() + cardLineGap);
    const QString detail = accessibleDescription();
    painter.setFont(font());
    painter.setPen(m_prominent ? base : colour(Tone::Muted));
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

Card* makeCard(const QIcon& picture, const QString& title, const QString& detail,
               const std::function<void()>& clicked)
{
    auto* card = new Card(picture, title, detail);
    QObject::connect(card, &Card::clicked, card, clicked);
    return card;
}

Card* makeDeviceCard(const source::SourceInfo& device, const std::function<void()>& clicked)
{
    using State = source::SourceInfo::State;
    const QString remedy = device.state == State::NoFirmware
        ? Tr::tr("Click here to see how to get the firmware, and to import it.")
        : device.remedy;
    return makeCard(device.state == State::Ready ? icon("adapter", Tone::Good) : signOf(Tone::Warning),
                    device.title, (device.description + '\n' + remedy).trimmed(), clicked);
}

QWidget* makeEmptyCard(const QString& reason)
{
    QLabel* text = makeParagraph(reason, TextStyle::Muted);
    text->setAlignment(Qt::AlignCenter);
    auto* card = new EmptyCard;
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(28, 20, 28, 20);
    inside->addWidget(text);
    return card;
}

void drawCardShape(QPainter& painter, const QRect& place, const QPen& outline, const QColor& fill)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(place).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace arcscope::gui
