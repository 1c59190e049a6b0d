#include "device/emulator/adapter/firmware.h"

#include "core/chip/line_bits.h"
#include "device/emulator/chip/chip_routines.h"

namespace arcscope::emulator {

using namespace chip;
using arcnet::DataRate;

namespace {

enum Opcode : std::uint8_t { Init = 0x00, Register = 0x01, Restart = 0x04 };
enum InitByte : std::size_t {
    Timeouts = 5,
    Id,
    ManyNaks,
    ReceiveAll,
    Speed,
    SlowArbitration,
    Broadcasts,
    InitSize
};
constexpr std::size_t registerSize = 5;
constexpr std::uint8_t initDone = 0x22, initRefused = 0xFB;

// With the 81 µs that a command takes to arrive, these give the recorded round trips.
constexpr Duration replyLatency = 81us;
constexpr Duration restartLatency = 66us;
constexpr Duration firstEventDelay = 190us;

// From the arrival of Init. The first follows from the phase of a lone adapter's reconfigurations.
// The second is a guess inside the span in which a second adapter was seen to join.
constexpr Duration wakeTime = 159'200us;
constexpr Duration transmitterTime = 2400ms;
constexpr Duration replyTime = 2'503'140us;

std::optional<DataRate> rateOfSpeedByte(std::uint8_t speed, bool wrong)
{
    if (speed <= 4)
        return DataRate(int(DataRate::Kbit2500) - speed + (wrong && speed > 0 ? 1 : 0));
    if (speed == 5)
        return wrong ? DataRate::Kbit2500 : DataRate::Mbit5;
    if (speed == 10)
        return wrong ? DataRate::Mbit5 : DataRate::Mbit10;
    return std::nullopt;
}

} // namespace

Firmware::Firmware(Clock& clock, Chip& chip, const AdapterSpec& spec, arcnet::Signalling signalling,
                   Pipe& replies, Pipe& packets)
    : m_clock(clock)
    , m_chip(chip)
    , m_spec(spec)
    , m_signalling(signalling)
    , m_replies(replies)
    , m_packets(packets)
    , m_initTimer(clock, Clock::Lane::Slow, [this] { continueInit(); })
    , m_serviceTimer(clock, Clock::Lane::Quick, [this] { service(); })
    , m_meddleTimer(clock, Clock::Lane::Quick, [this] { meddle(); })
{
    m_chip.onChange([this] { requestService(); });
    if (spec.touchesChipEarly || spec.readsDiagnostics)
        m_meddleTimer.startIn(0ns);
}

Firmware::~Firmware()
{
    m_chip.onChange({});
}

void Firmware::command(ByteView message)
{
    if (isInitialising()) {
        m_heldCommands.push_back(toBytes(message));
    } else if (message.size() < 2 || message[1] != 0) {
        return;
    } else if (message[0] == Restart) {
        m_state = State::Idle;
        m_sends.clear();
        if (m_spec.restartSetsTransmitter)
            m_chip.write(Address::Configuration, m_chip.read(Address::Configuration) | configuration::TXEN);
        m_replies.push({Restart, 0, 0, 0}, restartLatency);
    } else if (message[0] == Register && message.size() >= registerSize) {
        accessRegister(message[2] != 0, message[3], message[4]);
    } else if (message[0] == Init && message.size() >= InitSize) {
        beginInit(message);
    }
}

void Firmware::accessRegister(bool write, std::uint8_t address, std::uint8_t value)
{
    const bool refused = m_spec.registerNeedsInit && m_state != State::Serving;
    const auto wired = Address(address & 0x07); // the chip has three address pins
    if (!refused && write)
        m_chip.write(wired, value);
    else if (!refused)
        value = m_chip.read(wired);
    m_replies.push({Register, 0, refused, 0, write, address, value}, replyLatency);
    if (write && wired == Address::Command)
        requestService();
}

void Firmware::beginInit(ByteView message)
{
    const auto rate = rateOfSpeedByte(message[Speed], m_spec.wrongSpeedBytes);
    const bool backplane = m_signalling == arcnet::Signalling::Backplane;
    m_setup = {
        .configuration = std::uint8_t((message[Timeouts] & configuration::ET)
                                      | (backplane ? configuration::BACKPLANE : 0)),
        .id = arcnet::NodeId(message[Id]),
        .rate = rate.value_or(DataRate::Kbit2500),
        .broadcasts = message[Broadcasts] != 0,
        .refused = !rate || message[Id] == 0,
    };
    m_state = State::Resetting;
    m_sends.clear();
    m_sending = m_receiving = false;
    m_initTimer.startIn(wakeTime);
    if (m_setup.refused)
        return;

    m_chip.write(Address::Configuration, m_setup.configuration | configuration::RESET);
    if (m_spec.initClearsMultiplier)
        writeSub(m_chip, Sub::Setup2, 0);
    writeSub(m_chip, Sub::Setup2, setup2Bits({.rate = m_setup.rate}));
    writeSub(m_chip, Sub::Setup1,
             (setup1Bits(m_setup.rate) & setup1::CKP) | (message[ManyNaks] ? 0 : setup1::FOURNAKS)
                 | (message[ReceiveAll] && !m_spec.ignoresReceiveAll ? setup1::RCVALL : 0)
                 | (message[SlowArbitration] ? setup1::SLOWARB : 0));
    writeSub(m_chip, Sub::NodeId, m_setup.id.value());
}

void Firmware::continueInit()
{
    if (m_state == State::Resetting) {
        if (!m_setup.refused) {
            m_chip.write(Address::Command, command::START_OPERATION);
            m_chip.write(Address::Configuration, m_setup.configuration);
        }
        m_state = State::Listening;
        m_initTimer.startIn(transmitterTime - wakeTime);
    } else if (m_state == State::Listening) {
        const std::uint8_t seen = m_chip.read(Address::Diagnostic);
        const bool wrongRate = (seen & diagnostic::RCVACT) && !(seen & diagnostic::TOKEN);
        m_setup.refused |= wrongRate || (seen & diagnostic::DUPID);
        if (!m_setup.refused)
            m_chip.write(Address::Configuration, m_setup.configuration | configuration::TXEN);
        m_state = State::Joining;
        m_initTimer.startIn(replyTime - transmitterTime);
    } else {
        finishInit();
    }
}

void Firmware::finishInit()
{
    m_state = m_setup.refused ? State::Idle : State::Serving;
    m_replies.push({Init, 0, 0, 0, m_setup.refused ? initRefused : initDone, 0}, replyLatency);
    if (!m_setup.refused) {
        m_chip.write(Address::Command, command::DEFINE_CONFIGURATION | command::LONG_PACKETS);
        m_chip.write(Address::Command, command::CLEAR_FLAGS | command::FLAG_POR | command::FLAG_RECON);
        report(reconfigured, firstEventDelay);
        service();
    }
    for (const Bytes& message : std::exchange(m_heldCommands, {}))
        command(message);
}

} // namespace arcscope::emulator
