// The command line's platform calls: terminals and signals.
#pragma once

#include <cstdio>
#include <stop_token>
#include <thread>

namespace arcscope::cli {

bool isTerminal(std::FILE* stream);
bool isRegularFile(std::FILE* stream);

// Makes a closed pipe or a limit on file size a failed write, instead of the end of the program.
void surviveFailedWrites();

// Turns Ctrl-C, a termination and a hang-up into a request to stop.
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

} // namespace arcscope::cli
