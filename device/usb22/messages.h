// The USB22's messages, as bytes. docs/hardware.md says how each one is known.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/arcnet/packet.h"
#include "core/chip/registers.h"

namespace arcscope::usb22 {

namespace endpoint {
constexpr std::uint8_t commands = 0x01, replies = 0x81, packetsOut = 0x02, packetsIn = 0x86;
}

// The first byte of a command and of its reply.
namespace opcode {
constexpr std::uint8_t init = 0x00, access = 0x01, restart = 0x04, event = 0x20;
}

namespace flag {
constexpr std::uint8_t sendFinished = 0x01, acknowledged = 0x02, reconfiguration = 0x04;
constexpr std::uint8_t known = sendFinished | acknowledged | reconfiguration;
} // namespace flag

constexpr std::size_t markerSize = 10;

struct InitRequest {
    arcnet::LineSettings line;
    arcnet::NodeId id;
    bool receiveAll = true;
};

Bytes restartCommand();
Bytes initCommand(const InitRequest& request);
Bytes readCommand(chip::Address address);
Bytes writeCommand(chip::Address address, std::uint8_t value);
Bytes sendRecord(arcnet::NodeId destination, ByteView data);

// The length of the message on the reply endpoint that starts with this byte, or 0 for an unknown one.
std::size_t messageSize(std::uint8_t firstByte);

// Whether a message is the whole reply to that command, be it a refusal or not.
bool answers(ByteView message, ByteView command);
bool isRefusal(ByteView reply);

// Nothing unless the message is the reply to a read of the diagnostic register.
std::optional<std::uint8_t> diagnosticBitsIn(ByteView message);

} // namespace arcscope::usb22
