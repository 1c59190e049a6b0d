#include "device/emulator/line/repeater.h"

#include <algorithm>

namespace arcscope::emulator {

Repeater::Repeater(Line& one, Line& other, Duration delay)
    : m_delay(delay)
    , m_outward(*this, one, other)
    , m_inward(*this, other, one)
{
}

void Repeater::setPassing(bool passing)
{
    if (std::exchange(m_passing, passing) == passing)
        return;
    m_outward.followRepeater();
    m_inward.followRepeater();
}

Repeater::Direction::Direction(const Repeater& repeater, Line& input, Line& output)
    : m_repeater(repeater)
    , m_input(input)
    , m_output(output)
    , m_clock(input.clock())
    , m_edgeTimer(m_clock, Clock::Lane::Quick, [this] { sendEdges(); })
{
    input.addTap(*this);
}

// The change acts at the input, so what is already inside the repeater still comes out.
void Repeater::Direction::followRepeater()
{
    for (Passage& passage : m_underWay) {
        if (passage.copy)
            delay(*std::exchange(passage.copy, nullptr), false);
        else if (m_repeater.m_passing && passage.original->end > m_clock.now())
            beginCopy(passage);
    }
}

void Repeater::Direction::frameBegan(const Frame& frame)
{
    if (frame.repeater == &m_repeater)
        return;
    m_underWay.push_back({&frame, nullptr});
    if (m_repeater.m_passing)
        beginCopy(m_underWay.back());
}

void Repeater::Direction::frameEnded(const Frame& frame)
{
    const auto passage = std::ranges::find(m_underWay, &frame, &Passage::original);
    if (passage == m_underWay.end())
        return;
    Frame* copy = passage->copy;
    m_underWay.erase(passage);
    if (copy)
        delay(*copy, false);
}

void Repeater::Direction::beginCopy(Passage& passage)
{
    Frame& copy = m_output.blankFrame();
    copy = *passage.original;
    copy.damaged |= copy.start < m_clock.now();
    copy.end += m_repeater.m_delay;
    copy.masked = false;
    copy.from = nullptr;
    copy.repeater = &m_repeater;
    passage.copy = &copy;
    delay(copy, true);
}

void Repeater::Direction::delay(Frame& copy, bool isStart)
{
    if (m_repeater.m_delay == 0ns) {
        isStart ? m_output.begin(copy) : m_output.end(copy);
        return;
    }
    m_edges.push_back({m_clock.now() + m_repeater.m_delay, &copy, isStart});
    if (!m_edgeTimer.isRunning())
        m_edgeTimer.startAt(m_edges.front().due);
}

void Repeater::Direction::sendEdges()
{
    while (!m_edges.empty() && m_edges.front().due <= m_clock.now()) {
        const Edge edge = m_edges.front();
        m_edges.pop_front();
        edge.isStart ? m_output.begin(*edge.copy) : m_output.end(*edge.copy);
    }
    if (!m_edges.empty())
        m_edgeTimer.startAt(m_edges.front().due);
}

} // namespace arcscope::emulator
