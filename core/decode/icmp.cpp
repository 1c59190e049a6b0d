#include "core/decode/protocols.h"

#include <QtEndian>

namespace arcscope::decode {

namespace {

void decodeQuotation(FrameReader& in, void (*decode)(FrameReader&))
{
    in.skip(4);
    if (in.left() == 0)
        return;
    FrameReader quoted = in;
    quoted.beginQuotation();
    decode(quoted);
}

// Unix ping opens its data with the time in its own byte order, which shows by being within a day of ours.
void takePingTime(FrameReader& in)
{
    if (in.left() < 8)
        return;
    const auto recorded = std::chrono::floor<std::chrono::seconds>(in.record().time.time_since_epoch());
    for (const bool swapped : {false, true}) {
        const auto word = [&](std::size_t at) {
            const auto raw = std::uint32_t(in.peek(at, 4));
            return swapped ? qbswap(raw) : raw;
        };
        const std::chrono::seconds seconds(word(0));
        const std::chrono::microseconds fraction(word(4));
        if (std::chrono::abs(seconds - recorded) < 24h && fraction < 1s) {
            in.put(Field::IcmpSentTime, 8, std::uint64_t(Duration(seconds + fraction).count()));
            in.skip(8);
            return;
        }
    }
}

} // namespace

// RFC 792.
void decodeIcmp(FrameReader& in)
{
    in.openProtocol(Field::Icmp);
    const std::uint64_t type = in.take(Field::IcmpType, 1);
    in.take(Field::IcmpCode, 1);
    in.take(Field::IcmpChecksum, 2);
    const bool isError = type == 3 || type == 4 || type == 5 || type == 11 || type == 12;
    const bool isQuery = type == 0 || type == 8 || (type >= 13 && type <= 18);
    if (isError)
        return decodeQuotation(in, decodeIpv4);
    if (isQuery) {
        in.take(Field::IcmpIdentifier, 2);
        in.take(Field::IcmpSequence, 2);
    }
    if (type == 0 || type == 8)
        takePingTime(in);
    decodeData(in);
}

// RFC 4443.
void decodeIcmpv6(FrameReader& in)
{
    in.openProtocol(Field::Icmpv6);
    const std::uint64_t type = in.take(Field::Icmpv6Type, 1);
    in.take(Field::Icmpv6Code, 1);
    in.take(Field::Icmpv6Checksum, 2);
    if (type >= 1 && type <= 4)
        decodeQuotation(in, decodeIpv6);
    else
        decodeData(in);
}

} // namespace arcscope::decode
