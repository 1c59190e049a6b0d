#include "core/decode/role.h"

#include "core/decode/bacnet.h"

namespace arcscope::decode {

namespace {

Role roleOfApdu(bacnet::PduType type)
{
    using bacnet::PduType;
    switch (type) {
    case PduType::ConfirmedRequest: return Role::Request;
    case PduType::SimpleAck:
    case PduType::ComplexAck: return Role::Reply;
    case PduType::Error:
    case PduType::Reject:
    case PduType::Abort: return Role::Refusal;
    case PduType::UnconfirmedRequest:
    case PduType::SegmentAck: break;
    }
    return Role::Other;
}

} // namespace

Role roleOf(const Dissection& dissection)
{
    if (const std::optional<std::uint64_t> type = dissection.number(Field::ApduType))
        return roleOfApdu(bacnet::PduType(*type));

    struct Pair {
        Field field;
        std::uint64_t request;
        std::uint64_t reply;
    };
    // RFC 826, and the echoes of RFC 792 and RFC 4443.
    for (const auto& [field, request, reply] :
         {Pair{Field::ArpOpcode, 1, 2}, Pair{Field::IcmpType, 8, 0}, Pair{Field::Icmpv6Type, 128, 129}}) {
        if (const std::optional<std::uint64_t> code = dissection.number(field))
            return code == request ? Role::Request : code == reply ? Role::Reply : Role::Other;
    }
    return Role::Other;
}

} // namespace arcscope::decode
