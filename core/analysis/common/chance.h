// How likely it is that noise alone would have picked certain nodes.
#pragma once

#include "core/arcnet/node_id.h"

#include <cmath>

namespace arcscope::analysis {

// A node is accused for leaving often only if chance would single out any node that far this rarely.
inline constexpr double chanceOfFalseAccusation = 0.002;

// That a count with this mean reaches `count` (Poisson). It is an upper bound, which is close in the tail.
inline double chanceOfAtLeast(std::size_t count, double mean)
{
    const auto k = double(count);
    double term = std::exp(-mean);
    for (std::size_t i = 1; i <= count; ++i)
        term *= mean / double(i);
    return k <= mean ? 1 : term / (1 - mean / (k + 1));
}

// That two sets of these sizes, drawn from `all` nodes, have as many in common. It is an upper bound.
inline double chanceOfOverlap(const arcnet::NodeSet& a, const arcnet::NodeSet& b, int all)
{
    double chance = 1;
    for (int i = 0; i < (a & b).size(); ++i)
        chance *= double(a.size() - i) * (b.size() - i) / ((i + 1.0) * (all - i));
    return chance;
}

} // namespace arcscope::analysis
