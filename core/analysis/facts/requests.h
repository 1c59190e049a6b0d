// Counts how each BACnet device answers, be it a node or behind one. The decoder pairs the requests with
// their replies.
#pragma once

#include "core/analysis/common/thresholds.h"
#include "core/analysis/facts/reply_quality.h"
#include "core/decode/decoder.h"
#include "core/measure/losses.h"

#include <deque>

namespace arcscope::analysis {

struct MissedRequest {
    Moment moment;
    arcnet::NodeId asker;
    std::uint32_t count = 1;            // of its copies that had no reply
    std::optional<Timestamp> nextReply; // from that device. The misses of one spell have the same
};

struct Answering {
    decode::bacnet::Address device;
    std::uint64_t answered = 0;
    Sightings missed;                // never answered, or asked again for want of an answer
    std::uint64_t retries = 0;       // among the missed
    std::uint64_t missedInRow = 0;   // up to now, with their retries
    std::uint64_t requestsInRow = 0; // the same without them
    std::uint64_t maxRequestsInRow = 0;
    std::uint64_t strayReplies = 0; // to a request that we did not see, which shows that we miss packets
    Timestamp lastReply;
    Duration slowestReply{};
    arcnet::NodeSet askers; // of the missed
    std::deque<MissedRequest> latest;

    // When it last accepted a DeviceCommunicationControl, and from whom; and the last after which it fell
    // silent.
    std::optional<std::pair<Timestamp, arcnet::NodeId>> control;
    std::optional<std::pair<Timestamp, arcnet::NodeId>> silencedBy;

    ReplyTimes times;
    Sightings slowReplies;
    Refusals refusals;

    std::uint64_t sent = 0;
    Sightings malformed;
    std::uint64_t cutReplies = 0;          // among them: replies that lack their first byte
    std::array<std::uint8_t, 2> awaited{}; // the invoke ID and the service of its latest request
    bool isAwaited = false;
};

class Requests {
public:
    explicit Requests(const Thresholds& thresholds);
    Q_DISABLE_COPY_MOVE(Requests)
    ~Requests() = default;

    void add(Moment moment, const decode::Decoded& decoded);

    // Gives up on the requests whose time has run out, unless the reply may have come in a deaf spell.
    void advance(Timestamp now, const measure::DeafSpells& deafSpells);

    // Replies may have been lost since then, so the requests that they would answer prove nothing.
    void forgetSince(Timestamp time);

    const Answering& of(arcnet::NodeId id) const { return m_nodes[id.value()]; } // its own device
    std::vector<const Answering*> devices() const;           // those that sent or were asked something
    std::uint64_t waitingFor(const Answering& device) const; // requests whose time has not run out

private:
    struct Pending {
        Moment first;
        trace::RecordNumber repeats = 0; // when this is only a further copy or segment of that request
        bool isOpen = true;
        Timestamp latest;
        arcnet::NodeId asker;
        Answering* server = nullptr;
        decode::bacnet::ConfirmedService service{};
        std::uint32_t copies = 1;
        std::uint32_t retries = 0; // the copies that came after a wait
    };

    Answering* deviceAt(arcnet::NodeId node, std::optional<std::uint16_t> network, ByteView mac);
    Pending* find(trace::RecordNumber number);
    bool isPassedOn(const Answering& server, const decode::BacnetFacts& facts) const;
    void addRequest(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts,
                    Pending* earlier);
    void addReply(Moment moment, Answering& sender, const decode::BacnetFacts& facts, Pending* request);
    bool mayHaveMissedReply(const Pending& request, const measure::DeafSpells& deafSpells) const;
    void miss(const Pending& request, std::uint32_t count);

    Duration m_replyTime;
    Duration m_slowReply;
    std::deque<Pending> m_pending; // in the order asked; answered ones stay until their turn
    std::vector<Answering> m_nodes{256};
    std::map<decode::bacnet::Address, Answering> m_routed; // the first that were seen
};

} // namespace arcscope::analysis
