#include "device/emulator/chip/chip.h"

#include "core/chip/line_bits.h"

namespace arcscope::emulator {

using namespace chip;

namespace {

constexpr std::uint8_t subAddressBits = 0x07;
constexpr std::uint8_t revisionBits = 0x88; // of address 5: they only read back, which marks revision D

} // namespace

Chip::Chip(Line& line, Model model)
    : m_clock(line.clock())
    , m_variant(variantOf(model))
    , m_buffers(m_clock, m_variant.ramSize, [this](Misuse misuse) { report(misuse); })
    , m_port(m_buffers, [this](Misuse misuse) { report(misuse); })
    , m_dma(
          m_clock, m_port, [this](Misuse misuse) { report(misuse); }, [this] { changed(); })
    , m_sequencer(line, m_buffers, [this] { changed(); })
    , m_interruptPause(m_clock, Clock::Lane::Quick, [this] { changed(); })
{
    hardwareReset();
}

void Chip::hardwareReset()
{
    m_mask = m_subAddress = m_tentativeId = m_nodeId = m_setup1 = m_setup2 = m_routing = 0;
    m_configuration = configuration::ET;
    m_multiplierChanges = 0;
    m_clockStopped = false;
    m_buffers.setLongPackets(false);
    m_port.reset();
    m_dma.reset();
    softwareReset();
    update();
}

void Chip::softwareReset()
{
    m_sequencer.halt();
    m_sequencer.clearAll();
    m_buffers.reset();
    m_powerOnReset = true;
    if (isEnhanced())
        m_mask = 0; // 10.2
    changed();
}

void Chip::setDefects(const Defects& defects)
{
    if (std::exchange(m_defects, defects) != defects)
        update();
}

std::uint8_t Chip::status() const
{
    return m_buffers.statusBits() | (m_powerOnReset ? status::POR : 0)
        | (m_sequencer.sawReconfiguration() ? status::RECON : 0);
}

// Each mask bit sits where its source does (6.2.1).
bool Chip::isInterrupting() const
{
    const std::uint8_t sources = (status() & (mask::RI | mask::RECON | mask::TA))
        | (m_sequencer.heldDiagnosticBits() & (mask::EXCNAK | mask::NEW_NEXTID))
        | (m_dma.m_enabled ? 0 : mask::DMAEND);
    return (sources & m_mask) && !m_interruptPause.isRunning();
}

// Clearing one source drops the line for a moment, so that any other makes a new edge (10.2 a).
void Chip::pauseInterrupt()
{
    if (isInterrupting())
        m_interruptPause.startIn(isEnhanced() ? 200ns : bitTime(rate()) / 2);
}

std::uint8_t Chip::read(Address address)
{
    switch (address) {
    case Address::Status: return status();
    case Address::Diagnostic: return m_sequencer.readDiagnostic();
    case Address::PointerHigh: return m_port.readHigh() | (m_dma.m_enabled ? pointer::DMAEN : 0);
    case Address::PointerLow: return m_port.readLow();
    case Address::Data: return std::uint8_t(m_port.read(false));
    case Address::SubAddress: return m_variant.hasSubAddressRegister ? m_subAddress : 0;
    case Address::Configuration: return m_configuration | (m_subAddress & configuration::SUBAD);
    case Address::Selected: return readSelected();
    case Address::InterruptRouting: return m_routing;
    }
    return 0;
}

std::uint8_t Chip::readSelected()
{
    switch (Sub(m_subAddress & subAddressBits)) {
    case Sub::TentativeId: return m_tentativeId;
    case Sub::NodeId: return m_nodeId;
    case Sub::Setup1: return m_setup1;
    case Sub::NextId: pauseInterrupt(); return m_sequencer.readNextId().value();
    case Sub::Setup2: return m_setup2;
    case Sub::BusControl: return m_dma.m_control;
    case Sub::DmaCount: return m_dma.m_count;
    case Sub::Reserved: break;
    }
    return 0;
}

void Chip::write(Address address, std::uint8_t value)
{
    const bool dma = m_variant.hasWideBusAndDma;
    switch (address) {
    case Address::InterruptMask:
        m_mask = defined(value,
                         mask::RI | mask::EXCNAK | mask::RECON | mask::NEW_NEXTID | mask::TA
                             | (dma ? mask::DMAEND : 0));
        changed();
        return;
    case Address::Command: execute(value); return;
    case Address::PointerHigh:
        value = defined(value,
                        pointer::RDDATA | pointer::AUTOINC | (dma ? pointer::DMAEN : 0)
                            | (m_variant.ramSize - 1) >> 8);
        m_port.writeHigh(value);
        m_dma.setEnabled(value & pointer::DMAEN);
        if (m_mask & mask::DMAEND)
            changed();
        return;
    case Address::PointerLow: {
        m_port.writeLow(value);
        if (!m_dma.m_enabled)
            return;
        // The arbitration clock is the multiplier's output, 8 periods to the undivided bit.
        const Duration period = bitTime(std::max(rate(), arcnet::DataRate::Kbit2500)) / 8;
        m_dma.pointerLoaded(m_setup1 & setup1::SLOWARB ? 2 * period : period);
        return;
    }
    case Address::Data: m_port.write(value, false); return;
    case Address::SubAddress:
        if (m_variant.hasSubAddressRegister)
            m_subAddress = defined(value, revisionBits | subAddressBits);
        else
            defined(value, 0);
        return;
    case Address::Configuration: writeConfiguration(value); return;
    case Address::Selected: writeSelected(value); return;
    case Address::InterruptRouting:
        if (!m_variant.hasInterruptRouting)
            break;
        m_routing =
            defined(value, routing::MBPS5 | routing::DEC | routing::EXT | routing::INT1 | routing::INT0);
        update();
        checkClock();
        return;
    }
    report(Misuse::ReservedRegister);
}

void Chip::writeConfiguration(std::uint8_t value)
{
    m_configuration = value & ~configuration::SUBAD;
    m_subAddress = (m_subAddress & revisionBits) | (value & configuration::SUBAD); // clears SUBAD2
    if (value & configuration::RESET)
        softwareReset();
    update();
}

void Chip::writeSelected(std::uint8_t value)
{
    const auto sub = Sub(m_subAddress & subAddressBits);
    if (sub > m_variant.lastSub) {
        report(Misuse::ReservedRegister);
        return;
    }
    switch (sub) {
    case Sub::TentativeId: m_tentativeId = value; break;
    case Sub::NodeId:
        m_nodeId = value;
        if (value == 0)
            softwareReset();
        break;
    case Sub::Setup1: m_setup1 = defined(value, m_variant.hasEt3 ? 0xFF : 0xFF & ~setup1::ET3); break;
    case Sub::NextId:
        if (value != 0)
            report(Misuse::TestRegister);
        break;
    case Sub::Setup2: writeSetup2(value); break;
    case Sub::BusControl:
        m_dma.m_control =
            defined(value, bus::W16 | bus::ITCEN | bus::TC8 | bus::DMAMD | bus::TCPOL | bus::DRQPOL);
        m_port.setWide(value & bus::W16);
        break;
    case Sub::DmaCount: m_dma.m_count = value; break;
    case Sub::Reserved: break;
    }
    const bool wasRunning = m_sequencer.isRunning();
    update();
    if (wasRunning && (sub == Sub::Setup1 || sub == Sub::Setup2))
        checkClock();
}

// What a second change of the multiplier does is not documented. Here the clock never comes back.
void Chip::writeSetup2(std::uint8_t value)
{
    value = defined(value, setup2::RBUSTMG | setup2::CKUP | setup2::EF | setup2::NOSYNC | setup2::RCNTM);
    if ((std::exchange(m_setup2, value) ^ value) & setup2::CKUP) {
        m_clockStopped = true;
        m_multiplierChangedAt = m_clock.now();
        if (++m_multiplierChanges > 1)
            report(Misuse::MultiplierChangedTwice);
        if (const auto asked = rateOf(0, value); !asked || *asked > m_variant.topRate)
            report(Misuse::ReservedMultiplier);
    }
}

void Chip::execute(std::uint8_t value)
{
    using namespace command;
    // Without EF the command logic runs on the prescaled clock (10.2 c and d).
    const Duration bit = bitTime(rate());
    const Instant now = m_clock.now();
    const bool slowLogic = m_variant.hasSubAddressRegister && !isEnhanced();
    // Accesses take no emulated time, so two commands at the same instant do not count as too fast.
    if (slowLogic && m_lastCommandAt != now && m_lastCommandAt + bit / 4 > now)
        report(Misuse::CommandTooSoon);
    m_lastCommandAt = now;

    const unsigned page = ((value & PAGE) >> 3) * pageSize + (value & HALF_PAGE ? pageSize / 2 : 0);
    const bool transmit = (value & ~(PAGE | HALF_PAGE)) == ENABLE_TRANSMIT;
    const bool receive = (value & ~(PAGE | HALF_PAGE | BROADCASTS)) == ENABLE_RECEIVE;
    if (!transmit && !receive) {
        executeSimple(value);
    } else if (slowLogic
               && (transmit ? m_buffers.transmitFinishedAt() : m_buffers.receiveFinishedAt()) + bit / 2
                   > now) {
        report(Misuse::EnableTooSoon);
    } else if (transmit) {
        m_buffers.enableTransmit(page);
    } else {
        const bool tookBroadcasts = m_buffers.takesBroadcasts();
        m_buffers.enableReceive(page, value & BROADCASTS);
        if (tookBroadcasts != m_buffers.takesBroadcasts())
            update();
    }
}

void Chip::executeSimple(std::uint8_t value)
{
    using namespace command;
    if (value == CLEAR_TRANSMIT_INTERRUPT || value == CLEAR_RECEIVE_INTERRUPT) {
        if (!m_buffers.isChaining())
            report(Misuse::ChainingCommandWithoutChaining);
        pauseInterrupt();
        value == CLEAR_RECEIVE_INTERRUPT ? m_buffers.clearReceiveInterrupt()
                                         : m_buffers.clearTransmitInterrupt();
    } else if (value == DISABLE_TRANSMITTER) {
        m_buffers.disableTransmitter();
    } else if (value == DISABLE_RECEIVER) {
        m_buffers.disableReceiver();
    } else if ((value & ~LONG_PACKETS) == DEFINE_CONFIGURATION) {
        m_buffers.setLongPackets(value & LONG_PACKETS);
    } else if ((value & ~(FLAG_POR | FLAG_RECON)) == CLEAR_FLAGS) {
        pauseInterrupt();
        if (value & FLAG_POR) {
            m_powerOnReset = false;
            m_sequencer.clearExcessiveNaks();
        }
        if (value & FLAG_RECON)
            m_sequencer.clearReconfiguration();
    } else if (value == START_OPERATION && m_variant.hasSubAddressRegister) {
        if (m_clockStopped && m_clock.now() < m_multiplierChangedAt + 1ms)
            report(Misuse::RestartTooSoon);
        m_clockStopped = m_multiplierChanges > 1;
        update();
    } else if (value == CLEAR_DMAEND_MASK && m_variant.hasWideBusAndDma) {
        m_mask &= ~mask::DMAEND;
    } else {
        report(Misuse::UnknownCommand);
    }
}

// Passes the registers' settings to the sequencer, and wakes or halts it (6.2.4).
void Chip::update()
{
    const bool awake = m_nodeId != 0 && !(m_configuration & configuration::RESET) && !m_clockStopped;
    if (!awake)
        m_sequencer.halt();
    m_buffers.setChaining(m_configuration & configuration::CCHEN);
    m_sequencer.configure({
        .line = {rate(), timeoutsOf(m_configuration), maxNodesOf(m_setup2), signallingOf(m_configuration)},
        .id = arcnet::NodeId(m_nodeId),
        .tentativeId = arcnet::NodeId(m_tentativeId),
        .transmitter = bool(m_configuration & configuration::TXEN),
        .receiveAll = bool(m_setup1 & setup1::RCVALL),
        .broadcasts = m_buffers.takesBroadcasts(),
        .fourNaks = bool(m_setup1 & setup1::FOURNAKS),
        .enhanced = isEnhanced(),
        .noSync = bool(m_setup2 & setup2::NOSYNC),
        .thirdTimeouts = bool(m_setup1 & setup1::ET3),
        .defects = m_defects,
    });
    if (awake && !m_sequencer.isRunning()) {
        m_sequencer.start();
        checkClock();
    }
}

// These rules span several registers, so they are checked only once the core runs.
void Chip::checkClock()
{
    if (!m_sequencer.isRunning())
        return;
    if (!rateOf(m_setup1, 0))
        report(Misuse::ReservedPrescaler);
    // The COM20051I may divide its doubled clock (its datasheet, "Data Rates").
    if ((m_setup2 & setup2::CKUP) && (m_setup1 & setup1::CKP))
        report(Misuse::PrescalerWithMultiplier);
    const bool hasFastestClock = rateOf(0, clockBits()) == m_variant.topRate;
    if (hasFastestClock && m_variant.slowArbitrationAtTopRate && !(m_setup1 & setup1::SLOWARB))
        report(Misuse::SlowArbitrationMissing);
    if (rate() == arcnet::DataRate::Mbit10 && !isEnhanced())
        report(Misuse::EnhancedFunctionsMissing);
}

std::uint8_t Chip::clockBits() const
{
    return m_routing & routing::MBPS5 ? setup2::CKUP_40MHZ : m_setup2 & setup2::CKUP;
}

// For a forbidden setting, the nearest rate that dividing and multiplying would give.
arcnet::DataRate Chip::rate() const
{
    const auto undivided =
        std::min(rateOf(0, clockBits()).value_or(arcnet::DataRate::Kbit2500), m_variant.topRate);
    return arcnet::DataRate(std::max(int(undivided) - ((m_setup1 & setup1::CKP) >> 1), 0));
}

std::uint8_t Chip::defined(std::uint8_t value, std::uint8_t definedBits) const
{
    if (value & ~definedBits)
        report(Misuse::ReservedBits);
    return value & definedBits;
}

void Chip::report(Misuse misuse) const
{
    if (m_onMisuse)
        m_onMisuse(misuse);
}

void Chip::changed() const
{
    if (m_onChange)
        m_onChange();
}

} // namespace arcscope::emulator
