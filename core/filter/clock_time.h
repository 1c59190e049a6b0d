// A time of day in a filter, as in frame.time >= 05:10. It means what it means to --from and --to: the first
// such time in the trace, and at the end of a range the first one after its start.
// A filter outlasts its trace, so the date is taken from each record.
#pragma once

#include "core/filter/term.h"

namespace arcscope::filter {

// Whether its values are calendar times, and not lengths of time.
bool isCalendarField(decode::Field field);

// Sets Syntax::rangeStarts throughout the tree.
void linkClockRanges(Syntax& tree);

// Null unless the leaf is a time of day and the type is a calendar field's.
TermPointer timeOfDayTerm(const Syntax& leaf, const Type& type);

// What such a term needs of a record.
decode::FieldSet timeOfDayFields();

} // namespace arcscope::filter
