// Events in plain words.
#pragma once

#include "core/trace/event.h"

namespace arcscope::decode {

// A kind that has no wording gives its stored line.
QString describeEvent(const trace::Event& event);

} // namespace arcscope::decode
