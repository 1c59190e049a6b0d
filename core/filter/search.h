// Finds the next or the previous record with something in it.
#pragma once

#include "core/filter/scan.h"

namespace arcscope::filter {

struct Search {
    Filter filter;
    // If not empty, it must also be in the summary, the comment or the bytes, in any letter case.
    QString text;
    decode::DecodeAs decodeAs;
    trace::Row from = 0; // the first row to look at, or when going backward the one after it
    bool backward = false;
};

// It goes round the end of the trace, once. `progress` hears 0 to 1. Not for the window's thread.
std::optional<trace::Row> find(const trace::Snapshot& snapshot, const Search& search,
                               const std::stop_token& stop = {},
                               const std::function<void(double)>& progress = {});

} // namespace arcscope::filter
