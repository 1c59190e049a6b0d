// What the window needs from the operating system beyond Qt.
#pragma once

namespace arcscope::gui {

// False where making a QApplication would abort the program.
bool hasDisplay();

// From now on an interrupt, a termination request or a hang-up ends the event loops, so that the session is
// destroyed in order and the adapter leaves the ring. Call it once the application exists.
void exitOnSignals();

} // namespace arcscope::gui
