// Making and opening sites, for the menu, the tool bar and the start page.
#pragma once

class QWidget;

namespace arcscope::gui {

class Session;

void askForNewSite(Session& session, QWidget* parent);
void askToOpenSite(Session& session, QWidget* parent);

} // namespace arcscope::gui
