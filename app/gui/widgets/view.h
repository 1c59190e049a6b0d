// A tab of the window. Its window title and icon label the tab, and its actions appear in the View menu.
#pragma once

#include "core/trace/capabilities.h"

#include <QWidget>

class QMenu;

namespace arcscope::gui {

class View : public QWidget {
    Q_OBJECT

public:
    // Such a tab is hidden while no trace is open. Any other is offered beside the start page.
    virtual bool needsTrace() const { return true; }

    // Otherwise the tab is hidden while such a source captures.
    virtual bool appliesTo(const trace::Capabilities& /*source*/) const { return true; }

    // The tab is hidden unless the trace's source could do all of this.
    virtual trace::Capabilities needsOfTrace() const { return {}; }

    // Otherwise the window switches to the packet list when a file is opened.
    virtual bool showsTrace() const { return true; }

    // For a view with more to offer: a menu for the menu bar, and actions for the File menu.
    virtual QMenu* ownMenu() const { return nullptr; }
    virtual QList<QAction*> fileActions() const { return {}; }

Q_SIGNALS:
    void wantsFront(); // a link in another view points into this one
};

} // namespace arcscope::gui
