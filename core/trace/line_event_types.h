// The kinds of event that only a source that sees every frame writes. See event_types.h.
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/line_settings.h"
#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"

namespace arcscope::trace::event {

using Microseconds = std::chrono::microseconds;

// How the line is read. It is written again whenever more is known.
struct Tap {
    static constexpr auto keyword = "tap";
    QString channel;
    std::optional<qint64> sampleRate;
    QString pulses; // low, high or toggles
    QString crc;    // its variant
    std::optional<arcnet::Timeouts> timeouts;

    bool operator==(const Tap&) const = default;
};

// An unusual frame, which begins at the time of the event.
struct Frame {
    static constexpr auto keyword = "frame";
    arcnet::FrameKind kind = arcnet::FrameKind::Noise;
    arcnet::FrameStatus status = arcnet::FrameStatus::Damaged;
    std::optional<arcnet::NodeId> from;
    std::optional<arcnet::NodeId> to;
    Duration length{};
    bool unanswered = false;
    bool cut = false; // by a burst or by the recording's end
};

struct ListedFrame {
    arcnet::FrameKind kind = arcnet::FrameKind::Token;
    arcnet::NodeId from; // 0 where it is not known
    arcnet::NodeId to;
    Duration since{}; // back from the event, to its start
    Duration length{};

    bool operator==(const ListedFrame&) const = default;
};

// The intact frames around an unusual one, but for the packets, which are records themselves.
struct Frames {
    static constexpr auto keyword = "frames";
    std::vector<ListedFrame> list;
};

// What the ring did in the span that ends here.
struct Rotations {
    static constexpr auto keyword = "rotations";
    Microseconds span{};
    qint64 tokens = 0; // that were taken
    qint64 count = 0;  // of whole rotations, which the three times are of
    std::optional<Duration> mean;
    std::optional<Duration> shortest;
    std::optional<Duration> longest;
    std::optional<qint64> damaged; // frames, whoever sent them
    std::optional<qint64> misread; // further frames that seemed damaged, but were answered
    std::optional<qint64> glitches;
    std::optional<qint64> leftOut; // unusual frames that got no record, because there were too many
};

// What one node did. All of it can be summed.
struct NodeCount {
    qint64 tokens = 0;     // that it took
    qint64 frames = 0;     // that it surely sent
    qint64 bits = 0;       // in those
    qint64 naks = 0;       // that it gave
    qint64 unanswered = 0; // intact enquiries and packets to it
    qint64 damaged = 0;    // of its frames, bad CRCs included
    qint64 overlaps = 0;   // of those, the ones that looked like two on top of each other
    qint64 lost = 0;       // how often the line went idle while it held the token, after an intact frame
    qint64 lostEarly = 0;  // of those, before the longest response timeout could have run out
    qint64 doubled = 0;    // how often the invitation to its own ID was answered
    qint64 answers = 0;    // whose turnaround was measured
    qint64 turnaround = 0; // of them all, in nanoseconds

    // How often it waited for an answer as long as each setting of the timeouts says.
    qint64 waits1 = 0;
    qint64 waits4 = 0;
    qint64 waits8 = 0;
    qint64 waits16 = 0;

    // Over its frames: the sum of bits squared, and of bits times the thousandths of a bit that they ran
    // over.
    qint64 clockWeight = 0;
    qint64 clockLag = 0;

    NodeCount& operator+=(const NodeCount& other);
    bool operator==(const NodeCount&) const = default;

    static qint64 NodeCount::*waitsOf(arcnet::Timeouts timeouts);
    std::optional<arcnet::Timeouts> timeouts() const; // the one that it mostly showed
    std::optional<Duration> meanTurnaround() const;

    // How much faster than the analyzer's its clock runs. Nothing until that is known within about 50 ppm.
    std::optional<double> clockPpm() const;
};

inline constexpr std::pair<const char*, qint64 NodeCount::*> nodeCountKeys[] = {
    {"tokens", &NodeCount::tokens},
    {"frames", &NodeCount::frames},
    {"bits", &NodeCount::bits},
    {"naks", &NodeCount::naks},
    {"unanswered", &NodeCount::unanswered},
    {"damaged", &NodeCount::damaged},
    {"overlaps", &NodeCount::overlaps},
    {"lost", &NodeCount::lost},
    {"lost_early", &NodeCount::lostEarly},
    {"doubled", &NodeCount::doubled},
    {"answers", &NodeCount::answers},
    {"turnaround_ns", &NodeCount::turnaround},
    {"waits_1", &NodeCount::waits1},
    {"waits_4", &NodeCount::waits4},
    {"waits_8", &NodeCount::waits8},
    {"waits_16", &NodeCount::waits16},
    {"clock_weight", &NodeCount::clockWeight},
    {"clock_lag", &NodeCount::clockLag},
};

// Counts from the span that ends here. Each thing is counted in only one such event.
struct NodeCounts {
    static constexpr auto keyword = "node-counts";
    Microseconds span{};
    arcnet::NodeSet nodes;
    std::vector<std::vector<qint64>> columns{std::size(nodeCountKeys)}; // one that is all zeros is empty

    void add(arcnet::NodeId id, const NodeCount& count); // in rising order of ID
    std::vector<std::pair<arcnet::NodeId, NodeCount>> entries() const;
};

// A node has answered every enquiry with NAK. A run that goes on is reported again, each time as a whole.
struct Naks {
    static constexpr auto keyword = "naks";
    arcnet::NodeId id;
    qint64 count = 0;
    Microseconds since{}; // back from this event, to the first
    Microseconds last{};  // and to the last
    bool over = false;    // it has now accepted an enquiry, or left the ring
};

// A node that has left the ring did not answer an intact invitation. Only the first few are written.
struct NoAnswer {
    static constexpr auto keyword = "no-answer";
    arcnet::NodeId id;
};

// The waveform around a burst or a damaged frame. core/line/records/snippet.h packs and unpacks it.
struct Samples {
    static constexpr auto keyword = "samples";
    Duration since{}; // back from this event, to its start
    qint64 rate = 0;  // of its ticks, in a second
    bool level = false;
    Bytes runs;
};

} // namespace arcscope::trace::event
