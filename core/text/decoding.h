// Turns the bytes of a text file, as editors on any system save it, into text.
#pragma once

#include "core/text/encoding.h"

#include <QByteArray>

namespace arcscope::text {

// The encoding that the user has named for files that are not Unicode, or null. It holds for all threads.
void setNamedEncoding(const Encoding* encoding);
const Encoding* namedEncoding();
QString encodingOptionHelp();

struct DecodedText {
    QString text;                     // every line ends with '\n'
    const Encoding* legacy = nullptr; // what it was read as, unless it is Unicode
    QString note;                     // a doubt about that, which the user must be told
};

// Goes by a byte-order mark, valid UTF-8, the named encoding and the locale, in that order.
// Throws an input Error that names the file when the bytes are not text, or not in the named encoding.
DecodedText decode(const QByteArray& bytes, const QString& fileName, const Encoding* named = namedEncoding());

} // namespace arcscope::text
