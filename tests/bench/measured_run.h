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

// In a folder that goes when the benchmarks end.
QString scratchPath(const QString& name);

// Each command's least time and most memory. They take turns, so that the machine's moods meet all alike.
// The output of the nth is left in scratchPath("n").
std::vector<Measured> race(const QList<QStringList>& commands, int rounds);

// Throws an Error unless it holds.
void insist(bool holds, const QString& complaint);

} // namespace arcscope::bench
