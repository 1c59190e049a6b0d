// Says when a recording is going to fill its disk: early, while somebody is still there to hear it, and
// again as the end nears.
#pragma once

#include "core/recording/plan.h"

namespace arcscope::recording {

class DiskForecast {
public:
    // `duration` is how long the capture is meant to run.
    DiskForecast(QString folder, Rotation rotation, std::optional<Duration> duration);

    // A warning for people when things are worse than at the last one, and otherwise nothing.
    QString check(Duration elapsed, std::uint64_t written, std::uint64_t free);

private:
    enum class Urgency { None, WithinAWeek, WithinAnHour, NearlyFull };

    std::optional<Duration> timeLeft(Duration elapsed, std::uint64_t written, std::uint64_t free) const;

    QString m_folder;
    std::optional<double> m_maxBytes; // that the set can ever hold
    std::optional<double> m_growsForSeconds;
    Urgency m_told = Urgency::None;
};

} // namespace arcscope::recording
