#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

void decodeQuotation(Cursor& in, void (*decode)(Cursor&))
{
    in.skip(4);
    if (in.left() == 0)
        return;
    Cursor quoted = in;
    quoted.beginQuotation();
    decode(quoted);
}

} // namespace

// RFC 792.
void decodeIcmp(Cursor& in)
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
    decodeData(in);
}

// RFC 4443.
void decodeIcmpv6(Cursor& in)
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
