// Takes the network layer off a BACnet packet (ASHRAE 135, 6.2). The emulator does not use the analyzer's
// decoder for this, so that the two check each other.
#pragma once

#include "core/arcnet/packet.h"
#include "device/encode/bacnet_packet.h"

namespace arcscope::emulator::bacnet {

struct Received {
    arcnet::NodeId sender;
    bool isBroadcast = false;
    encode::Npdu npdu;
    ByteView content; // never empty

    bool isForEveryNetwork() const
    {
        return npdu.destination && npdu.destination->network == decode::bacnet::everyNetwork;
    }
};

// Nothing unless it is valid BACnet. The result points into the data.
std::optional<Received> takeNpdu(const arcnet::Packet& packet);

} // namespace arcscope::emulator::bacnet
