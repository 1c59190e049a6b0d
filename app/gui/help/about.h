// The About box: the version, what has not been tried, and the licence.
#pragma once

class QWidget;

namespace arcscope::gui {

void showAbout(QWidget* window);

} // namespace arcscope::gui
