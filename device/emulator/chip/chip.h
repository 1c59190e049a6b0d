// A COM2002x as its processor sees it: registers, commands, resets and the interrupt line.
#pragma once

#include "device/emulator/chip/dma_channel.h"
#include "device/emulator/chip/sequencer.h"
#include "device/emulator/chip/variant.h"

namespace arcscope::emulator {

class Chip {
public:
    // It starts as after a hardware reset.
    Chip(Line& line, chip::Model model);

    std::uint8_t read(chip::Address address);
    void write(chip::Address address, std::uint8_t value);

    // The data register, 16 bits at a time.
    std::uint16_t readWord() { return m_port.read(true); }
    void writeWord(std::uint16_t value) { m_port.write(value, true); }

    void hardwareReset();
    bool isInterrupting() const;
    DmaChannel& dma() { return m_dma; }
    const Variant& variant() const { return m_variant; }

    bool sent(const Frame& frame) const { return m_sequencer.sent(frame); }

    void setBusStyle(BusStyle style) { m_port.setBusStyle(style); }
    void setDefects(const Defects& defects);
    void setFlaws(Station::Flaws flaws) { m_sequencer.setFlaws(flaws); }
    const Defects& defects() const { return m_defects; }

    // Called from inside the chip's code when a status bit, the interrupt line or DREQ may have
    // risen. The handler may start a timer, and must not touch the registers.
    void onChange(std::function<void()> handler) { m_onChange = std::move(handler); }
    void onMisuse(MisuseHandler handler) { m_onMisuse = std::move(handler); }

private:
    std::uint8_t status() const;
    std::uint8_t readSelected();
    void writeSelected(std::uint8_t value);
    void writeConfiguration(std::uint8_t value);
    void writeSetup2(std::uint8_t value);
    void execute(std::uint8_t command);
    void executeSimple(std::uint8_t command);
    void softwareReset();
    void pauseInterrupt();
    void update();
    void checkClock();

    std::uint8_t defined(std::uint8_t value, std::uint8_t definedBits) const;
    std::uint8_t clockBits() const;
    arcnet::DataRate rate() const;
    bool isEnhanced() const { return m_setup2 & chip::setup2::EF; }
    void report(Misuse misuse) const;
    void changed() const;

    Clock& m_clock;
    Variant m_variant;
    std::function<void()> m_onChange;
    MisuseHandler m_onMisuse;
    Defects m_defects;
    Buffers m_buffers;
    RamPort m_port;
    DmaChannel m_dma;
    Sequencer m_sequencer;
    Timer m_interruptPause;

    bool m_powerOnReset = true;
    std::uint8_t m_mask = 0;
    std::uint8_t m_subAddress = 0;
    std::uint8_t m_configuration = 0; // without its copy of the sub-address
    std::uint8_t m_tentativeId = 0;
    std::uint8_t m_nodeId = 0;
    std::uint8_t m_setup1 = 0;
    std::uint8_t m_setup2 = 0;
    std::uint8_t m_routing = 0;

    int m_multiplierChanges = 0;
    bool m_clockStopped = false;
    Instant m_multiplierChangedAt{};
    Instant m_lastCommandAt = Instant::min();
};

} // namespace arcscope::emulator
