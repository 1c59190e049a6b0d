// Runs a program, and measures it as a user would: by the wall clock, from its start to its end.
#pragma once

#include <QStringList>

namespace arcscope::bench {

struct Measured {
    double seconds = 0;
    double megabytes = 0; // the most that was resident, in millions of bytes
};

// The first word is the program, and its standard output goes to the file. Throws an Error if it fails.
Measured measureRun(const QStringList& command, const QString& output);

} // namespace arcscope::bench
