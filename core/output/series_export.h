// Saves every value of some plots as CSV: a row for each packet, and a column for each plot.
#pragma once

#include "core/statistics/series.h"
#include "core/trace/output_guard.h"
#include "core/trace/snapshot.h"

#include <stop_token>

namespace arcscope::output {

struct SeriesExport {
    QString path;
    std::vector<statistics::Probe> probes;
    filter::Filter filter;
    decode::DecodeAs decodeAs;
    trace::InputFiles inputs;
};

// Throws as trace::AtomicFile does. When it is stopped, it leaves no file.
void exportSeries(const trace::Snapshot& snapshot, const SeriesExport& order,
                  const std::stop_token& stop = {});

} // namespace arcscope::output
