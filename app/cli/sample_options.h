// The options that say how a file of samples is read: --channel, --rate and --sample-rate.
#pragma once

#include "app/cli/command.h"
#include "core/line/records/sample_conversion.h"

namespace arcscope::cli {

void declareSampleOptions(Options& options, line::SampleOptions& target, const QString& rateHelp = {});

} // namespace arcscope::cli
