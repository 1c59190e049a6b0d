// Sample rates, as people write and read them.
#pragma once

#include <QString>

namespace arcscope::line {

// With fewer samples to a bit, a pulse that is a little late may be misread.
constexpr double enoughSamplesPerBit = 6;

QString describeSampleRate(double perSecond); // "24 MHz"

// Reads "24M", "24 MHz" or "24000000". Throws an input Error.
double parseSampleRate(const QString& text);

} // namespace arcscope::line
