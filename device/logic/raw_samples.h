// Makes stretches of the raw samples that arrive through a pipe, where a read may end within a sample.
#pragma once

#include "core/line/stretches.h"

namespace arcscope::logic {

class RawSamples {
public:
    explicit RawSamples(std::size_t unitSize = 1);

    // Where the next bytes are to be read to. This ends the last stretch.
    ByteSpan room();

    // So many bytes were read. Null until there has been a whole sample.
    line::Stretch* take(std::size_t count);

private:
    std::size_t m_unitSize;
    Bytes m_bytes;
    std::size_t m_filled = 0;
    std::size_t m_given = 0;
    line::SampleStretch m_stretch;
};

} // namespace arcscope::logic
