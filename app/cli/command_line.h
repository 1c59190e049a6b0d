// Parses the arguments and runs a command. It is the one route from an Error to the user and the exit status.
#pragma once

#include "app/cli/command.h"

namespace arcscope::cli {

ExitStatus runCommandLine(int argc, char** argv);

} // namespace arcscope::cli
