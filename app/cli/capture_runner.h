// Runs a capture for a command. The capture never waits for a terminal: its status and news go to standard
// error from the calling thread. Ctrl-C, a termination or a hang-up stops it cleanly.
#pragma once

#include "app/cli/command.h"
#include "core/platform/signals.h"
#include "device/source/capture_job.h"

namespace arcscope::cli {

class CaptureRunner {
public:
    // Make it before any other thread. Throws as providers::open() and CaptureJob do.
    CaptureRunner(const source::SourceOptions& options, source::CaptureSetup setup);

    source::CaptureJob& job() { return m_job; }

    // Returns when the job is finished. On a terminal the progress is shown meanwhile, whenever the status
    // has none of its own.
    void run(const std::function<QString()>& progress = {});

    // After run(). Throws the last of the job's errors, if it has any, and warns of the others.
    void throwErrors() const;

    // After run(): bad news, with a warning, when the source's input could be read only in part.
    ExitStatus checkInput();

    bool wasInterrupted() const { return m_signals.token().stop_requested(); }

private:
    void noteStatus(const source::Status& status);
    void tellNews();

    platform::StopSignals m_signals;

    std::mutex m_mutex; // for the next four
    QStringList m_untold;
    QStringList m_linesOfPhase; // on a failing ring the adapter is in and out by turns, which is told once
    source::Status::Phase m_phase{};
    qsizetype m_notesSeen = 0;

    source::CaptureJob m_job; // last, so that its thread ends before the rest goes
};

} // namespace arcscope::cli
