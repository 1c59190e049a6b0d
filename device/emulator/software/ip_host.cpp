#include "device/emulator/software/ip_host.h"

#include "device/encode/wire.h"

namespace arcscope::emulator {

using arcnet::NodeId;

namespace {

// Hardware type 7 with addresses of one byte, for IPv4 with addresses of four.
constexpr std::array<std::uint8_t, 6> arpPreamble{0, 7, 0x08, 0x00, 1, 4};
enum ArpOperation : std::uint8_t { ArpRequest = 1, ArpReply = 2 };

constexpr std::size_t ipHeaderSize = 20;
constexpr std::uint32_t moreFragments = 0x2000;
constexpr std::uint8_t icmpProtocol = 1;
constexpr std::size_t icmpHeaderSize = 8;
enum IcmpType : std::uint8_t { EchoReply = 0, EchoRequest = 8 };

constexpr std::uint32_t ipAddressOf(NodeId id)
{
    return 0x0A14'0000 | (id.isBroadcast() ? 0xFFFF : id.value());
}

// RFC 1071. It is zero over bytes that hold their own checksum.
std::uint16_t internetChecksum(ByteView bytes)
{
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        sum += i % 2 == 0 ? bytes[i] << 8 : bytes[i];
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFF) + (sum >> 16);
    return std::uint16_t(~sum);
}

void fillInChecksum(Bytes& bytes, std::size_t offset)
{
    bytes[offset] = bytes[offset + 1] = 0;
    const std::uint16_t checksum = internetChecksum(bytes);
    bytes[offset] = std::uint8_t(checksum >> 8);
    bytes[offset + 1] = std::uint8_t(checksum);
}

} // namespace

IpHost::IpHost(const NodeSpec& node, Dice dice, Outbox& outbox)
    : m_link(node.encapsulation, outbox)
    , m_dice(dice)
    , m_self{node.id, ipAddressOf(node.id)}
    , m_mtu(node.mtu)
{
}

void IpHost::start()
{
    m_link.start();
    m_identification = std::uint16_t(m_dice.next());
    m_neighbours = {};
    m_fragments.clear();
}

void IpHost::receive(Instant now, const arcnet::Packet& packet)
{
    const auto datagram = m_link.receive(packet);
    if (datagram && datagram->protocol == IpLink::Protocol::Arp)
        receiveArp(now, datagram->bytes);
    else if (datagram)
        receiveIp(now, packet.source, datagram->bytes);
}

void IpHost::askAddress(Instant now, NodeId target)
{
    sendArp(now, ArpRequest, {NodeId::broadcast(), ipAddressOf(target)});
}

void IpHost::ping(Instant now, NodeId target, std::uint16_t sequence, std::size_t size)
{
    Bytes message{EchoRequest, 0, 0, 0, m_self.id.value(), target.value()};
    wire::appendNumber(message, sequence, 2);
    for (std::size_t i = 0; i < size; ++i)
        message.push_back(std::uint8_t('a' + i % 23));
    sendIcmp(now, {target, ipAddressOf(target)}, std::move(message));
}

void IpHost::sendArp(Instant due, std::uint32_t operation, Peer target)
{
    Bytes message = toBytes(arpPreamble);
    wire::appendNumber(message, operation, 2);
    for (const Peer& peer : {m_self, target}) {
        message.push_back(peer.id.value());
        wire::appendNumber(message, peer.address, 4);
    }
    m_link.send(due, target.id, IpLink::Protocol::Arp, message);
}

void IpHost::sendIcmp(Instant due, Peer target, Bytes message)
{
    constexpr std::uint8_t versionAndSize = 0x45;
    constexpr std::uint8_t timeToLive = 64;
    fillInChecksum(message, 2);
    ++m_identification;
    const std::size_t room = m_mtu - ipHeaderSize;
    for (wire::Reader rest(message); !rest.atEnd();) {
        // Offsets count in eights, so only the last fragment may have an odd size.
        const std::size_t left = rest.rest().size();
        const std::size_t offset = message.size() - left;
        const ByteView piece = rest.take(left <= room ? left : room / 8 * 8);

        Bytes datagram{versionAndSize, 0};
        wire::appendNumber(datagram, ipHeaderSize + piece.size(), 2);
        wire::appendNumber(datagram, m_identification, 2);
        wire::appendNumber(datagram, offset / 8 | (rest.atEnd() ? 0 : moreFragments), 2);
        wire::append(datagram, Bytes{timeToLive, icmpProtocol, 0, 0});
        wire::appendNumber(datagram, m_self.address, 4);
        wire::appendNumber(datagram, target.address, 4);
        fillInChecksum(datagram, 10);
        wire::append(datagram, piece);
        m_link.send(due, target.id, IpLink::Protocol::Ip, datagram);
    }
}

void IpHost::receiveArp(Instant now, ByteView message)
{
    wire::Reader reader(message);
    const bool isForIp = std::ranges::equal(reader.take(arpPreamble.size()), arpPreamble);
    const std::uint32_t operation = reader.number(2);
    const Peer sender{NodeId(reader.byte()), reader.number(4)};
    reader.byte();
    if (!isForIp || reader.number(4) != m_self.address)
        return;
    m_neighbours.insert(sender.id);
    if (operation == ArpRequest)
        sendArp(answerTime(now), ArpReply, sender);
}

void IpHost::receiveIp(Instant now, NodeId source, ByteView datagram)
{
    wire::Reader header(datagram);
    const std::uint8_t versionAndSize = header.byte();
    header.byte();
    const std::size_t length = header.number(2);
    const std::uint32_t identification = header.number(2);
    const std::uint32_t fragmentField = header.number(2);
    header.byte();
    const std::uint8_t protocol = header.byte();
    header.number(2);
    const Peer sender{source, header.number(4)};
    const std::size_t headerSize = 4 * (versionAndSize & 0x0F);
    const bool isWhole = versionAndSize >> 4 == 4 && ipHeaderSize <= headerSize && headerSize <= length
        && length <= datagram.size() && internetChecksum(datagram.first(headerSize)) == 0;
    if (!isWhole || protocol != icmpProtocol || header.number(4) != m_self.address)
        return;

    // One ring never reorders, so fragments come in order or not at all.
    Fragments& partial = m_fragments[source];
    const std::size_t offset = 8 * (fragmentField & (moreFragments - 1));
    if (offset == 0)
        partial = {.identification = identification};
    if (identification != partial.identification || offset != partial.bytes.size())
        return;
    wire::append(partial.bytes, datagram.first(length).subspan(headerSize));
    if (fragmentField & moreFragments)
        return;

    Bytes message = std::exchange(partial, {}).bytes;
    if (message.size() >= icmpHeaderSize && message.front() == EchoRequest
        && internetChecksum(message) == 0) {
        message.front() = EchoReply;
        sendIcmp(answerTime(now), sender, std::move(message));
    }
}

Instant IpHost::answerTime(Instant now)
{
    return now + m_dice.between(200us, 600us);
}

} // namespace arcscope::emulator
