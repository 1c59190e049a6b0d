#include "core/decode/bacnet.h"
#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

using bacnet::NetworkMessage;

struct AddressFields {
    Field network, length, ethernet, node, other;
};

void takeRoutingAddress(Cursor& in, const AddressFields& fields)
{
    in.take(fields.network, 2);
    const std::size_t length = in.take(fields.length, 1);
    if (length == 1)
        in.take(fields.node, 1);
    else if (length > 1)
        in.takeBytes(length == 6 ? fields.ethernet : fields.other, length);
}

void takeRoutingTable(Cursor& in)
{
    for (std::uint64_t ports = in.take(Field::NpduPortCount, 1); ports > 0 && in.ok(); --ports) {
        in.take(Field::NpduDnet, 2);
        in.take(Field::NpduPortId, 1);
        if (const std::size_t length = in.take(Field::NpduPortInfoLength, 1))
            in.takeBytes(Field::NpduPortInfo, length);
    }
}

// ASHRAE 135, 6.4.
void takeNetworkMessage(Cursor& in)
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
        if (type >= NetworkMessage::FirstProprietary)
            in.take(Field::NpduVendor, 2);
    }
}

} // namespace

// ASHRAE 135, 6.2.
void decodeNpdu(Cursor& in)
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
