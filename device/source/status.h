// How a capture is going, and when it is to end.
#pragma once

#include "core/base/time.h"
#include "core/trace/capabilities.h"
#include "device/source/source_options.h"

#include <QStringList>

namespace arcscope::source {

struct StopConditions {
    std::optional<Duration> duration;     // from when the source is first ready
    std::optional<std::uint64_t> packets; // events do not count
};

struct Status {
    enum class Phase { Attaching, Capturing, WaitingForAdapter, Finished };

    Phase phase = Phase::Attaching;
    QString activity;                 // what is going on, for people: "Starting the adapter"
    trace::Capabilities capabilities; // at present: an adapter that has left the ring cannot send
    std::optional<Mode> mode;         // of a source that has modes
    QString title;                    // of a source that has none: "arc0"
    bool emulated = false;
    std::optional<arcnet::DataRate> rate;
    std::optional<arcnet::NodeId> id;
    bool onRing = false;        // the adapter has been given the token
    bool inGap = false;         // the adapter was lost, and is not observing again yet
    int gaps = 0;               // how often that has happened since the capture began
    std::optional<int> percent; // how far the activity has got, where that is known
    QStringList notes;          // what was assumed, and each fallback taken; the list only grows
    QString inputDamage;        // why the source's input could be read only in part

    bool operator==(const Status&) const = default;
};

// "156.25 kbit/s · joined as 200"
QString describe(const Status& status);

} // namespace arcscope::source
