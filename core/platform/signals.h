// Ctrl-C, termination and hang-up, which are the stop signals. A program must catch them, so that its adapter
// leaves the ring before it ends.
#pragma once

#include <stop_token>
#include <thread>

namespace arcscope::platform {

// Makes a closed pipe or a limit on file size a failed write, instead of the end of the program.
void surviveFailedWrites();

// For a program with an event loop: from now on a stop signal ends the loop. Call it once the application
// exists.
void quitOnStopSignals();

// For a program without one: turns a stop signal into a request to stop.
// Make it before any other thread. If stopping takes seconds, one more signal ends the program at once.
class StopSignals {
public:
    StopSignals();
    ~StopSignals();

    std::stop_token token() const { return m_requested.get_token(); }

private:
    std::stop_source m_requested;
    std::jthread m_listener;
};

} // namespace arcscope::platform
