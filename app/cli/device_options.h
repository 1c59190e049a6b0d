// The options of every command that uses an adapter.
#pragma once

#include "app/cli/command.h"
#include "device/acquisition/attach_options.h"

namespace arcscope::cli {

void declareDeviceOptions(Options& options, acquisition::AttachOptions& target);

} // namespace arcscope::cli
