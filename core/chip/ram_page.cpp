#include "core/chip/ram_page.h"

#include "core/base/tr.h"
#include "core/chip/registers.h"

namespace arcscope::chip {

std::optional<arcnet::Packet> packetInPage(ByteView page)
{
    const bool isLong = page[2] == 0;
    const std::size_t length = isLong ? 512 - page[3] : 256 - page[2];
    if (page[0] == 0 || !arcnet::isValidLength(length))
        return std::nullopt;
    return arcnet::Packet{arcnet::NodeId(page[0]), arcnet::NodeId(page[1]),
                          toBytes(page.subspan(dataOffset(length), length))};
}

QString describePage(ByteView page)
{
    const std::optional<arcnet::Packet> packet = packetInPage(page);
    if (!packet)
        return page[0] == ramSignature ? Tr::tr("The core's signature, and node ID %1").arg(page[1])
                                       : Tr::tr("No packet");
    const QString to =
        packet->destination.isBroadcast() ? Tr::tr("everyone") : packet->destination.toString();
    const QString length = Tr::tr("%n byte(s)", nullptr, packet->data.size());
    return Tr::tr("%1 → %2, %3").arg(packet->source.toString(), to, length);
}

} // namespace arcscope::chip
