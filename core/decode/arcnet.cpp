#include "core/arcnet/packet.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

struct SystemCode {
    void (*decode)(Cursor&) = decodeData;
    bool hasRfc1201Header = false;
};

// Proprietary networks use the first byte freely, so nothing is assumed of a code that is not here.
SystemCode meaningOf(std::uint64_t code)
{
    switch (code) {
    case 0xCD: return {decodeLlc};
    case 0xD4: return {decodeIpv4, true};
    case 0xD5:
    case 0xD6: return {decodeArp, true};
    case 0xC4: return {decodeIpv6, true};
    case 0xDD:
    case 0xEC:
    case 0xF7:
    case 0xFA: return {decodeData, true};
    case 0xE8: return {decodeEthernet};
    case 0xF0: return {decodeIpv4};
    case 0xF1: return {decodeArp};
    default: return {};
    }
}

// Returns whether a datagram starts here. The split flag is 0 for a whole one, 2T - 3 on the first of
// T fragments, and 2(k - 1) on fragment k (RFC 1201, 2.2).
bool decodeRfc1201Header(Cursor& in)
{
    constexpr std::uint64_t exceptionFlag = 0xFF;
    if (in.peek(0) == exceptionFlag) {
        in.take(Field::ArcnetExceptionFlag, 1);
        in.skip(2);
        in.take(Field::ArcnetSystemCode, 1);
    }
    const std::uint64_t flag = in.peek(0);
    const bool isFirst = flag % 2 == 1;
    // Linux records a datagram that it has reassembled under the header of its first fragment.
    if (flag != 0 && in.record().data().size() <= arcnet::longestPacket) {
        in.put(Field::ArcnetFragment, 1, isFirst ? 1 : flag / 2 + 1);
        if (isFirst)
            in.put(Field::ArcnetFragmentCount, 1, (flag + 3) / 2);
    }
    in.take(Field::ArcnetSplitFlag, 1);
    in.take(Field::ArcnetSequence, 2);
    if (isFirst)
        in.expectOnlyStart();
    return flag == 0 || isFirst;
}

} // namespace

void decodeArcnet(Cursor& in)
{
    const auto header = in.openProtocol(Field::Arcnet);
    in.takeEnd(Field::ArcnetSource, Field::ArcnetAddress, 1);
    in.takeEnd(Field::ArcnetDestination, Field::ArcnetAddress, 1);
    if (in.record().layout == trace::Layout::ArcnetLinux)
        in.takeBytes(Field::ArcnetOffset, 2);
    if (!in.needs(Field::ArcnetLength))
        return;
    const std::size_t onTheLine = std::max<std::size_t>(in.record().originalLength, in.record().frame.size());
    in.put(Field::ArcnetLength, 0, onTheLine - in.position());
    in.put(Field::ArcnetData, in.left());

    SystemCode code = meaningOf(in.take(Field::ArcnetSystemCode, 1));
    if (code.hasRfc1201Header && !decodeRfc1201Header(in))
        code.decode = decodeData;
    in.close(header);
    if (!in.ok() || !in.needs(Field::Ethernet))
        return;
    code.decode(in);

    if (in.left() > 0 && in.needs(Field::Data)) {
        if (in.mayBePadding())
            in.takePadding();
        else
            decodeData(in);
    }
}

} // namespace arcscope::decode
