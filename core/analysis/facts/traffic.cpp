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

Guess guessRfc1201(ByteView data, bool arp)
{
    constexpr std::size_t header = 4;
    constexpr std::uint8_t exceptionFlag = 0xFF;
    if (data.size() > header && data[1] == exceptionFlag)
        data = data.subspan(header);
    if (data.size() <= header)
        return {Protocol::Rfc1201, false};
    if (data[1] != 0 && data[1] % 2 == 0)
        return {Protocol::Rfc1201, true, false};
    return {Protocol::Rfc1201, looksLikeIp(data.subspan(header), arp)};
}

Guess guessProtocol(const trace::Record& packet, const decode::DecodeAs& decodeAs)
{
    using decode::Payload;
    const ByteView data = packet.data();
    switch (const Payload payload = data.empty() ? Payload::Data : decodeAs.payloadOf(packet, data[0])) {
    case Payload::Bacnet: return {Protocol::Bacnet, data.size() > 4 && data[1] == 0x82 && data[2] == 0x82};
    case Payload::Ip:
    case Payload::Arp: return guessRfc1201(data, payload == Payload::Arp);
    case Payload::Rfc1051Ip:
    case Payload::Rfc1051Arp:
        return {Protocol::Rfc1051, looksLikeIp(data.subspan(1), payload == Payload::Rfc1051Arp)};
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

Protocol Traffic::add(Moment moment, const trace::Record& packet, const decode::DecodeAs& decodeAs,
                      const measure::Usage& usage)
{
    const std::uint8_t source = packet.source().value();
    const std::uint8_t destination = packet.destination().value();
    NodeTraffic& sender = m_nodes[source];
    if (sender.sent++ == 0)
        sender.firstSent = moment.time;
    sender.lastSent = moment.time;
    sender.bytesSent += usage.bytes;
    sender.busy += usage.busy;
    ++m_nodes[destination].received;
    ++m_links[source * 256 + destination];
    m_second.add(usage.busy);
    m_busyByNode[source] += toSeconds(usage.busy);

    const Guess guess = guessProtocol(packet, decodeAs);
    const bool fits = guess.telling ? guess.fits : sender.speaks(guess.byCode);
    const Protocol protocol = fits ? guess.byCode : Protocol::Other;
    if (!fits && guess.telling)
        ++sender.lookAlike[std::size_t(guess.byCode)];
    if (sender.packets[std::size_t(protocol)]++ == 0)
        sender.firstPacket[std::size_t(protocol)] = moment;
    sender.lastPacket[std::size_t(protocol)] = moment.time;
    return protocol;
}

void Traffic::endSecond(Moment start, Timestamp next)
{
    for (; m_second.pending() > 0ns && start.time + 1s <= next; start.time += 1s) {
        const double pending = toSeconds(m_second.pending());
        const double level = toSeconds(m_second.busy());
        m_second.advance();

        // The nodes share what passes to the next second as they shared this one.
        const double passedOn = toSeconds(m_second.pending()) / pending;
        NodeAmounts byNode = m_busyByNode;
        for (std::size_t id = 0; id < byNode.size(); ++id) {
            byNode[id] *= level / pending;
            m_busyByNode[id] *= passedOn;
        }
        m_load.addStep(start, level, byNode);
    }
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
