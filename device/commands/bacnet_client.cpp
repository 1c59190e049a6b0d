#include "device/commands/bacnet_client.h"

#include "core/base/tr.h"

namespace arcscope::commands {

using arcnet::NodeId;
using decode::bacnet::PduType;

namespace {

// The standard's usual values.
constexpr Duration replyTimeout = 3s;
constexpr int maxTries = 3;
constexpr int maxSegments = 64;

constexpr Duration shortestPause = 50ms;
constexpr int pauseToLineTime = 4; // so that reading takes a fifth of the line at most

constexpr Duration quietAfterAnswers = 2s;
constexpr Duration longestDiscovery = 15s;

} // namespace

QString BacnetReply::problem() const
{
    if (outcome.result == points::Outcome::Result::Refused) {
        return (isFromDevice() ? Tr::tr("The device refused: %1.") : Tr::tr("The router refused: %1."))
            .arg(outcome.reason);
    }
    if (isAnswer())
        return {};
    return controller::wentOut(delivery) ? Tr::tr("No reply came, after %1 tries.").arg(maxTries)
                                         : controller::describe(delivery);
}

BacnetClient::BacnetClient(Station& station, points::Collector& collector, std::stop_token stop)
    : m_station(station)
    , m_context(station.context())
    , m_collector(collector)
    , m_stop(std::move(stop))
    , m_listener(m_context.packetListeners.insert(m_context.packetListeners.end(),
                                                  std::bind_front(&BacnetClient::hear, this)))
    , m_clockOffset(std::chrono::system_clock::now().time_since_epoch() - m_context.now().time_since_epoch())
{
    // So that a late reply to the client before this one is unlikely to fit.
    m_transaction.invokeId = std::uint8_t(m_context.now().time_since_epoch() / shortestPause);
}

BacnetClient::~BacnetClient()
{
    m_context.packetListeners.erase(m_listener);
}

Task<BacnetReply> BacnetClient::read(points::Address device, requests::Read request)
{
    const auto invokeId = std::uint8_t(m_transaction.invokeId + 1);
    for (int tries = 0; tries < maxTries; ++tries) {
        co_await m_context.scheduler.until([this] { return isStopped(); }, m_nextRequest);
        m_transaction = {device, request, invokeId};
        if (isStopped())
            break;
        const Instant start = m_context.now();
        m_lineTime = {};
        co_await attempt();

        // A device that takes long gets as long for itself.
        const Duration took = m_transaction.isOver ? m_context.now() - start : 0s;
        m_nextRequest = m_context.now() + std::max({shortestPause, pauseToLineTime * m_lineTime, took});
        if (m_transaction.isOver)
            break;
    }
    m_transaction.isOver = true;
    co_return m_transaction.reply;
}

Task<BacnetReply> BacnetClient::readWhole(points::Address device, points::PropertyReference property,
                                          Progress progress)
{
    requests::Read request{property, {}, true};
    const BacnetReply whole = co_await read(device, request);

    // Some devices say nothing, or give an error, where they should abort. Every device has an object list.
    const bool mayBeTooLong = whole.type == PduType::Abort
        || (!whole.isAnswer() && property.property == decode::bacnet::ObjectList);
    if (!mayBeTooLong || property.index)
        co_return whole;
    request.first.index = 0;
    BacnetReply reply = co_await read(device, request);
    const double count = reply.value.value_or(points::Datum()).number().value_or(-1);
    if (!(count >= 0 && count <= points::Directory::maxPoints))
        co_return whole;

    std::vector<points::Datum> elements;
    std::vector<points::ObjectId> objects;
    while (elements.size() < std::size_t(count)) {
        request.first.index = std::uint32_t(elements.size() + 1);
        reply = co_await read(device, request);
        if (!reply.value)
            break;
        elements.push_back(*reply.value);
        objects.insert(objects.end(), reply.objects.begin(), reply.objects.end());
        if (progress)
            progress(std::size_t(count));
    }
    if (reply.value)
        reply.value = points::Datum(std::move(elements));
    reply.objects = std::move(objects);
    co_return reply;
}

Task<> BacnetClient::attempt()
{
    Transaction& now = m_transaction;
    Bytes packet = requests::read(now.device.remote, now.invokeId, now.request);
    for (int packets = 0; packets <= 2 * maxSegments && !isStopped(); ++packets) {
        const controller::SendOutcome sent = co_await m_station.sender().send(now.device.node, packet);
        now.reply.delivery = sent.result;
        if (!controller::wentOut(sent.result))
            co_return;
        co_await m_context.scheduler.until(
            [&] { return now.isOver || now.segmentToAcknowledge || isStopped(); },
            m_context.now() + replyTimeout);
        const std::optional<std::uint8_t> segment = std::exchange(now.segmentToAcknowledge, std::nullopt);
        if (!segment)
            co_return;
        packet = requests::segmentAck(now.device.remote, now.invokeId, *segment);
        co_await m_context.scheduler.sleep(pauseToLineTime * std::exchange(m_lineTime, 0s));
    }
}

Task<> BacnetClient::discover(NodeId node, Bytes question)
{
    for (int tries = 0; tries < maxTries && !isStopped(); ++tries) {
        const controller::SendOutcome sent = co_await m_station.sender().send(node, question);
        if (controller::wentOut(sent.result))
            break;
    }
    const Instant end = m_context.now() + longestDiscovery;
    m_lastAnnouncement = m_context.now();
    while (!isStopped() && m_context.now() < std::min(end, m_lastAnnouncement + quietAfterAnswers))
        co_await m_context.scheduler.sleep(100ms);
}

void BacnetClient::hear(NodeId source, NodeId destination, ByteView data)
{
    const NodeId own = m_context.ring.id;
    if (source != own && destination != own && !destination.isBroadcast())
        return;
    if (!destination.isBroadcast())
        m_lineTime += m_context.timing().exchange(data.size(), false);
    if (source == own)
        return;

    Bytes frame{source.value(), destination.value()};
    frame.insert(frame.end(), data.begin(), data.end());
    const trace::Record record{.number = ++m_packets,
                               .time = Timestamp(m_context.now().time_since_epoch() + m_clockOffset),
                               .frame = frame,
                               .originalLength = std::uint32_t(frame.size())};
    const decode::Decoded decoded = m_decoder.decode(record);
    if (!decoded.bacnet || decoded.bacnet->damaged)
        return;
    m_collector.add(decoded);
    if (decoded.bacnet->unconfirmedService == decode::bacnet::UnconfirmedService::IAm
        || decoded.bacnet->networkMessage)
        m_lastAnnouncement = m_context.now();
    if (destination == own && !m_transaction.isOver && answersTransaction(decoded))
        takeReply(decoded);
}

bool BacnetClient::answersTransaction(const decode::Decoded& decoded) const
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    const auto& [device, request] = std::tie(m_transaction.device, m_transaction.request);
    if (facts.networkMessage == std::uint8_t(decode::bacnet::NetworkMessage::Reject))
        return device.remote
            && std::ranges::count(listedNetworks(decoded.dissection), device.remote->network) > 0;
    if (facts.type < PduType::ComplexAck || facts.type == PduType::SegmentAck
        || facts.invokeId != m_transaction.invokeId || facts.sender(decoded.record) != device
        || facts.confirmedService.value_or(request.service()) != request.service())
        return false;
    const bool isAnyObject = request.first.object.instance == points::ObjectId::wildcard;
    return !facts.object
        || ((isAnyObject || facts.object == request.first.object)
            && (!request.more.empty() || facts.property == request.first.property));
}

void BacnetClient::takeReply(const decode::Decoded& decoded)
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    Transaction& now = m_transaction;
    if (facts.segmented) {
        now.segments += facts.segmentNumber == now.segments ? 1 : 0;
        if (now.segments > 0)
            now.segmentToAcknowledge = std::uint8_t(now.segments - 1);
        if (!decoded.context.message)
            return;
    }
    now.isOver = true;
    now.reply.outcome = points::outcomeOf(facts, 0);
    now.reply.type = facts.type;
    std::vector<points::PropertyValue> properties;
    points::listProperties(decoded.dissection, properties);
    if (properties.empty() || properties.front().error)
        return;
    now.reply.value.emplace(decoded.dissection, properties.front().items);
    for (const decode::Value& item : properties.front().items) {
        if (item.field == decode::Field::ApduObject)
            now.reply.objects.push_back(points::ObjectId::unpack(item.number));
    }
}

} // namespace arcscope::commands
