#include "core/decode/decode_as.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::decode {

namespace {

Payload parsePayload(const QString& text)
{
    if (typed::folded(text) == "ipv4")
        return Payload::Ip;
    QStringList keywords;
    for (const Payload payload : allPayloads)
        keywords += keyword(payload);
    return allPayloads.at(std::size_t(typed::choice(text, keywords)));
}

DecodeRule::Subject parseSubject(const QString& text)
{
    const QString word = typed::folded(text);
    if (word == "arcnet.protocolid" || word == "arcnet.protid")
        return DecodeRule::Subject::Code;
    if (word == "arcnet.addr")
        return DecodeRule::Subject::Node;
    return DecodeRule::Subject(typed::choice(text, {"code", "node"}));
}

} // namespace

QString keyword(Payload payload)
{
    constexpr std::array<const char*, allPayloads.size()> keywords{
        "data", "bacnet", "ip", "arp", "ipv6", "rfc1201", "rfc1051-ip", "rfc1051-arp", "ethernet"};
    return keywords.at(std::size_t(payload));
}

QString titleOf(Payload payload)
{
    switch (payload) {
    case Payload::Data: return Tr::tr("Plain data");
    case Payload::Bacnet: return "BACnet";
    case Payload::Ip: return "IPv4 (RFC 1201)";
    case Payload::Arp: return "ARP (RFC 1201)";
    case Payload::Ipv6: return "IPv6 (RFC 1201)";
    case Payload::Rfc1201Data: return Tr::tr("Plain data (RFC 1201)");
    case Payload::Rfc1051Ip: return "IPv4 (RFC 1051)";
    case Payload::Rfc1051Arp: return "ARP (RFC 1051)";
    case Payload::Ethernet: return "Ethernet";
    }
    return {};
}

QString DecodeRule::title() const
{
    return subject == Subject::Code ? Tr::tr("System code %1: %2").arg(hexByte(value), titleOf(payload))
                                    : Tr::tr("Node %1: %2").arg(QString::number(value), titleOf(payload));
}

DecodeRule DecodeRule::parse(const QString& text)
{
    static const QRegularExpression form(R"(^\s*([\w.]+)[\s=:]+(\w+)[\s=:,]+(\S.*)$)",
                                         QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch()) {
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a rule for decoding.").arg(text),
                    Tr::tr("Write code=0x42:bacnet for a system code, or node=5:data for a node."));
    }
    const Subject subject = parseSubject(parts.captured(1));
    return {subject, parseValue(subject, parts.captured(2)), parsePayload(parts.captured(3))};
}

std::uint8_t DecodeRule::parseValue(Subject subject, const QString& text)
{
    if (subject == Subject::Node)
        return arcnet::parseNodeId(text).value();
    // A code is copied from the bytes, where it stands without a prefix. Digits alone are still decimal.
    static const QRegularExpression bareHex(R"(^\s*([a-f][\da-f]|\d[a-f])\s*$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return std::uint8_t(
        typed::integer(bareHex.match(text).hasMatch() ? "0x" + text.trimmed() : text, 0, 255));
}

void DecodeAs::set(const DecodeRule& rule)
{
    (rule.subject == DecodeRule::Subject::Code ? m_byCode : m_byNode)[rule.value] = rule.payload;
}

std::vector<DecodeRule> DecodeAs::rules() const
{
    std::vector<DecodeRule> all;
    for (const auto subject : {DecodeRule::Subject::Node, DecodeRule::Subject::Code}) {
        const auto& table = subject == DecodeRule::Subject::Code ? m_byCode : m_byNode;
        for (std::size_t value = 0; value < table.size(); ++value) {
            if (table[value])
                all.push_back({subject, std::uint8_t(value), *table[value]});
        }
    }
    return all;
}

} // namespace arcscope::decode
