// One transmission on the line (COM20022I datasheet, 4.6).
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/line_settings.h"
#include "core/arcnet/packet.h"

namespace arcscope::emulator {

class Repeater;
class Station;

using arcnet::FrameKind;

// A receiver decodes only frames of its own rate and signalling. It senses other frames only as activity.
struct Coding {
    arcnet::DataRate rate = arcnet::DataRate::Kbit2500;
    arcnet::Signalling signalling = arcnet::Signalling::Backplane;

    static constexpr std::size_t count = 2 * arcnet::allDataRates.size();
    constexpr std::size_t index() const { return 2 * std::size_t(rate) + std::size_t(signalling); }
    bool operator==(const Coding&) const = default;
};

struct Frame {
    FrameKind kind = FrameKind::Burst;
    Coding coding;
    arcnet::NodeId sender;
    arcnet::NodeId destination; // ACK and NAK carry none; for them this is the node that they answer
    bool damaged = false;       // the chip never shows a CRC, so damage is only a flag
    bool collided = false;      // which is how it was damaged
    bool masked = false;        // overlaid by a frame that began with it
    double clockError = 0;      // its sender's clock is faster by this share. Only a tap shows it
    Instant start;              // at the sender, or at the repeater
    Instant end;
    Bytes data;
    const Station* origin = nullptr;    // only to compare: the station may be gone
    Station* from = nullptr;            // the same, until it leaves the line
    const Repeater* repeater = nullptr; // that brought it from another line
    std::uint32_t luck = 0; // drawn by the sender's line, so that all lines agree on who wins a collision
};

} // namespace arcscope::emulator
