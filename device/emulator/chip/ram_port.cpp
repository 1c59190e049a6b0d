#include "device/emulator/chip/ram_port.h"

namespace arcscope::emulator {

RamPort::RamPort(Buffers& buffers, MisuseHandler misuse)
    : m_buffers(buffers)
    , m_misuse(std::move(misuse))
{
}

void RamPort::reset()
{
    m_wide = m_swap = false;
    m_high = 0;
    m_counter = 0;
    m_data = 0;
}

void RamPort::setWide(bool wide)
{
    m_wide = wide;
    if (wide)
        m_counter &= ~1U;
}

void RamPort::writeLow(std::uint8_t value)
{
    m_swap = value & chip::pointer::SWAP;
    m_counter = ((m_high & chip::pointer::ADDRESS) << 8 | value) & (m_buffers.ramSize() - (m_wide ? 2 : 1));
    prefetch();
}

std::uint8_t RamPort::readHigh() const
{
    return (m_high & (chip::pointer::RDDATA | chip::pointer::AUTOINC)) | m_counter >> 8;
}

std::uint8_t RamPort::readLow() const
{
    return std::uint8_t(m_counter) | (m_wide && m_swap ? chip::pointer::SWAP : 0);
}

std::uint16_t RamPort::read(bool wide)
{
    if (wide != m_wide)
        m_misuse(Misuse::WrongAccessWidth);
    if (!(m_high & chip::pointer::RDDATA))
        m_misuse(Misuse::ReadWithoutRddata);
    const std::uint16_t value = m_wide ? ordered(m_data) : m_data;
    advance();
    return value;
}

void RamPort::write(std::uint16_t value, bool wide)
{
    if (wide != m_wide)
        m_misuse(Misuse::WrongAccessWidth);
    if (m_high & chip::pointer::RDDATA) {
        m_misuse(Misuse::WriteWithRddata);
        return;
    }
    m_data = m_wide ? ordered(value) : value;
    m_buffers.ram(m_counter) = std::uint8_t(m_data);
    if (m_wide)
        m_buffers.ram(m_counter + 1) = m_data >> 8;
    advance();
}

// A read returns what was fetched when the pointer last moved, however the RAM has changed since (6.2.2).
inline void RamPort::prefetch()
{
    if (m_high & chip::pointer::RDDATA)
        m_data = m_buffers.ram(m_counter) | (m_wide ? m_buffers.ram(m_counter + 1) << 8 : 0);
}

inline void RamPort::advance()
{
    if (!(m_high & chip::pointer::AUTOINC))
        return;
    m_counter = (m_counter + (m_wide ? 2 : 1)) & (m_buffers.ramSize() - 1);
    prefetch();
}

// Table 6.7.
std::uint16_t RamPort::ordered(std::uint16_t word) const
{
    return m_swap != (m_style == BusStyle::Motorola) ? std::uint16_t(word << 8 | word >> 8) : word;
}

} // namespace arcscope::emulator
