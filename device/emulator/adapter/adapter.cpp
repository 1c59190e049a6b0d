#include "device/emulator/adapter/adapter.h"

#include "device/usb22/identity.h"

namespace arcscope::emulator {

namespace {

constexpr std::uint8_t commandsOut = 0x01, sendsOut = 0x02, repliesIn = 0x81, packetsIn = 0x86;
constexpr Duration commandLatency = 81us;
constexpr Duration sendLatency = 110us;

// The FX2's own loader.
constexpr std::uint8_t loadRequest = 0xA0;
constexpr std::uint16_t cpuControl = 0xE600, olderCpuControl = 0x7F92;
constexpr std::size_t internalRamSize = 0x4000;

// From the release of the processor. The return is as recorded, and the departure is a guess.
constexpr Duration departureTime = 500ms;
constexpr Duration returnTime = 2800ms;

} // namespace

Adapter::Adapter(Line& line, const AdapterSpec& spec, arcnet::Signalling signalling)
    : m_clock(line.clock())
    , m_spec(spec)
    , m_signalling(signalling)
    , m_chip(line, chip::Model::Com20022)
    , m_commands(m_clock, [this](ByteView message) { m_firmware->command(message); })
    , m_sends(m_clock, [this](ByteView message) { m_firmware->send(message); })
    , m_replies(m_clock, [this](ByteView message) { m_onRead(repliesIn, message); })
    , m_packets(m_clock, [this](ByteView message) { m_onRead(packetsIn, message); })
    , m_reconnectTimer(m_clock, Clock::Lane::Slow, [this] { reconnect(); })
{
    m_chip.setDefects(
        {.tentativeNeedsRing = spec.tentativeNeedsRing, .reconOnOwnTimer = spec.reconOnOwnTimer});
}

void Adapter::setPlugged(bool plugged)
{
    if (plugged == (m_state != State::Unplugged))
        return;
    m_firmware.reset();
    m_chip.hardwareReset();
    m_reconnectTimer.stop();
    m_hasCode = false;
    if (plugged)
        enter(m_spec.unloaded ? State::Unloaded : State::Running);
    else
        enter(State::Unplugged);
}

void Adapter::enter(State state)
{
    const auto before = product();
    m_state = state;
    for (Pipe* pipe : {&m_commands, &m_sends, &m_replies, &m_packets})
        pipe->clear();
    m_unendedSend.clear();
    stopReading();
    if (state == State::Running)
        m_firmware.emplace(m_clock, m_chip, m_spec, m_signalling, m_replies, m_packets);
    if (m_onProductChanged && product() != before)
        m_onProductChanged();
}

std::optional<std::uint16_t> Adapter::product() const
{
    if (m_state == State::Unloaded)
        return usb22::firstUnloadedProduct;
    if (m_state != State::Running)
        return std::nullopt;
    return m_signalling == arcnet::Signalling::Backplane ? usb22::backplaneProduct : usb22::dipulseProduct;
}

usb::Connection Adapter::connection() const
{
    usb::Connection connection{.speed = m_spec.fullSpeed ? usb::Speed::Full : usb::Speed::High};
    for (const std::uint8_t endpoint : {commandsOut, sendsOut, repliesIn, packetsIn})
        connection.packetSizes[endpoint] = packetSize(endpoint);
    return connection;
}

std::size_t Adapter::packetSize(std::uint8_t endpoint) const
{
    const bool isLarge = !m_spec.fullSpeed && (endpoint == sendsOut || endpoint == packetsIn);
    return isLarge ? usb::highSpeedPacketSize : usb::fullSpeedPacketSize;
}

void Adapter::write(std::uint8_t endpoint, ByteView bytes)
{
    if (m_firmware && endpoint == commandsOut) {
        m_commands.push(toBytes(bytes), commandLatency);
    } else if (m_firmware && endpoint == sendsOut) {
        m_unendedSend.insert(m_unendedSend.end(), bytes.begin(), bytes.end());
        if (bytes.empty() || bytes.size() % packetSize(endpoint) != 0)
            m_sends.push(std::exchange(m_unendedSend, {}), sendLatency);
    }
}

void Adapter::setReading(std::uint8_t endpoint, bool reading)
{
    if (endpoint == repliesIn)
        m_replies.setOpen(reading);
    else if (endpoint == packetsIn)
        m_packets.setOpen(reading);
}

void Adapter::stopReading()
{
    m_replies.setOpen(false);
    m_packets.setOpen(false);
}

// No code is run: whatever is loaded behaves as the one firmware.
bool Adapter::vendorWrite(std::uint8_t request, std::uint16_t value, ByteView bytes)
{
    if (m_state != State::Unloaded || request != loadRequest || bytes.empty())
        return false;
    if (value == cpuControl) {
        const bool hold = bytes.front() & 1;
        if (hold)
            m_reconnectTimer.stop();
        else if (m_hasCode)
            m_reconnectTimer.startIn(departureTime);
    } else if (value + bytes.size() <= internalRamSize) {
        m_hasCode = true;
    } else if (value != olderCpuControl) {
        return false;
    }
    return true;
}

void Adapter::reconnect()
{
    if (m_state == State::Unloaded)
        m_reconnectTimer.startIn(returnTime - departureTime);
    enter(m_state == State::Unloaded ? State::Reconnecting : State::Running);
}

} // namespace arcscope::emulator
