// What a source that sees every frame has counted: whose frames were damaged, where the token was lost, who
// refused enquiries, and how long each node waits.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/analysis/common/time_set.h"
#include "core/trace/event.h"

#include <deque>

namespace arcscope::analysis {

// Something that was counted in a stretch of time.
struct Bout {
    Span span;
    std::uint64_t count = 0;
    std::uint64_t reports = 1; // the summaries that had some; there is at most one a second
    trace::RecordNumber record = 0;

    Moment moment() const { return {span.from, record}; }
};

// In order. When there are too many, neighbours are joined.
class Bouts {
public:
    void add(Span span, trace::RecordNumber record, qint64 count);

    const std::vector<Bout>& all() const { return m_bouts; }
    std::uint64_t count() const { return m_count; }
    double countWithin(Span span) const; // of one that is partly in it, that part

    // Joined wherever no more than the pause lies between them.
    std::vector<Bout> joined(Duration pause) const;

private:
    std::vector<Bout> m_bouts;
    std::uint64_t m_count = 0;
};

// A node answered every enquiry with NAK.
struct NakRun {
    Bout naks;
    std::optional<Timestamp> over; // when it accepted one, or had left
};

struct NodeFrames {
    trace::event::NodeCount total;
    Bouts damaged;
    Bouts overlaps;
    Bouts lost;
    Bouts doubled;
    std::deque<NakRun> nakRuns; // the latest
    std::map<arcnet::Timeouts, Sightings> waits;
    std::optional<arcnet::Timeouts> timeouts; // the latest
};

class FrameFacts {
public:
    void add(Moment moment, const trace::Event& event);

    const NodeFrames& of(arcnet::NodeId id) const { return m_nodes[id.value()]; }

    // The setting that most nodes were seen to use.
    std::optional<arcnet::Timeouts> usualTimeouts() const;

    // Many of the frames that the analyzer could not read were answered, so it is its own signal that is
    // poor.
    bool isSignalPoor() const { return misread > 0 && 5 * misread >= damaged.count(); }

    // So poor that it also makes up nodes, and misses their answers.
    bool isSignalUseless() const { return isSignalPoor() && misread >= 10 && 50 * misread > tokens; }

    trace::event::Tap tap;
    std::uint64_t tokens = 0;
    Bouts damaged;             // whoever sent them
    std::uint64_t misread = 0; // frames that only the analyzer could not read, since they were answered

private:
    void addCounts(Moment moment, const trace::event::NodeCounts& counts);
    void addNaks(Moment moment, const trace::event::Naks& naks);

    std::vector<NodeFrames> m_nodes{256};
};

} // namespace arcscope::analysis
