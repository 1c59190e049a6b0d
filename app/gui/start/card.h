// One choice on the start page: an icon, a title and a few lines below it, all one button.
#pragma once

#include <QAbstractButton>

namespace arcscope::gui {

class Card : public QAbstractButton {
    Q_OBJECT

public:
    Card(const QIcon& picture, const QString& title, const QString& detail);

    // A file's name has no spaces to wrap at, so its card keeps to one line and leaves out the middle.
    void setOneLine(bool oneLine) { m_oneLine = oneLine; }

    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool m_oneLine = false;
};

} // namespace arcscope::gui
