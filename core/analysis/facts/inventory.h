// Which BACnet device speaks from which node, and what it says of itself.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/decode/decoder.h"

#include <deque>
#include <set>

namespace arcscope::analysis {

// A node has spoken as this device, in its own name and not as a router.
struct Claim {
    arcnet::NodeId node;
    std::uint32_t device = 0;
    Sightings seen;
    bool onlyEchoed = true; // each time just after another node had announced the same device
};

// Those that were in use at the same time as another of them, so that one did not simply replace the other.
std::vector<Claim> rivalsAmong(const std::vector<Claim>& claims, Duration quickestReplacement = 15s);

struct BacnetIdentity {
    std::optional<std::uint32_t> device; // the latest
    std::optional<std::uint16_t> vendor;
    QString objectName;
    QString vendorName;
    QString model;
    std::set<std::uint16_t> routesFrom; // the networks whose messages it brings onto the ring
};

class Inventory {
public:
    Inventory();

    // Gives whether the packet is the sender's own I-Am.
    bool add(Moment moment, const decode::Decoded& decoded);

    BacnetIdentity identity(arcnet::NodeId id) const;
    std::vector<Claim> claims(arcnet::NodeId id) const;

private:
    struct Node {
        BacnetIdentity identity;
        std::optional<std::uint32_t> textsOf; // the device that the identity's texts were read from
        std::vector<Claim> claims;
        std::optional<std::uint32_t> echoedDevice;
        bool relays = false; // it has echoed two different devices, as no mere twin of one would
    };

    struct IAm {
        Timestamp time;
        arcnet::NodeId node;
        std::uint32_t device;
    };

    bool noteIAm(const IAm& iAm); // gives whether it is an echo
    void noteClaim(Moment moment, arcnet::NodeId id, std::uint32_t device, bool echo);
    void noteText(const decode::Decoded& decoded, std::uint32_t device, std::uint32_t property);

    std::vector<Node> m_nodes{256};
    std::deque<IAm> m_recent;
    decode::Dissection m_text;
};

} // namespace arcscope::analysis
