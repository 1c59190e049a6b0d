// The confirmed services that an emulated BACnet controller carries out (ASHRAE 135, clause 15).
#pragma once

#include "device/emulator/software/bacnet_objects.h"

namespace arcscope::emulator::bacnet {

using encode::pduByte;

struct Request {
    std::uint8_t invokeId = 0;
    decode::bacnet::ConfirmedService service{};
    wire::Reader parameters;
};

// These give the reply's APDU, however long it is.
Bytes carryOut(Request request, Objects& objects, Instant now);
Bytes rejection(const Request& request, decode::bacnet::RejectReason reason);

} // namespace arcscope::emulator::bacnet
