// Lets a file that is no trace be read as one. core/line/records has the conversion of samples.
#pragma once

#include "core/trace/byte_source.h"
#include "core/trace/gzip.h"

#include <functional>

namespace arcscope::trace {

using Progress = std::function<void(double share)>; // from 0 to 1; it may be empty

// Takes a file's bytes as they are stored, and gives those of a trace. It reads nothing before they are asked
// for, and passes on unpacked what it does not know.
using Conversion = std::function<std::unique_ptr<ByteSource>(std::unique_ptr<ByteSource> bytes,
                                                             const std::shared_ptr<platform::File>& file,
                                                             const Progress& progress)>;

inline std::unique_ptr<ByteSource> asTrace(std::unique_ptr<ByteSource> bytes,
                                           const std::shared_ptr<platform::File>& file,
                                           const Conversion& conversion, const Progress& progress)
{
    return conversion ? conversion(std::move(bytes), file, progress)
                      : unpacked(std::move(bytes), file->name());
}

} // namespace arcscope::trace
