// Folds the NAKs that a node gives in a row into runs, and records those that last.
#pragma once

#include "core/line/frame.h"
#include "core/line/records/record_writer.h"

namespace arcscope::line {

class NakRuns {
public:
    explicit NakRuns(RecordWriter& writer)
        : m_writer(writer)
    {
    }

    // Takes an answer to an enquiry. Gives whether it begins a run.
    bool add(const Frame& reply);

    // Reports the runs that have grown, and ends those of nodes that have left.
    void write(const arcnet::NodeSet& members);

private:
    struct Run {
        qint64 count = 0;
        qint64 told = 0;
        Duration first{};
        Duration last{};
    };

    void tell(arcnet::NodeId id, bool isOver);

    RecordWriter& m_writer;
    std::array<Run, 256> m_runs{};
};

} // namespace arcscope::line
