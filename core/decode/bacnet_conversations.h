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
    void follow(const Dissection& headers, FrameContext& context);

private:
    struct Header;

    struct Request {
        trace::RecordNumber number = 0;
        Timestamp time;
        std::optional<std::uint64_t> service;
    };

    struct KeyHash {
        std::size_t operator()(const Reassembler::Key& key) const { return key[0] * 0x9E3779B1 + key[1]; }
    };

    static Header headerOf(const Dissection& headers);
    void joinSegment(const trace::Record& record, const Header& header, FrameContext& context);
    void noteRequest(const trace::Record& record, const Header& header);
    void pairReply(const trace::Record& record, const Header& header, FrameContext& context);

    Reassembler m_segments{Reassembler::AtGap::Wait};
    std::unordered_map<Reassembler::Key, Request, KeyHash> m_unanswered;
};

} // namespace arcscope::decode::bacnet
