// The files that traces are read from and written to.
#pragma once

#include "core/platform/file.h"

namespace arcscope::trace {

using arcscope::ByteSpan;
using platform::alreadyRecording;
using platform::cannotWrite;
using platform::File;
using platform::PipeClosed;

// With the time that writing and syncing take, a power cut then costs under a second of a recording.
constexpr Duration syncInterval = 700ms;

} // namespace arcscope::trace
