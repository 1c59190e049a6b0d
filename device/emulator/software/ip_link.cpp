#include "device/emulator/software/ip_link.h"

#include "device/encode/wire.h"

namespace arcscope::emulator {

namespace {

// The system code for ARP is one more than that for IP.
constexpr std::uint8_t rfc1201Code = 0xD4;
constexpr std::uint8_t rfc1051Code = 0xF0;

constexpr std::size_t rfc1201Header = 4;
constexpr std::size_t rfc1201Room = arcnet::longestPacket - rfc1201Header;
constexpr std::uint8_t exceptionFlag = 0xFF;

} // namespace

IpLink::IpLink(Encapsulation encapsulation, Outbox& outbox)
    : m_outbox(outbox)
    , m_encapsulation(encapsulation)
{
}

void IpLink::start()
{
    m_sequence = 0;
    m_reassemblies.clear();
}

void IpLink::send(Instant due, arcnet::NodeId destination, Protocol protocol, ByteView datagram)
{
    if (m_encapsulation == Encapsulation::Rfc1051) {
        Bytes data{std::uint8_t(rfc1051Code + int(protocol))};
        wire::append(data, datagram);
        if (!arcnet::isValidLength(data.size()))
            data.resize(arcnet::shortestLongPacket);
        m_outbox.post(due, destination, std::move(data));
        return;
    }

    const auto code = std::uint8_t(rfc1201Code + int(protocol));
    const std::size_t total = (datagram.size() + rfc1201Room - 1) / rfc1201Room;
    const std::size_t firstFlag = total == 1 ? 0 : 2 * total - 3;
    ++m_sequence;
    wire::Reader rest(datagram);
    for (std::size_t i = 0; i < total; ++i) {
        const ByteView piece = rest.take(std::min(rfc1201Room, rest.rest().size()));
        Bytes data;
        if (!arcnet::isValidLength(rfc1201Header + piece.size()))
            data = Bytes{code, exceptionFlag, exceptionFlag, exceptionFlag};
        data.push_back(code);
        data.push_back(std::uint8_t(i == 0 ? firstFlag : 2 * i));
        wire::appendNumber(data, m_sequence, 2);
        wire::append(data, piece);
        m_outbox.post(due, destination, std::move(data));
    }
}

std::optional<IpLink::Datagram> IpLink::receive(const arcnet::Packet& packet)
{
    wire::Reader reader(packet.data);
    const std::uint8_t code = reader.byte();
    const auto protocol = Protocol(code & 1);
    if ((code & ~1) == rfc1051Code)
        return Datagram{protocol, toBytes(reader.rest())};
    if ((code & ~1) == rfc1201Code) {
        if (auto bytes = reassemble(packet.source, reader.rest()))
            return Datagram{protocol, std::move(*bytes)};
    }
    return std::nullopt;
}

std::optional<Bytes> IpLink::reassemble(arcnet::NodeId source, ByteView afterCode)
{
    wire::Reader reader(afterCode);
    if (!afterCode.empty() && afterCode.front() == exceptionFlag)
        reader.take(rfc1201Header);
    const std::uint8_t flag = reader.byte();
    const std::uint32_t sequence = reader.number(2);
    if (flag == 0)
        return toBytes(reader.rest());

    Reassembly& partial = m_reassemblies[source];
    const bool isFirst = flag % 2 != 0;
    if (isFirst)
        partial = {.sequence = sequence, .total = (flag + 3) / 2};
    else if (sequence != partial.sequence || flag / 2 != partial.received)
        return std::nullopt; // a repeat, or after a gap
    wire::append(partial.bytes, reader.rest());
    if (++partial.received < partial.total)
        return std::nullopt;
    return std::exchange(partial, {}).bytes;
}

} // namespace arcscope::emulator
