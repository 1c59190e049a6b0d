// Drops a marker at once, since the moment matters, and then asks for its words.
#pragma once

class QAction;
class QWidget;

namespace arcscope::gui {

class Session;

QAction* makeMarkerAction(Session& session, QWidget* window);

} // namespace arcscope::gui
