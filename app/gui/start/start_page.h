// What the window shows while no trace is open: adapters, recent files and demo networks.
#pragma once

#include "app/gui/widgets/view.h"
#include "device/providers/providers.h"

class QBoxLayout;

namespace arcscope::gui {

class Card;
class Commands;
class Session;

class StartPage : public View {
    Q_OBJECT

public:
    StartPage(Session& session, const Commands& commands);

    bool needsTrace() const override { return false; }

private:
    QLayout* makeOwnColumn();
    QLayout* makeDemoColumn();
    Card* makeAdapterCard(const source::SourceInfo& adapter);
    void listAdapters();
    void listRecentFiles();

    Session& m_session;
    const Commands& m_commands;
    QBoxLayout* m_adapters;
    QBoxLayout* m_recentFiles;
};

} // namespace arcscope::gui
