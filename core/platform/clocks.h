// The two clocks that count from the start of the PC. Their difference is how long it has slept.
#pragma once

#include "core/base/time.h"

namespace arcscope::platform {

Duration timeSinceBoot(); // keeps counting while the PC sleeps
Duration timeAwake();     // stands still while the PC sleeps

} // namespace arcscope::platform
