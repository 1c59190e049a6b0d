#include "app/cli/platform.h"

#include "core/base/time.h"

#include <csignal>
#include <sys/stat.h>
#include <unistd.h>

namespace arcscope::cli {

namespace {

constexpr int wakeSignal = SIGURG; // harmless from anyone else

// timeout(1) signals twice, and people press twice. Neither should keep the adapter from leaving the ring.
constexpr auto timeToStop = 3s;

sigset_t awaitedSignals()
{
    sigset_t awaited;
    sigemptyset(&awaited);
    for (const int number : {SIGINT, SIGTERM, wakeSignal})
        sigaddset(&awaited, number);
    struct sigaction hangUp { };
    sigaction(SIGHUP, nullptr, &hangUp);
    if (hangUp.sa_handler != SIG_IGN) // as it is under nohup
        sigaddset(&awaited, SIGHUP);
    return awaited;
}

} // namespace

bool isTerminal(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

bool isRegularFile(std::FILE* stream)
{
    struct stat status { };
    return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
}

void surviveFailedWrites()
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

// The signals stay blocked afterwards, so that a late one cannot cut off the last of the output.
StopSignals::StopSignals()
{
    const sigset_t awaited = awaitedSignals();
    pthread_sigmask(SIG_BLOCK, &awaited, nullptr);
    m_listener = std::jthread([this, awaited](const std::stop_token& done) {
        std::chrono::steady_clock::time_point firstSignal;
        for (int number = 0; sigwait(&awaited, &number) == 0 && !done.stop_requested();) {
            if (number == wakeSignal)
                continue;
            const auto now = std::chrono::steady_clock::now();
            if (m_requested.request_stop())
                firstSignal = now;
            else if (now - firstSignal > timeToStop)
                std::_Exit(128 + number);
        }
    });
}

StopSignals::~StopSignals()
{
    m_listener.request_stop();
    pthread_kill(m_listener.native_handle(), wakeSignal);
}

} // namespace arcscope::cli
