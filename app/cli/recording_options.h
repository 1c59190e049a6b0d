// The options of a long recording: rotation, a trigger and keeping awake.
#pragma once

#include "app/cli/command.h"
#include "core/recording/plan.h"

namespace arcscope::cli {

class RecordingOptions {
public:
    void declare(Options& options);

    // Throws an input Error for a bad trigger, and for options that make no sense together.
    recording::Plan plan(bool toFile, const trace::NodeNames& names, const decode::DecodeAs& decodeAs) const;

    bool isGiven() const;

private:
    recording::Rotation m_rotation;
    std::optional<QString> m_trigger;
    QStringList m_lateMessages;
    std::optional<Duration> m_before;
    std::optional<Duration> m_after;
    std::optional<qint64> m_triggerCount;
    bool m_allowSleep = false;
};

// Says what becomes of the files that an earlier capture left under the name of a rotated set.
void warnOfEarlierFiles(const QString& set);

} // namespace arcscope::cli
