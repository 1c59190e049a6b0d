// The options of every command that uses an adapter.
#pragma once

#include "app/cli/command.h"
#include "device/source/source_options.h"

namespace arcscope::cli {

void declareDeviceOptions(Options& options, source::SourceOptions& target);

} // namespace arcscope::cli
