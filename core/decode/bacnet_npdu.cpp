#include "core/decode/bacnet.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

using bacnet::NetworkMessage;

struct AddressFields {
    Field network, length, ethernet, node, other;
};

void takeRoutingAddress(FrameReader& in, const AddressFields& fields)
{
    in.take(fields.network, 2);
    const std::size_t length = in.take(fields.length, 1);
    if (length == 1)
        in.take(fields.node, 1);
    else if (length > 1)
        in.takeBytes(length == 6 ? fields.ethernet : fields.other, length);
}

void takeCountedBytes(FrameReader& in, Field length, std::size_t lengthSize, Field bytes)
{
    if (const std::size_t count = in.take(length, lengthSize))
        in.takeBytes(bytes, count);
}

void takeRoutingTable(FrameReader& in)
{
    for (std::uint64_t ports = in.take(Field::NpduPortCount, 1); ports > 0 && in.ok(); --ports) {
        in.take(Field::NpduDnet, 2);
        in.take(Field::NpduPortId, 1);
        takeCountedBytes(in, Field::NpduPortInfoLength, 1, Field::NpduPortInfo);
    }
}

// The wrapper that all security messages share (ASHRAE 135-2016, clause 24), and what a challenge or a
// response refers to. Keys, payloads and the signature are left as data.
void takeSecurityMessage(FrameReader& in, NetworkMessage type)
{
    constexpr std::uint64_t isEncrypted = 0x40, hasAuthentication = 0x10,
                            nanosecondsPerSecond = 1'000'000'000;
    const std::uint64_t control = in.peek(0);
    in.put(Field::SecurityControl, 1, control);
    in.put(Field::SecurityEncrypted, 1, (control & isEncrypted) != 0);
    in.skip(1);
    in.take(Field::SecurityKeyRevision, 1);
    in.take(Field::SecurityKeyId, 2);
    in.take(Field::SecuritySourceDevice, 3);
    in.take(Field::SecurityMessageId, 4);
    in.put(Field::SecurityTime, 4, in.peek(0, 4) * nanosecondsPerSecond);
    in.skip(4);
    if (control & isEncrypted)
        return;

    in.take(Field::SecurityDestinationDevice, 3);
    in.take(Field::SecurityDnet, 2);
    takeCountedBytes(in, Field::SecurityDlen, 1, Field::SecurityDadr);
    in.take(Field::SecuritySnet, 2);
    takeCountedBytes(in, Field::SecuritySlen, 1, Field::SecuritySadr);
    if (control & hasAuthentication) {
        const std::uint64_t mechanism = in.take(Field::SecurityMechanism, 1);
        in.take(Field::SecurityUser, 2);
        in.take(Field::SecurityRole, 1);
        if (mechanism != 0)
            takeCountedBytes(in, Field::SecurityAuthLength, 2, Field::SecurityAuthData);
    }

    if (type == NetworkMessage::ChallengeRequest) {
        in.skip(1); // whether a particular message is challenged
        in.take(Field::SecurityOriginalId, 4);
    } else if (type == NetworkMessage::SecurityResponse) {
        in.take(Field::SecurityResponseCode, 1);
        in.take(Field::SecurityOriginalId, 4);
    }
}

// ASHRAE 135, 6.4.
void takeNetworkMessage(FrameReader& in)
{
    const auto type = NetworkMessage(in.take(Field::NpduMessageType, 1));
    switch (type) {
    case NetworkMessage::WhoIsRouter:
    case NetworkMessage::IAmRouter:
    case NetworkMessage::RouterBusy:
    case NetworkMessage::RouterAvailable:
        while (in.left() >= 2 || (in.left() == 1 && !in.mayBePadding()))
            in.take(Field::NpduDnet, 2);
        break;
    case NetworkMessage::ICouldBeRouter:
        in.take(Field::NpduDnet, 2);
        in.take(Field::NpduPerformance, 1);
        break;
    case NetworkMessage::Reject:
        in.take(Field::NpduRejectReason, 1);
        in.take(Field::NpduDnet, 2);
        break;
    case NetworkMessage::InitializeRoutingTable:
    case NetworkMessage::InitializeRoutingTableAck:
        if (in.left() > 0)
            takeRoutingTable(in);
        break;
    case NetworkMessage::EstablishConnection:
        in.take(Field::NpduDnet, 2);
        in.take(Field::NpduTerminationTime, 1);
        break;
    case NetworkMessage::DisconnectConnection: in.take(Field::NpduDnet, 2); break;
    case NetworkMessage::NetworkNumberIs:
        in.take(Field::NpduDnet, 2);
        in.take(Field::NpduNumberStatus, 1);
        break;
    default:
        if (type >= NetworkMessage::ChallengeRequest && type <= NetworkMessage::SetMasterKey)
            takeSecurityMessage(in, type);
        else if (type >= NetworkMessage::FirstProprietary)
            in.take(Field::NpduVendor, 2);
    }
}

} // namespace

// ASHRAE 135, 6.2.
void decodeNpdu(FrameReader& in)
{
    constexpr std::uint64_t isNetworkMessage = 0x80, hasDestination = 0x20, hasSource = 0x08,
                            expectsReply = 0x04;
    const auto header = in.openProtocol(Field::Npdu);
    if (in.require(1) && in.peek(0) != 1)
        return in.fail(Damage::BadHeader);
    in.take(Field::NpduVersion, 1);

    const std::uint64_t control = in.peek(0);
    in.put(Field::NpduControl, 1, control);
    in.put(Field::NpduIsNetworkMessage, 1, (control & isNetworkMessage) != 0);
    in.put(Field::NpduExpectsReply, 1, (control & expectsReply) != 0);
    in.put(Field::NpduReserved1, 1, control >> 6 & 1);
    in.put(Field::NpduHasDestination, 1, (control & hasDestination) != 0);
    in.put(Field::NpduReserved2, 1, control >> 4 & 1);
    in.put(Field::NpduHasSource, 1, (control & hasSource) != 0);
    in.put(Field::NpduPriorityHigh, 1, control >> 1 & 1);
    in.put(Field::NpduPriorityLow, 1, control & 1);
    in.skip(1);
    if (control & hasDestination) {
        takeRoutingAddress(in,
                           {Field::NpduDnet, Field::NpduDlen, Field::NpduDadrEthernet, Field::NpduDadrNode,
                            Field::NpduDadrOther});
    }
    if (control & hasSource) {
        takeRoutingAddress(in,
                           {Field::NpduSnet, Field::NpduSlen, Field::NpduSadrEthernet, Field::NpduSadrNode,
                            Field::NpduSadrOther});
    }
    if (control & hasDestination)
        in.take(Field::NpduHopCount, 1);
    if (control & isNetworkMessage)
        takeNetworkMessage(in);
    in.close(header);
    if (!(control & isNetworkMessage) && in.needs(Field::Apdu) && in.require(1))
        decodeApdu(in);
}

} // namespace arcscope::decode
