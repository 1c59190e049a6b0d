#include "core/line/records/summaries.h"

#include "core/line/bits.h"

namespace arcscope::line {

using arcnet::NodeId;

namespace {

// The first summaries come sooner, so that a short recording has enough of them for a chart.
constexpr Duration shortestInterval = 10ms;
constexpr Duration longestInterval = 1s;
constexpr int intervalsForCounts = 10;
constexpr Duration countsIntervalPerNode = 120ms; // each takes about 50 bytes

std::optional<qint64> ifAny(qint64 count)
{
    return count > 0 ? std::optional(count) : std::nullopt;
}

} // namespace

Summaries::Summaries(RecordWriter& writer, arcnet::DataRate rate)
    : m_writer(writer)
    , m_longestWait(arcnet::Timing({.rate = rate, .timeouts = arcnet::Timeouts::Times16}).idleTimeout())
    , m_began(writer.now())
    , m_lastRing(m_began)
    , m_lastUsual(m_began)
    , m_nextDue(m_began + shortestInterval)
{
}

void Summaries::add(const Frame& frame, const Frame& before, const RingWatch::News& news)
{
    if (news.tookToken) {
        ++m_ring.tokens;
        ++m_usual[frame.sender.value()].tokens;
        if (before.is(FrameKind::Token) && before.isSenderSure && before.sender == frame.sender) [[unlikely]]
            ++m_trouble[frame.sender.value()].doubled;
    }
    if (news.rotation) {
        ++m_ring.count;
        m_rotationSum += *news.rotation;
        m_ring.shortest = std::min(m_ring.shortest.value_or(*news.rotation), *news.rotation);
        m_ring.longest = std::max(m_ring.longest, news.rotation);
    }
    if (frame.role == Role::Claims) [[unlikely]]
        addLoss(frame, before);
    if (frame.answered == Answered::No && frame.isIntact() && frame.kind != FrameKind::Token) [[unlikely]]
        ++m_usual[frame.destination.value()].unanswered;
    if (frame.isFaulty()) [[unlikely]]
        ++(frame.answered == Answered::Yes ? m_misread : m_damaged);
    if (!frame.isSenderSure || frame.cut != Cut::No)
        return;

    NodeCount& count = m_usual[frame.sender.value()];
    addSent(frame, count);
    if (!before.isIntact() || !frame.isIntact())
        return;
    if (frame.role == Role::TakesToken || frame.role == Role::Replies) {
        ++count.answers;
        count.turnaround += frame.pause.count();
    } else if (frame.waited) {
        ++(count.*NodeCount::waitsOf(*frame.waited));
        m_timeouts[frame.sender.value()] = frame.waited;
    }
}

void Summaries::addSent(const Frame& frame, NodeCount& count)
{
    ++count.frames;
    count.bits += cellsOf(charactersIn(frame.kind, frame.length));
    count.naks += frame.is(FrameKind::Nak) ? 1 : 0;
    count.clockWeight += qint64(frame.cells) * frame.cells;
    count.clockLag += qint64(frame.stretch * float(1000 * frame.cells));
    if (frame.isFaulty() && frame.answered != Answered::Yes) [[unlikely]] {
        NodeCount& trouble = m_trouble[frame.sender.value()];
        ++trouble.damaged;
        trouble.overlaps += frame.overlaps ? 1 : 0;
    }
}

void Summaries::addLoss(const Frame& claim, const Frame& last)
{
    if (!last.isIntact() || !last.isSenderSure)
        return;
    NodeCount& trouble = m_trouble[last.holder().value()];
    ++trouble.lost;
    trouble.lostEarly += claim.pause < m_longestWait ? 1 : 0;
}

void Summaries::write(std::uint64_t glitches, bool isLast)
{
    const Duration now = m_writer.now();
    const Duration interval = std::clamp((now - m_began) / 8, shortestInterval, longestInterval);
    m_nextDue = now + interval;
    if (m_ring.count == 0 && now < m_lastRing + longestInterval && !isLast)
        return;
    if (now > m_lastRing)
        writeRotations(glitches);
    writeCounts(m_trouble, std::exchange(m_lastRing, now));
    const Duration forAllNodes = interval < longestInterval ? 0ns : m_nodes * countsIntervalPerNode;
    if (isLast || now >= m_lastUsual + std::max(intervalsForCounts * interval, forAllNodes)) {
        m_nodes = int(std::ranges::count_if(m_usual, &NodeCount::frames));
        writeCounts(m_usual, std::exchange(m_lastUsual, now));
    }
}

void Summaries::writeRotations(std::uint64_t glitches)
{
    trace::event::Rotations ring = std::exchange(m_ring, {});
    ring.span = microsecondsOf(m_writer.now() - m_lastRing);
    if (ring.count > 0)
        ring.mean = std::exchange(m_rotationSum, 0ns) / ring.count;
    ring.damaged = ifAny(std::exchange(m_damaged, 0));
    ring.misread = ifAny(std::exchange(m_misread, 0));
    ring.leftOut = ifAny(std::exchange(m_leftOut, 0));
    ring.glitches = ifAny(qint64(glitches - std::exchange(m_glitchesTold, glitches)));
    m_writer.write(ring);
}

void Summaries::writeCounts(std::array<NodeCount, 256>& counts, Duration since)
{
    trace::event::NodeCounts event{.span = microsecondsOf(m_writer.now() - since)};
    for (const NodeId id : NodeId::all()) {
        if (NodeCount& count = counts[id.value()]; count != NodeCount())
            event.add(id, std::exchange(count, {}));
    }
    counts.front() = {};
    if (!event.nodes.empty())
        m_writer.write(event);
}

void Summaries::resume()
{
    m_lastRing = m_lastUsual = m_writer.now();
    m_nextDue = m_lastRing + shortestInterval;
}

std::optional<arcnet::Timeouts> Summaries::timeouts() const
{
    NodeCount nodes;
    for (const std::optional<arcnet::Timeouts> each : m_timeouts) {
        if (each)
            ++(nodes.*NodeCount::waitsOf(*each));
    }
    return nodes.timeouts();
}

} // namespace arcscope::line
