// A frame as it is shown: on the trace's clock, and without its bytes.
#pragma once

#include "core/line/frame.h"
#include "core/trace/node_names.h"

namespace arcscope::line {

struct SeenFrame {
    Timestamp start;
    Duration length{};
    trace::RecordNumber record = 0; // if it has one of its own
    std::uint16_t dataLength = 0;   // of a packet, where that is known
    FrameKind kind = FrameKind::Noise;
    FrameStatus status = FrameStatus::Ok;
    arcnet::NodeId sender; // 0 when it is not known
    arcnet::NodeId destination;
    bool isUnanswered : 1 = false;
    bool isCut : 1 = false; // by a burst or by the recording's end

    Timestamp end() const { return laterBy(start, length); }
    bool isIntact() const { return status == FrameStatus::Ok || status == FrameStatus::Unverified; }
    bool isFaulty() const { return !isIntact() && !isCut && kind != FrameKind::Burst; }

    // The node that it is shown with. 0 for a burst, for noise and for an unknown sender.
    arcnet::NodeId lane() const { return kind >= FrameKind::Burst ? arcnet::NodeId() : sender; }
};

SeenFrame seenFrame(const Frame& frame);

// The frame that a record stands for: a packet, or an unusual frame. `event` is null for a packet.
std::optional<SeenFrame> frameIn(const trace::Record& record, const trace::Event* event,
                                 arcnet::DataRate rate);

std::vector<SeenFrame> framesIn(const trace::event::Frames& listed, Timestamp time);

// For its box, from the longest to the shortest: "Token → 12", "→ 12", "T".
QStringList labelsOf(const SeenFrame& frame);

// For people: "Enquiry from 5 (AHU 1) to 9 · unanswered · 250 µs".
QString describe(const SeenFrame& frame, const trace::NodeNames& names);

} // namespace arcscope::line
