#include "core/analysis/facts/traffic.h"

#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

struct Guess {
    Protocol byCode = Protocol::Other;
    bool fits = true;
    bool telling = true; // a later fragment has no header to judge by
};

bool looksLikeIp(ByteView datagram, bool arp)
{
    if (datagram.empty())
        return false;
    if (!arp) { // a header with options is rare enough to be asked for its length too
        const bool hasOptions = datagram[0] > 0x45 && datagram[0] <= 0x4F && datagram.size() > 20;
        return datagram[0] == 0x45 || (hasOptions && datagram[2] * 256U + datagram[3] == datagram.size());
    }
    return datagram.size() >= 2 && datagram[0] == 0 && (datagram[1] == 7 || datagram[1] == 1);
}

Guess guessRfc1201(ByteView data)
{
    constexpr std::size_t header = 4;
    constexpr std::uint8_t exceptionFlag = 0xFF;
    if (data.size() > header && data[1] == exceptionFlag)
        data = data.subspan(header);
    if (data.size() <= header)
        return {Protocol::Rfc1201, false};
    if (data[1] != 0 && data[1] % 2 == 0)
        return {Protocol::Rfc1201, true, false};
    return {Protocol::Rfc1201, looksLikeIp(data.subspan(header), data[0] != 0xD4)};
}

Guess guessProtocol(ByteView data)
{
    switch (data.empty() ? 0 : data[0]) {
    case 0xCD: return {Protocol::Bacnet, data.size() > 4 && data[1] == 0x82 && data[2] == 0x82};
    case 0xD4:
    case 0xD5:
    case 0xD6: return guessRfc1201(data);
    case 0xF0:
    case 0xF1: return {Protocol::Rfc1051, looksLikeIp(data.subspan(1), data[0] == 0xF1)};
    default: return {};
    }
}

} // namespace

QString describe(Protocol protocol)
{
    switch (protocol) {
    case Protocol::Bacnet: return "BACnet";
    case Protocol::Rfc1201: return "IP (RFC 1201)";
    case Protocol::Rfc1051: return "IP (RFC 1051)";
    case Protocol::Other: break;
    }
    return Tr::tr("other");
}

bool NodeTraffic::speaks(Protocol protocol) const
{
    return packets[std::size_t(protocol)] > lookAlike[std::size_t(protocol)];
}

Traffic::Traffic(const Thresholds& thresholds)
    : m_load(thresholds.loadPercent / 100.0, thresholds.loadTime)
{
}

Protocol Traffic::add(Moment moment, const trace::Record& packet, std::size_t length, Duration busy)
{
    const std::uint8_t source = packet.source().value();
    const std::uint8_t destination = packet.destination().value();
    NodeTraffic& sender = m_nodes[source];
    if (sender.sent++ == 0)
        sender.firstSent = moment.time;
    sender.lastSent = moment.time;
    sender.bytesSent += length;
    sender.busy += busy;
    ++m_nodes[destination].received;
    ++m_links[source * 256 + destination];
    m_busyThisSecond += toSeconds(busy);
    m_busyByNode[source] += toSeconds(busy);

    const Guess guess = guessProtocol(packet.data());
    const bool fits = guess.telling ? guess.fits : sender.speaks(guess.byCode);
    const Protocol protocol = fits ? guess.byCode : Protocol::Other;
    if (!fits && guess.telling)
        ++sender.lookAlike[std::size_t(guess.byCode)];
    if (sender.packets[std::size_t(protocol)]++ == 0)
        sender.firstPacket[std::size_t(protocol)] = moment;
    return protocol;
}

void Traffic::endSecond(Moment start)
{
    if (m_busyThisSecond == 0)
        return;
    // Packets reach the PC in bunches, so one second can seem to hold more than the line carries.
    m_load.addSecond(start, std::min(std::exchange(m_busyThisSecond, 0), 1.0), m_busyByNode);
    m_busyByNode = {};
}

std::vector<Link> Traffic::links() const
{
    std::vector<Link> links;
    for (const arcnet::NodeId source : arcnet::NodeId::all()) {
        for (int destination = 0; destination < 256 && of(source).sent > 0; ++destination) {
            if (const std::uint64_t packets = m_links[source.value() * 256 + destination])
                links.push_back({source, arcnet::NodeId(std::uint8_t(destination)), packets});
        }
    }
    std::ranges::stable_sort(links, std::greater(), &Link::packets);
    return links;
}

} // namespace arcscope::analysis
