// Names the marks that the lanes show from afar.
#pragma once

#include <QWidget>

namespace arcscope::gui {

class LaneLegend : public QWidget {
public:
    LaneLegend();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace arcscope::gui
