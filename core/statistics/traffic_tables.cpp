#include "core/statistics/traffic_tables.h"

#include "core/base/tr.h"
#include "core/decode/protocol_names.h"

namespace arcscope::statistics {

using arcnet::NodeId;
using decode::Field;

namespace {

struct Protocol {
    Field field;
    const char* name;
    const char* filter; // for the packets in which it is the innermost
};

constexpr Protocol innermostProtocols[] = {
    {Field::Npdu, "BACnet", "bacnet"},
    {Field::Bvlc, "BACnet/IP", "bvlc && !bacnet"},
    {Field::Arp, "ARP", "arp"},
    {Field::Icmp, "ICMP", "icmp"},
    {Field::Icmpv6, "ICMPv6", "icmpv6"},
    {Field::Udp, "UDP", "udp && !(bvlc || icmp || icmpv6)"},
    {Field::Tcp, "TCP", "tcp && !(icmp || icmpv6)"},
    {Field::Ip, "IPv4", "ip && !(ipv6 || icmp || icmpv6 || udp || tcp)"},
    {Field::Ipv6, "IPv6", "ipv6 && !(icmp || icmpv6 || udp || tcp)"},
    {Field::Llc, "LLC", "llc && !bacnet"},
    {Field::Ethernet, "Ethernet", "eth && !(llc || arp || ip || ipv6)"},
    {Field::Message, "Message", "message"},
    {Field::Arcnet, "ARCNET", "arcnet && !arcnet.protID"},
};

std::vector<Column> withTrafficColumns(std::vector<Column> columns)
{
    columns.push_back({"packets", Tr::tr("Packets")});
    columns.push_back({"bytes", Tr::tr("Bytes")});
    columns.push_back({"load_percent", Tr::tr("Load"), Unit::Percent});
    return columns;
}

} // namespace

void TrafficTables::add(const decode::Dissection& packet, const measure::Usage& amount)
{
    const trace::Record& record = packet.record();
    if (record.frame.size() >= 2)
        m_byPair[std::uint16_t(record.source().value() << 8 | record.destination().value())] += amount;

    if (record.data().empty()) {
        m_byProtocol[std::size_t(Field::Arcnet)] += amount;
    } else if (packet.protocol() == Field::Arcnet) {
        m_undecodedByCode[record.data()[0]] += amount;
    } else {
        m_decodedCodes.set(record.data()[0]);
        m_byProtocol[std::size_t(packet.protocol() == Field::Apdu ? Field::Npdu : packet.protocol())] +=
            amount;
    }
}

Table TrafficTables::nodes(Duration observed, const trace::NodeNames& names) const
{
    struct Node {
        measure::Usage sent, received;
        std::uint64_t broadcasts = 0;
    };
    std::map<NodeId, Node> nodes;
    for (const auto& [pair, traffic] : m_byPair) {
        Node& sender = nodes[NodeId(pair >> 8)];
        sender.sent += traffic;
        if (const NodeId receiver(pair & 0xFF); receiver.isBroadcast())
            sender.broadcasts += traffic.packets;
        else
            nodes[receiver].received += traffic;
    }

    Table table{"nodes",
                Tr::tr("Nodes"),
                {{"id", Tr::tr("Node"), Unit::Identifier},
                 {"name", Tr::tr("Name"), Unit::Text},
                 {"sent", Tr::tr("Sent")},
                 {"received", Tr::tr("Received")},
                 {"broadcasts", Tr::tr("Broadcasts")},
                 {"bytes_sent", Tr::tr("Bytes sent")},
                 {"bytes_received", Tr::tr("Bytes received")},
                 {"load_percent", Tr::tr("Load"), Unit::Percent}},
                2};
    table.note = Tr::tr("A broadcast counts as sent, but not as received. A node's load counts only the "
                        "packets that it sent.");
    for (const auto& [id, node] : nodes) {
        table.rows.push_back({id.value(),
                              {id, names.name(id), node.sent.packets, node.received.packets, node.broadcasts,
                               node.sent.bytes, node.received.bytes, node.sent.loadOver(observed)},
                              names.describe(id),
                              (id.isBroadcast() ? "arcnet.src == " : "arcnet.addr == ") + id.toString()});
    }
    return table;
}

Table TrafficTables::pairs(Duration observed, const trace::NodeNames& names) const
{
    Table table{"pairs", Tr::tr("Pairs"),
                withTrafficColumns(
                    {{"source", Tr::tr("From"), Unit::Node}, {"destination", Tr::tr("To"), Unit::Node}}),
                2};
    table.names = names;
    for (const auto& [pair, traffic] : std::map(m_byPair.begin(), m_byPair.end())) {
        const NodeId source(pair >> 8), destination(pair & 0xFF);
        table.rows.push_back(
            {pair,
             {source, destination, traffic.packets, traffic.bytes, traffic.loadOver(observed)},
             source.toString() + " → " + Cell(destination).toText(Unit::Node),
             "arcnet.src == " + source.toString() + " && arcnet.dst == " + destination.toString()});
    }
    return table;
}

Table TrafficTables::protocols(Duration observed) const
{
    Table table{"protocols", Tr::tr("Protocols"),
                withTrafficColumns({{"name", Tr::tr("Protocol"), Unit::Text}}), 1};
    table.note = Tr::tr("A packet counts under its innermost protocol, or else under its first byte.");
    const auto addRow = [&](std::uint64_t id, const measure::Usage& traffic, const QString& name,
                            const QString& filter) {
        if (traffic.packets > 0)
            table.rows.push_back(
                {id, {name, traffic.packets, traffic.bytes, traffic.loadOver(observed)}, name, filter});
    };
    for (const Protocol& protocol : innermostProtocols)
        addRow(std::uint64_t(protocol.field), m_byProtocol[std::size_t(protocol.field)], protocol.name,
               protocol.filter);
    for (std::size_t code = 0; code < m_undecodedByCode.size(); ++code) {
        const std::string known(decode::systemCodeNames.of(code));
        const QString number = hexByte(std::uint8_t(code));
        addRow(decode::fieldCount + code, m_undecodedByCode[code],
               known.empty() ? number : number + " (" + QString::fromStdString(known) + ')',
               "arcnet.protID == " + number
                   + (m_decodedCodes[code] ? " && !(llc || eth || arp || ip || ipv6)" : ""));
    }
    return table;
}

} // namespace arcscope::statistics
