#include "core/analysis/facts/discovery_watch.h"

#include "core/analysis/facts/fingerprint.h"

namespace arcscope::analysis {

using namespace decode::bacnet;

namespace {

constexpr Duration discoveryStep = 5s;
constexpr Duration repeatTime = 25s;
constexpr std::size_t maxAskers = 256;
constexpr int timesLimitAmongOtherTraffic = 5;

struct DiscoveryKind {
    const char* name;
    bool asks;
    std::optional<UnconfirmedService> service;
    NetworkMessage message{}; // unless it is a service
};

constexpr std::array<DiscoveryKind, 6> discoveryKinds{
    {{"Who-Is", true, UnconfirmedService::WhoIs},
     {"I-Am", false, UnconfirmedService::IAm},
     {"Who-Has", true, UnconfirmedService::WhoHas},
     {"I-Have", false, UnconfirmedService::IHave},
     {"Who-Is-Router-To-Network", true, {}, NetworkMessage::WhoIsRouter},
     {"I-Am-Router-To-Network", false, {}, NetworkMessage::IAmRouter}}};

} // namespace

DiscoveryWatch::DiscoveryWatch(const Thresholds& thresholds)
    : m_limit(thresholds.stormPerSecond * toSeconds(discoveryStep))
    , m_storms(thresholds.stormPerSecond - 0.1, thresholds.stormTime, discoveryStep)
{
}

void DiscoveryWatch::add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts)
{
    m_start = m_start.value_or(moment);
    ++m_packets;
    const auto* kind = std::ranges::find_if(discoveryKinds, [&](const DiscoveryKind& each) {
        return each.service ? each.service == facts.unconfirmedService
                            : std::uint8_t(each.message) == facts.networkMessage;
    });
    if (kind == discoveryKinds.end())
        return;
    ++m_discovery;

    const std::uint64_t key = Fingerprint()
                                  .add(packet.source().value())
                                  .add(packet.destination().value())
                                  .add(packet.data())
                                  .value();
    const Message before = std::exchange(entryOf(m_recent, key), {key, moment.time});
    if (before.key != key || moment.time > before.time + repeatTime)
        return;
    ++m_repeats;
    ++m_repeatsByKind[std::size_t(kind - discoveryKinds.begin())];
    ++m_repeatsByNode[packet.source().value()];
    if (const Address asker = facts.sender(packet);
        kind->asks && (m_askers.size() < maxAskers || m_askers.contains(asker)))
        m_askers[asker].add(moment);
}

// A few questions bring many answers, so they are named at a smaller share.
QStringList DiscoveryWatch::kinds() const
{
    QStringList names;
    for (std::size_t i = 0; i < discoveryKinds.size(); ++i) {
        if (m_repeatsByKind[i] > std::ranges::max(m_repeatsByKind) / (discoveryKinds[i].asks ? 100 : 10))
            names << discoveryKinds[i].name;
    }
    return names;
}

void DiscoveryWatch::advance(Timestamp now)
{
    if (!m_start || now < m_start->time + discoveryStep)
        return;
    const bool dominates =
        2 * m_discovery > m_packets || double(m_repeats) >= timesLimitAmongOtherTraffic * m_limit;
    if (m_repeats > 0) {
        m_storms.addStep(*m_start, dominates ? double(m_repeats) : 0, m_repeatsByNode);
        m_repeatsByNode = {};
    }
    m_start.reset();
    m_packets = m_discovery = m_repeats = 0;
}

} // namespace arcscope::analysis
