// One row of a trace, packet or event, as a view of bytes that someone else owns.
#pragma once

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

struct Record {
    RecordNumber number = 0;
    Timestamp time;
    Layout layout = Layout::Arcnet;
    ByteView frame;                   // as stored, header included
    std::uint32_t originalLength = 0; // more than frame.size() when the capture cut it short
    std::string_view comment;         // UTF-8

    bool isEvent() const { return layout == Layout::Event; }

    std::size_t headerSize() const
    {
        constexpr std::size_t sizes[] = {2, 4, 16};
        return sizes[std::size_t(layout)];
    }

    // A packet's data bytes, or an event's line. A frame too short for its header gives none.
    ByteView data() const { return frame.subspan(std::min(headerSize(), frame.size())); }

    arcnet::NodeId source() const { return arcnet::NodeId(frame.empty() ? 0 : frame[0]); }
    arcnet::NodeId destination() const { return arcnet::NodeId(frame.size() < 2 ? 0 : frame[1]); }
};

} // namespace arcscope::trace
