// What lies between the COM20051I's processor and its ARCNET core: the address decoder and the
// interrupt router (COM20051I datasheet, "Address Decoding" and table 6).
#pragma once

#include "device/emulator/chip/chip.h"

namespace arcscope::emulator {

class Com20051Bus {
public:
    enum class Pin { None, Int0, Int1, P10, P11, P12, P13, P14, P15, P16, P17 };

    explicit Com20051Bus(Line& line)
        : m_core(line, chip::Model::Com20051)
    {
    }

    Chip& core() { return m_core; }
    void hardwareReset();

    // The external data space. Nothing, or false, where the address is left to external memory.
    std::optional<std::uint8_t> read(std::uint16_t address);
    bool write(std::uint16_t address, std::uint8_t value);

    // The pin on which the core is interrupting now.
    Pin interruptingPin();

private:
    Chip m_core;
    std::uint8_t m_page = 0;
};

} // namespace arcscope::emulator
