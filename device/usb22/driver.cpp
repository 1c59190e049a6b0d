#include "device/usb22/driver.h"

#include "core/base/tr.h"
#include "device/usb22/discovery.h"

#include <algorithm>

namespace arcscope::usb22 {

namespace {

constexpr Duration replyTimeout = 1s;   // a reply takes about 162 µs
constexpr Duration restartTimeout = 3s; // an earlier program's Init may still be running
constexpr Duration initTimeout = 15s;   // it takes 2.5 s
constexpr Duration afterRestart = 63ms; // as long as the vendor's driver waits
constexpr Duration recordTimeout = 1s;  // for the rest of a record

constexpr std::uint8_t subAddressBits = 0x07;
constexpr int triesOfRepeatable = 3;
constexpr std::size_t packetBytesInFlight = 16384;

// The others stay set in the chip when they are read (COM20022I datasheet, table 6.4).
constexpr auto clearedByReading = std::uint8_t(~(chip::diagnostic::EXCNAK | chip::diagnostic::NEW_NEXTID));

} // namespace

Driver::Driver(scheduler::Scheduler& scheduler, usb::UsbHost& host, const usb::DeviceInfo& device,
               Observer& observer)
    : m_scheduler(scheduler)
    , m_observer(observer)
    , m_turns(scheduler)
    , m_stream(*this)
    , m_diagnosticsReadAt(scheduler.now())
    , m_link(openAdapter(host, device, *this))
    , m_connection(m_link->connection())
{
    // A read of one USB packet completes at once, even when a record ends exactly where the packet does.
    const std::size_t size = packetSize(endpoint::packetsIn);
    m_stream.setTransferSize(size);
    m_link->startReading(endpoint::replies, packetSize(endpoint::replies), 4);
    m_link->startReading(endpoint::packetsIn, size,
                         int(packetBytesInFlight / std::max(size, usb::fullSpeedPacketSize)));
}

Driver::~Driver() = default;

std::size_t Driver::packetSize(std::uint8_t of) const
{
    const bool carriesPackets = of == endpoint::packetsIn || of == endpoint::packetsOut;
    return m_connection.packetSize(of, carriesPackets ? usb::highSpeedPacketSize : usb::fullSpeedPacketSize);
}

// A message ends with a short USB packet, which has to be an empty one after a full one (USB 2.0, 5.8.3).
void Driver::writeMessage(std::uint8_t to, ByteView message)
{
    m_link->write(to, message);
    if (message.size() % packetSize(to) == 0)
        m_link->write(to, {});
}

Task<> Driver::restart()
{
    const Bytes reply = co_await request(restartCommand(), restartTimeout, IfUnanswered::Fail);
    if (isRefusal(reply))
        throw AdapterError(AdapterError::Cause::Refused);
    co_await m_scheduler.sleep(afterRestart);
    m_started = true;
}

Task<> Driver::exchangeMarker()
{
    m_markerEchoed = false;
    writeMessage(endpoint::packetsOut, Bytes(markerSize));
    const bool ended = co_await m_scheduler.until([this] { return m_markerEchoed || m_unplugged; },
                                                  m_scheduler.now() + replyTimeout);
    if (!ended)
        m_observer.oddity("marker-not-echoed", {});
}

Task<bool> Driver::init(InitRequest settings)
{
    const Bytes reply = co_await request(initCommand(settings), initTimeout, IfUnanswered::Fail);
    co_return !isRefusal(reply);
}

Driver::IfUnanswered Driver::ruleForReading(chip::Address address) const
{
    if (address == chip::Address::Data) // it moves the pointer
        return IfUnanswered::Fail;
    const bool isNextId = address == chip::Address::Selected && m_selected == chip::Sub::NextId;
    return address == chip::Address::Diagnostic || isNextId ? IfUnanswered::ReportAndRepeat
                                                            : IfUnanswered::Repeat;
}

Task<std::uint8_t> Driver::read(chip::Address address)
{
    const std::uint8_t value = co_await access(readCommand(address), ruleForReading(address));
    if (address != chip::Address::Diagnostic)
        co_return value;
    m_diagnosticsReadAt = m_scheduler.now();
    co_return value | std::exchange(m_unclaimedDiagnostics, 0);
}

Task<> Driver::write(chip::Address address, std::uint8_t value)
{
    const bool repeatable = address != chip::Address::Data && address != chip::Address::Command;
    co_await access(writeCommand(address, value), repeatable ? IfUnanswered::Repeat : IfUnanswered::Fail);
    if (address == chip::Address::SubAddress)
        m_selected = chip::Sub(value & subAddressBits);
    else if (address == chip::Address::Configuration)
        m_selected = chip::Sub(value & chip::configuration::SUBAD);
}

Task<> Driver::writeUnconfirmed(chip::Address address, std::uint8_t value)
{
    if (m_unplugged)
        co_return;
    writeMessage(endpoint::commands, writeCommand(address, value));
    co_await m_scheduler.sleep(20ms); // closing would cancel the transfer
}

Task<std::uint8_t> Driver::access(Bytes command, IfUnanswered rule)
{
    const Bytes reply = co_await request(std::move(command), replyTimeout, rule);
    if (isRefusal(reply))
        throw AdapterError(AdapterError::Cause::Refused);
    co_return reply[6];
}

Task<Bytes> Driver::request(Bytes command, Duration timeout, IfUnanswered rule)
{
    const auto turn = co_await m_turns.take();
    const auto settled = [this] { return !m_pending || m_unplugged; };
    if (m_pending)
        co_await m_scheduler.until(settled, m_pending->deadline);

    int tries = rule == IfUnanswered::Fail ? 1 : triesOfRepeatable;
    for (m_reply.clear(); tries > 0 && !m_unplugged; --tries) {
        const Instant deadline = m_scheduler.now() + timeout;
        m_pending = Pending{command, deadline};
        writeMessage(endpoint::commands, command);
        co_await m_scheduler.until(settled, deadline);
        m_pending.reset();
        if (!m_reply.empty() || m_unplugged)
            break;
        m_observer.oddity("no-reply", command);
        if (rule == IfUnanswered::ReportAndRepeat)
            m_observer.flagsLost(m_diagnosticsReadAt);
    }
    if (m_reply.empty())
        throw AdapterError(m_unplugged ? AdapterError::Cause::Unplugged : AdapterError::Cause::NoAnswer);
    co_return std::move(m_reply);
}

void Driver::send(arcnet::NodeId destination, ByteView data)
{
    if (m_unplugged)
        throw AdapterError(AdapterError::Cause::Unplugged);
    writeMessage(endpoint::packetsOut, sendRecord(destination, data));
}

void Driver::checkStream()
{
    if (m_unplugged || m_scheduler.now() > m_streamFedAt + recordTimeout)
        m_stream.abandonRecord();
}

void Driver::received(std::uint8_t from, ByteView bytes)
{
    if (from == endpoint::replies) {
        takeMessages(bytes);
    } else if (m_started) {
        m_streamFedAt = m_scheduler.now();
        m_stream.feed(bytes);
    }
}

// Each recorded transfer holds one message. Several are accepted, and so are zeros after the last.
void Driver::takeMessages(ByteView transfer)
{
    while (!transfer.empty()) {
        const std::size_t size = messageSize(transfer[0]);
        const ByteView message = size == 0 ? transfer : transfer.first(std::min(size, transfer.size()));
        if (const auto bits = diagnosticBitsIn(message))
            m_unclaimedDiagnostics |= *bits & clearedByReading;
        if (message[0] == opcode::event && message.size() > 4) {
            takeEvent(message);
        } else if (m_pending && answers(message, m_pending->command)) {
            m_reply = toBytes(message);
            m_pending.reset();
        } else if (m_started) {
            m_observer.oddity("unexpected-reply", message);
        }
        transfer = transfer.subspan(message.size());
        if (std::ranges::all_of(transfer, [](std::uint8_t byte) { return byte == 0; }))
            return;
    }
}

void Driver::takeEvent(ByteView message)
{
    if (!m_started)
        return;
    const std::uint8_t flags = message[4];
    if ((flags & ~flag::known) || (message.size() > 5 && message[5] != 0))
        m_observer.oddity("unknown-event-bits", message);
    if (flags & flag::sendFinished)
        m_observer.sendFinished(flags & flag::acknowledged);
    if (flags & flag::reconfiguration)
        m_observer.reconfigured();
}

void Driver::failed(std::uint8_t where, usb::TransferFault fault)
{
    const bool stalled = fault == usb::TransferFault::Stall;
    if (fault == usb::TransferFault::Gone) {
        m_unplugged = true;
    } else if (where == endpoint::packetsIn || where == endpoint::replies) { // which also carries events
        if (where == endpoint::packetsIn) {
            m_stream.interrupt();
            m_streamFedAt = m_scheduler.now();
        }
        m_observer.possibleLoss(stalled ? "usb-stall" : "usb-error", {});
    } else {
        m_observer.oddity(stalled ? "usb-stall" : "usb-error", ByteView(&where, 1));
        if (where == endpoint::commands)
            m_pending.reset(); // most likely it never arrived, so no reply is worth waiting for
    }
}

void Driver::packetArrived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data)
{
    m_observer.packetReceived(source, destination, data);
}

void Driver::markerArrived()
{
    m_markerEchoed = true;
}

void Driver::unreadableRecord(ByteView bytes)
{
    m_observer.possibleLoss("unreadable-record", bytes);
}

} // namespace arcscope::usb22
