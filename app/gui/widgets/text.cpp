#include "app/gui/widgets/text.h"
#include "core/base/printable.h"

namespace arcscope::gui {

QLabel* makeLabel(const QString& text, TextStyle style)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(printableMessage(text, LineBreaks::All));
    label->setProperty("muted", style == TextStyle::Muted);
    if (style == TextStyle::Heading || style == TextStyle::Title) {
        QFont font = label->font();
        font.setBold(true);
        font.setPointSizeF(font.pointSizeF() * (style == TextStyle::Title ? 2.0 : 1.15));
        label->setFont(font);
    }
    return label;
}

QLabel* makeParagraph(const QString& text, TextStyle style)
{
    QLabel* label = makeLabel(text, style);
    label->setWordWrap(true);
    return label;
}

void setMessage(QLabel* label, const QString& message)
{
    label->setText(printableMessage(message));
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text
                          : "<p style='white-space:pre-wrap'>"
            + printableMessage(text, LineBreaks::All).toHtmlEscaped() + "</p>";
}

QString plainMenuText(const QString& text)
{
    return printableMessage(text, LineBreaks::None).replace('&', "&&");
}

} // namespace arcscope::gui
