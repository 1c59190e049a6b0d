// The limits that all sample files share, and the errors for passing them. See docs/limits.md.
#pragma once

#include "core/base/error.h"
#include "core/line/samples.h"

#include <string_view>

namespace arcscope::line {

constexpr std::size_t maxLineSize = 1 << 20; // also of a word in a VCD, and of sigrok's metadata

// These errors have no place yet. Each reader adds its own with Error::at().
Error cutShortError();
Error unexpectedText(std::string_view text);
Error beyondLimit(const QString& what, std::uint64_t limit);
Error timeOutOfRange();
Error timeRunsBackwards();

// The last tick whose time fits: ten years, or fewer where the ticks are very short.
Tick lastTickAt(double ticksPerSecond);

// Each of these throws for a value beyond the limits.
double checkedRate(double samplesPerSecond);
double parseRate(const QString& text); // "1MHz", "2.4 MHz" and sigrok's "2 mHz". May be zero
void checkChannelCount(qint64 count);
Tick nanosecondsIn(double seconds);

// UTF-8 where it is valid, and otherwise Latin-1.
QString textOfFile(std::string_view bytes);

} // namespace arcscope::line
