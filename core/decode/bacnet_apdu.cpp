#include "core/decode/bacnet_tags.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

using bacnet::ConfirmedService;
using bacnet::PduType;

Q_ALWAYS_INLINE void putFlag(FrameReader& in, Field field, std::uint64_t mask)
{
    in.put(field, 1, (in.peek(0) & mask) != 0);
}

// A confirmed request and a complex acknowledgement differ only in what the client says it can accept.
void takeSegmentable(FrameReader& in, PduType type)
{
    const bool isRequest = type == PduType::ConfirmedRequest;
    const bool segmented = (in.peek(0) & 0x08) != 0;
    in.put(Field::ApduFlags, 1, in.peek(0) & 0x0F);
    putFlag(in, Field::ApduSegmented, 0x08);
    putFlag(in, Field::ApduMoreSegments, 0x04);
    if (isRequest) {
        putFlag(in, Field::ApduAcceptsSegments, 0x02);
        in.skip(1);
        in.put(Field::ApduMaxSegments, 1, in.peek(0) >> 4 & 0x07);
        in.put(Field::ApduMaxSize, 1, in.peek(0) & 0x0F);
    }
    in.skip(1);
    in.take(Field::ApduInvokeId, 1);
    if (segmented) {
        in.take(Field::ApduSequenceNumber, 1);
        in.take(Field::ApduWindowSize, 1);
    }
    const auto service = ConfirmedService(in.take(Field::ApduConfirmedService, 1));
    const auto takeParameters = [&](FrameReader& from) {
        if (from.needs(Field::ApduObject))
            bacnet::decodeTags(from, isRequest ? bacnet::requestShape(service) : bacnet::replyShape(service));
    };
    if (!segmented)
        return takeParameters(in);

    // A segment may begin and end in the middle of a tag.
    in.takeBytes(Field::ApduSegment, in.left());
    if (const auto& message = in.context().message) {
        if (message->parts.size() > 1)
            in.put(Field::ApduParts, 0);
        in.put(Field::ApduPartCount, 0, message->parts.size());
        in.putParts(Field::ApduReassembledLength, Field::ApduPart, *message);
        FrameReader whole = in.within(Origin::Message);
        takeParameters(whole);
    }
}

void putLinks(FrameReader& in)
{
    const FrameContext& context = in.context();
    if (context.request != 0) {
        in.put(Field::ApduRequest, 0, context.request);
        in.put(Field::ApduResponseTime, 0, std::uint64_t(context.responseTime.count()));
    }
    if (context.reply != 0)
        in.put(Field::ApduReply, 0, context.reply);
}

void takeReply(FrameReader& in, Field last)
{
    in.skip(1);
    in.take(Field::ApduInvokeId, 1);
    in.take(last, 1);
}

} // namespace

// ASHRAE 135, 20.1.
void decodeApdu(FrameReader& in)
{
    const auto apdu = in.openProtocol(Field::Apdu);
    const auto type = PduType(in.peek(0) >> 4);
    in.put(Field::ApduType, 1, std::uint64_t(type));
    putLinks(in);
    switch (type) {
    case PduType::ConfirmedRequest:
    case PduType::ComplexAck: takeSegmentable(in, type); break;
    case PduType::UnconfirmedRequest: {
        in.skip(1);
        const auto service = bacnet::UnconfirmedService(in.take(Field::ApduUnconfirmedService, 1));
        if (in.needs(Field::ApduObject))
            bacnet::decodeTags(in, bacnet::requestShape(service));
        break;
    }
    case PduType::SimpleAck: takeReply(in, Field::ApduConfirmedService); break;
    case PduType::SegmentAck:
        putFlag(in, Field::ApduNegative, 0x02);
        putFlag(in, Field::ApduFromServer, 0x01);
        takeReply(in, Field::ApduSequenceNumber);
        in.take(Field::ApduWindowSize, 1);
        break;
    case PduType::Error: {
        const auto service = ConfirmedService(in.peek(2));
        takeReply(in, Field::ApduConfirmedService);
        if (in.needs(Field::ApduObject))
            bacnet::decodeTags(in, bacnet::errorShape(service));
        break;
    }
    case PduType::Reject: takeReply(in, Field::ApduRejectReason); break;
    case PduType::Abort:
        putFlag(in, Field::ApduFromServer, 0x01);
        takeReply(in, Field::ApduAbortReason);
        break;
    default: in.fail(Damage::BadHeader);
    }
    in.close(apdu);
}

} // namespace arcscope::decode
