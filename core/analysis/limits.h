// What a trace cannot show, and whether it shows enough to call a network healthy.
#pragma once

#include "core/analysis/common/thresholds.h"
#include "core/arcnet/node_id.h"

namespace arcscope::analysis {

struct History;

class Facts;

QStringList limitsOf(const Facts& facts);
arcnet::NodeSet uncheckedNodes(const Facts& facts);
bool observedEnough(const Facts& facts, const Thresholds& thresholds);

// What a source that sees every frame could still not show.
QStringList limitsOfFrames(const Facts& facts, const History& history);

} // namespace arcscope::analysis
