// Which rows of a store a table shows, and at which positions: an unbroken run, or those that a filter chose.
#pragma once

#include "core/trace/snapshot.h"

#include <algorithm>
#include <deque>

namespace arcscope::gui {

class ShownRows {
public:
    int count() const { return m_count; }
    trace::Row rowAt(int position) const
    {
        return m_chosen.empty() ? m_first + trace::Row(position) : m_chosen[std::size_t(position)];
    }

    // Of the first row shown that is not before this one, or count().
    int positionOf(trace::Row row) const
    {
        if (!m_chosen.empty())
            return int(std::ranges::lower_bound(m_chosen, row) - m_chosen.begin());
        return int(std::min<trace::Row>(std::max(row, m_first) - m_first, m_count));
    }

    // How many of so many more a table can take.
    int roomFor(std::uint64_t more) const
    {
        return int(std::min<std::uint64_t>(more, std::numeric_limits<int>::max() - m_count));
    }

    // One of these two is used throughout.
    void extendRun(trace::Row first, int more)
    {
        m_first = first;
        m_count += more;
    }
    void append(std::span<const trace::Row> rows)
    {
        m_chosen.insert(m_chosen.end(), rows.begin(), rows.end());
        m_count = int(m_chosen.size());
    }

    void dropFirst(int dropped)
    {
        if (!m_chosen.empty())
            m_chosen.erase(m_chosen.begin(), m_chosen.begin() + dropped);
        m_first += trace::Row(dropped);
        m_count -= dropped;
    }

private:
    trace::Row m_first = 0;
    int m_count = 0;
    std::deque<trace::Row> m_chosen; // it grows without being copied, which at millions of rows is a stall
};

} // namespace arcscope::gui
