// The ways in which the packet list can show a record's time, and in which people type it back.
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

struct TypedRange {
    QString from;
    QString to;
};

// Gives each end that is only a time of day, such as 2:00, the date on which the trace first passes it.
TypedRange withDates(TypedRange range, Timestamp traceStart, Timestamp traceEnd);

} // namespace arcscope::gui
