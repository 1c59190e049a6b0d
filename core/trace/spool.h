// Copies a source's bytes to a file on their way, so that they can be read again.
#pragma once

#include "core/trace/byte_source.h"

namespace arcscope::trace {

enum class Spool {
    Scratch,
    Kept, // it is the only copy, so it is synced as a recording is
};

std::unique_ptr<ByteSource> spooled(std::unique_ptr<ByteSource> source, std::shared_ptr<platform::File> file,
                                    Spool kind);

} // namespace arcscope::trace
