// What the standard streams are connected to.
#pragma once

#include <QString>

#include <cstdio>

namespace arcscope::platform {

// Call it first. If the program was started with one of the three closed, the next file to be opened would
// take its place. Using that stream now fails instead.
void reserveStandardStreams();

bool isTerminal(std::FILE* stream);
bool isRegularFile(std::FILE* stream);

// From now on standard output goes to this file or pipe. Throws a disk Error when it cannot be opened.
void redirectStandardOutput(const QString& path);

} // namespace arcscope::platform
