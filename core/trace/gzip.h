// Reading through gzip.
#pragma once

#include "core/trace/byte_source.h"

namespace arcscope::trace {

bool isGzip(ByteView start);

// Unpacks the source if it turns out to be gzipped, and passes it on unchanged otherwise.
// At a cut, damage or the limit it gives all the bytes before that place, and then throws an input Error.
std::unique_ptr<ByteSource> unpacked(std::unique_ptr<ByteSource> source, const QString& name);

} // namespace arcscope::trace
