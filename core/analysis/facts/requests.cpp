#include "core/analysis/facts/requests.h"

#include "core/analysis/facts/fingerprint.h"

namespace arcscope::analysis {

using decode::bacnet::PduType;

namespace {

constexpr std::size_t mostDeadlines = 1 << 18;
constexpr Duration quickestRetry = 1s;

// A reply may take another router than its request, so a remote device is known by its own address.
struct Party {
    arcnet::NodeId node;
    std::optional<std::uint16_t> network;
    ByteView address;
};

std::uint64_t transactionKey(const Party& client, const Party& server, std::uint8_t invokeId)
{
    Fingerprint key;
    for (const Party& party : {client, server}) {
        if (party.network)
            key.add(0x10000 + *party.network).add(party.address);
        else
            key.add(party.node.value());
    }
    return key.add(invokeId).value();
}

Party senderOf(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    return {packet.source(), facts.sourceNetwork, facts.sourceAddress};
}

Party receiverOf(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    return {packet.destination(), facts.destinationNetwork, facts.destinationAddress};
}

} // namespace

void Requests::add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    if (!facts.invokeId || !facts.type)
        return;
    const bool eitherSide = facts.type == PduType::SegmentAck || facts.type == PduType::Abort;
    if (facts.type == PduType::ConfirmedRequest) {
        addRequest(moment, packet, facts);
    } else if (!eitherSide || facts.fromServer) {
        addReply(moment, packet, facts);
    } else if (facts.type == PduType::Abort) { // the client has withdrawn it
        m_pending.erase(transactionKey(senderOf(packet, facts), receiverOf(packet, facts), *facts.invokeId));
    }
}

void Requests::addRequest(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    if (packet.destination().isBroadcast() || facts.damaged)
        return;
    const std::uint64_t key =
        transactionKey(senderOf(packet, facts), receiverOf(packet, facts), *facts.invokeId);
    const auto [entry, isNew] =
        m_pending.try_emplace(key,
                              Pending{moment, moment.time, packet.source(), packet.destination(),
                                      facts.destinationNetwork.has_value()});
    Pending& request = entry->second;
    if (isNew) {
        m_deadlines.push_back({key, moment});
        if (m_deadlines.size() > mostDeadlines) { // too soon to call it unanswered
            m_pending.erase(m_deadlines.front().key);
            m_deadlines.pop_front();
        }
    } else if (!facts.segmented && packet.source() == request.asker) {
        ++request.copies;
        request.retries += moment.time - std::exchange(request.latest, moment.time) >= quickestRetry ? 1 : 0;
    }
}

void Requests::addReply(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    const auto entry =
        m_pending.find(transactionKey(receiverOf(packet, facts), senderOf(packet, facts), *facts.invokeId));
    Answering& node = m_nodes[(entry == m_pending.end() ? packet.source() : entry->second.server).value()];
    node.lastReply = moment.time;
    node.missedInRow = 0;
    if (entry == m_pending.end()) {
        node.strayReplies += facts.segmented || facts.type == PduType::SegmentAck ? 0 : 1;
        return;
    }
    ++node.answered;
    if (entry->second.retries > 0)
        miss(entry->second, entry->second.retries);
    m_pending.erase(entry);
}

void Requests::advance(Timestamp now)
{
    while (!m_deadlines.empty() && m_deadlines.front().asked.time + m_replyTime <= now)
        expireOldest();
}

void Requests::expireOldest()
{
    const Deadline deadline = m_deadlines.front();
    m_deadlines.pop_front();
    const auto entry = m_pending.find(deadline.key);
    if (entry == m_pending.end() || entry->second.first != deadline.asked)
        return;
    miss(entry->second, entry->second.copies);
    m_pending.erase(entry);
}

void Requests::forgetSince(Timestamp time)
{
    for (; !m_deadlines.empty() && m_deadlines.back().asked.time >= time; m_deadlines.pop_back())
        m_pending.erase(m_deadlines.back().key);
}

void Requests::miss(const Pending& request, std::uint32_t count)
{
    Answering& node = m_nodes[request.server.value()];
    node.missed.add(request.first, count);
    node.retries += request.retries;
    node.routed += request.routed ? count : 0;
    node.askers.insert(request.asker);
    if (request.first.time > node.lastReply) {
        node.missedInRow += count;
        node.mostMissedInRow = std::max(node.mostMissedInRow, node.missedInRow);
    }
}

} // namespace arcscope::analysis
