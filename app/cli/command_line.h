// Parses the arguments and runs a command. It is the one route from an Error to the user and the exit status.
#pragma once

#include "app/cli/command.h"

#include <QStringList>

namespace arcscope::cli {

ExitStatus runCommandLine(const QStringList& arguments); // without the program's name

} // namespace arcscope::cli
