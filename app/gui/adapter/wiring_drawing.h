// Draws how a piece of hardware is wired to a cable, in the theme's colours. What the user adds has the
// accent colour and a heavier line.
#pragma once

#include "device/guide/network_kinds.h"

#include <QWidget>

namespace arcscope::gui {

class WiringDrawing : public QWidget {
    Q_OBJECT

public:
    WiringDrawing(guide::Cable cable, guide::Hardware hardware);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    guide::Cable m_cable;
    guide::Hardware m_hardware;
};

} // namespace arcscope::gui
