#include "core/analysis/facts/routing_loops.h"

#include "core/analysis/facts/fingerprint.h"

namespace arcscope::analysis {

namespace {

constexpr Duration slowestHop = 5s;
constexpr std::size_t maxLoopNetworks = 16;

} // namespace

// The first router gives a message from this ring the ring's network number, and its node's ID as the
// address.
void RoutingLoops::addBroadcast(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    const std::array node{packet.source().value()};
    Fingerprint print;
    print.add(facts.sourceNetwork ? facts.sourceAddress : ByteView(node))
        .add(facts.networkMessage.value_or(0xFF));
    const std::uint64_t key = print.add(facts.apdu).value();
    const std::uint8_t hopCount = facts.hopCount.value_or(0);
    Broadcast& first = entryOf(m_broadcasts, key);
    const bool comesBack = first.key == key && moment.time <= first.time + slowestHop
        && hopCount < first.hopCount && facts.sourceNetwork
        && first.sourceNetwork.value_or(*facts.sourceNetwork) == facts.sourceNetwork;
    if (!comesBack) {
        first = {key, moment.time, facts.sourceNetwork, hopCount};
        return;
    }

    // A device one router away may have the same address as a node, and ask the same at the same time.
    const bool namesItsSender = facts.device || first.sourceNetwork;
    if (!namesItsSender && first.hopCount - hopCount < 2)
        return;
    m_echoes.seen.add(moment);
    m_echoes.isCertain |= namesItsSender;
    m_echoes.routers.insert(packet.source());
    if (m_echoes.networks.size() < maxLoopNetworks)
        m_echoes.networks.insert(facts.sourceNetwork.value_or(0));
}

void RoutingLoops::add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    if (!facts.hopCount || !facts.destinationNetwork)
        return;
    if (packet.destination().isBroadcast() && facts.destinationNetwork == decode::bacnet::everyNetwork)
        addBroadcast(moment, packet, facts);
    Fingerprint print;
    print.add(*facts.destinationNetwork).add(facts.destinationAddress);
    print.add(facts.sourceNetwork.value_or(0)).add(facts.sourceAddress);
    const std::uint64_t key = print.add(facts.networkMessage.value_or(0xFF)).add(facts.apdu).value();

    Message& message = entryOf(m_recent, key);
    const std::uint8_t hopCount = *facts.hopCount;
    const bool startsAgain = hopCount >= message.firstHopCount && (message.counted || message.falls == 0);
    if (message.key != key || moment.time > message.lastFall + slowestHop || startsAgain) {
        message = {key, moment, moment.time, packet.source(), hopCount, hopCount};
        return;
    }
    if (hopCount >= message.hopCount)
        return;

    message.hopCount = hopCount;
    message.lastFall = moment.time;
    message.cameRound |= message.routers.contains(packet.source()) || packet.source() == message.firstSender;
    message.routers.insert(packet.source());
    if (++message.falls < m_minFalls || !message.cameRound)
        return;

    if (!std::exchange(message.counted, true)) {
        m_found.messages.add(message.first);
        m_found.packets += message.falls;
        for (const arcnet::NodeId router : message.routers.ids())
            m_found.routers.insert(router);
        if (m_found.networks.size() < maxLoopNetworks)
            m_found.networks.insert(*facts.destinationNetwork);
    }
    ++m_found.packets;
    m_found.routers.insert(packet.source());
    m_found.maxHops = std::max(m_found.maxHops, message.firstHopCount - hopCount);
}

} // namespace arcscope::analysis
