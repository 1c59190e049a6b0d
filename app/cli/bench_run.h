// What the test bench's commands share: their options, the announcement, one joining of the ring, and the
// summary.
#pragma once

#include "app/cli/capture_runner.h"
#include "core/trace/output_guard.h"
#include "device/bench/plan.h"

namespace arcscope::cli {

class BenchRun {
public:
    void declare(Options& options); // the device options, -w and --json
    source::SourceOptions& source() { return m_source; }

    // Throws an input Error unless the source can send and -w is harmless to these files.
    void check(const trace::InputFiles& inputs = {}) const;

    // Says what will go on the line, and opens the source. The runner has not started yet.
    CaptureRunner& open(const QStringList& announcement);

    // The two handlers for a command. Each ends the capture.
    std::function<void()> onDone();
    std::function<void(const Error&)> onFailure();

    // After the run. An interruption is a failure only if it is said to be.
    void throwFailure(bool interruptionFails) const;

    // All of that for a plan. Prints the summary, also after Ctrl-C or a failure halfway.
    ExitStatus runPlan(bench::Plan plan, const QStringList& announcement,
                       std::optional<Duration> duration = {});

    bool wasCutShort() const { return m_failure.has_value(); }

private:
    source::SourceOptions m_source;
    QString m_output;
    bool m_json = false;
    std::optional<Error> m_failure;
    std::optional<CaptureRunner> m_runner;
};

} // namespace arcscope::cli
