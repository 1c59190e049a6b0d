// The processor's access to the RAM: the address pointer and the data register (COM20022I, 6.5.1).
#pragma once

#include "device/emulator/chip/buffers.h"

namespace arcscope::emulator {

// The chip tells the two kinds of processor apart by their strobes. They order a word's bytes differently.
enum class BusStyle { Intel, Motorola };

class RamPort {
public:
    RamPort(Buffers& buffers, MisuseHandler misuse);

    void reset();
    void setWide(bool wide);
    void setBusStyle(BusStyle style) { m_style = style; }

    // The address bits that read back are the counter's, which loads only when the low byte is written.
    void writeHigh(std::uint8_t value) { m_high = value; }
    void writeLow(std::uint8_t value);
    std::uint8_t readHigh() const;
    std::uint8_t readLow() const;

    std::uint16_t read(bool wide);
    void write(std::uint16_t value, bool wide);
    bool isWide() const { return m_wide; }

private:
    void prefetch();
    void advance();
    std::uint16_t ordered(std::uint16_t word) const;

    Buffers& m_buffers;
    MisuseHandler m_misuse;
    BusStyle m_style = BusStyle::Intel;
    bool m_wide = false;
    bool m_swap = false;
    std::uint8_t m_high = 0;
    unsigned m_counter = 0;
    std::uint16_t m_data = 0; // the even byte is the low one
};

} // namespace arcscope::emulator
