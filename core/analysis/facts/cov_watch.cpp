#include "core/analysis/facts/cov_watch.h"

namespace arcscope::analysis {

using namespace decode::bacnet;

namespace {

constexpr std::size_t maxObjectsOfNode = 16;

} // namespace

CovWatch::CovWatch(const Thresholds& thresholds)
    : m_thresholds(thresholds)
    , m_floods(thresholds.covPerSecond - 0.5, thresholds.covTime)
{
}

void CovWatch::add(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    ++m_packets;
    if (facts.monitoredObject || facts.confirmedService == ConfirmedService::CovNotification
        || facts.confirmedService == ConfirmedService::CovNotificationMultiple)
        ++m_covPackets;
    if (!facts.monitoredObject)
        return;
    ++m_notifications[packet.source().value()];

    // A newcomer takes over the rarest one's place and count, so that a busy object always ends on top.
    std::vector<ChangingObject>& objects = m_objects[packet.source().value()];
    const ChangingObject changed{facts.device.value_or(0), *facts.monitoredObject};
    auto known = std::ranges::find_if(objects, [&](const ChangingObject& each) {
        return each.object == changed.object && each.device == changed.device;
    });
    const bool isRecent = known != objects.end() && timeBetween(known->last, packet.orderedTime()) < 1s;
    if (isRecent && known->subscriber != packet.destination()) {
        ++known->reports;
        return;
    }
    m_repeats[packet.source().value()] += isRecent ? 1 : 0;
    if (known == objects.end() && objects.size() < maxObjectsOfNode)
        known = objects.insert(known, changed);
    else if (known == objects.end())
        known = std::ranges::min_element(objects, {}, &ChangingObject::reports);
    *known = {changed.device, changed.object, known->reports + 1, packet.destination(), packet.orderedTime()};
}

void CovWatch::endSecond(Moment start)
{
    if (m_covPackets > 0) {
        // Among more traffic of other kinds, changes of many different objects may be a router's daily work.
        const NodeAmounts& counts = 2 * m_covPackets > m_packets ? m_notifications : m_repeats;
        m_floods.addStep(start, std::ranges::max(counts), m_notifications);
        noteFlooding(start.time, counts);
        m_notifications = m_repeats = {};
    }
    m_packets = m_covPackets = 0;
}

void CovWatch::noteFlooding(Timestamp second, const NodeAmounts& counts)
{
    for (std::size_t id = 0; id < m_notifications.size(); ++id) {
        if (counts[id] < m_thresholds.covPerSecond)
            continue;
        Flooding& node = m_flooding[id];
        node.length += 1s;
        node.notifications += m_notifications[id];
        node.run = std::exchange(node.lastSecond, second) + 1s == second ? node.run + 1s : 1s;
        node.lasted |= node.run >= m_thresholds.covTime;
    }
}

std::vector<ChangingObject> CovWatch::busiestObjects(arcnet::NodeId id) const
{
    std::vector<ChangingObject> objects = m_objects[id.value()];
    std::ranges::stable_sort(objects, std::greater(), &ChangingObject::reports);
    return objects;
}

} // namespace arcscope::analysis
