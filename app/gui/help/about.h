#pragma once

class QWidget;

namespace arcscope::gui {

void showAbout(QWidget* window);

} // namespace arcscope::gui
