// What each node did on the line, from the counts that a source writes when it sees every frame.
#pragma once

#include "core/statistics/table.h"

namespace arcscope::statistics {

class LineTable {
public:
    void add(const trace::Event& event); // passes over other kinds

    Table table(const trace::NodeNames& names) const;

private:
    std::map<arcnet::NodeId, trace::event::NodeCount> m_counts;
};

} // namespace arcscope::statistics
