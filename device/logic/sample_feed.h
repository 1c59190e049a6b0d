// Where a LogicSource gets its samples. They come in runs: ticks count from zero in each, and an outage lies
// between two of them. Only the acquisition thread uses a feed, apart from epoch().
#pragma once

#include "core/line/samples.h"
#include "device/source/source.h"

#include <variant>

namespace arcscope::logic {

class SampleFeed {
public:
    // A feed never waits for longer, so that the capture is attended to.
    static constexpr Duration longestWait = 50ms;

    struct Nothing { };

    struct Samples {
        line::Stretch* stretch; // it lasts until the next call
        Instant origin;         // of the run's tick zero
    };

    // The run is over, and the feed tries to start another. It may say so again when it knows more.
    struct Outage {
        const char* cause; // as in a possible-loss event
        Error reason;
    };

    struct End { };

    using Delivery = std::variant<Nothing, Samples, Outage, End>;

    virtual ~SampleFeed() = default;

    virtual source::Source::Pace pace() const = 0;
    virtual Timestamp epoch() const = 0; // the calendar time of Instant zero
    virtual Instant now() const = 0;

    // Complete once there have been samples, and the same for every run.
    virtual const line::SampleInfo& info() const = 0;

    virtual Delivery next(controller::Journal& journal) = 0;

    // Lets go of the device. It is called on the thread that called next().
    virtual void close() { }
};

} // namespace arcscope::logic
