#include "core/line/stretches.h"

#include "core/line/edge_finder.h"

namespace arcscope::line {

SampleStretch::SampleStretch(std::size_t unitSize)
    : m_unitSize(unitSize)
{
}

void SampleStretch::advance(ByteView samples)
{
    m_start = end();
    m_samples = samples;
    if (samples.empty())
        return;
    m_before = m_last.empty() ? toBytes(samples.first(m_unitSize)) : m_last;
    m_last = toBytes(samples.last(m_unitSize));
}

Edges SampleStretch::edgesOf(int channel)
{
    const auto byte = std::size_t(channel / 8);
    const int bit = channel % 8;
    if (byte >= m_last.size())
        return {};
    const bool level = ((m_samples.empty() ? m_last : m_before)[byte] >> bit & 1) != 0;

    ByteView column = m_samples;
    if (m_unitSize > 1) {
        m_column.resize(m_samples.size() / m_unitSize);
        for (std::size_t i = 0; i < m_column.size(); ++i)
            m_column[i] = m_samples[i * m_unitSize + byte];
        column = m_column;
    }
    return {level, findEdges(column, bit, level, m_start, m_ticks)};
}

ChangeStretch::ChangeStretch(int channels)
    : m_channels(channels)
{
}

void ChangeStretch::advance()
{
    for (Channel& channel : m_channels) {
        channel.ticks.clear();
        if (channel.ticks.capacity() > 2 * bestSize / m_channels.size() && m_channels.size() > 16)
            channel.ticks.shrink_to_fit(); // or each of many channels might keep room for a whole stretch
    }
    m_size = 0;
}

void ChangeStretch::set(int channel, Tick tick, bool level)
{
    Channel& changed = m_channels[channel];
    if (std::exchange(changed.level, level) == !level) {
        changed.ticks.push_back(tick);
        ++m_size;
    }
    extendTo(tick);
}

Edges ChangeStretch::edgesOf(int channel)
{
    const Channel& wanted = m_channels[channel];
    return {wanted.level.value_or(false) != (wanted.ticks.size() % 2 == 1), wanted.ticks};
}

} // namespace arcscope::line
