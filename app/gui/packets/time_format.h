// The ways in which the packet list can show a record's time.
#pragma once

#include "core/base/time.h"

#include <array>

namespace arcscope::gui {

enum class TimeFormat { SinceReference, SincePrevious, SincePreviousShown, TimeOfDay, Local, Utc, Epoch };

inline constexpr std::array<TimeFormat, 7> allTimeFormats{
    TimeFormat::SinceReference, TimeFormat::SincePrevious, TimeFormat::SincePreviousShown,
    TimeFormat::TimeOfDay,      TimeFormat::Local,         TimeFormat::Utc,
    TimeFormat::Epoch};

QString titleOf(TimeFormat format);   // in a menu
QString headingOf(TimeFormat format); // of the column

// To the microsecond. Only the first three formats count from `origin`.
QString formatTime(TimeFormat format, Timestamp time, Timestamp origin);

} // namespace arcscope::gui
