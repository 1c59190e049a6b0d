// Finds the stretches in which an amount stayed over its limit, a step of time after another, and who made it
// up.
#pragma once

#include "core/analysis/common/sightings.h"

#include <array>
#include <deque>
#include <optional>

namespace arcscope::analysis {

using NodeAmounts = std::array<double, 256>; // by node ID

struct SurgeTotals {
    Sightings starts;
    Duration length{};
    double amount = 0;
    double peak = 0; // in one step
    NodeAmounts byNode{};

    double perSecond(double total) const { return total / toSeconds(length); }
    void add(const SurgeTotals& other);

    // The nodes that made up at least this much, the largest first.
    std::vector<arcnet::NodeId> nodesOver(double minimum) const;
};

struct Surge {
    Moment start;
    Duration length{};
    arcnet::NodeSet nodes; // that made up a large part of it
    Duration step{};

    // Nothing while it may go on. Its last step is not counted until it is over.
    std::optional<Timestamp> end(Timestamp now) const
    {
        return now < start.time + length + 4 * step ? std::nullopt : std::optional(start.time + length);
    }
};

class Surges {
public:
    Surges(double limitPerSecond, Duration minLength, Duration step = 1s)
        : m_limit(limitPerSecond)
        , m_step(step)
        , m_minLength(minLength)
    {
    }

    // A step that has ended, with its first record. Steps come in order, and empty ones may be left out.
    // Its level, the amount in all of it, is what is held against the limit.
    void addStep(Moment start, double level, const NodeAmounts& byNode);

    SurgeTotals totals() const; // of those that lasted long enough
    std::vector<Surge> latest() const;

private:
    bool runCounts() const { return m_run.length >= m_minLength; }

    double m_limit;
    Duration m_step;
    Duration m_minLength;
    SurgeTotals m_ended;
    std::deque<Surge> m_latest; // of those
    SurgeTotals m_run;          // up to its last step over the limit
    SurgeTotals m_dip;          // the steps since
};

} // namespace arcscope::analysis
