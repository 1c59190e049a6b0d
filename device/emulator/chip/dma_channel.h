// The COM20022I's DMA channel, at the level of requests, transfers and terminal count (5.1.2, 5.1.3).
// The public functions are its pins, which a DMA controller drives.
#pragma once

#include "device/emulator/chip/ram_port.h"

namespace arcscope::emulator {

class DmaChannel {
public:
    DmaChannel(Clock& clock, RamPort& port, MisuseHandler misuse, std::function<void()> changed);

    bool isRequesting() const { return m_state == State::Requesting; }
    bool dreqLevel() const { return isRequesting() != bool(m_control & chip::bus::DRQPOL); }

    // One cycle with nDACK low, and the TC pin at that level.
    std::uint16_t read(bool tcLevel);
    void write(std::uint16_t value, bool tcLevel);

    void releaseAcknowledge(); // nDACK rises
    void refreshPulse();       // nREFEX falls

private:
    friend class Chip;

    enum class Mode { Single, Burst, BurstByTimer, BurstByCycles };
    enum class State { Idle, Starting, Requesting, AwaitingRelease, AwaitingGate, AwaitingRefresh };

    // The registers' side.
    void reset();
    void setEnabled(bool on);
    void pointerLoaded(Duration arbitrationPeriod);

    Mode mode() const { return Mode((m_control & chip::bus::DMAMD) >> 2); }
    bool isProgrammable() const { return mode() >= Mode::BurstByTimer; }
    bool beginTransfer();
    void endTransfer(bool tcLevel);
    void request();
    void timerExpired();

    RamPort& m_port;
    MisuseHandler m_misuse;
    std::function<void()> m_changed;
    Timer m_timer;
    State m_state = State::Idle;
    bool m_enabled = false;
    std::uint8_t m_control = 0;
    std::uint8_t m_count = 0;
    int m_transfers = 0;
    int m_transfersInBurst = 0;
};

} // namespace arcscope::emulator
