// What works something out from the records of a trace: the timeline, a diagnosis, a table, a filter's rows.
#pragma once

#include "core/decode/decoder.h"

#include <functional>

namespace arcscope::gui {

// It lasts until the next record.
struct FollowedRecord {
    trace::Row row;
    const trace::Record& record;
    const decode::FrameContext& context;
    const decode::Decoded* decoded; // null unless the consumer needs decoding
};

// It is made on the window's thread, and then used by one job at a time. It may outlive its view, so only
// prepare() and a Delivery may touch anything of the window.
class Consumer {
public:
    using Delivery = std::function<void()>;

    struct Needs {
        bool decoding = false;   // without it, a reading costs much less
        decode::FieldSet fields; // that it will dissect by itself with the context, as a filter does
    };

    Consumer() = default;
    virtual ~Consumer() = default;
    Q_DISABLE_COPY_MOVE(Consumer)

    virtual Needs needs() const = 0;

    // On the window's thread, before each job: the moment to copy what report() needs from the session.
    virtual void prepare() { }

    virtual void add(const FollowedRecord& followed) = 0;

    // In place of records that rotation removed unread: an event that repeats what they said.
    virtual void addRestated(const decode::Decoded& /*event*/) { }

    // A copy of the results so far, in a function that shows them. That runs on the window's thread,
    // and only if the results are still wanted.
    virtual Delivery report() = 0;
};

} // namespace arcscope::gui
