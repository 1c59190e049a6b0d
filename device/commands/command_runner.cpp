#include "device/commands/command_runner.h"

#include "device/controller/adapter.h"

namespace arcscope::commands {

namespace {

void fail(const Command& command, const Error& reason)
{
    if (command.failed)
        command.failed(reason);
}

} // namespace

void CommandRunner::submit(Command command)
{
    std::unique_lock lock(m_mutex);
    if (m_closed) {
        lock.unlock();
        fail(command, *m_closed);
        return;
    }
    m_waiting.push_back(std::move(command));
    m_hasWaiting = true;
}

void CommandRunner::dispatch(scheduler::Scheduler& scheduler, Station& station)
{
    m_running.remove_if([](const Running& running) { return running.settled; });
    if (!m_hasWaiting)
        return;
    const std::scoped_lock lock(m_mutex);
    m_hasWaiting = false;
    for (Command& command : std::exchange(m_waiting, {})) {
        Running& running = m_running.emplace_back();
        running.command = std::move(command);
        running.job.emplace(scheduler, running.command.priority, carryOut(running, station));
    }
}

// A command's own failure is its owner's business. The adapter's is the capture's too.
Task<> CommandRunner::carryOut(Running& running, Station& station)
{
    try {
        co_await running.command.carryOut(station);
    } catch (const controller::AdapterError&) {
        throw;
    } catch (const Error& error) {
        fail(running.command, error);
    }
    running.settled = true;
}

void CommandRunner::cancelRunning(const Error& reason)
{
    for (Running& running : m_running) {
        running.job.reset();
        if (!running.settled)
            report(running.command, reason);
    }
    m_running.clear();
}

void CommandRunner::close(const Error& reason)
{
    cancelRunning(reason);
    std::unique_lock lock(m_mutex);
    m_closed = reason;
    const std::vector<Command> waiting = std::exchange(m_waiting, {});
    lock.unlock();
    for (const Command& command : waiting)
        report(command, reason);
}

// The adapter leaves the ring after this, so a handler's exception has to wait.
void CommandRunner::report(const Command& command, const Error& reason)
{
    try {
        fail(command, reason);
    } catch (...) {
        m_handlerFailure = m_handlerFailure ? m_handlerFailure : std::current_exception();
    }
}

void CommandRunner::rethrowHandlerFailure()
{
    if (m_handlerFailure)
        std::rethrow_exception(std::exchange(m_handlerFailure, nullptr));
}

} // namespace arcscope::commands
