#include "core/analysis/comparison/comparison.h"

#include "core/analysis/comparison/comparison_texts.h"
#include "core/base/tr.h"

#include <cmath>
#include <numeric>

namespace arcscope::analysis {

namespace {

// A rise or a fall counts when it reaches both.
struct Margin {
    double amount = 0;
    double factor = 1;
};

constexpr Margin availabilityMargin{1};
constexpr Margin loadMargin{5, 1.25};
constexpr Margin rotationMargin{0, 1.5};
constexpr std::uint64_t fewestReplies = 10;

using Visits = std::array<const Diagnosis*, 2>;
using Value = std::optional<double>;

Change changeWhereLessIsBetter(Value earlier, Value later, Margin margin)
{
    if (!earlier || !later)
        return Change::Unclear;
    const auto [low, high] = std::minmax(*earlier, *later);
    if (high - low < margin.amount || high < low * margin.factor || high == low)
        return Change::Same;
    return later < earlier ? Change::Better : Change::Worse;
}

Pair lessIsBetter(Value earlier, Value later, Margin margin)
{
    return {earlier, later, changeWhereLessIsBetter(earlier, later, margin)};
}

Pair moreIsBetter(Value earlier, Value later, Margin margin)
{
    const Change change = changeWhereLessIsBetter(earlier, later, margin);
    return {earlier, later,
            change == Change::Better      ? Change::Worse
                : change == Change::Worse ? Change::Better
                                          : change};
}

Pair countedFaults(const Visits& visits, Value earlier, Value later)
{
    if (!earlier || !later)
        return {earlier, later};
    return {earlier, later,
            changeOfRate({std::uint64_t(*earlier), visits[0]->recording.observed()},
                         {std::uint64_t(*later), visits[1]->recording.observed()})};
}

// A later visit that was much shorter may just not have met the next outage.
bool couldHaveSeenItAgain(const Visits& visits)
{
    return visits[1]->conclusive && visits[1]->recording.observed() >= visits[0]->recording.observed() / 2;
}

Value inMicroseconds(std::optional<Duration> time)
{
    return time ? Value(std::round(toMicroseconds(*time))) : std::nullopt;
}

// A reply waits for the token, so its time can move by a whole rotation while nothing is wrong.
Margin responseMargin(const Visits& visits)
{
    constexpr Duration rotationIfUnknown = 50ms;
    const Duration rotation = std::max(visits[0]->meanRotation.value_or(rotationIfUnknown),
                                       visits[1]->meanRotation.value_or(rotationIfUnknown));
    return {toMicroseconds(std::max<Duration>(10ms, 2 * rotation)), 1.5};
}

bool seesReconfigurations(const Diagnosis& visit)
{
    return visit.recording.hasEvents && visit.recording.cutEvents == 0 && visit.recording.observed() > 0ns
        && (visit.recording.capabilities.seesRing || visit.mapped || visit.reconfigurations > 0);
}

const Node* memberOf(const Diagnosis& visit, arcnet::NodeId id)
{
    const Node* node = visit.node(id);
    const bool isMember =
        node && node->state != NodeState::Adapter && (node->presence.since || node->traffic.sent > 0);
    return isMember ? node : nullptr;
}

struct NodeFigures {
    Value departures;
    Value reconfigurations;
    Value availability;
    Value load;
    Value response;
    std::uint64_t replies = 0;
};

NodeFigures figuresOf(const Diagnosis& visit, const Node* node)
{
    if (!node)
        return {};
    NodeFigures figures{.availability = node->availabilityPercent,
                        .response = inMicroseconds(node->medianReplyTime),
                        .replies = node->replies};
    if (node->presence.since) {
        const auto suspect = std::ranges::find(visit.suspects, node->id, &Suspect::node);
        figures.departures = double(node->presence.departures);
        figures.reconfigurations = suspect == visit.suspects.end() ? 0 : double(suspect->reconfigurations);
    }
    const Duration time = visit.recording.meter.observation().packetTime();
    if (visit.recording.rate() && time > 0ns)
        figures.load = 100 * toSeconds(node->traffic.busy) / toSeconds(time);
    return figures;
}

Change overallChange(const NodeComparison& node)
{
    if (node.isGone)
        return Change::Worse;
    if (!node.seen[0] || !node.seen[1])
        return Change::Unclear;
    Change overall = Change::Same;
    for (const Pair* pair : {&node.departures, &node.reconfigurations, &node.availabilityPercent,
                             &node.loadPercent, &node.responseMicroseconds}) {
        if (pair->change == Change::Worse)
            return Change::Worse;
        if (pair->change == Change::Better)
            overall = Change::Better;
    }
    const bool isOpen =
        node.departures.change == Change::Unclear || node.availabilityPercent.change == Change::Unclear;
    return overall == Change::Same && isOpen && !node.departures.isEmpty() ? Change::Unclear : overall;
}

// The ring kept breaking at both visits. Which nodes that hits is then a matter of chance.
bool isDisturbedAtBoth(const Visits& visits)
{
    constexpr std::uint64_t fewest = 3;
    return std::min(visits[0]->reconfigurations, visits[1]->reconfigurations) >= fewest;
}

// Among many nodes, some differ by chance. So the diagnosis must single a node out at its worse visit.
void discountChance(const Visits& visits, const std::array<const Node*, 2>& members, NodeComparison& node)
{
    constexpr double clearlyUnavailable = 90;
    const Change counted = node.departures.change;
    const bool isDisturbed = isDisturbedAtBoth(visits);
    for (Pair* pair : {&node.departures, &node.reconfigurations, &node.availabilityPercent}) {
        if (!isClear(pair->change))
            continue;
        const Node& troubled = *members[pair->change == Change::Better ? 0 : 1];
        const Node& calm = *members[pair->change == Change::Better ? 1 : 0];
        const bool isCounted = counted == pair->change;
        const bool isFlawless = calm.availabilityPercent == 100 && calm.presence.departures == 0;
        const bool standsOut = troubled.accused
            ? (calm.accused ? isCounted && !isDisturbed
                            : isCounted || !isDisturbed
                       || (isFlawless && troubled.availabilityPercent < clearlyUnavailable))
            : isFlawless && !isDisturbed;
        if (!standsOut || (pair->change == Change::Better && !isCounted && !couldHaveSeenItAgain(visits)))
            pair->change = Change::Unclear;
    }
    for (Pair* pair : {&node.loadPercent, &node.responseMicroseconds}) {
        if (isClear(pair->change) && isDisturbed)
            pair->change = Change::Unclear;
    }
}

NodeComparison compareNode(const Visits& visits, arcnet::NodeId id)
{
    const std::array members{memberOf(*visits[0], id), memberOf(*visits[1], id)};
    const NodeFigures a = figuresOf(*visits[0], members[0]);
    const NodeFigures b = figuresOf(*visits[1], members[1]);
    NodeComparison node{id,
                        {members[0] != nullptr, members[1] != nullptr},
                        countedFaults(visits, a.departures, b.departures),
                        countedFaults(visits, a.reconfigurations, b.reconfigurations),
                        moreIsBetter(a.availability, b.availability, availabilityMargin),
                        lessIsBetter(a.load, b.load, loadMargin),
                        lessIsBetter(a.response, b.response, responseMargin(visits))};
    if (members[0] && members[1])
        discountChance(visits, members, node);
    if (std::min(a.replies, b.replies) < fewestReplies)
        node.responseMicroseconds.change = Change::Unclear;
    // A node that has stopped sending takes less of the line too.
    if (node.loadPercent.change == Change::Better
        && (b.load == 0.0 || node.availabilityPercent.change == Change::Worse))
        node.loadPercent.change = Change::Unclear;
    node.isGone = members[0] && !members[1] && visits[1]->mapped && visits[1]->conclusive;
    node.isNew = members[1] && !members[0] && visits[0]->mapped && visits[0]->conclusive;
    node.change = overallChange(node);
    return node;
}

// Of the nodes that have the figure at both visits, so that the two sides are of the same nodes. Where there
// are none, each side is of its own.
std::array<std::vector<double>, 2> valuesOf(const std::vector<NodeComparison>& nodes,
                                            Pair NodeComparison::*figure)
{
    const bool anyHasBoth = std::ranges::any_of(
        nodes, [=](const NodeComparison& node) { return (node.*figure).earlier && (node.*figure).later; });
    std::array<std::vector<double>, 2> values;
    for (const NodeComparison& node : nodes) {
        const Pair& pair = node.*figure;
        if (pair.earlier && (pair.later || !anyHasBoth))
            values[0].push_back(*pair.earlier);
        if (pair.later && (pair.earlier || !anyHasBoth))
            values[1].push_back(*pair.later);
    }
    return values;
}

Value meanOf(const std::vector<double>& values)
{
    return values.empty() ? std::nullopt
                          : Value(std::accumulate(values.begin(), values.end(), 0.0) / double(values.size()));
}

Value middleOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? std::nullopt : Value(values[values.size() / 2]);
}

bool anyNode(const Comparison& comparison, Pair NodeComparison::*figure, Change change)
{
    return std::ranges::any_of(comparison.nodes,
                               [=](const NodeComparison& node) { return (node.*figure).change == change; });
}

Pair compareReconfigurations(const Visits& visits)
{
    const auto count = [](const Diagnosis& visit) {
        return seesReconfigurations(visit) ? Value(double(visit.reconfigurations)) : std::nullopt;
    };
    Pair pair = countedFaults(visits, count(*visits[0]), count(*visits[1]));
    for (const auto& [value, visit] :
         {std::pair(&pair.earlier, visits[0]), std::pair(&pair.later, visits[1])}) {
        if (*value)
            **value *= 3600 / toSeconds(visit->recording.observed());
    }
    constexpr std::uint64_t enoughToCallAlike = 10;
    if (changeWhereLessIsBetter(pair.earlier, pair.later, {0, 1.25}) == Change::Same
        && std::min(visits[0]->reconfigurations, visits[1]->reconfigurations) >= enoughToCallAlike)
        pair.change = Change::Same;
    return pair;
}

void compareNetwork(const Visits& visits, Comparison& result)
{
    result.reconfigurationsPerHour = compareReconfigurations(visits);
    const auto available = valuesOf(result.nodes, &NodeComparison::availabilityPercent);
    result.availabilityPercent = moreIsBetter(meanOf(available[0]), meanOf(available[1]), availabilityMargin);
    const auto responses = valuesOf(result.nodes, &NodeComparison::responseMicroseconds);
    result.responseMicroseconds =
        lessIsBetter(middleOf(responses[0]), middleOf(responses[1]), responseMargin(visits));
    for (const auto& [whole, figure] :
         {std::pair(&result.availabilityPercent, &NodeComparison::availabilityPercent),
          std::pair(&result.responseMicroseconds, &NodeComparison::responseMicroseconds)}) {
        if (whole->change != Change::Same && !anyNode(result, figure, whole->change))
            whole->change = Change::Unclear;
    }
    result.loadPercent = lessIsBetter(visits[0]->recording.meter.loadPercent(),
                                      visits[1]->recording.meter.loadPercent(), loadMargin);
    result.rotationMicroseconds = lessIsBetter(inMicroseconds(visits[0]->meanRotation),
                                               inMicroseconds(visits[1]->meanRotation), rotationMargin);

    // A ring is also emptier and quicker when nodes have failed, and slower when some were added.
    const bool lostNodes = std::ranges::any_of(result.nodes, &NodeComparison::isGone)
        || anyNode(result, &NodeComparison::availabilityPercent, Change::Worse)
        || visits[1]->recording.packets == 0;
    for (Pair* pair : {&result.loadPercent, &result.rotationMicroseconds}) {
        if ((pair->change == Change::Better && lostNodes)
            || (isClear(pair->change) && isDisturbedAtBoth(visits)))
            pair->change = Change::Unclear;
    }
    const auto members = [](const Diagnosis& visit) {
        return visit.nodeCount() + (visit.recording.transmits() ? 1 : 0);
    };
    if (result.rotationMicroseconds.change != Change::Same
        && (members(*visits[0]) != members(*visits[1])
            || visits[0]->recording.rotationMeasured != visits[1]->recording.rotationMeasured))
        result.rotationMicroseconds.change = Change::Unclear;
}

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

bool mayBeDifferentNetworks(const Comparison& comparison)
{
    const auto inBoth = std::ranges::count(comparison.nodes, std::array{true, true}, &NodeComparison::seen);
    return 2 * inBoth < std::min(comparison.visits[0].nodes, comparison.visits[1].nodes);
}

// The figures stay.
void withdrawJudgements(Comparison& result)
{
    for (Pair* pair : {&result.reconfigurationsPerHour, &result.availabilityPercent, &result.loadPercent,
                       &result.rotationMicroseconds, &result.responseMicroseconds})
        pair->change = Change::Unclear;
    for (NodeComparison& node : result.nodes) {
        for (Pair* pair : {&node.departures, &node.reconfigurations, &node.availabilityPercent,
                           &node.loadPercent, &node.responseMicroseconds})
            pair->change = Change::Unclear;
        node.change = Change::Unclear;
        node.isGone = node.isNew = false;
    }
}

void addLimits(const Visits& visits, Comparison& result)
{
    const CaptureFacts& earlier = visits[0]->recording;
    const CaptureFacts& later = visits[1]->recording;
    const auto limit = [&](bool applies, const QString& text) {
        if (applies)
            result.limits << text;
    };

    limit(earlier.emulated || later.emulated, Tr::tr("At least one of the two is an emulated network."));
    limit(later.start < earlier.start, Tr::tr("The visit given as the later one was recorded first."));
    limit(
        mayBeDifferentNetworks(result),
        Tr::tr("The two have fewer than half of their nodes in common, so they may be different networks."));
    limit(earlier.rate() && later.rate() && earlier.rate() != later.rate(),
          Tr::tr("The two have different data rates."));
    limit(!earlier.rate() || !later.rate(),
          Tr::tr("The load is not known where a recording does not state its data rate."));
    limit(!visits[0]->mapped || !visits[1]->mapped,
          Tr::tr(
              "Dropouts, availability and rotation are not known where a recording has no map of the ring."));
    limit(!visits[0]->conclusive
              && (visits[0]->mapped || earlier.observed() < visits[0]->thresholds.listenTime),
          Tr::tr("Too little was observed at the earlier visit to judge the network."));
    limit(!visits[1]->conclusive
              && (visits[1]->mapped || later.observed() < visits[1]->thresholds.listenTime),
          Tr::tr("Too little was observed at the later visit to judge the network."));
    limit(earlier.missedSomething() || later.missedSomething(),
          Tr::tr("Packets may have been missed, so a load may be too low."));
    const auto [shorter, longer] = std::minmax({earlier.observed(), later.observed()});
    limit(longer / 2 > shorter,
          Tr::tr("The visits differ in length. Counts are judged by the hour, and the shorter visit "
                 "may have missed a rare fault."));
}

ComparedVisit summaryOf(const Diagnosis& visit, const QString& title)
{
    return {title,         visit.recording.start, visit.recording.observed(),
            visit.verdict, visit.conclusive,      visit.recording.emulated};
}

} // namespace

