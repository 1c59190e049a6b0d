#include "device/emulator/software/bacnet_device.h"

namespace arcscope::emulator::bacnet {

using arcnet::NodeId;
using decode::bacnet::ConfirmedService;
using decode::bacnet::PduType;
using decode::bacnet::Remote;
using decode::bacnet::UnconfirmedService;
using enum decode::bacnet::Property;

namespace {

enum PduFlag : std::uint8_t {
    Segmented = 0x08,
    MoreFollows = 0x04,
    AcceptsSegments = 0x02,
    FromServer = 0x01
};
constexpr std::size_t replyHeaderSize = 3, segmentHeaderSize = 5;

// A request gives the largest answer that it takes as an index into these.
constexpr std::array<std::size_t, 3> answerSizes{50, 128, largestApdu};

decode::bacnet::Address everyone()
{
    return {NodeId::broadcast(), Remote{decode::bacnet::everyNetwork}};
}

TagWriter unconfirmed(UnconfirmedService service)
{
    return TagWriter({pduByte(PduType::UnconfirmedRequest), std::uint8_t(service)});
}

void askFor(TagWriter& request, ObjectId object, std::initializer_list<std::uint32_t> properties)
{
    request.contextObject(0, object).open(1);
    for (const std::uint32_t property : properties)
        request.contextNumber(0, property);
    request.close(1);
}

} // namespace

Device::Device(const BacnetDeviceSpec& spec, Dice dice, Outbox& outbox)
    : m_spec(spec)
    , m_outbox(outbox)
    , m_dice(dice)
    , m_objects(spec, m_dice.next())
{
}

void Device::start(Instant now)
{
    m_invokeId = 0;
    m_transfer = {};
    m_objects.forgetWrites();
    if (m_spec.announces)
        announce(now + m_dice.between(50ms, 400ms));
}

void Device::receive(Instant now, const Received& received)
{
    const std::optional<Remote>& destination = received.npdu.destination;
    const bool isToIt = destination == m_spec.place && (destination || !received.isBroadcast);
    const bool isToItsNetwork =
        destination == (m_spec.place ? std::optional(Remote{m_spec.place->network}) : std::nullopt);
    if (received.npdu.isNetworkMessage || !m_spec.answers
        || !(isToIt || isToItsNetwork || received.isForEveryNetwork()))
        return;
    wire::Reader reader(received.content);
    const Address client{received.sender, received.npdu.source};
    const auto type = PduType(received.content.front() >> 4);
    if (type == PduType::UnconfirmedRequest) {
        reader.byte();
        if (UnconfirmedService(reader.byte()) == UnconfirmedService::WhoIs && isMeantByWhoIs(reader))
            announce(now + m_dice.between(5ms, 120ms));
    } else if (type == PduType::ConfirmedRequest && isToIt) {
        answer(now, client, reader);
    } else if (type == PduType::SegmentAck && isToIt) {
        continueTransfer(now, client, reader);
    }
}

void Device::post(Instant due, const Address& to, const Bytes& apdu)
{
    encode::Npdu npdu{to.remote, m_spec.place};
    npdu.hopCount -= m_spec.place ? 1 : 0;
    m_outbox.post(due, to.node, encode::bacnetPacket(npdu, apdu));
}

void Device::announce(Instant due)
{
    TagWriter apdu = unconfirmed(UnconfirmedService::IAm);
    apdu.object(m_objects.device())
        .number(largestApdu)
        .enumerated(m_objects.segmentation())
        .number(exampleVendor);
    post(due, everyone(), apdu.bytes());
}

bool Device::isMeantByWhoIs(wire::Reader& request) const
{
    if (!m_spec.announces || request.atEnd())
        return m_spec.announces;
    const auto lowest = takeNumber(request, 0);
    const auto highest = takeNumber(request, 1);
    const std::uint32_t instance = m_objects.device().instance;
    return lowest && highest && *lowest <= instance && instance <= *highest;
}

void Device::answer(Instant now, const Address& client, wire::Reader& request)
{
    const std::uint8_t flags = request.byte();
    const std::size_t room =
        answerSizes[std::min<std::size_t>(request.byte() & 0x0F, answerSizes.size() - 1)];
    const std::uint8_t invokeId = request.byte();
    const Request asked{invokeId, ConfirmedService(request.byte()), request};
    if (!request.ok())
        return;
    const Instant due = now + m_spec.replyTime + m_dice.between(2ms, 9ms);
    const Bytes cannotSegment{pduByte(PduType::Abort, FromServer), invokeId,
                              std::uint8_t(decode::bacnet::AbortReason::SegmentationNotSupported)};
    if (flags & Segmented)
        return post(due, client, cannotSegment);
    if (asked.service == ConfirmedService::ReadPropertyMultiple && !m_spec.readsMultiple)
        return post(due, client, rejection(asked, decode::bacnet::RejectReason::UnrecognizedService));

    Bytes reply = carryOut(asked, m_objects, now);
    if (reply.size() <= room)
        return post(due, client, reply);
    constexpr std::size_t maxSegments = 64;
    const std::size_t segmentSize = room - segmentHeaderSize;
    if (!m_spec.segments || !(flags & AcceptsSegments) || reply.size() > maxSegments * segmentSize)
        return post(due, client, cannotSegment);
    m_transfer = {client, std::move(reply), segmentSize};
    postSegment(due, 0);
}

// It proposes a window of one segment, and so sends the next for each acknowledgement (ASHRAE 135, 5.4.5).
void Device::continueTransfer(Instant now, const Address& client, wire::Reader& acknowledgement)
{
    const ByteView fields = acknowledgement.take(3);
    if (!fields.empty() && !m_transfer.apdu.empty() && client == m_transfer.client
        && fields[1] == m_transfer.apdu[1])
        postSegment(now + m_dice.between(2ms, 9ms), fields[2] + std::size_t(1));
}

void Device::postSegment(Instant due, std::size_t number)
{
    const auto& [client, apdu, size] = m_transfer;
    const std::size_t start = replyHeaderSize + number * size;
    if (start >= apdu.size())
        return;
    const bool isLast = start + size >= apdu.size();
    Bytes segment{pduByte(PduType::ComplexAck, Segmented | (isLast ? 0 : MoreFollows)), apdu[1],
                  std::uint8_t(number), 1, apdu[2]};
    wire::append(segment, ByteView(apdu).subspan(start, std::min(size, apdu.size() - start)));
    post(due, client, segment);
}

void Device::send(Instant now, const TrafficSpec& traffic, std::uint64_t round)
{
    using enum TrafficSpec::Kind;
    const Address target{traffic.to, traffic.via};
    if (traffic.kind == BacnetCov)
        return post(now, target,
                    notification(traffic.object.value_or(Objects::polledPoint(round)), now).bytes());

    const TagWriter request = traffic.kind == BacnetScan ? scan(round)
        : traffic.kind == BacnetWalk                     ? walk(round)
        : traffic.kind == BacnetWrite                    ? write(traffic)
                                                         : poll(traffic.object, round);
    // A confirmed request cannot be broadcast. The one question for everyone is Who-Is.
    if (target.isOneDevice())
        post(now, target, request.bytes());
    else
        post(now, everyone(), unconfirmed(UnconfirmedService::WhoIs).bytes());
}

TagWriter Device::newRequest(ConfirmedService service)
{
    return TagWriter({pduByte(PduType::ConfirmedRequest), std::uint8_t(answerSizes.size() - 1), m_invokeId++,
                      std::uint8_t(service)});
}

TagWriter Device::poll(std::optional<ObjectId> object, std::uint64_t round)
{
    // Now and then a supervisor also checks the controller's own status.
    constexpr std::uint64_t roundsPerCheck = 16;
    TagWriter request = newRequest(ConfirmedService::ReadProperty);
    if (!object && round % roundsPerCheck == roundsPerCheck - 1) {
        request.contextObject(0, ObjectId::anyDevice());
        request.contextNumber(1, round / roundsPerCheck % 2 == 0 ? ObjectName : SystemStatus);
    } else {
        request.contextObject(0, object.value_or(Objects::polledPoint(round)));
        request.contextNumber(1, object && object->type == ObjectType::Device ? ObjectName : PresentValue);
    }
    return request;
}

TagWriter Device::scan(std::uint64_t round)
{
    TagWriter request = newRequest(ConfirmedService::ReadPropertyMultiple);
    for (std::uint64_t i = 0; i < 3 + round % 4; ++i)
        askFor(request, Objects::polledPoint(round + i), {PresentValue, StatusFlags});
    return request;
}

// As a workstation learns a controller: its device, and then each point with its name.
TagWriter Device::walk(std::uint64_t round)
{
    TagWriter request = newRequest(ConfirmedService::ReadPropertyMultiple);
    const std::uint64_t step = round % (Objects::usualPointCount() + 1);
    if (step == 0)
        askFor(request, ObjectId::anyDevice(), {ObjectName, ModelName, VendorIdentifier});
    else
        askFor(request, Objects::usualPoint(step - 1),
               {ObjectName, Units, PresentValue, StatusFlags, Reliability, PriorityArray, RelinquishDefault});
    return request;
}

TagWriter Device::write(const TrafficSpec& traffic)
{
    const ObjectId object = traffic.object.value_or(ObjectId());
    TagWriter request = newRequest(ConfirmedService::WriteProperty);
    request.contextObject(0, object).contextNumber(1, PresentValue).open(3);
    if (!traffic.value)
        request.null();
    else if (Objects::isBinary(object))
        request.enumerated(*traffic.value != 0 ? 1 : 0);
    else
        request.real(*traffic.value);
    request.close(3);
    if (traffic.priority)
        request.contextNumber(4, std::uint32_t(*traffic.priority));
    return request;
}

// Process 0 with no time remaining marks a notification that nobody subscribed to.
TagWriter Device::notification(ObjectId point, Instant now) const
{
    TagWriter apdu = unconfirmed(UnconfirmedService::CovNotification);
    apdu.contextNumber(0, 0)
        .contextObject(1, m_objects.device())
        .contextObject(2, point)
        .contextNumber(3, 0)
        .open(4);
    for (const std::uint32_t property : {PresentValue, StatusFlags}) {
        if (const auto value = m_objects.read({point, property}, now);
            std::holds_alternative<TagWriter>(value))
            apdu.contextNumber(0, property).enclose(2, std::get<TagWriter>(value));
    }
    return apdu.close(4);
}

} // namespace arcscope::emulator::bacnet
