#include "core/arcnet/packet.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::arcnet {

void checkLength(std::size_t length)
{
    if (isValidLength(length))
        return;
    const bool inGap = length > longestShortPacket && length < shortestLongPacket;
    throw Error(Error::Kind::Input,
                Tr::tr("A packet cannot hold %1 data bytes, only 1 to 253 or 257 to 508.").arg(length),
                inGap ? Tr::tr("Pad it to 257 bytes.") : QString());
}

std::size_t parseLength(const QString& text)
{
    const auto length = std::size_t(typed::integer(text, 1, longestPacket));
    checkLength(length);
    return length;
}

} // namespace arcscope::arcnet
