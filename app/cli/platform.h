// The command line's platform calls: terminals and signals.
#pragma once

#include <cstdio>
#include <stop_token>
#include <thread>

namespace arcscope::cli {

bool isTerminal(std::FILE* stream);

// Turns Ctrl-C, a termination and a hang-up into a request to stop, and a closed pipe into a failed write.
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
