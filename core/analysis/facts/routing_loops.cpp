#include "core/analysis/facts/routing_loops.h"

#include "core/analysis/facts/fingerprint.h"

namespace arcscope::analysis {

namespace {

constexpr Duration slowestHop = 5s;
constexpr std::size_t maxLoopNetworks = 16;

} // namespace

void RoutingLoops::add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    if (!facts.hopCount || !facts.destinationNetwork)
        return;
    Fingerprint print;
    print.add(*facts.destinationNetwork).add(facts.destinationAddress);
    print.add(facts.sourceNetwork.value_or(0)).add(facts.sourceAddress);
    const std::uint64_t key = print.add(facts.networkMessage.value_or(0xFF)).add(facts.apdu).value();

    Message& message = m_recent[(key ^ key >> 32) % m_recent.size()];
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
