// A short stretch of the line's waveform, as a trace stores it.
#pragma once

#include "core/line/samples.h"
#include "core/trace/line_event_types.h"

namespace arcscope::line {

struct Snippet {
    bool level = false;      // at tick zero
    std::vector<Tick> edges; // from its start
    Tick end = 0;

    bool operator==(const Snippet&) const = default;
};

constexpr std::size_t maxSnippetEdges = 100'000;

// The lengths of its runs, seven bits to a byte and the lowest first, compressed with zlib.
Bytes packRuns(const Snippet& snippet);

// Nothing for an event that makes no sense.
std::optional<Snippet> unpack(const trace::event::Samples& samples);

} // namespace arcscope::line
