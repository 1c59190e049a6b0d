#include "core/decode/bacnet_address.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::decode::bacnet {

namespace {

constexpr std::size_t longestMac = 18;
constexpr int usualPort = 0xBAC0; // and the 15 after it

std::string parseMac(const QString& text)
{
    static const QRegularExpression ip(R"(^(\d+)\.(\d+)\.(\d+)\.(\d+)(?::(\d+))?$)"),
        number(R"(^(\d{1,3}|0x[0-9a-f]{1,2}|[0-9a-f]{1,2}h)$)", QRegularExpression::CaseInsensitiveOption);
    if (const auto parts = ip.match(text); parts.hasMatch()) {
        std::string mac;
        for (int i = 1; i <= 4; ++i)
            mac += char(typed::integer(parts.captured(i), 0, 255));
        const auto port = parts.hasCaptured(5) ? typed::integer(parts.captured(5), 1, 0xFFFF) : usualPort;
        return mac + char(port >> 8) + char(port);
    }
    if (number.match(text).hasMatch())
        return {char(typed::integer(text, 0, 255))};
    const Bytes bytes = typed::hexBytes(text);
    if (bytes.size() > longestMac)
        throw Error(Error::Kind::Input, Tr::tr("An address has at most %1 bytes.").arg(longestMac));
    return {bytes.begin(), bytes.end()};
}

// The side is "s" or "d", as in the names of the fields.
QString filterOf(const Address& address, const char* nodeField, const QString& side)
{
    const QString node = QString("%1 == %2 && ").arg(nodeField).arg(address.node.value());
    if (!address.remote)
        return node + QString("bacnet && !bacnet.%1net").arg(side);
    const Remote& remote = *address.remote;
    const QString network = node + QString("bacnet.%1net == %2 && bacnet.%1").arg(side).arg(remote.network);
    if (remote.mac.empty())
        return network + "len == 0";
    const char* kind = remote.mac.size() == 1 ? "mstp" : remote.mac.size() == 6 ? "eth" : "tmp";
    return network + "adr_" + kind + " == " + remote.macText();
}

} // namespace

Remote Remote::parse(const QString& text)
{
    const QString mac = text.section(':', 1).trimmed();
    if (mac.isEmpty()) {
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a network and an address.").arg(text),
                    Tr::tr("Write both with a colon between them, as in 100:4."));
    }
    return {std::uint16_t(typed::integer(text.section(':', 0, 0).trimmed(), 1, everyNetwork - 1)),
            parseMac(mac)};
}

QString Remote::macText() const
{
    return mac.size() == 1 ? QString::number(std::uint8_t(mac[0]))
                           : QString::fromLatin1(QByteArray::fromStdString(mac).toHex(':'));
}

QString Remote::toString() const
{
    return QString::number(network) + ':' + (mac.empty() ? QString('*') : macText());
}

QString Remote::readable() const
{
    const auto byte = [this](std::size_t at) { return int(std::uint8_t(mac[at])); };
    const int port = mac.size() == 6 ? byte(4) << 8 | byte(5) : 0;
    if ((port & ~0x0F) != usualPort)
        return toString();
    const QString host =
        QString("%1:%2.%3.%4.%5").arg(network).arg(byte(0)).arg(byte(1)).arg(byte(2)).arg(byte(3));
    return port == usualPort ? host : host + ':' + QString::number(port);
}

QString Address::describe(const trace::NodeNames& names) const
{
    const QString carrier = node.isBroadcast() ? Tr::tr("Broadcast") : names.describe(node);
    return remote ? Tr::tr("%1 via %2").arg(remote->readable(), carrier) : carrier;
}

QString Address::sentFilter() const
{
    return filterOf(*this, "arcnet.src", "s");
}

QString Address::receivedFilter() const
{
    return filterOf(*this, "arcnet.dst", "d");
}

} // namespace arcscope::decode::bacnet
