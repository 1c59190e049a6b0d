// The window's actions, laid out in the menu bar and the tool bar, and enabled as the session allows.
#pragma once

#include <QObject>

class QAction;
class QMainWindow;
class QMenu;
class QToolBar;

namespace arcscope::gui {

class Commands;
class Session;
class SourceBox;
class View;

class Menus : public QObject {
    Q_OBJECT

public:
    Menus(QMainWindow& window, Session& session, const Commands& commands, QAction* faultPanel);

    void addToViewMenu(const QList<QAction*>& actions);
    void addMenusOf(const View& view);

private:
    void addFileMenu();
    void addCaptureMenu(QAction* faultPanel);
    void addViewMenu();
    void addToolsMenu();
    void addHelpMenu();
    void showManual(const QString& page);
    void listRecentFiles(QMenu* menu);
    void enableActions();

    QMainWindow& m_window;
    Session& m_session;
    const Commands& m_commands;
    QToolBar* m_toolBar;
    SourceBox* m_source;
    QMenu* m_fileMenu = nullptr;
    QMenu* m_viewMenu = nullptr;
    QAction* m_save = nullptr;
    QAction* m_close = nullptr;
    QAction* m_start = nullptr;
    QAction* m_stop = nullptr;
    QAction* m_recording = nullptr;
    QAction* m_selfTest = nullptr;
    QAction* m_sourceCaption = nullptr;
};

} // namespace arcscope::gui
