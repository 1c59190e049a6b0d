// A stretch of the timeline, in seconds since the trace's first record.
#pragma once

namespace arcscope::gui {

struct TimeSpan {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
};

} // namespace arcscope::gui
