#include "core/decode/bacnet_conversations.h"

#include "core/decode/bacnet.h"

namespace arcscope::decode::bacnet {

namespace {

// One end of a conversation, as a 64-bit FNV-1a hash of its address.
class Party {
public:
    explicit Party(arcnet::NodeId node) { add(node.value()); }

    void add(std::uint8_t byte) { m_hash = (m_hash ^ byte) * 0x100000001B3; }
    void add(ByteView bytes)
    {
        for (const std::uint8_t byte : bytes)
            add(byte);
    }

    // A device behind a router is the same device whichever node carries its packets.
    void moveTo(ByteView network)
    {
        *this = Party(arcnet::NodeId::broadcast());
        add(network);
    }

    std::uint64_t hash() const { return m_hash; }

private:
    std::uint64_t m_hash = 0xCBF29CE484222325;
};

} // namespace

struct Conversations::Header {
    Party source;
    Party destination;
    PduType type = PduType::UnconfirmedRequest;
    std::optional<std::uint64_t> invokeId;
    std::optional<std::uint64_t> service;
    bool fromServer = false;
    bool moreFollows = false;
    std::size_t segmentNumber = 0;
    std::optional<ByteView> segment;

    Reassembler::Key transaction() const
    {
        const bool fromClient = type == PduType::ConfirmedRequest || (type == PduType::Abort && !fromServer);
        Party client = fromClient ? source : destination;
        client.add(std::uint8_t(invokeId.value_or(0)));
        return {client.hash(), (fromClient ? destination : source).hash()};
    }
};

FieldSet Conversations::headerFields()
{
    using enum Field;
    return {IpSource,    IpDestination,      UdpSourcePort,       UdpDestinationPort,
            NpduDnet,    NpduDadrEthernet,   NpduDadrNode,        NpduDadrOther,
            NpduSnet,    NpduSadrEthernet,   NpduSadrNode,        NpduSadrOther,
            ApduType,    ApduMoreSegments,   ApduFromServer,      ApduInvokeId,
            ApduSegment, ApduSequenceNumber, ApduConfirmedService};
}

Conversations::Header Conversations::headerOf(const Dissection& headers)
{
    Header header{Party(headers.record().source()), Party(headers.record().destination())};
    for (const Value& value : headers.values()) {
        switch (value.field) {
        case Field::NpduSnet: header.source.moveTo(headers.bytes(value)); break;
        case Field::NpduDnet: header.destination.moveTo(headers.bytes(value)); break;
        case Field::IpSource:
        case Field::UdpSourcePort:
        case Field::NpduSadrEthernet:
        case Field::NpduSadrNode:
        case Field::NpduSadrOther: header.source.add(headers.bytes(value)); break;
        case Field::IpDestination:
        case Field::UdpDestinationPort:
        case Field::NpduDadrEthernet:
        case Field::NpduDadrNode:
        case Field::NpduDadrOther: header.destination.add(headers.bytes(value)); break;
        case Field::ApduType: header.type = PduType(value.number); break;
        case Field::ApduInvokeId: header.invokeId = value.number; break;
        case Field::ApduConfirmedService: header.service = value.number; break;
        case Field::ApduFromServer: header.fromServer = value.number != 0; break;
        case Field::ApduMoreSegments: header.moreFollows = value.number != 0; break;
        case Field::ApduSequenceNumber: header.segmentNumber = value.number; break;
        case Field::ApduSegment: header.segment = headers.bytes(value); break;
        default: break;
        }
    }
    return header;
}

void Conversations::follow(const Dissection& headers, std::uint64_t packetIndex, FrameContext& context)
{
    m_packetIndex = packetIndex;
    if (headers.protocol() != Field::Apdu)
        return;
    const trace::Record& record = headers.record();
    const Header header = headerOf(headers);
    if (!header.invokeId)
        return;
    if (header.type == PduType::SegmentAck) { // the transaction goes on
        if (const auto found = m_unanswered.find(header.transaction());
            header.fromServer && found != m_unanswered.end())
            context.openRequest = found->second.number;
        return;
    }
    if (header.segment && headers.damage() == Damage::None)
        joinSegment(record, header, context);

    // The server's time runs from the request's last segment to the reply's first.
    if (header.type == PduType::ConfirmedRequest)
        noteRequest(record, header, context);
    else if (header.segmentNumber == 0)
        pairReply(record, header, context);
}

void Conversations::joinSegment(const trace::Record& record, const Header& header, FrameContext& context)
{
    const auto count = header.moreFollows ? std::nullopt : std::optional(header.segmentNumber + 1);
    const std::uint64_t identity = std::uint64_t(header.type) << 8 | header.service.value_or(0);
    context.message = m_segments.add(
        record,
        {header.transaction(), identity, header.segmentNumber, count, *header.segment, m_packetIndex});
}

void Conversations::noteRequest(const trace::Record& record, const Header& header, FrameContext& context)
{
    if (m_unanswered.size() >= 2 * reachInPackets) {
        std::erase_if(m_unanswered, [&](const auto& entry) {
            return m_packetIndex - entry.second.packetIndex > reachInPackets;
        });
    }
    const Reassembler::Key key = header.transaction();
    const Request request{record.number, m_packetIndex, record.orderedTime(), header.service};
    if (const auto found = m_unanswered.find(key); found != m_unanswered.end()) {
        if (found->second.service == header.service)
            context.openRequest = found->second.number;
        found->second = request;
    } else if (m_spare) {
        m_spare.key() = key;
        m_spare.mapped() = request;
        m_unanswered.insert(std::move(m_spare));
    } else {
        m_unanswered.emplace(key, request);
    }
}

void Conversations::pairReply(const trace::Record& record, const Header& header, FrameContext& context)
{
    auto found = m_unanswered.find(header.transaction());
    bool isWithdrawn = header.type == PduType::Abort && !header.fromServer;
    if (isWithdrawn && found == m_unanswered.end()) { // some servers forget to mark their aborts
        Header marked = header;
        marked.fromServer = true;
        found = m_unanswered.find(marked.transaction());
        isWithdrawn = false;
    }
    if (found == m_unanswered.end() || (header.service && header.service != found->second.service))
        return;
    const Request request = found->second;
    m_spare = m_unanswered.extract(found);
    context.openRequest = request.number;
    if (isWithdrawn || m_packetIndex - request.packetIndex > reachInPackets
        || !isWithinReach(record.orderedTime(), request.time))
        return;
    context.request = request.number;
    context.responseTime = record.orderedTime() - request.time;
}

} // namespace arcscope::decode::bacnet
