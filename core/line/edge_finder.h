// Finds where one bit of a run of samples changes. This is the only step that looks at every sample.
#pragma once

#include "core/base/bytes.h"
#include "core/line/samples.h"

namespace arcscope::line {

enum class Instructions : std::uint8_t { Portable, Sse2, Avx2 };

// Those that this processor has, with the fastest last.
const std::vector<Instructions>& availableInstructions();

// `level` is the bit before the first sample, whose tick is `start`. The result lies in `room`, which only
// grows, so that it is not cleared for every call.
std::span<const Tick> findEdges(ByteView samples, int bit, bool level, Tick start, std::vector<Tick>& room,
                                Instructions instructions = availableInstructions().back());

} // namespace arcscope::line
