// What the window shows while no trace is open: connecting, opening, and the emulated networks.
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
    QLayout* makeDemoSection();
    void listAdapters();
    void listRecentFiles();

    Session& m_session;
    const Commands& m_commands;
    QBoxLayout* m_adapters;
    QBoxLayout* m_recentFiles;
};

} // namespace arcscope::gui
