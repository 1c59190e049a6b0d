// Reads small text files , and writes them whole or not at all.
#pragma once

#include <QByteArray>
#include <QString>

namespace arcscope {

// The bytes of a file or pipe. Throws an input Error when it is missing, unreadable or over the limit.
QByteArray readSmallFile(const QString& path, qsizetype limit);

// Replaces the file only once all of it has been written. Throws a disk Error otherwise.
void writeSmallFile(const QString& path, const QByteArray& bytes);

} // namespace arcscope
