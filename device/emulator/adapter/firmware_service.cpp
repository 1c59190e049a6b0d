// What the firmware does after Init: it polls the status register, forwards packets and reports events.
#include "device/emulator/adapter/firmware.h"

#include "device/emulator/chip/chip_routines.h"

#include <algorithm>

namespace arcscope::emulator {

using namespace chip;

namespace {

constexpr int receivePage = 0;
constexpr int transmitPage = 1;
constexpr std::size_t markerSize = 10;
constexpr std::uint8_t eventOpcode = 0x20;

// Fitted to the recordings. They delay a message without holding up the next.
constexpr Duration eventLatency = 81us;
constexpr Duration packetLatency = 112us;
constexpr Duration markerLatency = 149us;

// Destination, 256 - N, data; or destination, 0, 512 - N, data.
std::optional<arcnet::Packet> parseSend(ByteView message)
{
    if (message.size() < 3)
        return std::nullopt;
    const bool isLong = message[1] == 0;
    const ByteView data = message.subspan(isLong ? 3 : 2);
    const std::size_t length = isLong ? 512 - message[2] : 256 - message[1];
    if (data.size() != length || !arcnet::isValidLength(length))
        return std::nullopt;
    return arcnet::Packet{.destination = arcnet::NodeId(message[0]), .data = toBytes(data)};
}

Bytes recordOf(const arcnet::Packet& packet)
{
    const std::size_t header = arcnet::isLongPacket(packet.data.size()) ? 4 : 3;
    Bytes record(header + packet.data.size());
    record[0] = packet.source.value();
    record[1] = packet.destination.value();
    record[header - 1] = std::uint8_t(512 - packet.data.size());
    std::ranges::copy(packet.data, record.begin() + qsizetype(header));
    return record;
}

} // namespace

void Firmware::send(ByteView message)
{
    if (message.size() == markerSize && std::ranges::count(message, 0) == markerSize)
        m_packets.push(toBytes(message), markerLatency);
    if (m_state == State::Idle)
        return;
    if (auto packet = parseSend(message)) {
        m_sends.push_back(std::move(*packet));
        requestService();
    } else {
        report(sendFinished); // also the false event that a late marker is known to cause
    }
}

void Firmware::requestService()
{
    if (m_state == State::Serving)
        m_serviceTimer.startIn(serviceDelay(m_setup.rate));
}

void Firmware::service()
{
    if (m_state != State::Serving)
        return;
    const std::uint8_t status = m_chip.read(Address::Status);
    if (status & status::POR) {
        // The chip was reset behind our back, so RI and TA do not mean that anything has finished.
        m_sending = m_receiving = false;
        return;
    }

    if (m_receiving && (status & status::RI)) {
        m_receiving = false;
        forwardPacket();
    }
    if (!std::exchange(m_receiving, true)) {
        m_chip.write(Address::Command, command::receiveTo(receivePage, m_setup.broadcasts));
        loadPointer(m_chip, 0, true);
    }

    std::uint8_t flags = 0;
    if (status & status::RECON) {
        flags |= reconfigured;
        m_chip.write(Address::Command, command::CLEAR_FLAGS | command::FLAG_RECON);
    }
    if (status & status::TA) {
        if (std::exchange(m_sending, false))
            flags |= sendFinished | (status & status::TMA ? acknowledged : 0);
        startNextSend();
    }
    if (flags != 0)
        report(flags);
}

void Firmware::forwardPacket()
{
    readPage(m_chip, receivePage * pageSize, m_received);
    const bool isForUs = m_received.destination == m_setup.id || m_received.destination.isBroadcast();
    if (m_spec.forwardsOnlyOwn && !isForUs)
        return;
    if (m_spec.stopsOffRing && !(m_chip.read(Address::Configuration) & configuration::TXEN))
        return;
    if (isWithinTopRate())
        m_packets.push(recordOf(m_received), packetLatency);
}

bool Firmware::isWithinTopRate()
{
    if (!m_spec.topPacketRate)
        return true;
    constexpr int packetsBuffered = 4;
    const Duration cost = Duration(1s) / *m_spec.topPacketRate;
    m_busyUntil = std::max(m_busyUntil, m_clock.now());
    if (m_busyUntil - m_clock.now() >= packetsBuffered * cost)
        return false;
    m_busyUntil += cost;
    return true;
}

void Firmware::startNextSend()
{
    if (m_sends.empty())
        return;
    writePage(m_chip, transmitPage * pageSize, m_sends.front().destination, m_sends.front().data);
    m_sends.pop_front();
    m_chip.write(Address::Command, command::transmitFrom(transmitPage));
    loadPointer(m_chip, 0, true);
    m_sending = true;
}

void Firmware::report(std::uint8_t flags, Duration delay)
{
    m_replies.push({eventOpcode, 0, 0, 0, flags, 0}, eventLatency + delay);
}

// The main loop of a firmware that does not leave the chip alone.
void Firmware::meddle()
{
    m_meddleTimer.startIn(250us);
    if (m_spec.readsDiagnostics && m_state == State::Serving)
        m_chip.read(Address::Diagnostic);
    if (m_spec.touchesChipEarly && m_state == State::Idle) {
        const bool chaining = m_chip.read(Address::Configuration) & configuration::CCHEN;
        if (chaining && (m_chip.read(Address::Status) & status::TRI))
            m_chip.write(Address::Command, command::CLEAR_RECEIVE_INTERRUPT);
        loadPointer(m_chip, 0, true);
    }
}

} // namespace arcscope::emulator
