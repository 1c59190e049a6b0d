// One choice on the start page or in the guide: an icon, a title and a few lines below it, all one button.
#pragma once

#include <QAbstractButton>

#include <functional>

namespace arcscope::source {
struct SourceInfo;
}

namespace arcscope::gui {

inline constexpr int cardGap = 6;

class Card : public QAbstractButton {
    Q_OBJECT

public:
    Card(const QIcon& picture, const QString& title, const QString& detail);

    // A file's name has no spaces to wrap at, so its card keeps to one line and leaves out the middle.
    // It is also lower, so that five fit in a column.
    void setOneLine(bool oneLine) { m_oneLine = oneLine; }

    // In the accent colour, for the choice that a page leads with.
    void setProminent(bool prominent) { m_prominent = prominent; }

    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int padding() const; // above and below

    bool m_oneLine = false;
    bool m_prominent = false;
};

Card* makeCard(const QIcon& picture, const QString& title, const QString& detail,
               const std::function<void()>& clicked);

// With the device's state, and the remedy if it is not ready.
Card* makeDeviceCard(const source::SourceInfo& device, const std::function<void()>& clicked);

// A dashed outline that stands where cards would be, and says why there are none.
QWidget* makeEmptyCard(const QString& reason);

void drawCardShape(QPainter& painter, const QRect& place, const QPen& outline, const QColor& fill);

} // namespace arcscope::gui
