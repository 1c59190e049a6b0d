// One transmission, as it was read from the line.
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/line_settings.h"
#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"

namespace arcscope::line {

using arcnet::FrameKind;
using arcnet::FrameStatus;

// Why a frame was sent when it was, as its place among the others shows.
enum class Role : std::uint8_t {
    Unknown,
    TakesToken, // the first from a node that was invited
    Replies,    // to an enquiry or a packet
    Continues,  // the holder's next, after a reply or a broadcast
    MovesOn,    // the holder's next, after it has waited in vain
    Claims,     // the first invitation after the line went idle
};

// Why only a part of a frame was seen. Its damage then says nothing of the line.
enum class Cut : std::uint8_t { No, ByBurst, ByRecording };

enum class Answered : std::uint8_t { Unknown, Yes, No };

struct Frame {
    Duration start{}; // since the recording began
    Duration end{};
    FrameKind kind = FrameKind::Noise;
    FrameStatus status = FrameStatus::Damaged;
    arcnet::NodeId destination; // of an ACK or a NAK, the node that it answers
    std::uint16_t length = 0;   // of a packet's data
    ByteView characters;        // of a packet that is not damaged, from SOH on. They last as long as the call
    Cut cut = Cut::No;
    bool overlaps = false; // it has pulses too many, and lacks none

    // From its first pulse to its last: how many cells, and how much longer they took than they should.
    int cells = 0;
    float stretch = 0; // in cells

    // The rest follows from the frames around it.
    arcnet::NodeId sender; // 0 when it cannot be inferred
    bool isSenderSure = false;
    Role role = Role::Unknown;
    Duration pause{};                       // since the frame before it ended
    std::optional<arcnet::Timeouts> waited; // the setting that this pause shows, when it moves on or claims
    Answered answered = Answered::Unknown;  // of a token, an enquiry or a packet to one node

    bool isIntact() const { return status == FrameStatus::Ok || status == FrameStatus::Unverified; }
    bool isFaulty() const { return !isIntact() && cut == Cut::No && kind != FrameKind::Burst; }
    bool is(FrameKind wanted) const { return kind == wanted && isIntact(); }
    arcnet::NodeId holder() const { return role == Role::Replies ? destination : sender; } // of the token

    // Of a packet that has its characters.
    arcnet::NodeId source() const { return arcnet::NodeId(characters[1]); }
    ByteView data() const { return characters.last(length + 2).first(length); }
};

// How a line shows on one channel.
struct Coding {
    enum class Pulses : std::uint8_t {
        Low,     // the line idles high
        High,    // it idles low
        Toggles, // each pulse changes the level, as behind AC-coupled RS-485
    };

    int channel = 0;
    arcnet::DataRate rate = arcnet::DataRate::Kbit2500;
    Pulses pulses = Pulses::Low;
    double width = 0.5; // of a pulse, in cells

    // A backplane pulse takes half a cell, and a dipulse a quarter.
    arcnet::Signalling signalling() const
    {
        return width < 0.375 ? arcnet::Signalling::Dipulse : arcnet::Signalling::Backplane;
    }
};

constexpr const char* keyword(Coding::Pulses pulses)
{
    return std::array{"low", "high", "toggles"}[std::size_t(pulses)];
}

} // namespace arcscope::line
