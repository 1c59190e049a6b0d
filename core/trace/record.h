// One row of a trace, packet or event, as a view of bytes that someone else owns.
#pragma once

#include "core/arcnet/frame.h"
#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"
#include "core/base/time.h"

#include <string_view>

namespace arcscope::trace {

// Wireshark's frame number: it starts at 1, and counts events and the records of other link types.
using RecordNumber = std::uint64_t;

enum class Layout : std::uint8_t {
    Arcnet,      // link type 7: source, destination, data
    ArcnetLinux, // link type 129: source, destination, two offset bytes, data
    Event,       // link type 252: an exported-PDU header that names syslog, then an Event's line
};

// Switch over it without a default, or ask for the one kind that is wanted. Then a new kind cannot pass as a
// packet.
enum class RecordKind : std::uint8_t { Packet, Event };

struct Record {
    RecordNumber number = 0;
    Timestamp time; // as stored. Whatever measures time takes orderedTime()
    Layout layout = Layout::Arcnet;
    ByteView frame;                   // as stored, header included
    std::uint32_t originalLength = 0; // more than frame.size() when the capture cut it short
    std::string_view comment;         // UTF-8
    std::uint32_t droppedBefore = 0;  // packets that the file says were lost since the record before
    Duration timeShift{};             // see time_order.h
    arcnet::Outcome outcome;          // of a packet

    // Its time on a clock that was never set back and gave no wild stamp.
    Timestamp orderedTime() const { return time + timeShift; }

    bool isCutShort() const { return originalLength > frame.size(); } // by the capture's snap length

    RecordKind kind() const
    {
        switch (layout) {
        case Layout::Arcnet:
        case Layout::ArcnetLinux: return RecordKind::Packet;
        case Layout::Event: break;
        }
        return RecordKind::Event;
    }

    bool isPacket() const { return kind() == RecordKind::Packet; }
    bool isEvent() const { return kind() == RecordKind::Event; }

    std::size_t headerSize() const
    {
        switch (layout) {
        case Layout::Arcnet: return 2;
        case Layout::ArcnetLinux: return 4;
        case Layout::Event: break;
        }
        return 16;
    }

    // A packet's data bytes, or an event's line. A frame too short for its header gives none.
    ByteView data() const { return frame.subspan(std::min(headerSize(), frame.size())); }

    arcnet::NodeId source() const { return arcnet::NodeId(frame.empty() ? 0 : frame[0]); }
    arcnet::NodeId destination() const { return arcnet::NodeId(frame.size() < 2 ? 0 : frame[1]); }
};

} // namespace arcscope::trace
