// Carries commands from any thread to the acquisition thread, and runs each as a job.
#pragma once

#include "device/commands/command.h"

#include <atomic>
#include <list>
#include <mutex>

namespace arcscope::commands {

class CommandRunner {
public:
    // From any thread. After close(), the command fails at once, on the caller's thread.
    void submit(Command command);

    // Starts the commands that have come in, and forgets those that are done.
    void dispatch(scheduler::Scheduler& scheduler, Station& station);

    // Cancels the commands that are under way.
    void cancelRunning(const Error& reason);

    // Fails every command, and all that come later.
    void close(const Error& reason);

    // Those two never throw. This throws what a command's handler threw in them.
    void rethrowHandlerFailure();

private:
    struct Running {
        Command command;
        std::optional<scheduler::Job> job;
        bool settled = false;
    };

    static Task<> carryOut(Running& running, Station& station);

    void report(const Command& command, const Error& reason);

    std::mutex m_mutex;
    std::vector<Command> m_waiting;
    std::optional<Error> m_closed;
    std::atomic<bool> m_hasWaiting = false;
    std::list<Running> m_running;
    std::exception_ptr m_handlerFailure;
};

} // namespace arcscope::commands
