// What decoding a record needs from outside it. A ContextTracker gives this for records that are read in
// order, and a ContextFinder for any row of a store. Without one, a record is decoded by itself.
#pragma once

#include "core/decode/decode_as.h"

#include <memory>

namespace arcscope::decode {

// Packets belong together only this close to each other, which bounds both memory and searching.
// The count allows for a packet from each of 255 nodes between any two of RFC 1201's 120 fragments.
// Other records do not count.
constexpr std::uint64_t reachInPackets = 32'768; // from a request or a first part
constexpr Duration reachInTime = 60s;            // from a request or the part before

constexpr bool isWithinReach(Timestamp one, Timestamp other)
{
    // Unsigned, because a damaged file's times may be too far apart for a Duration.
    return std::uint64_t(std::max(one, other).time_since_epoch().count())
        - std::uint64_t(std::min(one, other).time_since_epoch().count())
        <= std::uint64_t(reachInTime.count());
}

struct Reassembled {
    Bytes bytes;
    std::vector<trace::RecordNumber> parts;
};

struct FrameContext {
    // What frame.time_relative and frame.time_delta count from. Without one, that field is zero.
    std::optional<Timestamp> first;
    std::optional<Timestamp> previous;

    std::shared_ptr<const DecodeAs> decodeAs;

    // What this record completes: RFC 1201 fragments, and the parameters in BACnet segments.
    std::shared_ptr<const Reassembled> datagram;
    std::shared_ptr<const Reassembled> message;
    bool awaitsFragments = false; // it is a fragment of a datagram that is still under way

    // The other half of a BACnet transaction, or 0.
    trace::RecordNumber request = 0;
    trace::RecordNumber reply = 0;
    Duration responseTime{}; // since the request

    // The latest request of this packet's transaction that had no reply yet, or 0. So it is what a reply
    // answers, what a request repeats and what an abort withdraws, at any distance. Only a tracker gives it.
    trace::RecordNumber openRequest = 0;
};

} // namespace arcscope::decode
