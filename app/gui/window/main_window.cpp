#include "app/gui/window/main_window.h"

#include "app/gui/faults/fault_panel.h"
#include "app/gui/recording/recovery_prompt.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/start/start_page.h"
#include "app/gui/theme/icons.h"
#include "app/gui/timeline/period_bar.h"
#include "app/gui/timeline/timeline.h"
#include "app/gui/widgets/text.h"
#include "app/gui/window/desktop_alerts.h"
#include "app/gui/window/layout_memory.h"
#include "app/gui/window/menus.h"
#include "app/gui/window/notice_bar.h"
#include "app/gui/window/shortcut_guard.h"
#include "app/gui/window/status_line.h"
#include "app/gui/window/view_tabs.h"
#include "app/gui/window/views.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"

#include <QAction>
#include <QBoxLayout>
#include <QDockWidget>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QTabBar>
#include <QUrl>

namespace arcscope::gui {

namespace {

QString droppedFile(const QDropEvent& event)
{
    return platform::pathOfUrl(event.mimeData()->urls().value(0));
}

} // namespace

MainWindow::MainWindow(Session& session)
    : m_session(session)
    , m_commands(session, this)
    , m_timeline(new Timeline(session))
    , m_tabs(new ViewTabs)
    , m_faults(makeFaultDock())
    , m_menus(new Menus(*this, session, m_commands, m_faults->toggleViewAction()))
{
    setWindowIcon(icon("arcscope"));
    setAcceptDrops(true);
    layOut();
    m_menus->add(MenuPlace::View, m_tabs->cornerWidget()->actions() + m_timeline->actions());
    addViews();
    restoreLayout(*this);

    connect(&session.notices(), &Notices::posted, m_notices, &NoticeBar::add);
    connect(&session.notices(), &Notices::withdrawn, m_notices, &NoticeBar::withdraw);
    connect(&session.documents(), &DocumentManager::replaced, this, &MainWindow::showDocument);
    connect(&session.documents(), &DocumentManager::changed, this, &MainWindow::showTitle);
    connect(&session.documents(), &DocumentManager::changed, this, &MainWindow::offerViews);
    connect(&session.capture(), &CaptureController::changed, this, &MainWindow::showActivity);
    connect(&session.capture(), &CaptureController::otherSettingsWanted, this,
            [this] { m_commands.configureAndStart(*m_session.capture().lastSource()); });
    connect(&session.sites(), &Sites::changed, this, &MainWindow::showTitle);
    connect(&session.sites(), &Sites::replaced, this, &MainWindow::showSite);
    connect(&session.navigation(), &Navigation::connectionRequested, this,
            [this] { m_commands.connectAsAtLastVisit(); });
    showDocument();
    new RecoveryPrompt(session, this);
    new DesktopAlerts(session, this);
    new ShortcutGuard(*this);
}

QDockWidget* MainWindow::makeFaultDock()
{
    auto* dock = new QDockWidget(Tr::tr("Faults"), this);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    dock->setWidget(new FaultPanel(m_session));
    dock->toggleViewAction()->setIcon(icon("fault", Tone::Emulated));
    dock->toggleViewAction()->setToolTip(Tr::tr("Break the emulated network, and see what that looks like"));
    addDockWidget(Qt::RightDockWidgetArea, dock);
    return dock;
}

void MainWindow::layOut()
{
    m_tabs->setCornerWidget(new PeriodBar(m_session));

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("timeline");
    splitter->setHandleWidth(1);
    splitter->addWidget(m_timeline);
    splitter->addWidget(m_tabs);
    splitter->setCollapsible(1, false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({8 * fontMetrics().height(), 500});

    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->addWidget(splitter, 1);
    setStatusBar(new StatusLine(m_session));

    m_notices = new NoticeBar(centralWidget());
    m_notices->setObjectName("notices");
    auto* top = new QWidget;
    auto* row = new QHBoxLayout(top);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(m_menus->bar(), 0, Qt::AlignVCenter);
    row->addWidget(m_notices, 1);
    setMenuWidget(top); // so menuBar() must not be called, which would replace it
}

void MainWindow::addViews()
{
    m_startPage = new StartPage(m_session, m_commands);
    addView(m_startPage);
    const Views views = makeViews(m_session);
    m_packets = views.packets;
    for (View* view : views.ofTrace)
        addView(view);
    m_tabs->beginTools();
    for (View* view : views.tools)
        addView(view);
}

void MainWindow::addView(View* view)
{
    m_tabs->addView(view);
    for (const auto& [place, actions] : view->menuEntries())
        m_menus->add(place, actions);
}

void MainWindow::showDocument()
{
    const bool open = m_session.documents().current() != nullptr;
    View* before = m_tabs->currentView();
    offerViews();
    const bool staysInFront = m_tabs->isTabVisible(m_tabs->indexOf(before))
        && (before->showsTrace() || (m_session.capture().isRunning() && !before->needsSite()));
    m_tabs->setCurrentWidget(!open ? m_startPage : staysInFront ? before : m_packets);
    m_timeline->setVisible(open);
    m_notices->clear(); // they were about the last trace
    m_interruption.clear();
    showTitle();
    showActivity();
}

void MainWindow::showSite()
{
    offerViews();
    if (m_session.sites().current() && !m_session.documents().current())
        m_session.navigation().showSite();
}

void MainWindow::offerViews()
{
    const bool open = m_session.documents().current() != nullptr;
    const std::optional<source::Status>& status = m_session.capture().status();
    const trace::Capabilities ofTrace = m_session.documents().capabilities();
    int offered = 0;
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        const View* view = m_tabs->viewAt(tab);
        const bool applies =
            (!status || view->appliesTo(status->capabilities)) && ofTrace.includes(view->needsOfTrace());
        const bool isOffered = applies && (!view->needsSite() || m_session.sites().current())
            && (open ? view != m_startPage : !view->needsTrace());
        if (!isOffered && tab == m_tabs->currentIndex())
            m_tabs->setCurrentWidget(open ? m_packets : m_startPage);
        if (isOffered != m_tabs->isTabVisible(tab))
            m_tabs->setTabVisible(tab, isOffered);
        offered += isOffered ? 1 : 0;
    }
    m_tabs->tabBar()->setVisible(offered > 1);
}

void MainWindow::showTitle()
{
    const Document* document = m_session.documents().current();
    QStringList parts;
    if (document) {
        const QString title = printable(document->title());
        parts << (m_session.documents().isEmulated() ? Tr::tr("%1 (emulated)").arg(title) : title);
    }
    if (const std::optional<site::Site>& site = m_session.sites().current())
        parts << printable(site->title());
    setWindowTitle((parts << "Arcscope").join(" – "));
}

void MainWindow::showActivity()
{
    offerViews();
    const bool breakable = m_session.capture().faultSwitches() != nullptr;
    m_faults->toggleViewAction()->setVisible(breakable);
    if (!breakable)
        m_faults->hide();
    showInterruption();
}

void MainWindow::showInterruption()
{
    const QString interruption = m_session.capture().interruption();
    if (std::exchange(m_interruption, interruption) == interruption)
        return;
    if (interruption.isEmpty())
        m_notices->withdraw("interruption");
    else
        m_notices->add({.tone = Tone::Warning, .text = interruption, .topic = "interruption"});
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // after a move, the source would delete the file
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_commands.openFile(droppedFile(*event));
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    rememberLayout(*this);
    m_session.capture().stop(); // the session's end waits for the adapter, after the window has gone
    m_session.documents().stopReading();
    event->accept();
}

} // namespace arcscope::gui
