// Attaches an adapter for the sake of a single command, and leaves again.
#pragma once

#include "device/commands/command.h"
#include "device/source/source_options.h"

namespace arcscope::cli {

// The maker is given two functions, of which the command must call one when it is over.
// Throws what the command failed with, and a device Error when the user interrupts it.
using CommandMaker =
    std::function<commands::Command(std::function<void()> done, std::function<void(const Error&)> failed)>;
void runOneCommand(const source::SourceOptions& options, const CommandMaker& makeCommand);

} // namespace arcscope::cli
