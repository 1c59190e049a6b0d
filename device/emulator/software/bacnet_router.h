// A BACnet router with one entry in its table: every remote network lies beyond one neighbour
// (ASHRAE 135, 6.5.4). Two that name each other make a routing loop.
#pragma once

#include "device/emulator/software/outbox.h"

namespace arcscope::emulator::bacnet {

// Forwards the packet and lowers its hop count, if it is for a remote network and has hops left.
void route(Instant now, const arcnet::Packet& packet, arcnet::NodeId nextRouter, Outbox& outbox);

} // namespace arcscope::emulator::bacnet
