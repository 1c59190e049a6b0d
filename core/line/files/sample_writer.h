// Saves one channel of an emulated line, all or nothing, and in constant memory.
#pragma once

#include "core/line/samples.h"
#include "core/trace/output_guard.h"

#include <memory>

namespace arcscope::line {

class SampleWriter {
public:
    virtual ~SampleWriter() = default;

    // The next stretch, whose ticks are samples. Both functions throw a disk Error.
    virtual void write(Edges edges, Tick end) = 0;
    virtual void commit() = 0;
};

// The name chooses the format: .sr, .vcd, or raw samples for .bin, .raw and "-". The first two say that they
// are emulated. Throws an input Error for another name, and as trace::AtomicFile does.
std::unique_ptr<SampleWriter> createSampleFile(const QString& path, std::int64_t sampleRate,
                                               const trace::InputFiles& inputs = {});

} // namespace arcscope::line
