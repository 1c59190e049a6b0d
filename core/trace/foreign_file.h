// Says what a file is when it is no pcap or pcapng, and gives only advice that can work for it.
#pragma once

#include "core/base/bytes.h"
#include "core/base/error.h"

namespace arcscope::trace {

// So many of a file's first bytes are enough to tell.
constexpr std::size_t foreignMagicSize = 24;

Error foreignFile(const QString& name, ByteView start);

} // namespace arcscope::trace
