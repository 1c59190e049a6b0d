#include "device/emulator/network/node.h"

#include "core/chip/line_bits.h"
#include "device/emulator/chip/chip_routines.h"
#include "device/emulator/software/dice.h"

namespace arcscope::emulator {

using namespace chip;

namespace {

// The only two that a COM20051I has.
constexpr int nodeReceivePage = 0;
constexpr int nodeTransmitPage = 1;

double ppmByChance(const Scenario& scenario, std::size_t index)
{
    constexpr std::uint64_t stream = 0xC10C << 16; // apart from those of the software
    return scenario.tap.clockPpm * (double(Dice(scenario.seed, stream + index).next() % 2001) / 1000 - 1);
}

} // namespace

Node::Node(Line& line, const Scenario& scenario, std::size_t index)
    : m_spec(scenario.nodes.at(index))
    , m_clockError(m_spec.clockPpm.value_or(ppmByChance(scenario, index)) / 1e6)
    , m_clock(line.clock())
    , m_chip(line, m_spec.chip)
    , m_software(scenario, index)
    , m_bootTimer(m_clock, Clock::Lane::Slow, [this] { boot(); })
    , m_serviceTimer(m_clock, Clock::Lane::Quick, [this] { service(); })
    , m_dueTimer(m_clock, Clock::Lane::Slow, [this] { requestService(); })
{
    m_chip.onChange([this] {
        if (m_chip.isInterrupting())
            requestService();
    });
}

void Node::setPowered(bool on)
{
    if (on == (m_state != State::Off))
        return;
    m_state = on ? State::Booting : State::Off;
    m_receiving = m_sending = false;
    m_chip.hardwareReset();
    for (Timer* timer : {&m_bootTimer, &m_serviceTimer, &m_dueTimer})
        timer->stop();
    if (on) {
        setClock();
        m_bootTimer.startIn(bootTime);
    }
}

// A real hung processor lets one more packet fill the page. Closing it at once makes the fault begin on time.
void Node::setHung(bool hung)
{
    if (std::exchange(m_hung, hung) == hung)
        return;
    m_serviceTimer.stop();
    if (hung && std::exchange(m_receiving, false))
        m_chip.write(Address::Command, command::DISABLE_RECEIVER);
    requestService();
}

void Node::setClock()
{
    std::uint8_t setup = setup1Bits(m_spec.line.rate);
    if (m_chip.variant().hasSubAddressRegister) {
        writeSub(m_chip, Sub::Setup2, setup2Bits(m_spec.line) | setup2::EF);
    } else if (needsMultiplier(m_spec.line.rate)) {
        m_chip.write(Address::InterruptRouting, routing::MBPS5);
        setup |= setup1::SLOWARB;
    }
    writeSub(m_chip, Sub::Setup1, setup);
}

void Node::boot()
{
    if (m_chip.variant().hasSubAddressRegister)
        m_chip.write(Address::Command, command::START_OPERATION);
    m_chip.write(Address::Configuration, configurationBits(m_spec.line) | configuration::TXEN);
    writeSub(m_chip, Sub::NodeId, m_spec.id.value());
    m_chip.write(Address::Command, command::DEFINE_CONFIGURATION | command::LONG_PACKETS);
    m_chip.write(Address::Command, command::CLEAR_FLAGS | command::FLAG_POR | command::FLAG_RECON);
    m_software.start(m_clock.now());
    m_state = State::Running;
    requestService();
}

void Node::requestService()
{
    if (m_state == State::Running && !m_hung)
        m_serviceTimer.startIn(serviceDelay(m_spec.line.rate));
}

void Node::service()
{
    const std::uint8_t status = m_chip.read(Address::Status);
    if (m_receiving && (status & status::RI)) {
        m_receiving = false;
        readPage(m_chip, nodeReceivePage * pageSize, m_packet);
        m_software.receive(m_clock.now(), m_packet);
        if (m_onPacket)
            m_onPacket(m_packet);
    }
    if (!std::exchange(m_receiving, true))
        m_chip.write(Address::Command, command::receiveTo(nodeReceivePage, m_software.wantsBroadcasts()));

    // The chip would retry a refused packet for ever. The command that clears POR also clears EXCNAK.
    if (m_chip.read(Address::Diagnostic) & diagnostic::EXCNAK) {
        m_chip.write(Address::Command, command::DISABLE_TRANSMITTER);
        m_chip.write(Address::Command, command::CLEAR_FLAGS | command::FLAG_POR);
    }
    if (status & status::TA)
        sendWhatIsDue();
    m_chip.write(Address::InterruptMask, mask::RI | mask::EXCNAK | (m_sending ? mask::TA : 0));
}

void Node::sendWhatIsDue()
{
    m_sending = m_software.takeDue(m_clock.now(), m_packet);
    if (m_sending) {
        writePage(m_chip, nodeTransmitPage * pageSize, m_packet.destination, m_packet.data);
        m_chip.write(Address::Command, command::transmitFrom(nodeTransmitPage));
    } else if (const Instant due = m_software.nextDue(); due != never) {
        if (!m_dueTimer.isRunning() || m_dueTimer.due() != due)
            m_dueTimer.startAt(due);
    }
}

} // namespace arcscope::emulator
