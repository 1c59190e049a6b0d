#include "app/gui/program/platform.h"

#include <QCoreApplication>
#include <QTimer>

#include <atomic>
#include <csignal>

namespace arcscope::gui {

namespace {

std::atomic<bool> exitRequested = false;

void requestExit(int /*signal*/)
{
    exitRequested = true;
}

} // namespace

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
        || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

void exitOnSignals()
{
    std::signal(SIGINT, requestExit);
    std::signal(SIGTERM, requestExit);
#ifdef SIGHUP
    if (std::signal(SIGHUP, requestExit) == SIG_IGN) // under nohup
        std::signal(SIGHUP, SIG_IGN);
#endif
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a limit on file size is then a failed write
#endif

    // A signal handler may not call into Qt.
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, qApp, [] {
        if (exitRequested)
            QCoreApplication::exit(0);
    });
    watch->start(100);
}

} // namespace arcscope::gui
