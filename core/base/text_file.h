// Reads small text files as editors on any system save them, and writes them whole or not at all.
#pragma once

#include <QByteArray>
#include <QString>

namespace arcscope {

// The bytes of a file or pipe. Throws an input Error when it is missing, unreadable or over the limit.
QByteArray readSmallFile(const QString& path, qsizetype limit);

// Replaces the file only once all of it has been written. Throws a disk Error otherwise.
void writeSmallFile(const QString& path, const QByteArray& bytes);

// Takes UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark, and ends every line
// with '\n'. Throws an input Error that names the file when the bytes are not text.
QString decodeText(const QByteArray& bytes, const QString& fileName);

} // namespace arcscope
