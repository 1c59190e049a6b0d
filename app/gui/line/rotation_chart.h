// The token's rotation time over the whole period, with the stretch that the lanes show. A click leads there.
#pragma once

#include "app/gui/line/line_scene.h"

#include <QWidget>

namespace arcscope::gui {

class LineBrowser;
class Session;

class RotationChart : public QWidget {
public:
    RotationChart(Session& session, LineBrowser& browser);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    LineScene scale() const; // its ruler is the plot
    line::RotationSum sumOver(line::Interval time) const;

    Session& m_session;
    LineBrowser& m_browser;
};

} // namespace arcscope::gui
