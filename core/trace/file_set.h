// The files of a rotated recording. The set "plant.pcapng" is plant_00001_20260314093000.pcapng and so on,
// which is also how Wireshark names a ring buffer's files.
#pragma once

#include "core/base/time.h"

#include <QStringList>

namespace arcscope::trace {

// `start` goes into the name as local time.
QString nameOfPart(const QString& set, qint64 number, Timestamp start);

// Empty, or 0, when the path is not named like a part.
QString setOfPart(const QString& path);
qint64 numberOfPart(const QString& path);

// The set's files that are there now, oldest first.
QStringList partsOf(const QString& set);

// Whether a running capture writes to the set, in any program.
bool isBeingRecorded(const QString& set);

// "plant_*.pcapng", which stands for the set even where a file plant.pcapng exists.
QString patternOfSet(const QString& set);

// The files that these names stand for, in reading order. A set's name or pattern, and a folder that holds
// one set, stand for its parts. Throws an input Error for a folder with several sets.
QStringList filesOf(const QStringList& names);

// The name, if it is the only one and stands for a file although there is a set of that name too.
QString nameHidingASet(const QStringList& names);

} // namespace arcscope::trace
