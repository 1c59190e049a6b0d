// A tab of the window. Its window title and icon label the tab, and its actions appear in the View menu.
#pragma once

#include <QWidget>

namespace arcscope::gui {

class View : public QWidget {
    Q_OBJECT

public:
    // Such a tab is hidden while no trace is open. Any other is offered beside the start page.
    virtual bool needsTrace() const { return true; }

Q_SIGNALS:
    void wantsFront(); // another view has led to something in this one
};

} // namespace arcscope::gui
