// Events in plain words.
#pragma once

#include "core/trace/event.h"

namespace arcscope::decode {

// A kind that has no wording gives its stored line.
QString describeEvent(const trace::Event& event);

// An adapter note is stored in English. This gives it in the user's language, where it can.
QString describeNote(const QString& english);

} // namespace arcscope::decode
