// What the window shows while no trace is open: connecting, opening, the sites and the emulated networks.
#pragma once

#include "app/gui/widgets/view.h"

class QBoxLayout;

namespace arcscope::gui {

class Commands;
class Session;

class StartPage : public View {
    Q_OBJECT

public:
    StartPage(Session& session, const Commands& commands);

    bool needsTrace() const override { return false; }

private:
    QLayout* makeMasthead();
    QWidget* makeConnectColumn();
    QWidget* makeOpenColumn();
    QWidget* makeSiteColumn();
    QLayout* makeDemoSection();
    void listAdapters();
    void listRecentFiles();
    void listSites();

    Session& m_session;
    const Commands& m_commands;
    QBoxLayout* m_adapters;
    QBoxLayout* m_recentFiles;
    QBoxLayout* m_sites;
};

} // namespace arcscope::gui
