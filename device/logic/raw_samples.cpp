#include "device/logic/raw_samples.h"

#include "core/line/files/format_reader.h"

namespace arcscope::logic {

RawSamples::RawSamples(std::size_t unitSize)
    : m_unitSize(unitSize)
    , m_bytes(line::SampleStretch::bestSize)
    , m_stretch(unitSize)
{
}

ByteSpan RawSamples::room()
{
    if (m_given > 0) {
        std::ranges::copy(ByteView(m_bytes).subspan(m_given, m_filled - m_given), m_bytes.begin());
        m_filled -= std::exchange(m_given, 0);
    }
    return ByteSpan(m_bytes).subspan(m_filled);
}

line::Stretch* RawSamples::take(std::size_t count)
{
    m_filled += count;
    const std::size_t first = m_stretch.end() > 0
        ? 0
        : line::sigrokMetaSize({reinterpret_cast<const char*>(m_bytes.data()), m_filled});
    m_given = m_filled - (m_filled - first) % m_unitSize;
    if (m_given == first)
        return nullptr;
    m_stretch.advance(ByteView(m_bytes).subspan(first, m_given - first));
    return &m_stretch;
}

} // namespace arcscope::logic
