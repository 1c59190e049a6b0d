// What follows a packet's first byte: as that byte says, unless the user knows better, by a rule
// ("Decode As") or by a description of their messages.
#pragma once

#include "core/messages/description.h"

#include <QStringList>

#include <array>
#include <optional>

namespace arcscope::decode {

enum class Payload : std::uint8_t {
    Data,
    Bacnet,
    Ip, // from here to Rfc1201Data, an RFC 1201 header comes first
    Arp,
    Ipv6,
    Rfc1201Data,
    Rfc1051Ip,
    Rfc1051Arp,
    Ethernet,
};

inline constexpr std::array allPayloads{Payload::Data,      Payload::Bacnet,     Payload::Ip,
                                        Payload::Arp,       Payload::Ipv6,       Payload::Rfc1201Data,
                                        Payload::Rfc1051Ip, Payload::Rfc1051Arp, Payload::Ethernet};

constexpr bool hasRfc1201Header(Payload payload)
{
    return payload >= Payload::Ip && payload <= Payload::Rfc1201Data;
}

// Proprietary networks use the first byte freely, so nothing is assumed of a code that is not here.
constexpr Payload payloadOfCode(std::uint8_t systemCode)
{
    switch (systemCode) {
    case 0xCD: return Payload::Bacnet;
    case 0xD4: return Payload::Ip;
    case 0xD5:
    case 0xD6: return Payload::Arp;
    case 0xC4: return Payload::Ipv6;
    case 0xDD:
    case 0xEC:
    case 0xF7:
    case 0xFA: return Payload::Rfc1201Data;
    case 0xE8: return Payload::Ethernet;
    case 0xF0: return Payload::Rfc1051Ip;
    case 0xF1: return Payload::Rfc1051Arp;
    default: return Payload::Data;
    }
}

QString keyword(Payload payload); // "bacnet"
QString titleOf(Payload payload); // for people

struct DecodeRule {
    enum class Subject : std::uint8_t { Code, Node };

    Subject subject = Subject::Code;
    std::uint8_t value = 0;
    Payload payload = Payload::Data;

    QString title() const; // for people

    // "code=0x42:bacnet", "node=5:data", or tshark's "arcnet.protocol_id==0x42,bacnet". Throws an input
    // Error.
    static DecodeRule parse(const QString& text);
    static std::uint8_t parseValue(Subject subject, const QString& text);

    bool operator==(const DecodeRule&) const = default;
};

class DecodeAs {
public:
    DecodeAs() = default;
    explicit DecodeAs(messages::Description description)
        : messages(std::move(description))
    {
    }

    messages::Description messages; // what it describes is plain data to every other decoder

    void set(const DecodeRule& rule); // in place of any for the same code or node
    std::vector<DecodeRule> rules() const;

    // The sender's rule comes first, then the receiver's, then the code's.
    Payload payloadOf(const trace::Record& packet, std::uint8_t systemCode) const
    {
        if (messages.find(packet))
            return Payload::Data;
        const Payload byCode = m_byCode[systemCode].value_or(payloadOfCode(systemCode));
        return m_byNode[packet.source().value()].value_or(
            m_byNode[packet.destination().value()].value_or(byCode));
    }

    bool operator==(const DecodeAs&) const = default;

private:
    std::array<std::optional<Payload>, 256> m_byCode;
    std::array<std::optional<Payload>, 256> m_byNode;
};

} // namespace arcscope::decode
