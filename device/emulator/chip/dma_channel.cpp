#include "device/emulator/chip/dma_channel.h"

namespace arcscope::emulator {

namespace bus = chip::bus;

DmaChannel::DmaChannel(Clock& clock, RamPort& port, MisuseHandler misuse, std::function<void()> changed)
    : m_port(port)
    , m_misuse(std::move(misuse))
    , m_changed(std::move(changed))
    , m_timer(clock, Clock::Lane::Quick, [this] { timerExpired(); })
{
}

void DmaChannel::reset()
{
    setEnabled(false);
    m_control = m_count = 0;
}

void DmaChannel::setEnabled(bool on)
{
    m_enabled = on;
    if (!on) {
        m_state = State::Idle;
        m_timer.stop();
    }
}

void DmaChannel::pointerLoaded(Duration arbitrationPeriod)
{
    if (mode() == Mode::BurstByCycles && m_count == 1)
        m_misuse(Misuse::DmaCycleCount);
    m_transfers = 0;
    const bool waitsForRefresh = isProgrammable() && !(m_control & bus::RTRG) && (m_control & bus::RSYN);
    m_state = waitsForRefresh ? State::AwaitingRefresh : State::Starting;
    if (!waitsForRefresh)
        m_timer.startIn(4 * arbitrationPeriod); // figure 5.3
}

void DmaChannel::request()
{
    m_state = State::Requesting;
    m_transfersInBurst = 0;
    m_changed();
}

void DmaChannel::timerExpired()
{
    if (m_state == State::Requesting)
        m_state = State::AwaitingRelease; // the burst time has elapsed
    else if (m_state == State::Starting || m_state == State::AwaitingGate)
        request();
}

std::uint16_t DmaChannel::read(bool tcLevel)
{
    if (!beginTransfer())
        return 0;
    const std::uint16_t value = m_port.read(m_port.isWide());
    endTransfer(tcLevel);
    return value;
}

void DmaChannel::write(std::uint16_t value, bool tcLevel)
{
    if (!beginTransfer())
        return;
    m_port.write(value, m_port.isWide());
    endTransfer(tcLevel);
}

bool DmaChannel::beginTransfer()
{
    if (!isRequesting()) {
        m_misuse(Misuse::DmaWithoutRequest);
        return false;
    }
    if (m_transfersInBurst == 0 && mode() == Mode::BurstByTimer)
        m_timer.startIn(100ns * (m_count == 0 ? 256 : m_count));
    return true;
}

// In every count, zero stands for the largest value (table 6.13).
void DmaChannel::endTransfer(bool tcLevel)
{
    ++m_transfers;
    ++m_transfersInBurst;
    const int terminalCount = (m_control & bus::TC8 ? 256 : 0) + m_count;
    const bool countedOut =
        !isProgrammable() && (m_control & bus::ITCEN) && m_transfers % 512 == terminalCount;
    if (countedOut || tcLevel != bool(m_control & bus::TCPOL)) {
        setEnabled(false);
        m_changed();
    } else if (mode() == Mode::Single
               || (mode() == Mode::BurstByCycles && m_transfersInBurst % 256 == m_count)) {
        m_state = State::AwaitingRelease;
    }
}

void DmaChannel::releaseAcknowledge()
{
    if (m_state != State::AwaitingRelease)
        return;
    if (!isProgrammable()) {
        request();
    } else if (m_control & bus::RTRG) {
        m_state = State::AwaitingGate;
        m_timer.startIn(m_control & bus::GTTM ? 750ns : 350ns);
    } else {
        m_state = State::AwaitingRefresh;
    }
}

void DmaChannel::refreshPulse()
{
    if (m_state == State::AwaitingRefresh)
        request();
}

} // namespace arcscope::emulator
