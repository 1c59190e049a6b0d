// The picture of the line, and the mouse and the keys on it.
#pragma once

#include "app/gui/line/line_scene.h"

#include <QAbstractScrollArea>

class QRubberBand;

namespace arcscope::gui {

class LineBrowser;
class Session;

class LineCanvas : public QAbstractScrollArea {
public:
    LineCanvas(Session& session, LineBrowser& browser);

    // In the viewport's coordinates. It lasts until the event loop runs again.
    LineScene scene() const;

    void showSelectedRow(); // in the packet list, if it has one
    QSize minimumSizeHint() const override;

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPoint from;
        LineScene scene; // for its scale only
        bool marksStretch = false;
        bool hasMoved = false;
    };

    void fitToLanes();
    void scrollToSelected();

    Session& m_session;
    LineBrowser& m_browser;
    QRubberBand* m_band;
    std::optional<Drag> m_drag;
};

} // namespace arcscope::gui
