// What there is to show of a stretch of the line, in as much detail as a picture of some width can hold.
// These functions read from the disk.
#pragma once

#include "core/line/history/line_history.h"
#include "core/line/history/line_spool.h"
#include "core/trace/snapshot.h"

#include <stop_token>

namespace arcscope::line {

struct Interval {
    Timestamp from;
    Timestamp to;

    Duration length() const { return timeBetween(from, to); }
    bool operator==(const Interval&) const = default;
};

struct Excerpt {
    enum class Detail : std::uint8_t { Sums, Frames, Waveform, Bits }; // each includes those before it

    struct Hold {
        arcnet::NodeId node;
        Interval time;
    };

    Interval time;
    Detail detail = Detail::Sums;
    Activity activity;
    std::vector<Interval> sampled; // by the spool. The activity has the trace's own samples

    std::vector<SeenFrame> frames; // in order
    std::vector<Hold> holds;       // of the token, as far as the frames show them
    std::vector<Interval> folded;  // here the trace has only the packets and the unusual frames

    std::vector<Waveform> waveforms;
    WaveMarks marks;
};

struct LineSources {
    trace::Snapshot snapshot;
    std::shared_ptr<const LineHistory> history;
    std::shared_ptr<const LineSpool> spool; // null unless the trace was made from a file of samples
};

Excerpt readExcerpt(const LineSources& sources, Interval time, int columns, const std::stop_token& stop = {});

} // namespace arcscope::line
