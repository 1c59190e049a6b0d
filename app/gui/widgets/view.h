// A tab of the window. Its window title labels the tab.
#pragma once

#include "core/trace/capabilities.h"

#include <QWidget>

#include <vector>

namespace arcscope::gui {

// Where in the menu bar a view's actions stand.
enum class MenuPlace {
    FileSites,
    FileOpen,
    FileReport,
    FileExport,
    FileExportOfView,
    Packets,
    PacketsEnd,
    Network,
    NetworkEnd,
    View
};

class View : public QWidget {
    Q_OBJECT

public:
    struct MenuEntries {
        MenuPlace place;
        QList<QAction*> actions;
    };

    // Such a tab is hidden while no trace is open. Any other is offered beside the start page.
    virtual bool needsTrace() const { return true; }

    virtual bool needsSite() const { return false; }

    // Otherwise the tab is hidden while such a source captures.
    virtual bool appliesTo(const trace::Capabilities& /*source*/) const { return true; }

    // The tab is hidden unless the trace's source could do all of this.
    virtual trace::Capabilities needsOfTrace() const { return {}; }

    // Otherwise the window switches to the packet list when a file is opened.
    virtual bool showsTrace() const { return true; }

    const std::vector<MenuEntries>& menuEntries() const { return m_menuEntries; }

Q_SIGNALS:
    void wantsFront(); // a link in another view points into this one

protected:
    // For the constructor, because the window asks only once.
    void addToMenu(MenuPlace place, const QList<QAction*>& actions)
    {
        m_menuEntries.push_back({place, actions});
    }

private:
    std::vector<MenuEntries> m_menuEntries;
};

} // namespace arcscope::gui
