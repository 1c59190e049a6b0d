// The system's converter for the encodings that came before Unicode. They go by Windows' numbers on every
// system: 932 is Shift-JIS, 1251 is Cyrillic and 28591 is ISO 8859-1. For any thread.
#pragma once

#include <QByteArrayView>
#include <QString>

#include <optional>

namespace arcscope::platform {

struct ConvertedText {
    QString text;        // with U+FFFD for each byte that makes no character
    bool isValid = true; // there was no such byte
};

// Nothing when the system has no converter for the code page.
std::optional<ConvertedText> fromCodePage(int codePage, QByteArrayView bytes);

} // namespace arcscope::platform
