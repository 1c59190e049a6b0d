#include "app/gui/window/menus.h"

#include "app/gui/health/marker_action.h"
#include "app/gui/help/about.h"
#include "app/gui/help/manual_window.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/session.h"
#include "app/gui/site/site_box.h"
#include "app/gui/start/commands.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "app/gui/window/connection_display.h"
#include "app/gui/window/preferences.h"
#include "app/gui/window/source_box.h"
#include "core/base/tr.h"
#include "core/trace/capture_folder.h"

#include <QDesktopServices>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>
#include <QUrl>

namespace arcscope::gui {

namespace {

void addWithText(QToolBar* bar, QAction* action)
{
    bar->addAction(action);
    static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

// One button starts and stops, at one size, so that nothing in the tool bar moves under the pointer.
class Menus::StartStopButton : public QToolButton {
public:
    StartStopButton()
    {
        setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        setAutoRaise(true);
        setFocusPolicy(Qt::NoFocus);
    }

    void makeRoomFor(const QList<QAction*>& actions)
    {
        for (QAction* action : actions) {
            offer(action);
            setMinimumWidth(std::max(minimumWidth(), sizeHint().width()));
        }
    }

    void offer(QAction* action)
    {
        if (action == defaultAction())
            return;
        removeAction(defaultAction());
        setDefaultAction(action);
    }

protected:
    // The second click would take back the first.
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { }
};

Menus::Menus(QMainWindow& window, Session& session, const Commands& commands, QAction* faultPanel)
    : QObject(&window)
    , m_window(window)
    , m_session(session)
    , m_commands(commands)
    , m_bar(new QMenuBar(&window))
    , m_toolBar(window.addToolBar(Tr::tr("Capture")))
    , m_source(new SourceBox(session))
    , m_startOrStop(new StartStopButton)
{
    m_bar->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({18, 18});
    // The window's context menu would offer to hide the tool bar, and the mode with it.
    window.setContextMenuPolicy(Qt::NoContextMenu);
    addFileMenu();
    addCaptureMenu(faultPanel);
    addMenusOfViews();
    addToolsMenu();
    addHelpMenu();
    m_toolBar->addWidget(new ConnectionDisplay(session));

    connect(&session.documents(), &DocumentManager::replaced, this, &Menus::enableActions);
    connect(&session.documents(), &DocumentManager::changed, this, &Menus::enableActions);
    connect(&session.capture(), &CaptureController::changed, this, &Menus::enableActions);
    enableActions();
}

void Menus::addFileMenu()
{
    QMenu* menu = m_bar->addMenu(Tr::tr("&File"));
    addPlace(menu, MenuPlace::FileSites);
    menu->addAction(icon("open"), Tr::tr("&Open…"), QKeySequence::Open, this,
                    [this] { m_commands.chooseTrace(); });
    QMenu* recent = menu->addMenu(Tr::tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    addPlace(menu, MenuPlace::FileOpen);
    m_save = menu->addAction(icon("save"), Tr::tr("&Save As…"), this, [this] { m_commands.saveAs(); });
    m_save->setShortcuts({QKeySequence::Save, Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    m_close = menu->addAction(icon("home"), Tr::tr("&Close"), Qt::CTRL | Qt::Key_W, &m_session.documents(),
                              &DocumentManager::close);
    m_close->setToolTip(Tr::tr("Close, and show the start page"));
    menu->addSeparator();
    for (const MenuPlace place : {MenuPlace::FileReport, MenuPlace::FileExport, MenuPlace::FileExportOfView})
        addPlace(menu, place);
    menu->addAction(Tr::tr("&Kept Captures…"), this, [this] { m_commands.showKeptCaptures(); });
    menu->addAction(Tr::tr("Show the Captures &Folder"), this, [] {
        QDir().mkpath(trace::captureFolder());
        QDesktopServices::openUrl(QUrl::fromLocalFile(trace::captureFolder()));
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close);

    m_toolBar->addAction(m_close);
    m_toolBar->addWidget(new SiteBox(m_session));
}

void Menus::addCaptureMenu(QAction* faultPanel)
{
    QMenu* menu = m_bar->addMenu(Tr::tr("&Capture"));
    menu->addAction(Tr::tr("&Connect to a Network…"), this, [this] { m_commands.connectToNetwork(); });
    m_start = menu->addAction(icon("start", Tone::Good), Tr::tr("&Start"), this,
                              [this] { m_commands.start(m_source->chosen()); });
    m_stop = menu->addAction(icon("stop", Tone::Error), Tr::tr("S&top"), this, [this] {
        m_session.capture().stop();
        m_session.documents().stopReading();
    });
    QAction* marker = makeMarkerAction(m_session, &m_window);
    menu->addAction(marker);
    QAction* configure =
        menu->addAction(icon("options"), Tr::tr("&Mode and Line Settings…"), Qt::CTRL | Qt::Key_K, this,
                        [this] { m_commands.configureAndStart(m_source->chosen()); });
    m_recording = menu->addAction(icon("recording"), Tr::tr("Recording &Options…"),
                                  Qt::CTRL | Qt::SHIFT | Qt::Key_K, this, [this] {
                                      enableActions(); // the click has toggled it
                                      m_commands.chooseRecordingOptions();
                                  });
    m_recording->setCheckable(true); // so that the tool bar shows when any are in force
    m_recording->setToolTip(Tr::tr("Recording options: rotation, a trigger, and when to stop"));
    menu->addSeparator();
    menu->addAction(Tr::tr("&Run a Scenario…"), this, [this] { m_commands.chooseScenario(); });
    menu->addAction(faultPanel);

    m_toolBar->addWidget(m_source);
    m_toolBar->addActions({configure, m_recording});
    m_startOrStop->setIconSize(m_toolBar->iconSize());
    m_startOrStop->makeRoomFor({m_start, m_stop});
    m_toolBar->addWidget(m_startOrStop);
    for (QAction* action : {marker, faultPanel})
        addWithText(m_toolBar, action);
}

void Menus::addMenusOfViews()
{
    QMenu* packets = m_bar->addMenu(Tr::tr("&Packets"));
    addPlace(packets, MenuPlace::Packets);
    addPlace(packets, MenuPlace::PacketsEnd);
    QMenu* network = m_bar->addMenu(Tr::tr("&Network"));
    addPlace(network, MenuPlace::Network);
    addPlace(network, MenuPlace::NetworkEnd);
    addPlace(m_bar->addMenu(Tr::tr("&View")), MenuPlace::View);
}

void Menus::addToolsMenu()
{
    QMenu* menu = m_bar->addMenu(Tr::tr("&Tools"));
    m_selfTest = menu->addAction(Tr::tr("Adapter &Self-Test…"), this,
                                 [this] { m_commands.selfTest(m_source->chosen()); });
    menu->addAction(Tr::tr("Import &Firmware…"), this, [this] { m_commands.chooseFirmware(); });
    menu->addSeparator();
    menu->addAction(Tr::tr("&Preferences…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, this, [this] {
        auto* dialog = new PreferencesDialog(&m_window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
}

void Menus::addHelpMenu()
{
    QMenu* menu = m_bar->addMenu(Tr::tr("&Help"));
    menu->addAction(Tr::tr("&Manual"), Qt::Key_F1, this, [this] { showManual(&m_window, "docs/window.md"); });
    menu->addAction(Tr::tr("T&utorial"), this, [this] { showManual(&m_window, "docs/tutorial.md"); });
    menu->addAction(Tr::tr("&Glossary"), this, [this] { showManual(&m_window, "docs/glossary.md"); });
    menu->addAction(Tr::tr("&Troubleshooting"), this,
                    [this] { showManual(&m_window, "docs/troubleshooting.md"); });
    menu->addSeparator();
    menu->addAction(Tr::tr("&About Arcscope"), this, [this] { showAbout(&m_window); });
    menu->addAction(Tr::tr("About &Qt"), this, [this] { QMessageBox::aboutQt(&m_window); });
}

void Menus::addPlace(QMenu* menu, MenuPlace place)
{
    m_places[place] = {menu, menu->addSeparator()};
}

void Menus::add(MenuPlace place, const QList<QAction*>& actions)
{
    const auto [menu, end] = m_places.at(place);
    menu->insertActions(end, actions);
}

void Menus::listRecentFiles(QMenu* menu)
{
    menu->clear();
    for (const QString& path : m_session.recentFiles().paths())
        menu->addAction(plainMenuText(QDir::toNativeSeparators(path)), this,
                        [this, path] { m_session.documents().open(path); });
    if (menu->isEmpty())
        menu->addAction(Tr::tr("None yet"))->setEnabled(false);
}

void Menus::enableActions()
{
    const Document* document = m_session.documents().current();
    const bool capturing = m_session.capture().isRunning();
    m_save->setEnabled(document && !document->snapshot().empty());
    m_close->setEnabled(document && !capturing);
    m_source->setEnabled(!capturing);
    m_source->setNamesNextCapture(document && !capturing); // or the source would pass for the trace's own
    m_start->setEnabled(!capturing);
    m_recording->setChecked(!m_session.capture().recordingOptions().isPlain());
    m_selfTest->setEnabled(!capturing);
    m_stop->setEnabled(capturing ? !m_session.capture().isStopping()
                                 : document && document->snapshot().isGrowing());
    offerStartOrStop();
}

void Menus::offerStartOrStop()
{
    const bool stops = m_session.capture().isRunning() || m_stop->isEnabled();
    m_startOrStop->offer(stops ? m_stop : m_start);
    // As in Wireshark, one key starts and stops.
    (stops ? m_start : m_stop)->setShortcut({});
    (stops ? m_stop : m_start)->setShortcut(Qt::CTRL | Qt::Key_E);
}

} // namespace arcscope::gui
