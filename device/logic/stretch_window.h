// A part of another stretch, for where a capture ends or an outage begins in the middle of one.
#pragma once

#include "core/line/samples.h"

#include <vector>

namespace arcscope::logic {

class StretchWindow final : public line::Stretch {
public:
    // Shows the ticks from `from` until `to`, and counts them from `zero`.
    void show(line::Stretch& whole, line::Tick from, line::Tick to, line::Tick zero = 0);

    line::Tick end() const override { return m_to - m_zero; }
    line::Edges edgesOf(int channel) override;

    // Whether any channel that was asked for has changed in it.
    bool gaveEdges() const { return m_gaveEdges; }

private:
    line::Stretch* m_whole = nullptr;
    line::Tick m_from = 0;
    line::Tick m_to = 0;
    line::Tick m_zero = 0;
    std::vector<line::Tick> m_shifted;
    bool m_gaveEdges = false;
};

} // namespace arcscope::logic
