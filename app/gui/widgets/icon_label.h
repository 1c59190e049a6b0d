// An icon by itself. Unlike a QLabel's pixmap, it follows the theme and the screen's scale.
#pragma once

#include <QIcon>
#include <QPainter>
#include <QWidget>

namespace arcscope::gui {

class IconLabel : public QWidget {
public:
    explicit IconLabel(int side, QIcon icon = {})
        : m_icon(std::move(icon))
    {
        setFixedSize(side, side);
    }

    void setIcon(const QIcon& icon)
    {
        m_icon = icon;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        m_icon.paint(&painter, rect());
    }

private:
    QIcon m_icon;
};

} // namespace arcscope::gui
