#include "device/usb22/driver.h"

#include "core/base/tr.h"
#include "device/usb22/discovery.h"

#include <algorithm>

namespace arcscope::usb22 {

namespace {

constexpr Duration replyTimeout = 1s;   // a reply takes about 162 µs
constexpr Duration initTimeout = 15s;   // it takes 2.5 s
constexpr Duration afterRestart = 63ms; // as long as the vendor's driver waits
constexpr Duration recordTimeout = 1s;  // for the rest of a record

// A read of one USB packet completes at once, even when a record ends exactly where the packet does.
constexpr std::size_t replyTransferSize = 64;
constexpr std::size_t packetTransferSize = 512;

} // namespace

Driver::Driver(scheduler::Scheduler& scheduler, usb::UsbHost& host, const usb::DeviceInfo& device,
               Observer& observer)
    : m_scheduler(scheduler)
    , m_observer(observer)
    , m_turns(scheduler)
    , m_stream(*this)
    , m_link(openAdapter(host, device, *this))
{
    m_link->startReading(endpoint::replies, replyTransferSize, 4);
    m_link->startReading(endpoint::packetsIn, packetTransferSize, 32);
}

Driver::~Driver() = default;

Task<> Driver::restart()
{
    const Bytes reply = co_await request(restartCommand(), replyTimeout, 3);
    if (isRefusal(reply))
        throw AdapterError(AdapterError::Cause::Refused);
    co_await m_scheduler.sleep(afterRestart);
    m_restarted = true;
}

Task<> Driver::exchangeMarker()
{
    m_markerEchoed = false;
    m_link->write(endpoint::packetsOut, Bytes(markerSize));
    const bool ended = co_await m_scheduler.until([this] { return m_markerEchoed || m_unplugged; },
                                                  m_scheduler.now() + replyTimeout);
    if (!ended)
        m_observer.oddity("marker-not-echoed", {});
}

Task<bool> Driver::init(InitRequest settings)
{
    const Bytes reply = co_await request(initCommand(settings), initTimeout, 1);
    co_return !isRefusal(reply);
}

Task<std::uint8_t> Driver::read(chip::Address address)
{
    return access(readCommand(address), address != chip::Address::Data);
}

Task<> Driver::write(chip::Address address, std::uint8_t value)
{
    const bool repeatable = address != chip::Address::Data && address != chip::Address::Command;
    co_await access(writeCommand(address, value), repeatable);
}

Task<> Driver::writeUnconfirmed(chip::Address address, std::uint8_t value)
{
    if (m_unplugged)
        co_return;
    m_link->write(endpoint::commands, writeCommand(address, value));
    co_await m_scheduler.sleep(20ms); // closing would cancel the transfer
}

// When no reply comes, the access may still have been made. Only one that can do no harm twice is repeated.
Task<std::uint8_t> Driver::access(Bytes command, bool repeatable)
{
    const int tries = repeatable ? 3 : 1;
    const Bytes reply = co_await request(std::move(command), replyTimeout, tries);
    if (isRefusal(reply))
        throw AdapterError(AdapterError::Cause::Refused);
    co_return reply[6];
}

Task<Bytes> Driver::request(Bytes command, Duration timeout, int tries)
{
    const auto turn = co_await m_turns.take();
    const auto settled = [this] { return !m_pending || m_unplugged; };
    if (m_pending)
        co_await m_scheduler.until(settled, m_pending->deadline);

    for (m_reply.clear(); tries > 0 && m_reply.empty() && !m_unplugged; --tries) {
        const Instant deadline = m_scheduler.now() + timeout;
        m_pending = Pending{command, deadline};
        m_link->write(endpoint::commands, command);
        co_await m_scheduler.until(settled, deadline);
        m_pending.reset();
        if (m_reply.empty() && !m_unplugged)
            m_observer.oddity("no-reply", command);
    }
    if (m_reply.empty())
        throw AdapterError(m_unplugged ? AdapterError::Cause::Unplugged : AdapterError::Cause::NoAnswer);
    co_return std::move(m_reply);
}

void Driver::send(arcnet::NodeId destination, ByteView data)
{
    if (m_unplugged)
        throw AdapterError(AdapterError::Cause::Unplugged);
    m_link->write(endpoint::packetsOut, sendRecord(destination, data));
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
    } else if (m_restarted) {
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
        if (message[0] == opcode::event && message.size() > 4) {
            takeEvent(message);
        } else if (m_pending && answers(message, m_pending->command)) {
            m_reply = toBytes(message);
            m_pending.reset();
        } else if (m_restarted) {
            m_observer.oddity("unexpected-reply", message);
        }
        transfer = transfer.subspan(message.size());
        if (std::ranges::all_of(transfer, [](std::uint8_t byte) { return byte == 0; }))
            return;
    }
}

void Driver::takeEvent(ByteView message)
{
    if (!m_restarted)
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
    } else if (where == endpoint::packetsIn) {
        m_stream.abandonRecord();
        m_observer.possibleLoss(stalled ? "usb-stall" : "usb-error", {});
    } else {
        m_observer.oddity(stalled ? "usb-stall" : "usb-error", ByteView(&where, 1));
        if (where == endpoint::commands)
            m_pending.reset(); // it never arrived, so no reply is worth waiting for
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
