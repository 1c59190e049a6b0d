#include "core/analysis/comparison/comparison.h"

#include "core/analysis/comparison/comparison_texts.h"
#include "core/analysis/comparison/judging.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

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

void addLimits(const judging::Visits& visits, Comparison& result)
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
    const judging::Visits visits{&earlier, &later};
    Comparison result{{summaryOf(earlier, earlierFile.title), summaryOf(later, laterFile.title)}};
    for (const arcnet::NodeId id : arcnet::NodeId::all()) {
        if (!judging::memberOf(earlier, id) && !judging::memberOf(later, id))
            continue;
        result.nodes.push_back(judging::compareNode(visits, id));
        const QString name = later.nameOf(id);
        result.names.set(id, {name.isEmpty() ? earlier.nameOf(id) : name});
        for (std::size_t side = 0; side < 2; ++side)
            result.visits[side].nodes += result.nodes.back().seen[side] ? 1 : 0;
    }
    judging::compareNetwork(visits, result);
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
    judging::compareFindings(visits, result);
    result.better << describeChanges(result, Change::Better);
    result.worse << describeChanges(result, Change::Worse);
    return result;
}

} // namespace arcscope::analysis
