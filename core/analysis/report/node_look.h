// How a node is shown, so that every figure and table agrees with the findings: an accused node stands out,
// one whose fault is over is marked quietly, and a victim is as calm as a healthy node.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/analysis/report/canvas.h"

namespace arcscope::analysis {

// Each look has its own outline or sign, so that colour is never the only cue.
struct NodeLook {
    enum class Shape : std::uint8_t { Solid, Tinted, Hollow, Dashed, Square };

    Ink ink = Ink::Muted;
    Shape shape = Shape::Hollow;
    QString sign;
    QString word; // in a legend

    bool standsOut() const { return shape == Shape::Solid; }
};

NodeLook lookOf(const Node& node);

// It has been on a map, and is off the ring at the end.
bool isAway(const Node& node);

// Its part in the findings, or else its state: "Failing (lost)", "Present". A victim is "Affected"
// only while the fault goes on.
QString conditionOf(const Diagnosis& diagnosis, const Node& node);
Ink conditionInk(const Diagnosis& diagnosis, const Node& node);

// For sorting: those that are accused now come first, then those that were, and then the rest.
int urgencyOf(const Node& node);

// "99.95 %", rounded down so that only a node that never failed has 100. Empty where it is not known.
QString availabilityText(const Node& node);

} // namespace arcscope::analysis
