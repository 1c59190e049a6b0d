#include "core/analysis/facts/routes.h"

#include "core/analysis/facts/fingerprint.h"

namespace arcscope::analysis {

using decode::bacnet::NetworkMessage;

namespace {

constexpr std::size_t maxNetworks = 4096;
constexpr std::size_t maxRoutersOfNetwork = 16;
constexpr Duration slowestCopy = 2s;

void noteRouter(RoutedNetwork& network, Moment moment, arcnet::NodeId router)
{
    auto claim = std::ranges::find(network.routers, router, &Claim::node);
    if (claim == network.routers.end() && network.routers.size() == maxRoutersOfNetwork)
        return;
    if (claim == network.routers.end())
        claim = network.routers.insert(claim, {router});
    claim->seen.add(moment);
}

} // namespace

RoutedNetwork* Routes::networkOf(std::uint16_t number)
{
    return m_networks.size() < maxNetworks || m_networks.contains(number) ? &m_networks[number] : nullptr;
}

void Routes::add(Moment moment, const decode::Decoded& decoded)
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    const arcnet::NodeId source = decoded.record.source();
    if (facts.damaged)
        return;
    if (facts.sourceNetwork)
        addCarried(moment, source, facts);
    const bool announces = facts.networkMessage == std::uint8_t(NetworkMessage::IAmRouter);
    const bool rejects = facts.networkMessage == std::uint8_t(NetworkMessage::Reject);
    const bool numbersRing = facts.networkMessage == std::uint8_t(NetworkMessage::NetworkNumberIs);
    if (!announces && !rejects && !numbersRing)
        return;
    for (const std::uint16_t number : listedNetworks(decoded.dissection)) {
        RoutedNetwork* network = networkOf(number);
        if (network && announces) {
            noteRouter(*network, moment, source);
            network->announcers.insert(source);
        } else if (network && numbersRing) {
            network->ringClaim = network->ringClaim.value_or(Claim{source});
            network->ringClaim->seen.add(moment);
        } else if (network && facts.reason != decode::bacnet::noRouteToNetwork) {
            network->refused.add(moment);
            network->refusal = facts.failureName();
        } else if (network) {
            network->rejected.add(moment);
            network->rejecters.insert(source);
            network->senders.insert(decoded.record.destination());
        }
    }
}

void Routes::addCarried(Moment moment, arcnet::NodeId carrier, const decode::BacnetFacts& facts)
{
    RoutedNetwork* network = networkOf(facts.sourceNetwork.value_or(0));
    if (!network)
        return;
    noteRouter(*network, moment, carrier);
    constexpr std::size_t tellingBytes = 16;
    Fingerprint print;
    print.add(facts.sourceNetwork.value_or(0)).add(facts.sourceAddress).add(facts.apdu.size());
    const std::uint64_t key = print.add(facts.apdu.first(std::min(facts.apdu.size(), tellingBytes))).value();
    const Message before = std::exchange(entryOf(m_recent, key), {key, moment.time, carrier});
    if (before.key == key && before.carrier != carrier && moment.time < before.time + slowestCopy)
        m_parallel |= {before.carrier, carrier};
}

} // namespace arcscope::analysis
