#include "core/analysis/facts/requests.h"

#include <ranges>

namespace arcscope::analysis {

using decode::bacnet::PduType;

namespace {

constexpr std::size_t maxPending = 1 << 18;
constexpr std::size_t maxMissesOfDevice = 256;
constexpr std::size_t maxRoutedDevices = 4096;
constexpr Duration quickestRetry = 1s;
constexpr Duration promptReply = 400ms;

// What a router passes on after it has dropped the first byte begins with the invoke ID and the service.
bool lacksFirstByte(const Answering& sender, const trace::Record& packet, ByteView apdu)
{
    const ByteView rest(apdu.data(), packet.frame.data() + packet.frame.size());
    return sender.isAwaited && !packet.destination().isBroadcast() && rest.size() >= 2
        && std::ranges::equal(rest.first(2), sender.awaited);
}

// A short reply that answers nothing, and has more bytes after it, is the remains of something else.
bool hasSurplus(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    const bool isShort = facts.type == PduType::SimpleAck || facts.type == PduType::SegmentAck
        || facts.type >= PduType::Reject;
    return isShort && facts.apdu.data() + facts.apdu.size() != packet.frame.data() + packet.frame.size();
}

// What a vendor puts into a private transfer is the vendor's business.
bool isMalformed(const decode::Decoded& decoded)
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    return facts.damaged && decoded.dissection.damage() != decode::Damage::CutByCapture
        && facts.confirmedService != decode::bacnet::ConfirmedService::PrivateTransfer
        && facts.unconfirmedService != decode::bacnet::UnconfirmedService::PrivateTransfer;
}

} // namespace

Requests::Requests(const Thresholds& thresholds)
    : m_replyTime(thresholds.replyTime)
    , m_slowReply(thresholds.slowReply)
{
    for (const arcnet::NodeId id : arcnet::NodeId::all())
        m_nodes[id.value()].device.node = id;
}

// Null for a whole network, and when there is no more room.
Answering* Requests::deviceAt(arcnet::NodeId node, std::optional<std::uint16_t> network, ByteView mac)
{
    if (!network || network == decode::bacnet::everyNetwork)
        return node.isBroadcast() ? nullptr : &m_nodes[node.value()];
    const decode::bacnet::Address address{node, decode::bacnet::Remote::of(*network, mac)};
    if (const auto found = m_routed.find(address); found != m_routed.end())
        return &found->second;
    if (mac.empty() || node.isBroadcast() || m_routed.size() == maxRoutedDevices)
        return nullptr;
    return &m_routed.emplace(address, Answering{address}).first->second;
}

std::vector<const Answering*> Requests::devices() const
{
    std::vector<const Answering*> all;
    for (const Answering& device : m_nodes) {
        if (device.sent > 0 || !device.missed.empty())
            all.push_back(&device);
    }
    for (const auto& [address, device] : m_routed)
        all.push_back(&device);
    return all;
}

std::uint64_t Requests::waitingFor(const Answering& device) const
{
    std::uint64_t count = 0;
    for (const Pending& each : m_pending)
        count += each.isOpen && each.server == &device ? each.copies : 0;
    return count;
}

void Requests::add(Moment moment, const decode::Decoded& decoded)
{
    const trace::Record& packet = decoded.record;
    const decode::BacnetFacts& facts = *decoded.bacnet;
    Pending* request = find(decoded.context.openRequest);
    Answering* sender = deviceAt(packet.source(), facts.sourceNetwork, facts.sourceAddress);
    if (!sender && request) // so that a reply still counts
        sender = request->server;
    if (!sender)
        return;
    ++sender->sent;
    const bool standsAlone =
        decoded.context.openRequest == 0 && !facts.apdu.empty() && !decoded.context.datagram;
    const bool isCut = standsAlone && lacksFirstByte(*sender, packet, facts.apdu);
    if (isCut || isMalformed(decoded) || (standsAlone && !facts.damaged && hasSurplus(packet, facts))) {
        sender->malformed.add(moment);
        sender->cutReplies += isCut ? 1 : 0;
        if (standsAlone)
            return;
    }
    if (!facts.invokeId || !facts.type)
        return;
    const bool eitherSide = facts.type == PduType::SegmentAck || facts.type == PduType::Abort;
    if (facts.type == PduType::ConfirmedRequest)
        addRequest(moment, packet, facts, request);
    else if (!eitherSide || facts.fromServer)
        addReply(moment, *sender, facts, request);
    else if (facts.type == PduType::Abort && request) // the client has withdrawn it
        request->isOpen = false;
}

// Null unless that request is still waiting.
Requests::Pending* Requests::find(trace::RecordNumber number)
{
    if (number == 0 || m_pending.empty())
        return nullptr;
    const auto found = m_pending.back().first.record <= number
        ? m_pending.end() - 1 // most replies follow at once
        : std::ranges::lower_bound(m_pending, number, {},
                                   [](const Pending& each) { return each.first.record; });
    if (found->first.record != number)
        return nullptr;
    if (found->repeats != 0)
        return find(found->repeats);
    return found->isOpen ? &*found : nullptr;
}

