// Every BACnet message that Arcscope makes by itself. All of them only ask: none can change a device.
#pragma once

#include "core/decode/bacnet_address.h"
#include "core/decode/bacnet_typed.h"

namespace arcscope::commands::requests {

using Route = std::optional<decode::bacnet::Remote>; // none for the ring itself, which no router passes on

Bytes whoIs(const Route& route = {});
Bytes whoIsRouter();

struct Read {
    decode::bacnet::PropertyReference first;
    std::vector<std::uint32_t> more; // of the same object, which make it a ReadPropertyMultiple
    bool acceptsSegments = false;

    decode::bacnet::ConfirmedService service() const;
};

Bytes read(const Route& route, std::uint8_t invokeId, const Read& read);

// It grants a window of one segment, so that a long reply comes at the reader's pace.
Bytes segmentAck(const Route& route, std::uint8_t invokeId, std::uint8_t segment);

} // namespace arcscope::commands::requests
