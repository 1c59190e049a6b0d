// Places in a trace, and repeats of one thing folded into bounded memory.
#pragma once

#include "core/trace/record.h"

#include <algorithm>
#include <vector>

namespace arcscope::analysis {

using arcscope::describe; // the overloads in this namespace would hide it

struct Moment {
    Timestamp time;
    trace::RecordNumber record = 0;

    bool operator==(const Moment&) const = default;
};

// They may be added in any order.
struct Sightings {
    static constexpr std::size_t maxExamples = 8;

    std::uint64_t count = 0;
    Moment last;
    std::vector<Moment> examples; // the earliest, in order

    bool empty() const { return count == 0; }
    Moment first() const { return examples.empty() ? last : examples.front(); }

    void add(Moment moment, std::uint64_t times = 1)
    {
        count += times;
        if (moment.record >= last.record)
            last = moment;
        if (examples.size() == maxExamples && moment.record >= examples.back().record)
            return;
        const auto place = std::ranges::lower_bound(examples, moment.record, {}, &Moment::record);
        if (place == examples.end() || place->record != moment.record)
            examples.insert(place, moment);
        examples.resize(std::min(examples.size(), maxExamples));
    }

    void add(const Sightings& other)
    {
        for (const Moment& example : other.examples)
            add(example, 0);
        if (!other.empty())
            add(other.last, other.count);
    }

    bool operator==(const Sightings&) const = default;
};

} // namespace arcscope::analysis
