// Two visits to one network, side by side. A difference is called better or worse only when it is too large
// for chance or for the method; docs/sites.md has the limits. It is a plain value, and may go to any thread.
#pragma once

#include "core/analysis/analysis.h"

namespace arcscope::analysis {

// One figure at both visits. A side is empty where that recording does not show it.
struct Pair {
    std::optional<double> earlier;
    std::optional<double> later;
    Change change = Change::Unclear;

    bool isEmpty() const { return !earlier && !later; }
};

struct NodeComparison {
    arcnet::NodeId id;
    std::array<bool, 2> seen{}; // at the earlier and at the later visit
    Pair departures;
    Pair reconfigurations; // that the diagnosis traces to this node
    Pair availabilityPercent;
    Pair loadPercent;
    Pair responseMicroseconds; // the median

    Change change = Change::Same; // worse if anything is
    bool isGone = false;          // the later visit would have seen it
    bool isNew = false;           // the earlier visit would have seen it
};

struct ComparedVisit {
    QString title;
    Timestamp start;
    Duration observed{};
    Verdict verdict = Verdict::Healthy; // of its whole period
    bool conclusive = true;
    bool emulated = false;
    int nodes = 0;

    QString verdictText() const;
};

struct Comparison {
    std::array<ComparedVisit, 2> visits; // the earlier and the later
    trace::NodeNames names;

    Pair reconfigurationsPerHour;
    Pair availabilityPercent; // the mean of the nodes that both saw
    Pair loadPercent;
    Pair rotationMicroseconds; // the mean
    Pair responseMicroseconds; // the median of those nodes' medians
    std::vector<NodeComparison> nodes;

    bool isJudged = true; // false when they may be of different networks, or one is far too short

    // A sentence each, fit for the customer.
    QStringList better;
    QStringList worse;
    QStringList remaining; // the faults that both visits have
    QStringList limits;

    Change overall() const; // unclear when it got both better and worse
    QString headline() const;
};

Comparison compare(const FileDiagnosis& earlierFile, const FileDiagnosis& laterFile);

} // namespace arcscope::analysis
