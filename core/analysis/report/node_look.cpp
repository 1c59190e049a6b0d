#include "core/analysis/report/node_look.h"

#include "core/analysis/common/wording.h"
#include "core/analysis/report/figures.h"
#include "core/base/tr.h"

#include <cmath>

namespace arcscope::analysis {

namespace {

bool isAccusedNow(const Node& node)
{
    return node.accused && node.accusedNow;
}

bool isAffectedNow(const Diagnosis& diagnosis, const Node& node)
{
    return node.isVictim && std::ranges::any_of(diagnosis.findings, [&](const Finding& finding) {
               return finding.ongoing && finding.victims.contains(node.id);
           });
}

} // namespace

bool isAway(const Node& node)
{
    return node.state != NodeState::Adapter && node.presence.since && !node.onRing;
}

NodeLook lookOf(const Node& node)
{
    using Shape = NodeLook::Shape;
    if (isAccusedNow(node)) {
        const QString word = describe(*node.accused);
        if (isAway(node) || node.state == NodeState::Missing)
            return {inkOf(*node.accused), Shape::Solid, "×", Tr::tr("%1, away").arg(word)};
        return {inkOf(*node.accused), Shape::Solid, node.accused == Severity::Failing ? "!!" : "!", word};
    }
    if (isAway(node))
        return {Ink::Muted, Shape::Dashed, "×", Tr::tr("Away")};
    if (node.accused)
        return {Ink::Warning, Shape::Hollow, "!", Tr::tr("Fault over")};

    const NodeState state = node.isVictim && node.onRing ? NodeState::Present : node.state;
    switch (state) {
    case NodeState::Present: return {Ink::Good, Shape::Tinted, {}, describe(state)};
    case NodeState::New: return {Ink::Accent, Shape::Tinted, "+", describe(state)};
    case NodeState::Flapping: return {Ink::Muted, Shape::Tinted, "~", describe(state)};
    case NodeState::Lost: return {Ink::Muted, Shape::Dashed, "×", Tr::tr("Away")};
    case NodeState::Missing: return {Ink::Muted, Shape::Dashed, "?", describe(state)};
    case NodeState::Adapter: return {Ink::Special, Shape::Square, {}, describe(state)};
    case NodeState::Heard: break;
    }
    return {Ink::Muted, Shape::Hollow, {}, describe(state)};
}

QString conditionOf(const Diagnosis& diagnosis, const Node& node)
{
    if (!node.accused && !isAffectedNow(diagnosis, node))
        return node.isVictim ? lookOf(node).word : describe(node.state);
    const QString part = isAccusedNow(node) ? describe(*node.accused)
        : node.accused                      ? Tr::tr("Fault over")
                                            : Tr::tr("Affected");
    if (isAccusedNow(node) && node.state == NodeState::Flapping)
        return Tr::tr("%1 (flapping)").arg(part);
    if (isAccusedNow(node) && node.state == NodeState::Lost)
        return Tr::tr("%1 (lost)").arg(part);
    if (node.state == NodeState::Missing)
        return Tr::tr("%1 (missing)").arg(part);
    return isAway(node) ? Tr::tr("%1 (away)").arg(part) : part;
}

Ink conditionInk(const Diagnosis& diagnosis, const Node& node)
{
    return isAffectedNow(diagnosis, node) || (node.accused && !node.accusedNow) ? Ink::Muted
                                                                                : lookOf(node).ink;
}

int urgencyOf(const Node& node)
{
    if (isAccusedNow(node))
        return node.accused == Severity::Failing ? 0 : 1;
    return node.accused ? 2 : 3;
}

QString availabilityText(const Node& node)
{
    return node.availabilityPercent ? availabilityText(*node.availabilityPercent) : QString();
}

} // namespace arcscope::analysis
