#include "core/decode/bacnet_facts.h"

#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::decode {

namespace {

bool isCovNotification(const BacnetFacts& facts)
{
    using bacnet::ConfirmedService, bacnet::UnconfirmedService;
    return facts.confirmedService == ConfirmedService::CovNotification
        || facts.confirmedService == ConfirmedService::CovNotificationMultiple
        || facts.unconfirmedService == UnconfirmedService::CovNotification
        || facts.unconfirmedService == UnconfirmedService::CovNotificationMultiple;
}

template <typename T>
void keepFirst(std::optional<T>& fact, const Value& value)
{
    if (!fact)
        fact = T(value.number);
}

void noteObject(BacnetFacts& facts, bacnet::ObjectId object)
{
    if (!facts.object) {
        facts.object = object;
        if (facts.unconfirmedService == bacnet::UnconfirmedService::IAm || isCovNotification(facts))
            facts.device = object.instance;
    } else if (!facts.monitoredObject && isCovNotification(facts)) {
        facts.monitoredObject = object;
    }
}

std::optional<bacnet::Remote> remoteOf(std::optional<std::uint16_t> network, ByteView mac)
{
    if (!network || network == bacnet::everyNetwork)
        return std::nullopt;
    return bacnet::Remote::of(*network, mac);
}

} // namespace

QString BacnetFacts::failureName() const
{
    if (type == bacnet::PduType::Error) {
        const std::string_view name = errorCode ? bacnet::errorCodeNames.of(*errorCode) : "";
        return name.empty() || errorCode == 0U
            ? "error " + (errorCode ? bacnet::nameOf(bacnet::errorCodeNames, *errorCode) : "?")
            : QString::fromUtf8(name);
    }
    if (networkMessage)
        return bacnet::nameOf(bacnet::networkRejectReasonNames, reason.value_or(0));
    return type == bacnet::PduType::Reject
        ? "reject " + bacnet::nameOf(bacnet::rejectReasonNames, reason.value_or(0))
        : "abort " + bacnet::nameOf(bacnet::abortReasonNames, reason.value_or(0));
}

bacnet::Address BacnetFacts::sender(const trace::Record& packet) const
{
    return {packet.source(), remoteOf(sourceNetwork, sourceAddress)};
}

bacnet::Address BacnetFacts::receiver(const trace::Record& packet) const
{
    return {packet.destination(), remoteOf(destinationNetwork, destinationAddress)};
}

std::pair<std::optional<bacnet::Remote>, std::optional<bacnet::Remote>>
remoteEnds(const Dissection& dissection)
{
    const auto namesNetwork = [](const Value& value) {
        return value.field == Field::NpduDnet || value.field == Field::NpduSnet;
    };
    if (std::ranges::none_of(dissection.values(), namesNetwork))
        return {};
    BacnetFacts facts;
    readBacnetFacts(dissection, facts);
    return {remoteOf(facts.sourceNetwork, facts.sourceAddress),
            remoteOf(facts.destinationNetwork, facts.destinationAddress)};
}

std::vector<std::uint16_t> listedNetworks(const Dissection& dissection)
{
    std::vector<std::uint16_t> networks;
    bool isInMessage = false;
    for (const Value& value : dissection.values()) {
        isInMessage |= value.field == Field::NpduMessageType;
        if (isInMessage && value.field == Field::NpduDnet)
            networks.push_back(std::uint16_t(value.number));
    }
    return networks;
}

FieldSet bacnetFactFields()
{
    return {Field::NpduDnet,
            Field::NpduDadrEthernet,
            Field::NpduDadrNode,
            Field::NpduDadrOther,
            Field::NpduSnet,
            Field::NpduSadrEthernet,
            Field::NpduSadrNode,
            Field::NpduSadrOther,
            Field::NpduHopCount,
            Field::NpduMessageType,
            Field::NpduRejectReason,
            Field::Apdu,
            Field::ApduType,
            Field::ApduSegmented,
            Field::ApduFromServer,
            Field::ApduInvokeId,
            Field::ApduSequenceNumber,
            Field::ApduConfirmedService,
            Field::ApduUnconfirmedService,
            Field::ApduRejectReason,
            Field::ApduAbortReason,
            Field::ApduObject,
            Field::ApduProperty,
            Field::ApduVendor,
            Field::ApduErrorCode};
}

bool readBacnetFacts(const Dissection& dissection, BacnetFacts& facts)
{
    if (dissection.protocol() != Field::Npdu && dissection.protocol() != Field::Apdu)
        return false;

    static constexpr BacnetFacts none;
    facts = none;
    facts.damaged = dissection.damage() != Damage::None;
    for (const Value& value : dissection.values()) {
        switch (value.field) {
        case Field::NpduDnet:
            // The networks that a message lists are not where it is going.
            if (!facts.networkMessage)
                keepFirst(facts.destinationNetwork, value);
            break;
        case Field::NpduDadrEthernet:
        case Field::NpduDadrNode:
        case Field::NpduDadrOther: facts.destinationAddress = dissection.bytes(value); break;
        case Field::NpduSnet: keepFirst(facts.sourceNetwork, value); break;
        case Field::NpduSadrEthernet:
        case Field::NpduSadrNode:
        case Field::NpduSadrOther: facts.sourceAddress = dissection.bytes(value); break;
        case Field::NpduHopCount: keepFirst(facts.hopCount, value); break;
        case Field::NpduMessageType: keepFirst(facts.networkMessage, value); break;
        case Field::Apdu: facts.apdu = dissection.bytes(value); break;
        case Field::ApduType: keepFirst(facts.type, value); break;
        case Field::ApduSegmented: facts.segmented = value.number != 0; break;
        case Field::ApduSequenceNumber: facts.segmentNumber = std::uint8_t(value.number); break;
        case Field::ApduFromServer: facts.fromServer = value.number != 0; break;
        case Field::ApduInvokeId: keepFirst(facts.invokeId, value); break;
        case Field::ApduConfirmedService: keepFirst(facts.confirmedService, value); break;
        case Field::ApduUnconfirmedService: keepFirst(facts.unconfirmedService, value); break;
        case Field::NpduRejectReason:
        case Field::ApduRejectReason:
        case Field::ApduAbortReason: keepFirst(facts.reason, value); break;
        case Field::ApduObject: noteObject(facts, bacnet::ObjectId::unpack(value.number)); break;
        case Field::ApduProperty: keepFirst(facts.property, value); break;
        case Field::ApduErrorCode: keepFirst(facts.errorCode, value); break;
        case Field::ApduVendor:
            if (facts.unconfirmedService == bacnet::UnconfirmedService::IAm)
                keepFirst(facts.vendor, value);
            break;
        default: break;
        }
    }
    return true;
}

} // namespace arcscope::decode
