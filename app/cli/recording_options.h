// The options of a long recording: rotation, a trigger and keeping awake.
#pragma once

#include "app/cli/command.h"
#include "core/recording/plan.h"

namespace arcscope::cli {

class RecordingOptions {
public:
    void declare(Options& options);

    // Throws an input Error for options that make no sense together.
    recording::Plan plan(bool toFile) const;

private:
    recording::Rotation m_rotation;
    std::optional<filter::Filter> m_trigger;
    std::optional<Duration> m_before;
    std::optional<Duration> m_after;
    std::optional<qint64> m_triggerCount;
    bool m_allowSleep = false;
};

} // namespace arcscope::cli
