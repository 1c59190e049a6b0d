#include "device/usb22/messages.h"

#include "core/chip/line_bits.h"

namespace arcscope::usb22 {

namespace {

constexpr std::size_t replyHeaderSize = 4;
constexpr std::uint8_t initRefused = 0xFB;

std::uint8_t speedByte(arcnet::DataRate rate)
{
    constexpr std::uint8_t bytes[] = {4, 3, 2, 1, 0, 5, 10};
    return bytes[int(rate)];
}

} // namespace

Bytes restartCommand()
{
    return {opcode::restart, 0};
}

Bytes initCommand(const InitRequest& request)
{
    const std::uint8_t timeouts = chip::configurationBits(request.line) & chip::configuration::ET;
    const std::uint8_t naks128 = 1;
    const std::uint8_t slowArbitration = request.line.rate == arcnet::DataRate::Mbit10;
    const std::uint8_t broadcasts = 1;
    Bytes command{opcode::init, 0, 0, 0, 0};
    for (const std::uint8_t byte : {timeouts, request.id.value(), naks128, std::uint8_t(request.receiveAll),
                                    speedByte(request.line.rate), slowArbitration, broadcasts})
        command.push_back(byte);
    return command;
}

Bytes readCommand(chip::Address address)
{
    return {opcode::access, 0, 0, std::uint8_t(address), 0};
}

Bytes writeCommand(chip::Address address, std::uint8_t value)
{
    return {opcode::access, 0, 1, std::uint8_t(address), value};
}

Bytes sendRecord(arcnet::NodeId destination, ByteView data)
{
    Bytes record{destination.value()};
    if (arcnet::isLongPacket(data.size()))
        record.push_back(0);
    record.push_back(std::uint8_t(512 - data.size())); // in one byte, the same as 256 - N
    std::ranges::copy(data, std::back_inserter(record));
    return record;
}

std::size_t messageSize(std::uint8_t firstByte)
{
    switch (firstByte) {
    case opcode::restart: return 4;
    case opcode::init:
    case opcode::event: return 6;
    case opcode::access: return 7;
    default: return 0;
    }
}

bool answers(ByteView message, ByteView command)
{
    if (message.size() < replyHeaderSize || message[0] != command[0])
        return false;
    if (command[0] != opcode::access || isRefusal(message))
        return true;
    return message.size() >= messageSize(opcode::access) && message[4] == command[2]
        && message[5] == command[3];
}

bool isRefusal(ByteView reply)
{
    return reply[2] != 0 || reply[3] != 0
        || (reply[0] == opcode::init && reply.size() > replyHeaderSize && reply[4] == initRefused);
}

std::optional<std::uint8_t> diagnosticBitsIn(ByteView message)
{
    static const Bytes command = readCommand(chip::Address::Diagnostic);
    return answers(message, command) && !isRefusal(message) ? std::optional(message[6]) : std::nullopt;
}

} // namespace arcscope::usb22
