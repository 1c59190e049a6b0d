// Reads a recording from a logic analyzer or an oscilloscope, in constant memory. docs/line.md lists the
// formats, and docs/limits.md the limits.
#pragma once

#include "core/line/samples.h"
#include "core/trace/byte_source.h"

namespace arcscope::line {

class SampleReader {
public:
    virtual ~SampleReader() = default;

    virtual const SampleInfo& info() const = 0;

    // The next stretch, which lasts until the next call. Null at the end, and when asked to stop.
    // At a cut or at damage it gives all before that place, and then throws an input Error that names it.
    virtual Stretch* next(const std::stop_token& stop) = 0;

    // From 0 to 1. Only a reader that does not take its bytes in order needs to say.
    virtual std::optional<double> progress() const { return std::nullopt; }
};

struct SampleInput {
    std::unique_ptr<trace::ByteSource> bytes; // from the first on, and already unpacked if they were gzipped
    QString name;                             // for messages

    // The same bytes for reading in any order. Null for a pipe and for a gzipped file.
    std::shared_ptr<platform::File> file;

    // As the user gave it. The bytes are then raw samples, unless they begin as a format with a magic number.
    std::optional<double> sampleRate;
};

// How many of a file's first bytes looksLikeSamples() should see, if the file has so many.
constexpr std::size_t samplesHeadSize = 8192;

// Whether these could open one of the formats, other than raw samples.
bool looksLikeSamples(ByteView head);

// Reads the header. Throws an input Error for a file that is empty, of no such format, or beyond the limits.
// Null when asked to stop.
std::unique_ptr<SampleReader> openSamples(SampleInput input, const std::stop_token& stop = {});

} // namespace arcscope::line
