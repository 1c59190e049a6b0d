#include "core/platform/process.h"

#include <QProcess>
#include <QStandardPaths>

#include <csignal>

namespace arcscope::platform {

namespace {

// A child inherits which signals are blocked and ignored. It should not get our choices (see signals.h).
void restoreDefaultSignals()
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    std::signal(SIGPIPE, SIG_DFL);
    std::signal(SIGXFSZ, SIG_DFL);
}

} // namespace

QString findProgram(const QString& name)
{
    return QStandardPaths::findExecutable(name);
}

bool startDetached(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setProgram(program);
    process.setArguments(arguments);
    process.setChildProcessModifier(restoreDefaultSignals);
    return process.startDetached();
}

} // namespace arcscope::platform
