// Runs an acquisition for a command. The work has a thread of its own, which never waits for a terminal;
// its status goes to standard error, and Ctrl-C, a termination or a hang-up stops it cleanly.
#pragma once

#include "app/cli/platform.h"
#include "device/acquisition/acquisition.h"

#include <mutex>

namespace arcscope::cli {

class AcquisitionRunner {
public:
    // Make it before any other thread, a recorder's included.
    explicit AcquisitionRunner(const acquisition::AttachOptions& options);

    acquisition::Acquisition& acquisition() { return m_acquisition; }

    // Calls the work, which runs the acquisition, and returns or throws as it does.
    // On a terminal the progress is shown meanwhile, whenever the status has none of its own.
    void run(const std::function<void()>& work, const std::function<QString()>& progress = {});

    bool wasInterrupted() const { return m_signals.token().stop_requested(); }

private:
    void noteStatus(const acquisition::Status& status);
    void tellNews();

    StopSignals m_signals;
    acquisition::Acquisition m_acquisition;

    std::mutex m_mutex; // for the members below
    QStringList m_untold;
    QStringList m_linesOfPhase; // on a failing ring the adapter is in and out by turns, which is told once
    acquisition::Status::Phase m_phase{};
    qsizetype m_notesSeen = 0;
};

} // namespace arcscope::cli
