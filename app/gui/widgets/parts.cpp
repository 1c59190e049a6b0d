#include "app/gui/widgets/parts.h"

#include "app/gui/theme/theme.h"

#include <QPainter>
#include <QScrollArea>

namespace arcscope::gui {

namespace {

class Rule : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), ruleColour()); }
};

} // namespace

QPushButton* makeButton(const QString& text, const std::function<void()>& clicked)
{
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, button, clicked);
    return button;
}

QWidget* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    content->setBackgroundRole(QPalette::Base);
    return area;
}

QWidget* makeRule(Qt::Orientation orientation)
{
    auto* rule = new Rule;
    if (orientation == Qt::Horizontal)
        rule->setFixedHeight(1);
    else
        rule->setFixedWidth(1);
    return rule;
}

void clearLayout(QLayout* layout)
{
    while (layout->count() > 0) {
        const std::unique_ptr<QLayoutItem> item(layout->takeAt(0));
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
    }
}

} // namespace arcscope::gui
