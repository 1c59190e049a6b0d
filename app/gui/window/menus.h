// The window's actions, laid out in the menu bar and the tool bar, and enabled as the session allows.
#pragma once

#include "app/gui/widgets/view.h"

#include <QObject>

#include <map>

class QAction;
class QMainWindow;
class QMenu;
class QMenuBar;
class QToolBar;

namespace arcscope::gui {

class Commands;
class Session;
class SourceBox;

class Menus : public QObject {
    Q_OBJECT

public:
    Menus(QMainWindow& window, Session& session, const Commands& commands, QAction* faultPanel);

    QMenuBar* bar() const { return m_bar; } // for the window to place

    void add(MenuPlace place, const QList<QAction*>& actions);

private:
    class StartStopButton;

    void addFileMenu();
    void addCaptureMenu(QAction* faultPanel);
    void addMenusOfViews();
    void addPlace(QMenu* menu, MenuPlace place);
    void addToolsMenu();
    void addHelpMenu();
    void listRecentFiles(QMenu* menu);
    void enableActions();
    void offerStartOrStop();

    QMainWindow& m_window;
    Session& m_session;
    const Commands& m_commands;
    QMenuBar* m_bar;
    QToolBar* m_toolBar;
    SourceBox* m_source;
    StartStopButton* m_startOrStop;
    std::map<MenuPlace, std::pair<QMenu*, QAction*>> m_places; // with the separator that ends each
    QAction* m_save = nullptr;
    QAction* m_close = nullptr;
    QAction* m_start = nullptr;
    QAction* m_stop = nullptr;
    QAction* m_recording = nullptr;
    QAction* m_selfTest = nullptr;
};

} // namespace arcscope::gui
