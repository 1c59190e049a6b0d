#include "device/logic/stretch_window.h"

#include <algorithm>

namespace arcscope::logic {

void StretchWindow::show(line::Stretch& whole, line::Tick from, line::Tick to, line::Tick zero)
{
    m_whole = &whole;
    m_from = from;
    m_to = to;
    m_zero = zero;
    m_gaveEdges = false;
}

line::Edges StretchWindow::edgesOf(int channel)
{
    const line::Edges all = m_whole->edgesOf(channel);
    const auto first = std::ranges::lower_bound(all.ticks, m_from);
    line::Edges edges{all.level != ((first - all.ticks.begin()) % 2 == 1),
                      {first, std::lower_bound(first, all.ticks.end(), m_to)}};
    m_gaveEdges |= !edges.ticks.empty();
    if (m_zero != 0) {
        m_shifted.resize(edges.ticks.size());
        std::ranges::transform(edges.ticks, m_shifted.begin(),
                               [this](line::Tick tick) { return tick - m_zero; });
        edges.ticks = m_shifted;
    }
    return edges;
}

} // namespace arcscope::logic
