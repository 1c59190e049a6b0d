#include "device/emulator/software/flow.h"

#include <QtEndian>

#include <cstring>

namespace arcscope::emulator {

namespace {

// Enough to catch up after a reconfiguration, without a flood after a long outage.
constexpr Duration longestBacklog = 2s;

// Wireshark expects a split flag and a sequence number after any code but a few, and calls a shorter packet
// malformed. So the shortest packets use the diagnostic code, and the others one that no protocol has.
constexpr std::uint8_t diagnosticCode = 0x80;
constexpr std::uint8_t unassignedCode = 0x41;
constexpr std::size_t generatedHeader = 4;

} // namespace

Flow::Flow(TrafficSpec spec, Dice dice)
    : m_spec(std::move(spec))
    , m_dice(dice)
    , m_slot(m_spec.start)
{
    if (m_spec.kind == TrafficSpec::Kind::Described)
        m_described.emplace(*m_spec.message, m_dice);
}

void Flow::powerUp(Instant now)
{
    m_notBefore = now;
    skipSlotsBefore(now);
}

void Flow::countSent(Instant now)
{
    ++m_sent;
    m_notBefore = now;
    skipSlotsBefore(now - longestBacklog);
    m_slot += m_spec.every;
    if (m_spec.skipChance > 0 && m_dice.fraction() < m_spec.skipChance) {
        m_slot += m_spec.every;
        ++m_skipped;
    }
}

void Flow::fill(Bytes& data, Instant now)
{
    if (m_described) {
        m_described->fill(data, now, m_sent + m_skipped, m_dice);
        if (m_dice.fraction() < m_spec.badChecksumChance)
            m_described->spoil(data);
        return;
    }
    if (m_spec.kind == TrafficSpec::Kind::Fixed) {
        data = m_spec.data;
        return;
    }

    const std::size_t length = m_spec.length;
    data.resize(length);
    for (std::size_t i = generatedHeader; i < length; i += sizeof(std::uint64_t)) {
        const auto bits = qToLittleEndian<quint64>(m_dice.next());
        std::memcpy(&data[i], &bits, std::min(sizeof bits, length - i));
    }
    const std::size_t header = std::min(length, generatedHeader);
    for (std::size_t i = 1; i < header; ++i)
        data[i] = std::uint8_t(std::uint16_t(m_sent) >> (8 * (header - 1 - i)));
    data[0] = length < generatedHeader ? diagnosticCode : unassignedCode;
}

// Moves to the last slot that is not after that time.
void Flow::skipSlotsBefore(Instant time)
{
    if (m_slot < time && m_spec.every > 0s)
        m_slot += (time - m_slot) / m_spec.every * m_spec.every;
}

} // namespace arcscope::emulator