QString ComparedVisit::verdictText() const
{
    return verdict == Verdict::Healthy && !conclusive ? Tr::tr("Inconclusive") : describe(verdict);
}

Change Comparison::overall() const
{
    if (!isJudged)
        return Change::Unclear;
    if (better.isEmpty() == worse.isEmpty())
        return better.isEmpty() ? Change::Same : Change::Unclear;
    return better.isEmpty() ? Change::Worse : Change::Better;
}

QString Comparison::headline() const
{
    if (!isJudged)
        return Tr::tr("These two recordings cannot be judged against each other.");
    if (!worse.isEmpty())
        return better.isEmpty() ? Tr::tr("The network got worse.")
                                : Tr::tr("Some things got better, and some got worse.");
    if (!better.isEmpty())
        return remaining.isEmpty() ? Tr::tr("The network got better.")
                                   : Tr::tr("The network got better, but faults remain.");
    return remaining.isEmpty() ? Tr::tr("No clear change was found.")
                               : Tr::tr("No clear change was found, and faults remain.");
}

Comparison compare(const FileDiagnosis& earlierFile, const FileDiagnosis& laterFile)
{
    const Diagnosis& earlier = earlierFile.diagnosis;
    const Diagnosis& later = laterFile.diagnosis;
    const Visits visits{&earlier, &later};
    Comparison result{{summaryOf(earlier, earlierFile.title), summaryOf(later, laterFile.title)}};
    for (const arcnet::NodeId id : arcnet::NodeId::all()) {
        if (!memberOf(earlier, id) && !memberOf(later, id))
            continue;
        result.nodes.push_back(compareNode(visits, id));
        const QString name = later.nameOf(id);
        result.names.set(id, {name.isEmpty() ? earlier.nameOf(id) : name});
        for (std::size_t side = 0; side < 2; ++side)
            result.visits[side].nodes += result.nodes.back().seen[side] ? 1 : 0;
    }
    compareNetwork(visits, result);
    addLimits(visits, result);
    if (!(earlierFile.damage + laterFile.damage).isEmpty())
        result.limits << Tr::tr("A recording is damaged, and only its start was compared.");
    const auto isTooShort = [](const Diagnosis& visit) {
        return visit.recording.observed() < visit.thresholds.listenTime / 2;
    };
    result.isJudged = !mayBeDifferentNetworks(result) && !isTooShort(earlier) && !isTooShort(later);
    if (!result.isJudged) {
        withdrawJudgements(result);
        return result;
    }
    compareFindings(visits, result);
    result.better << describeChanges(result, Change::Better);
    result.worse << describeChanges(result, Change::Worse);
    return result;
}

} // namespace arcscope::analysis
