// Reads a whole file that people typed, such as a scenario or a list of names.
#pragma once

#include <QByteArray>
#include <QString>

namespace arcscope::platform {

// The bytes of a file, a pipe or a resource (":/..."). Throws an input Error when it is missing, unreadable
// or over the limit.
QByteArray readSmallFile(const QString& path, qsizetype limit);

} // namespace arcscope::platform
