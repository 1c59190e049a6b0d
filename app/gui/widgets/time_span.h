// A stretch of the timeline, in seconds since the trace's first record.
#pragma once

#include <algorithm>
#include <optional>

namespace arcscope::gui {

struct TimeSpan {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
};

// The wanted span, moved and stretched to fit the limits. Nothing when it then covers the whole trace.
inline std::optional<TimeSpan> zoomWithin(TimeSpan whole, std::optional<TimeSpan> wanted, double shortest)
{
    const double length = std::max(wanted.value_or(whole).length(), shortest);
    if (!wanted || length >= whole.length())
        return std::nullopt;
    const double from = std::min(std::max(wanted->from, whole.from), whole.to - length);
    return TimeSpan{from, from + length};
}

} // namespace arcscope::gui
