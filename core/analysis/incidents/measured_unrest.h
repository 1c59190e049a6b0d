// The unrest of a ring whose every frame was seen. It has a place: the ID at which the token is lost,
// answered twice or overlaid.
#pragma once

#include "core/analysis/facts/frame_facts.h"
#include "core/analysis/incidents/unrest.h"

namespace arcscope::analysis {

// By their start. Those of different IDs may overlap.
std::vector<Unrest> findMeasuredUnrest(const Facts& facts, const RingTimes& times);

// When a node refused every enquiry for longer than a busy processor explains.
std::vector<NakRun> findRefusals(const Facts& facts, arcnet::NodeId id);
Span spanOf(const NakRun& run, Timestamp now);

} // namespace arcscope::analysis
