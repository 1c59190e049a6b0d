// Reads small text files as editors on any system save them.
#pragma once

#include <QByteArray>
#include <QString>

namespace arcscope {

// The bytes of a file or pipe. Throws an input Error when it is missing, unreadable or over the limit.
QByteArray readSmallFile(const QString& path, qsizetype limit);

// Takes UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark, and ends every line
// with '\n'. Throws an input Error that names the file when the bytes are not text.
QString decodeText(const QByteArray& bytes, const QString& fileName);

} // namespace arcscope
