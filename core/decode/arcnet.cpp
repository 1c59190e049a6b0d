#include "core/arcnet/packet.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

void decodePayload(FrameReader& in, Payload payload)
{
    switch (payload) {
    case Payload::Bacnet: decodeLlc(in); break;
    case Payload::Ip:
    case Payload::Rfc1051Ip: decodeIpv4(in); break;
    case Payload::Arp:
    case Payload::Rfc1051Arp: decodeArp(in); break;
    case Payload::Ipv6: decodeIpv6(in); break;
    case Payload::Ethernet: decodeEthernet(in); break;
    case Payload::Data:
    case Payload::Rfc1201Data: decodeData(in); break;
    }
    if (in.left() > 0 && in.needs(Field::Data)) {
        if (in.mayBePadding())
            in.takePadding();
        else
            decodeData(in);
    }
}

void repeatAsData(FrameReader& in)
{
    if (in.left() > 0) {
        in.putRepeated(Field::Data, in.left(), 0, 0);
        in.putRepeated(Field::DataLength, 0, in.left(), 0);
        in.putRepeated(Field::DataBytes, in.left(), 0, 0);
    }
}

// Returns whether a datagram starts here. The split flag is 0 for a whole one, 2T - 3 on the first of
// T fragments, and 2(k - 1) on fragment k (RFC 1201, 2.2).
bool decodeRfc1201Header(FrameReader& in)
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

void decodeArcnet(FrameReader& in)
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

    const FrameContext& context = in.context();
    if (const auto* message = context.decodeAs ? context.decodeAs->messages.find(in.record()) : nullptr) {
        // Filters that were written before the description still find its system code and its data.
        in.putRepeated(Field::ArcnetSystemCode, 1, in.peek(0), 0);
        in.close(header);
        decodeMessage(in, *message);
        in.skip(1);
        return repeatAsData(in);
    }
    const auto code = std::uint8_t(in.take(Field::ArcnetSystemCode, 1));
    const Payload payload = in.record().outcome.isBad() ? Payload::Data // nothing in it can be believed
        : context.decodeAs                              ? context.decodeAs->payloadOf(in.record(), code)
                                                        : payloadOfCode(code);
    const bool startsHere = !hasRfc1201Header(payload) || decodeRfc1201Header(in);
    if (context.datagram)
        in.putParts(Field::ArcnetReassembledLength, Field::ArcnetPart, *context.datagram);
    in.close(header);
    if (!in.ok() || !in.needs(Field::Ethernet))
        return;
    if (context.datagram) {
        FrameReader datagram = in.within(Origin::Datagram);
        decodePayload(datagram, payload);
    } else {
        decodePayload(in, startsHere ? payload : Payload::Data);
    }
}

} // namespace arcscope::decode
