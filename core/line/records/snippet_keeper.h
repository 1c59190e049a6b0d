// Records the waveform around bursts and damaged frames, within an allowance.
#pragma once

#include "core/line/frame.h"
#include "core/line/records/allowance.h"
#include "core/line/records/record_writer.h"
#include "core/line/samples.h"

#include <deque>

namespace arcscope::line {

class SnippetKeeper {
public:
    SnippetKeeper(RecordWriter& writer, const SampleInfo& info, arcnet::DataRate rate);

    void addEdges(Edges edges, Tick first, Tick end, Duration origin);
    void keepAround(const Frame& frame);

    // Writes those whose edges have all come, or all at the end, and lets go of edges that none can need.
    void write(bool isLast = false);

private:
    struct Wanted {
        Tick from;
        Tick to;
    };

    void writeOne(Wanted wanted);
    Tick tickAt(Duration time) const { return Tick(toSeconds(time - m_origin) * m_info.ticksPerSecond); }

    RecordWriter& m_writer;
    const SampleInfo& m_info;
    Duration m_margin;
    Allowance m_bytes{4e6, 1500};

    Duration m_origin{};
    Tick m_first = 0;
    Tick m_end = -1;
    bool m_level = false; // at m_first
    std::vector<Tick> m_edges;
    std::deque<Wanted> m_wanted;
};

} // namespace arcscope::line
