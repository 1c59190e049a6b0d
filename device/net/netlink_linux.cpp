#include "device/net/netlink_linux.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QScopeGuard>

#include <cerrno>
#include <cstring>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <net/if_arp.h>
#include <sys/socket.h>
#include <unistd.h>

namespace arcscope::net {

namespace {

Error queryFailure(int number)
{
    return {Error::Kind::Device,
            Tr::tr("The network interfaces cannot be listed: %1.").arg(qt_error_string(number))};
}

// Netlink aligns only to four bytes, and an older kernel sends shorter structures.
template <typename Struct>
Struct structAt(ByteView bytes)
{
    Struct value{};
    std::memcpy(&value, bytes.data(), std::min(sizeof value, bytes.size()));
    return value;
}

ByteView afterAligned(ByteView bytes, std::size_t length)
{
    return bytes.subspan(std::min<std::size_t>(NLMSG_ALIGN(length), bytes.size()));
}

void takeAttribute(Interface& link, unsigned type, ByteView value)
{
    if (type == IFLA_IFNAME) {
        link.name = QString::fromLocal8Bit(toByteArray(value).constData());
    } else if (type == IFLA_ADDRESS && value.size() == 1 && value[0] != 0) {
        link.id = arcnet::NodeId(value[0]);
    } else if (type == IFLA_LINKINFO) {
        link.isVirtual = true;
    } else if (type == IFLA_STATS64) {
        const auto stats = structAt<rtnl_link_stats64>(value);
        link.counters = {.received = stats.rx_packets,
                         .dropped = stats.rx_dropped + stats.rx_errors,
                         .reconfigurations = stats.tx_carrier_errors};
    }
}

Interface parseLink(ByteView message)
{
    const auto info = structAt<ifinfomsg>(message);
    Interface link{.index = info.ifi_index,
                   .isArcnet = info.ifi_type == ARPHRD_ARCNET,
                   .isUp = (info.ifi_flags & IFF_UP) != 0};
    for (ByteView rest = afterAligned(message, sizeof info); rest.size() >= sizeof(rtattr);) {
        const auto attribute = structAt<rtattr>(rest);
        if (attribute.rta_len < sizeof attribute || attribute.rta_len > rest.size())
            break;
        takeAttribute(link, attribute.rta_type & NLA_TYPE_MASK,
                      rest.first(attribute.rta_len).subspan(sizeof attribute));
        rest = afterAligned(rest, attribute.rta_len);
    }
    return link;
}

// Gives whether the answer is complete.
bool parseAnswer(ByteView datagram, std::vector<Interface>& links)
{
    while (datagram.size() >= sizeof(nlmsghdr)) {
        const auto header = structAt<nlmsghdr>(datagram);
        if (header.nlmsg_len < sizeof header || header.nlmsg_len > datagram.size())
            throw queryFailure(EBADMSG);
        const ByteView body = datagram.first(header.nlmsg_len).subspan(sizeof header);
        if (header.nlmsg_type == RTM_NEWLINK)
            links.push_back(parseLink(body));
        if (const int number = -structAt<int>(body); header.nlmsg_type == NLMSG_ERROR && number != ENODEV)
            throw queryFailure(number);
        if (header.nlmsg_type == NLMSG_DONE || !(header.nlmsg_flags & NLM_F_MULTI))
            return true;
        datagram = afterAligned(datagram, header.nlmsg_len);
    }
    return false;
}

} // namespace

std::vector<Interface> queryInterfaces(const QString& name)
{
    const QByteArray encoded = name.toLocal8Bit();
    if (encoded.size() >= IFNAMSIZ)
        return {};

    struct Request {
        nlmsghdr header;
        ifinfomsg info;
        rtattr attribute;
        char name[IFNAMSIZ];
    } request{};
    request.header.nlmsg_len = name.isEmpty() ? offsetof(Request, attribute) : sizeof request;
    request.header.nlmsg_type = RTM_GETLINK;
    request.header.nlmsg_flags = NLM_F_REQUEST | (name.isEmpty() ? NLM_F_DUMP : 0);
    request.attribute = {RTA_LENGTH(IFNAMSIZ), IFLA_IFNAME};
    std::ranges::copy(encoded, request.name);

    const int handle = ::socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
    if (handle < 0)
        throw queryFailure(errno);
    const auto closeHandle = qScopeGuard([handle] { ::close(handle); });
    if (::send(handle, &request, request.header.nlmsg_len, 0) < 0)
        throw queryFailure(errno);

    std::vector<Interface> links;
    Bytes buffer(32 << 10); // the most that the kernel puts into one datagram
    for (;;) {
        const ssize_t size = ::recv(handle, buffer.data(), buffer.size(), 0);
        if (size < 0 && errno != EINTR)
            throw queryFailure(errno);
        if (size >= 0 && parseAnswer(ByteView(buffer).first(std::size_t(size)), links))
            return links;
    }
}

} // namespace arcscope::net
