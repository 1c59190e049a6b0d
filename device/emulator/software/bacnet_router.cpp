#include "device/emulator/software/bacnet_router.h"

namespace arcscope::emulator::bacnet {

using decode::bacnet::NetworkMessage;

namespace {

constexpr Duration routingTime = 3ms;

} // namespace

Router::Router(const NodeSpec& node, Dice dice, Outbox& outbox)
    : m_outbox(outbox)
    , m_nextRouter(node.nextRouter)
{
    for (const BacnetDeviceSpec& device : node.devicesBehind) {
        m_networks.insert(device.place.value_or(decode::bacnet::Remote()).network);
        m_devices.emplace_back(device, Dice(dice.next(), m_devices.size()), outbox);
    }
}

void Router::start(Instant now)
{
    announce(now + 20ms, m_networks);
    for (Device& device : m_devices)
        device.start(now);
}

void Router::receive(Instant now, const Received& received)
{
    const auto& destination = received.npdu.destination;
    if (received.npdu.isNetworkMessage && (!destination || received.isForEveryNetwork()))
        return answerWhoIsRouter(now, received);
    if (!destination)
        return;
    if (!received.isForEveryNetwork() && !m_networks.contains(destination->network))
        return passOn(now, received, destination->network);
    for (Device& device : m_devices)
        device.receive(now, received);
}

void Router::answerWhoIsRouter(Instant now, const Received& received)
{
    encode::wire::Reader reader(received.content);
    if (NetworkMessage(reader.byte()) != NetworkMessage::WhoIsRouter)
        return;
    if (reader.atEnd())
        return announce(now + routingTime, m_networks);
    if (const auto network = std::uint16_t(reader.number(2)); m_networks.contains(network))
        announce(now + routingTime, {network});
}

void Router::announce(Instant due, const std::set<std::uint16_t>& networks)
{
    Bytes message{std::uint8_t(NetworkMessage::IAmRouter)};
    for (const std::uint16_t network : networks)
        encode::wire::appendNumber(message, network, 2);
    if (!networks.empty())
        m_outbox.post(due, arcnet::NodeId::broadcast(),
                      encode::bacnetPacket({.isNetworkMessage = true}, message));
}

void Router::passOn(Instant now, const Received& received, std::uint16_t network)
{
    if (received.isBroadcast || received.npdu.hopCount <= 1)
        return;
    if (m_nextRouter) {
        encode::Npdu npdu = received.npdu;
        --npdu.hopCount;
        return m_outbox.post(now + routingTime, *m_nextRouter, encode::bacnetPacket(npdu, received.content));
    }
    Bytes refusal{std::uint8_t(NetworkMessage::Reject), decode::bacnet::noRouteToNetwork};
    encode::wire::appendNumber(refusal, network, 2);
    m_outbox.post(
        now + routingTime, received.sender,
        encode::bacnetPacket({.destination = received.npdu.source, .isNetworkMessage = true}, refusal));
}

} // namespace arcscope::emulator::bacnet
