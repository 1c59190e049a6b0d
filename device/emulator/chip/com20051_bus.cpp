#include "device/emulator/chip/com20051_bus.h"

namespace arcscope::emulator {

namespace {
constexpr std::uint16_t addressDecodeRegister = 0xFFFF;
}

void Com20051Bus::hardwareReset()
{
    m_page = 0;
    m_core.hardwareReset();
}

std::optional<std::uint8_t> Com20051Bus::read(std::uint16_t address)
{
    if (address == addressDecodeRegister)
        return m_page;
    if (address >> 8 != m_page)
        return std::nullopt;
    return m_core.read(chip::Address(address & 0xFF));
}

bool Com20051Bus::write(std::uint16_t address, std::uint8_t value)
{
    if (address == addressDecodeRegister)
        m_page = value;
    else if (address >> 8 == m_page)
        m_core.write(chip::Address(address & 0xFF), value);
    else
        return false;
    return true;
}

// Where several routes are enabled, INT0 wins over INT1, and INT1 over the port.
Com20051Bus::Pin Com20051Bus::interruptingPin()
{
    using namespace chip::routing;
    const std::uint8_t routing = m_core.isInterrupting() ? m_core.read(chip::Address::InterruptRouting) : 0;
    if (routing & INT0)
        return Pin::Int0;
    if (routing & INT1)
        return Pin::Int1;
    return routing & EXT ? Pin(int(Pin::P10) + ((routing & DEC) >> 3)) : Pin::None;
}

} // namespace arcscope::emulator
