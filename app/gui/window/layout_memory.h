// Carries the window's layout from one run to the next: its size and place, and the state of every splitter
// in it that has an object name.
#pragma once

class QWidget;

namespace arcscope::gui {

void rememberLayout(const QWidget& window);
void restoreLayout(QWidget& window); // whatever is damaged or missing keeps its default

} // namespace arcscope::gui
