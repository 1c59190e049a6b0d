// What standard output and standard error are connected to.
#pragma once

#include <QString>

#include <cstdio>

namespace arcscope::platform {

bool isTerminal(std::FILE* stream);
bool isRegularFile(std::FILE* stream);

// From now on standard output goes to this file or pipe. Throws a disk Error when it cannot be opened.
void redirectStandardOutput(const QString& path);

} // namespace arcscope::platform
