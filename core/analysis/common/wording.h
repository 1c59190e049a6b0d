// Pieces of the texts and the filters of incidents and findings.
#pragma once

#include "core/trace/node_names.h"

#include <QStringList>

namespace arcscope::analysis {

using NodeList = std::vector<arcnet::NodeId>;

// "1, 2 and 3". A long list ends in "and 12 more".
QString inProse(QStringList items);

// The label of the segment that all of them are on. Empty if there is none.
QString commonSegment(const trace::NodeNames& names, const NodeList& nodes);

// To begin a sentence with: "Node 5 (AHU 1)", "Nodes 5 and 6", "Floor 3 (20 nodes)" or "20 nodes (42-61)".
QString subjectOf(const trace::NodeNames& names, const arcnet::NodeSet& nodes);

QString percentOf(double part, double whole);
QString availabilityText(double percent); // rounded down, so that only a node that never failed has 100 %

// Filters.
QString isAnyOf(const char* field, const NodeList& nodes);
QString eventIs(const char* kind);
QString damagedFrames();
QString naksOf(const NodeList& nodes);

} // namespace arcscope::analysis
