// Which faults have gone, which are new, and which remain.

#include "core/analysis/comparison/judging.h"
#include "core/base/tr.h"

namespace arcscope::analysis::judging {

namespace {

bool isFaultOfNetwork(const Finding& finding)
{
    return finding.severity != Severity::Info && !finding.isEffect && !finding.isAboutMeasurement;
}

// The same kind of fault, of the same nodes.
bool hasFaultLike(const Diagnosis& visit, const Finding& fault)
{
    return std::ranges::any_of(visit.findings, [&](const Finding& other) {
        return other.code == fault.code
            && (other.nodes == fault.nodes
                || std::ranges::find_first_of(other.nodes, fault.nodes) != other.nodes.end());
    });
}

bool isStillAccused(const Diagnosis& visit, const Finding& fault)
{
    return std::ranges::any_of(fault.nodes, [&](arcnet::NodeId id) {
        const Node* node = memberOf(visit, id);
        return !node || node->accused;
    });
}

// Where the ring keeps breaking and throws a node off, that node's own fault need not show.
bool mayBeHidden(const Diagnosis& visit, const Finding& fault)
{
    const auto isHit = [&](arcnet::NodeId id) {
        const Node* node = visit.node(id);
        return node && (node->isVictim || node->accused);
    };
    const bool hasVictims = std::ranges::any_of(visit.nodes, &Node::isVictim);
    return fault.nodes.empty() ? hasVictims : std::ranges::any_of(fault.nodes, isHit);
}

} // namespace

void compareFindings(const Visits& visits, Comparison& result)
{
    const bool seesAsMuch = (visits[1]->mapped || !visits[0]->mapped)
        && (visits[1]->recording.capabilities.seesFrames || !visits[0]->recording.capabilities.seesFrames);
    for (const Finding& fault : visits[0]->findings) {
        if (!isFaultOfNetwork(fault) || hasFaultLike(*visits[1], fault) || isStillAccused(*visits[1], fault))
            continue;
        const bool isShown = seesAsMuch && !mayBeHidden(*visits[1], fault)
            && visits[1]->verdict <= visits[0]->verdict
            && (couldHaveSeenItAgain(visits) || result.reconfigurationsPerHour.change == Change::Better);
        if (isShown)
            result.better << Tr::tr("No longer seen: %1").arg(fault.summary);
        else
            result.limits
                << Tr::tr("Not seen again, but the later visit could have missed it: %1").arg(fault.summary);
    }
    for (const Finding& fault : visits[1]->findings) {
        if (!isFaultOfNetwork(fault))
            continue;
        if (hasFaultLike(*visits[0], fault))
            result.remaining << fault.summary;
        else if (mayBeHidden(*visits[0], fault))
            result.limits
                << Tr::tr("Not seen before, but another fault may have hidden it: %1").arg(fault.summary);
        else
            result.worse << Tr::tr("Not seen before: %1").arg(fault.summary);
    }
}

} // namespace arcscope::analysis::judging
