#include "core/decode/protocol_names.h"

#include "core/arcnet/frame.h"

namespace arcscope::decode {

namespace {

template <std::size_t Count>
constexpr std::array<Name, Count> numbered(const std::array<const char*, Count>& words)
{
    std::array<Name, Count> table{};
    for (std::uint32_t i = 0; i < Count; ++i)
        table[i] = {i, words[i]};
    return table;
}

constexpr auto frameKindTable = numbered(arcnet::frameKindWords);
constexpr auto frameStatusTable = numbered(arcnet::frameStatusWords);

// clang-format off
constexpr Name outcomeTable[] = {
    {1, "acknowledged"}, {2, "unanswered"}, {3, "broadcast"}, {4, "bad-crc"},
};

constexpr Name levelTable[] = {
    {3, "error"}, {4, "warning"}, {5, "notice"}, {6, "info"},
};

constexpr Name systemCodeTable[] = {
    {0x00, "Datapoint boot"}, {0x01, "Datapoint mount"}, {0x08, "PowerLAN beacon"}, {0x80, "Diagnose"},
    {0xC4, "IPv6"}, {0xCD, "BACnet"}, {0xD4, "RFC 1201 IP"}, {0xD5, "RFC 1201 ARP"}, {0xD6, "RFC 1201 RARP"},
    {0xDD, "AppleTalk"}, {0xE8, "Encapsulated Ethernet"}, {0xEC, "Novell"}, {0xF0, "RFC 1051 IP"},
    {0xF1, "RFC 1051 ARP"}, {0xF3, "PowerLAN beacon2"}, {0xF7, "Banyan VINES"}, {0xFA, "IPX"},
    {0xFB, "LANsoft"},
};

constexpr Name etherTypeTable[] = {
    {0x0800, "IPv4"}, {0x0806, "ARP"}, {0x8035, "RARP"}, {0x8137, "IPX"}, {0x86DD, "IPv6"},
};

constexpr Name hardwareTable[] = {
    {1, "Ethernet"}, {6, "IEEE 802"}, {7, "ARCNET"},
};

constexpr Name arpOpcodeTable[] = {
    {1, "request"}, {2, "reply"}, {3, "reverse request"}, {4, "reverse reply"},
};

constexpr Name ipProtocolTable[] = {
    {0, "IPv6 Hop-by-Hop Option"}, {1, "ICMP"}, {2, "IGMP"}, {4, "IPIP"}, {6, "TCP"}, {17, "UDP"},
    {41, "IPv6"}, {43, "Routing Header for IPv6"}, {44, "Fragment Header for IPv6"}, {58, "ICMPv6"},
    {59, "No Next Header for IPv6"}, {60, "Destination Options for IPv6"},
};

constexpr Name icmpTypeTable[] = {
    {0, "Echo reply"}, {3, "Destination unreachable"}, {4, "Source quench"}, {5, "Redirect"},
    {8, "Echo request"}, {9, "Router advertisement"}, {10, "Router solicitation"}, {11, "Time exceeded"},
    {12, "Parameter problem"}, {13, "Timestamp request"}, {14, "Timestamp reply"},
    {15, "Information request"}, {16, "Information reply"}, {17, "Address mask request"},
    {18, "Address mask reply"},
};

constexpr Name icmpv6TypeTable[] = {
    {1, "Destination unreachable"}, {2, "Packet too big"}, {3, "Time exceeded"}, {4, "Parameter problem"},
    {128, "Echo request"}, {129, "Echo reply"}, {130, "Multicast listener query"},
    {131, "Multicast listener report"}, {133, "Router solicitation"}, {134, "Router advertisement"},
    {135, "Neighbor solicitation"}, {136, "Neighbor advertisement"}, {137, "Redirect"},
    {143, "Multicast listener report v2"},
};

constexpr Name bvlcFunctionTable[] = {
    {0, "BVLC-Result"}, {1, "Write-Broadcast-Distribution-Table"}, {2, "Read-Broadcast-Distribution-Table"},
    {3, "Read-Broadcast-Distribution-Table-Ack"}, {4, "Forwarded-NPDU"}, {5, "Register-Foreign-Device"},
    {6, "Read-Foreign-Device-Table"}, {7, "Read-Foreign-Device-Table-Ack"},
    {8, "Delete-Foreign-Device-Table-Entry"}, {9, "Distribute-Broadcast-To-Network"},
    {10, "Original-Unicast-NPDU"}, {11, "Original-Broadcast-NPDU"},
};

constexpr Name damageTable[] = {
    {1, "cut-by-capture"}, {2, "too-short"}, {3, "bad-length"}, {4, "bad-header"}, {5, "bad-tag"},
    {6, "too-deep"},
};
// clang-format on

} // namespace

constinit const Names levelNames{levelTable};
constinit const Names frameKindNames{frameKindTable};
constinit const Names frameStatusNames{frameStatusTable};
constinit const Names outcomeNames{outcomeTable};
constinit const Names systemCodeNames{systemCodeTable};
constinit const Names etherTypeNames{etherTypeTable};
constinit const Names hardwareNames{hardwareTable};
constinit const Names arpOpcodeNames{arpOpcodeTable};
constinit const Names ipProtocolNames{ipProtocolTable};
constinit const Names icmpTypeNames{icmpTypeTable};
constinit const Names icmpv6TypeNames{icmpv6TypeTable};
constinit const Names bvlcFunctionNames{bvlcFunctionTable};
constinit const Names damageNames{damageTable};

} // namespace arcscope::decode
