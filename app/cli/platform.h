// The command line's platform calls: terminals and signals.
#pragma once

#include "core/platform/signals.h"
#include "core/platform/standard_streams.h"

namespace arcscope::cli {

using platform::isRegularFile;
using platform::isTerminal;
using platform::StopSignals;
using platform::surviveFailedWrites;

} // namespace arcscope::cli
