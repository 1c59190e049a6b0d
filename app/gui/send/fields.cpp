#include "app/gui/send/fields.h"

#include "app/gui/widgets/text.h"

#include <QBoxLayout>

namespace arcscope::gui {

QLineEdit* makeField(const QString& name, const QString& text, const QString& placeholder)
{
    auto* field = new QLineEdit(text);
    field->setAccessibleName(name);
    field->setPlaceholderText(placeholder);
    const QFontMetrics metrics = field->fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    field->setFixedWidth(std::max(10 * digit, metrics.horizontalAdvance(placeholder) + 2 * digit));
    return field;
}

QLayout* labelledRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        if (!widget->accessibleName().isEmpty()) {
            row->addSpacing(row->isEmpty() ? 0 : 6);
            row->addWidget(makeLabel(widget->accessibleName()));
        }
        row->addWidget(widget);
    }
    row->addStretch(1);
    return row;
}

} // namespace arcscope::gui
