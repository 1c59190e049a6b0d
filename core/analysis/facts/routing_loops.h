// Watches for BACnet messages that come back with a lower hop count: any that keeps doing so, and a broadcast
// that does so once.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/decode/bacnet_facts.h"

#include <set>

namespace arcscope::analysis {

struct Loops {
    Sightings messages;
    std::uint64_t packets = 0;
    int maxHops = 0; // that one message lost
    arcnet::NodeSet routers;
    std::set<std::uint16_t> networks; // that the messages were meant for
};

// Broadcasts that left the ring through one router, and came back through another.
struct Echoes {
    Sightings seen;
    bool isCertain = false; // one of them could not have been a like message from another device
    arcnet::NodeSet routers;
    std::set<std::uint16_t> networks; // that they seem to come from
};

class RoutingLoops {
public:
    explicit RoutingLoops(int minFalls)
        : m_minFalls(minFalls)
    {
    }

    void add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts);

    const Loops& found() const { return m_found; }
    const Echoes& echoes() const { return m_echoes; }

private:
    struct Message {
        std::uint64_t key = 0;
        Moment first;
        Timestamp lastFall;
        arcnet::NodeId firstSender;
        std::uint8_t firstHopCount = 0;
        std::uint8_t hopCount = 0;
        int falls = 0;
        arcnet::NodeSet routers;
        bool cameRound = false; // one node has sent it twice, which routers in a row never do
        bool counted = false;
    };

    struct Broadcast {
        std::uint64_t key = 0;
        Timestamp time;
        std::optional<std::uint16_t> sourceNetwork;
        std::uint8_t hopCount = 0;
    };

    void addBroadcast(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts);

    int m_minFalls;
    std::vector<Broadcast> m_broadcasts{1024};
    Echoes m_echoes;
    std::vector<Message> m_recent{4096}; // by key; a newer message takes an older one's place
    Loops m_found;
};

} // namespace arcscope::analysis
