// Which nodes lead to which BACnet networks, and for which networks a router had no route.
#pragma once

#include "core/analysis/facts/inventory.h"

#include <map>

namespace arcscope::analysis {

struct RoutedNetwork {
    std::vector<Claim> routers; // each has announced it, or brought messages from it
    arcnet::NodeSet announcers;
    std::optional<Claim> ringClaim; // the first node to say that this is the number of the ring itself

    Sightings rejected; // for want of a route
    arcnet::NodeSet rejecters;
    arcnet::NodeSet senders; // of the rejected messages

    Sightings refused; // for any other reason, such as a busy router
    QString refusal;   // the latest of those reasons
};

class Routes {
public:
    void add(Moment moment, const decode::Decoded& decoded);

    const std::map<std::uint16_t, RoutedNetwork>& networks() const { return m_networks; }

    // The nodes that brought a message which another brought too, and so lead to the same place.
    const arcnet::NodeSet& parallelRouters() const { return m_parallel; }

private:
    struct Message {
        std::uint64_t key = 0;
        Timestamp time;
        arcnet::NodeId carrier;
    };

    RoutedNetwork* networkOf(std::uint16_t number); // null when there is no more room
    void addCarried(Moment moment, arcnet::NodeId carrier, const decode::BacnetFacts& facts);

    std::map<std::uint16_t, RoutedNetwork> m_networks;
    arcnet::NodeSet m_parallel;
    std::vector<Message> m_recent{1024}; // by key
};

} // namespace arcscope::analysis
