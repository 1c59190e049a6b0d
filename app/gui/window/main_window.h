// The window: it puts the bars, the timeline and the views in their places. What they show is in the session.
#pragma once

#include "app/gui/start/commands.h"

#include <QMainWindow>

namespace arcscope::gui {

class Menus;
class NoticeBar;
class Session;
class View;
class ViewTabs;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session); // the session must outlive the window

    const Commands& commands() const { return m_commands; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QDockWidget* makeFaultDock();
    void layOut();
    void addViews();
    void addView(View* view);
    void showDocument();
    void showSite();
    void offerViews();
    void showTitle();
    void showActivity();
    void showInterruption();

    Session& m_session;
    Commands m_commands;
    NoticeBar* m_notices = nullptr;
    QString m_interruption; // what was last said about a capture that is without its adapter
    QWidget* m_timeline;
    ViewTabs* m_tabs;
    View* m_startPage = nullptr;
    View* m_packets = nullptr;
    QDockWidget* m_faults;
    Menus* m_menus;
};

} // namespace arcscope::gui
