// The limits that a filter sets on time. Rates and load are then shares of that period, and not of the trace.
#pragma once

#include "core/filter/filter.h"
#include "core/filter/parser.h"

namespace arcscope::filter {

class TimeLimits {
public:
    // The tree must compile.
    static TimeLimits of(const Syntax& tree, const NameSource& nodes);

    measure::Period periodFrom(Timestamp first) const;

private:
    void add(const Syntax& node, bool negated, const NameSource& nodes);
    void addLimit(const Syntax& field, Symbol relation, const Syntax& value, const NameSource& nodes);

    measure::Period m_absolute;
    measure::Period m_relative; // as if the first record were at the epoch
};

} // namespace arcscope::filter