// A router may hand a request from this ring to the proper router, whose reply goes straight to the client.
bool Requests::isPassedOn(const Answering& server, const decode::BacnetFacts& facts) const
{
    constexpr std::size_t latest = 16;
    if (!server.device.remote || facts.sourceAddress.size() != 1)
        return false;
    return std::ranges::any_of(
        m_pending | std::views::reverse | std::views::take(latest), [&](const Pending& each) {
            return each.isOpen && each.asker.value() == facts.sourceAddress[0] && each.server != &server
                && each.server->device.remote == server.device.remote
                && each.server->awaited[0] == facts.invokeId;
        });
}

void Requests::addRequest(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts,
                          Pending* earlier)
{
    Answering* server = earlier
        ? earlier->server
        : deviceAt(packet.destination(), facts.destinationNetwork, facts.destinationAddress);
    if (!server || (!earlier && (facts.damaged || isPassedOn(*server, facts))))
        return;
    const auto service = facts.confirmedService.value_or(decode::bacnet::ConfirmedService());
    server->awaited = {facts.invokeId.value_or(0), std::uint8_t(service)};
    server->isAwaited = true;
    if (earlier && !facts.segmented && !facts.damaged && packet.source() == earlier->asker) {
        ++earlier->copies;
        earlier->retries +=
            moment.time - std::exchange(earlier->latest, moment.time) >= quickestRetry ? 1 : 0;
    }
    m_pending.push_back({moment, earlier ? earlier->first.record : 0, !earlier, moment.time, packet.source(),
                         server, service});
    if (m_pending.size() > maxPending) // too soon to call it unanswered
        m_pending.pop_front();
}

void Requests::addReply(Moment moment, Answering& sender, const decode::BacnetFacts& facts, Pending* request)
{
    Answering& device = request ? *request->server : sender;
    device.isAwaited = false;
    device.lastReply = moment.time;
    for (auto each = device.latest.rbegin(); each != device.latest.rend() && !each->nextReply; ++each)
        each->nextReply = moment.time;
    device.missedInRow = device.requestsInRow = 0;
    if (!request) {
        device.strayReplies += facts.segmented || facts.type == PduType::SegmentAck ? 0 : 1;
        return;
    }
    ++device.answered;
    device.slowestReply = std::max(device.slowestReply, moment.time - request->latest);

    // A reply that follows a retry at once shows that the first request was lost. A late one shows a slow
    // device.
    const bool isLate = request->retries > 0 && moment.time - request->latest > promptReply;
    const Duration time = moment.time - (isLate ? request->first.time : request->latest);
    device.times.add(time);
    if (time >= m_slowReply)
        device.slowReplies.add(moment);
    device.refusals.add(moment, request->service, request->asker, facts);
    if (facts.type == PduType::SimpleAck
        && request->service == decode::bacnet::ConfirmedService::DeviceCommunicationControl)
        device.control = {moment.time, request->asker};
    if (request->retries > 0 && !isLate)
        miss(*request, request->retries);
    request->isOpen = false;
}

// Any request has some spell within its time to be answered, so only the time in which replies really come
// counts. A client that asks again has not had the reply either.
bool Requests::mayHaveMissedReply(const Pending& request, const measure::DeafSpells& deafSpells) const
{
    const Answering& device = *request.server;
    const Duration longest = deafSpells.beat() / 4;
    const Duration wait = device.answered == 0 ? longest / 2 : std::min(device.slowestReply, longest);
    return request.retries == 0 && deafSpells.overlap(request.latest, request.latest + wait);
}

void Requests::advance(Timestamp now, const measure::DeafSpells& deafSpells)
{
    for (; !m_pending.empty() && m_pending.front().first.time + m_replyTime <= now; m_pending.pop_front()) {
        if (m_pending.front().isOpen && !mayHaveMissedReply(m_pending.front(), deafSpells))
            miss(m_pending.front(), m_pending.front().copies);
    }
}

void Requests::forgetSince(Timestamp time)
{
    while (!m_pending.empty() && m_pending.back().first.time >= time)
        m_pending.pop_back();
}

void Requests::miss(const Pending& request, std::uint32_t count)
{
    Answering& device = *request.server;
    device.missed.add(request.first, count);
    device.retries += request.retries;
    device.askers.insert(request.asker);
    const bool isInRow = request.first.time > device.lastReply;
    if (isInRow && device.control && device.control->first == device.lastReply)
        device.silencedBy = device.control;
    device.latest.push_back(
        {request.first, request.asker, count, isInRow ? std::nullopt : std::optional(device.lastReply)});
    if (device.latest.size() > maxMissesOfDevice)
        device.latest.pop_front();
    if (isInRow) {
        device.missedInRow += count;
        device.maxRequestsInRow = std::max(device.maxRequestsInRow, ++device.requestsInRow);
    }
}

} // namespace arcscope::analysis
