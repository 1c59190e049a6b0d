#include "device/emulator/chip/buffers.h"

namespace arcscope::emulator {

namespace {
constexpr int chainDepth = 2;
}

void Buffers::PendingCommands::pop()
{
    entries[0] = entries[1];
    --size;
    cancelled = std::max(cancelled - 1, 0);
}

Buffers::Buffers(const Clock& clock, std::size_t ramSize, MisuseHandler misuse)
    : m_clock(clock)
    , m_misuse(std::move(misuse))
    , m_ram(ramSize)
{
}

void Buffers::reset()
{
    m_transmits = m_receives = {};
    m_acknowledged = false;
    m_transmitResults.clear();
    m_receiveResults = 0;
}

void Buffers::setChaining(bool on)
{
    if (std::exchange(m_chaining, on) == on)
        return;
    m_transmitResults.clear();
    m_receiveResults = 0;
}

void Buffers::add(PendingCommands& queue, const PendingCommand& command)
{
    if (!m_chaining)
        queue = {};
    if (queue.size == chainDepth)
        m_misuse(Misuse::ChainTooLong);
    else
        queue.entries[queue.size++] = command;
}

void Buffers::enableTransmit(unsigned page)
{
    if (page >= m_ram.size())
        m_misuse(Misuse::PageOutsideRam);
    if (!m_chaining && hasPacketToSend())
        m_misuse(Misuse::TransmitterBusy);
    m_acknowledged = false;
    add(m_transmits, {page, false, m_clock.now()});
}

void Buffers::enableReceive(unsigned page, bool broadcasts)
{
    if (page + (m_longPackets ? chip::pageSize : chip::pageSize / 2) > m_ram.size())
        m_misuse(Misuse::PageOutsideRam);
    add(m_receives, {page, broadcasts, m_clock.now()});
    m_takesBroadcasts = broadcasts || m_receives.front().broadcasts;
}

void Buffers::clearTransmitInterrupt()
{
    if (!m_transmitResults.empty())
        m_transmitResults.erase(m_transmitResults.begin());
}

void Buffers::clearReceiveInterrupt()
{
    m_receiveResults = std::max(m_receiveResults - 1, 0);
}

std::uint8_t Buffers::statusBits() const
{
    using namespace chip::status;
    const auto bit = [](bool set, std::uint8_t value) { return set ? value : 0; };
    if (!m_chaining)
        return bit(!canReceive(), RI) | bit(m_acknowledged, TMA) | bit(!hasPacketToSend(), TA);
    const bool sent = !m_transmitResults.empty();
    return bit(m_receiveResults > 0, TRI) | bit(!canReceive(), CHAINED_RI)
        | bit(!hasPacketToSend(), CHAINED_TA) | bit(sent && m_transmitResults.front(), TMA) | bit(sent, TTA);
}

// TTA and TRI are set by finished packets only, so a cancellation leaves no result (6.7).
bool Buffers::removeCancelled()
{
    for (PendingCommands* queue : {&m_transmits, &m_receives}) {
        while (queue->cancelled > 0)
            queue->pop();
    }
    return true;
}

std::size_t Buffers::lengthToSend()
{
    const unsigned page = m_transmits.front().page;
    const bool isLong = ram(page + 2) == 0;
    const std::size_t length = isLong ? 512 - ram(page + 3) : 256 - ram(page + 2);
    if (arcnet::isValidLength(length) && (!isLong || m_longPackets))
        return length;
    m_misuse(Misuse::BadPacketLength);
    return 0;
}

void Buffers::copyPacketToSend(arcnet::NodeId sender, Bytes& data)
{
    const unsigned page = m_transmits.front().page;
    ram(page) = sender.value();
    data.resize(lengthToSend());
    unsigned address = page + (arcnet::isLongPacket(data.size()) ? 512 : 256) - data.size();
    for (std::uint8_t& byte : data)
        byte = ram(address++);
}

void Buffers::finishTransmit(bool acknowledged)
{
    if (!hasPacketToSend())
        return;
    m_transmits.pop();
    m_acknowledged = acknowledged;
    m_transmitFinishedAt = m_clock.now();
    if (m_chaining && m_transmitResults.size() == chainDepth)
        m_misuse(Misuse::ChainedResultLost);
    else if (m_chaining)
        m_transmitResults.push_back(acknowledged);
}

bool Buffers::store(const Frame& packet, Instant began, bool receiveAll)
{
    const PendingCommand& command = m_receives.front();
    const bool isLong = arcnet::isLongPacket(packet.data.size());
    if (!canReceive() || command.since > began || (isLong && !m_longPackets))
        return false;
    if (packet.destination.isBroadcast() && !command.broadcasts && !receiveAll)
        return false;

    const unsigned offset = (isLong ? 512 : 256) - packet.data.size();
    ram(command.page) = packet.sender.value();
    ram(command.page + 1) = packet.destination.value();
    ram(command.page + 2) = isLong ? 0 : offset;
    if (isLong)
        ram(command.page + 3) = offset;
    unsigned address = command.page + offset;
    for (const std::uint8_t byte : packet.data)
        ram(address++) = byte;

    m_receives.pop();
    m_receiveFinishedAt = m_clock.now();
    if (m_chaining && m_receiveResults == chainDepth)
        m_misuse(Misuse::ChainedResultLost);
    else if (m_chaining)
        ++m_receiveResults;
    return true;
}

} // namespace arcscope::emulator
