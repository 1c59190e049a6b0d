// Follows BACnet's confirmed services from packet to packet: it joins segments, and pairs each reply with
// its request (ASHRAE 135, clause 5).
#pragma once

#include "core/decode/dissection.h"
#include "core/decode/reassembler.h"

#include <unordered_map>

namespace arcscope::decode::bacnet {

class Conversations {
public:
    // What follow()'s dissection must want. None of it needs the tags to be decoded.
    static FieldSet headerFields();

    // Adds to the context what earlier packets tell about this one.
    void follow(const Dissection& headers, std::uint64_t packetIndex, FrameContext& context);

private:
    struct Header;

    struct Request {
        trace::RecordNumber number = 0;
        std::uint64_t packetIndex = 0;
        Timestamp time;
        std::optional<std::uint64_t> service;
    };

    struct KeyHash {
        std::size_t operator()(const Reassembler::Key& key) const { return key[0] * 0x9E3779B1 + key[1]; }
    };

    using Unanswered = std::unordered_map<Reassembler::Key, Request, KeyHash>;

    static Header headerOf(const Dissection& headers);
    void joinSegment(const trace::Record& record, const Header& header, FrameContext& context);
    void noteRequest(const trace::Record& record, const Header& header, FrameContext& context);
    void pairReply(const trace::Record& record, const Header& header, FrameContext& context);

    std::uint64_t m_packetIndex = 0; // of the packet in hand
    Reassembler m_segments{Reassembler::AtGap::Wait};
    Unanswered m_unanswered;
    Unanswered::node_type m_spare; // the last answered one, so that the next request needs no allocation
};

} // namespace arcscope::decode::bacnet
