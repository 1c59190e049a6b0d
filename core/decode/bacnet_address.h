// Where a BACnet device is: at a node of the ring, or behind the router at that node (ASHRAE 135, 6.2.2).
#pragma once

#include "core/base/bytes.h"
#include "core/trace/node_names.h"

#include <optional>
#include <string>

namespace arcscope::decode::bacnet {

constexpr std::uint16_t everyNetwork = 0xFFFF;

// A place on another network.
struct Remote {
    std::uint16_t network = 0;
    std::string mac; // empty for all of that network

    static Remote of(std::uint16_t network, ByteView mac) { return {network, {mac.begin(), mac.end()}}; }

    // "100:4", "100:0x04", "7:10.0.0.5:47808", "7:00:0c:29:01:02:03". Throws an input Error.
    static Remote parse(const QString& text);

    QString macText() const;  // a number on MS/TP or ARCNET, and otherwise bytes
    QString toString() const; // "100:4"
    QString readable() const; // the same, but with a BACnet/IP address as "7:10.0.0.5"

    bool operator==(const Remote&) const = default;
    auto operator<=>(const Remote&) const = default;
};

struct Address {
    arcnet::NodeId node;
    std::optional<Remote> remote;

    std::optional<std::uint16_t> network() const
    {
        return remote ? std::optional(remote->network) : std::nullopt;
    }
    bool isOneDevice() const { return remote ? !remote->mac.empty() : !node.isBroadcast(); }

    QString describe(const trace::NodeNames& names) const; // "5 (AHU 1)", "100:4 via 2 (Router)"

    // Display filters for its packets.
    QString sentFilter() const;
    QString receivedFilter() const;

    bool operator==(const Address&) const = default;
    auto operator<=>(const Address&) const = default;
};

} // namespace arcscope::decode::bacnet
