#include "device/emulator/software/bacnet_device.h"

#include "device/emulator/software/bacnet_npdu.h"

namespace arcscope::emulator::bacnet {

using arcnet::NodeId;

namespace {

constexpr std::uint8_t fullHopCount = 255;
constexpr std::size_t longestAddress = 18;

enum PduType : std::uint8_t {
    ConfirmedPdu = 0x00,
    UnconfirmedPdu = 0x10,
    ComplexAckPdu = 0x30,
    ErrorPdu = 0x50,
    RejectPdu = 0x60,
    ServerAbortPdu = 0x71,
};
enum ConfirmedService : std::uint8_t { ReadProperty = 12, ReadPropertyMultiple = 14 };
enum UnconfirmedService : std::uint8_t { IAm = 0, CovNotification = 2, WhoIs = 8 };
enum RejectReason : std::uint8_t { InvalidTag = 4, MissingParameter = 5, UnrecognizedService = 9 };
constexpr std::uint8_t segmentationNotSupported = 4;

// A request gives the largest answer that it takes as an index into these.
constexpr std::array<std::size_t, 3> answerSizes{50, 128, largestApdu};

// Checks the network layer and leaves the reader at the APDU. Returns the route for the reply.
std::optional<Bytes> takeNpdu(wire::Reader& reader)
{
    if (!std::ranges::equal(reader.take(preamble.size()), preamble))
        return std::nullopt;
    const std::uint8_t control = reader.byte();
    if (control & NetworkMessage)
        return std::nullopt;
    if (control & HasDestination) {
        if (reader.number(2) != everyNetwork)
            return std::nullopt; // for a router to pass on
        reader.take(reader.byte());
    }
    Bytes route;
    if (control & HasSource) {
        route = toBytes(reader.take(3));
        if (route.empty() || route.back() == 0 || route.back() > longestAddress)
            return std::nullopt;
        wire::append(route, reader.take(route.back()));
    }
    if (control & HasDestination)
        reader.byte(); // the hop count
    return reader.atEnd() ? std::nullopt : std::optional(route);
}

Bytes routeToEveryNetwork()
{
    return {0xFF, 0xFF, 0};
}

} // namespace

Device::Device(const NodeSpec& node, Dice dice, Outbox& outbox)
    : m_outbox(outbox)
    , m_dice(dice)
    , m_objects(node.bacnetDevice.value_or(node.id.value()), node.name, m_dice.next())
    , m_announces(node.bacnetDevice.has_value())
{
}

void Device::start(Instant now)
{
    m_invokeId = 0;
    if (m_announces)
        announce(now + m_dice.between(50ms, 400ms));
}

void Device::receive(Instant now, const arcnet::Packet& packet)
{
    wire::Reader reader(packet.data);
    const std::optional<Route> route = takeNpdu(reader);
    if (!route)
        return;
    const std::uint8_t type = reader.rest().front() & 0xF0;
    if (type == UnconfirmedPdu) {
        reader.byte();
        if (reader.byte() == WhoIs && isMeantByWhoIs(reader))
            announce(now + m_dice.between(5ms, 120ms));
    } else if (type == ConfirmedPdu && !packet.destination.isBroadcast()) {
        if (const Bytes apdu = answer(reader, now); !apdu.empty())
            post(now + m_dice.between(2ms, 9ms), packet.source, apdu, *route);
    }
}

void Device::poll(Instant now, NodeId target, std::uint64_t round)
{
    // Now and then a supervisor also checks the controller's own status.
    constexpr std::uint64_t roundsPerCheck = 16;
    TagWriter request = newRequest(ReadProperty);
    if (round % roundsPerCheck == roundsPerCheck - 1) {
        request.contextObject(0, {ObjectType::Device, ObjectId::wildcard});
        request.contextNumber(1, round / roundsPerCheck % 2 == 0 ? ObjectName : SystemStatus);
    } else {
        request.contextObject(0, Objects::point(round)).contextNumber(1, PresentValue);
    }
    ask(now, target, request);
}

void Device::scan(Instant now, NodeId target, std::uint64_t round)
{
    TagWriter request = newRequest(ReadPropertyMultiple);
    const std::uint64_t count = 3 + round % 4;
    for (std::uint64_t i = 0; i < count; ++i) {
        request.contextObject(0, Objects::point(round + i));
        request.open(1).contextNumber(0, PresentValue).contextNumber(0, StatusFlags).close(1);
    }
    ask(now, target, request);
}

void Device::notify(Instant now, NodeId target, std::uint64_t round)
{
    // Process 0 with no time remaining marks a notification that nobody subscribed to.
    const ObjectId point = Objects::point(round);
    TagWriter apdu({UnconfirmedPdu, CovNotification});
    apdu.contextNumber(0, 0).contextObject(1, m_objects.device()).contextObject(2, point).contextNumber(3, 0);
    apdu.open(4);
    for (const Property property : {PresentValue, StatusFlags})
        apdu.contextNumber(0, property)
            .enclose(2, std::get<TagWriter>(m_objects.read({point, property}, now)));
    post(now, target, apdu.close(4).bytes());
}

void Device::post(Instant due, NodeId destination, const Bytes& apdu, const Route& route)
{
    Bytes data = toBytes(preamble);
    data.push_back((route.empty() ? 0 : HasDestination) | (apdu.front() == ConfirmedPdu ? ExpectsReply : 0));
    wire::append(data, route);
    if (!route.empty())
        data.push_back(fullHopCount);
    wire::append(data, apdu);
    m_outbox.post(due, destination, std::move(data));
}

void Device::announce(Instant due)
{
    TagWriter apdu({UnconfirmedPdu, IAm});
    apdu.object(m_objects.device()).number(largestApdu).enumerated(noSegmentation).number(exampleVendor);
    post(due, NodeId::broadcast(), apdu.bytes(), routeToEveryNetwork());
}

// A confirmed request cannot be broadcast. The one question for everyone is Who-Is.
void Device::ask(Instant now, NodeId target, const TagWriter& request)
{
    if (target.isBroadcast())
        post(now, target, {UnconfirmedPdu, WhoIs}, routeToEveryNetwork());
    else
        post(now, target, request.bytes());
}

TagWriter Device::newRequest(std::uint8_t service)
{
    return TagWriter({ConfirmedPdu, std::uint8_t(answerSizes.size() - 1), m_invokeId++, service});
}

bool Device::isMeantByWhoIs(wire::Reader& request) const
{
    if (!m_announces || request.atEnd())
        return m_announces;
    const auto lowest = takeNumber(request, 0);
    const auto highest = takeNumber(request, 1);
    const std::uint32_t instance = m_objects.device().instance;
    return lowest && highest && *lowest <= instance && instance <= *highest;
}

Bytes Device::answer(wire::Reader& request, Instant now) const
{
    const bool isSegmented = request.byte() & 0x08;
    const std::size_t room =
        answerSizes[std::min<std::size_t>(request.byte() & 0x0F, answerSizes.size() - 1)];
    const std::uint8_t invokeId = request.byte();
    const std::uint8_t service = request.byte();
    if (!request.ok())
        return {};
    if (isSegmented)
        return {ServerAbortPdu, invokeId, segmentationNotSupported};
    if (service != ReadProperty && service != ReadPropertyMultiple)
        return {RejectPdu, invokeId, UnrecognizedService};

    TagWriter reply({ComplexAckPdu, invokeId, service});
    const bool understood = service == ReadProperty ? readProperty(request, now, reply)
                                                    : readPropertyMultiple(request, now, reply);
    if (!understood)
        return {RejectPdu, invokeId, request.atEnd() ? MissingParameter : InvalidTag};
    if (reply.bytes().size() > room)
        return {ServerAbortPdu, invokeId, segmentationNotSupported};
    return reply.bytes();
}

bool Device::readProperty(wire::Reader& request, Instant now, TagWriter& reply) const
{
    const auto object = takeObject(request, 0);
    const auto property = takeNumber(request, 1);
    const auto index = takeNumber(request, 2);
    if (!object || !property || !request.atEnd())
        return false;

    const PropertyReference reference{m_objects.resolve(*object), *property, index};
    const auto result = m_objects.read(reference, now);
    if (const auto* error = std::get_if<ReadError>(&result)) {
        const std::uint8_t invokeId = reply.bytes()[1];
        reply = TagWriter({ErrorPdu, invokeId, ReadProperty})
                    .enumerated(error->errorClass)
                    .enumerated(error->code);
        return true;
    }
    reply.contextObject(0, reference.object).contextNumber(1, *property);
    if (index)
        reply.contextNumber(2, *index);
    reply.enclose(3, std::get<TagWriter>(result));
    return true;
}

bool Device::readPropertyMultiple(wire::Reader& request, Instant now, TagWriter& reply) const
{
    do {
        const auto asked = takeObject(request, 0);
        if (!asked || !takeOpening(request, 1))
            return false;
        const ObjectId object = m_objects.resolve(*asked);
        reply.contextObject(0, object).open(1);
        do {
            const auto property = takeNumber(request, 0);
            if (!property)
                return false;
            const auto index = takeNumber(request, 1);
            std::vector<std::uint32_t> meant;
            if (*property == All || *property == Required)
                meant = m_objects.propertiesOf(object);
            if (meant.empty())
                meant.push_back(*property);
            for (const std::uint32_t each : meant)
                appendResult({object, each, index}, now, reply);
        } while (!takeClosing(request, 1));
        reply.close(1);
    } while (!request.atEnd());
    return true;
}

void Device::appendResult(const PropertyReference& reference, Instant now, TagWriter& reply) const
{
    reply.contextNumber(2, reference.property);
    if (reference.index)
        reply.contextNumber(3, *reference.index);
    const auto result = m_objects.read(reference, now);
    if (const auto* error = std::get_if<ReadError>(&result))
        reply.open(5).enumerated(error->errorClass).enumerated(error->code).close(5);
    else
        reply.enclose(4, std::get<TagWriter>(result));
}

} // namespace arcscope::emulator::bacnet
