#include "core/analysis/incidents/ring_times.h"

#include "core/analysis/facts/facts.h"

namespace arcscope::analysis {

RingTimes::RingTimes(const Facts& facts)
    : lostToken(facts.recording.timing().lostTokenTimeout())
{
    const int nodes = facts.presence.everSeen().size();
    rotation = std::max(facts.usualRotation, nodes * facts.recording.timing().tokenPass());
    check = 1s + rotation;
    if (facts.recording.capabilities.seesFrames)
        return;

    // A look at one node takes up to a rotation. In passive mode on a busy line it takes far longer, which
    // shows in how late the nodes were found after a reconfiguration.
    std::vector<Duration> delays;
    for (const arcnet::NodeId id : facts.presence.everSeen().ids()) {
        for (const Absence& absence : facts.presence.of(id).absences) {
            if (absence.back && absence.ringRebuilt)
                delays.push_back(std::min<Duration>(absence.back->time - *absence.ringRebuilt, 1min));
        }
    }
    const auto middle = delays.begin() + std::ssize(delays) / 2;
    std::ranges::nth_element(delays, middle);
    check = 1s + std::max(nodes * rotation, delays.empty() ? 0ns : *middle);
}

} // namespace arcscope::analysis
