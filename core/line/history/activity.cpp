#include "core/line/history/activity.h"

#include "core/line/history/waveform.h"

namespace arcscope::line {

using arcnet::NodeId;

Activity::Cell& Activity::Cell::operator+=(Cell other)
{
    packets = std::min<std::uint32_t>(packets + other.packets, (1U << 24) - 1);
    flags |= other.flags;
    return *this;
}

Activity::Activity(Timestamp from, Duration width, std::size_t columns)
    : m_from(from)
    , m_width(std::clamp<Duration>(width, 1ns, Duration::max() / qint64(columns + 1)))
    , m_columns(columns)
{
}

std::size_t Activity::columnOf(Timestamp time) const
{
    return std::min<std::uint64_t>(timeBetween(m_from, time) / m_width,
                                   std::max<std::size_t>(m_columns, 1) - 1);
}

std::span<Activity::Cell> Activity::cells(NodeId id, Timestamp from, Timestamp to)
{
    if (to < from || to < m_from || m_columns == 0 || from >= timeOf(m_columns))
        return {};
    std::vector<Cell>& lane = m_lanes[id.value()];
    lane.resize(m_columns);
    return std::span(lane).first(columnOf(to) + 1).subspan(columnOf(from));
}

void Activity::mark(NodeId id, Timestamp from, Timestamp to, Flag flag)
{
    for (Cell& cell : cells(id, from, to))
        cell.flags |= flag;
}

void Activity::add(const SeenFrame& frame)
{
    if (frame.kind == FrameKind::Burst)
        return mark({}, frame.start, frame.end(), Burst);
    if (frame.isFaulty())
        return mark(frame.lane(), frame.start, frame.end(), Damage);
    if (frame.isUnanswered)
        mark(frame.lane(), frame.start, frame.start, Unanswered);
    if (frame.kind == FrameKind::Nak)
        mark(frame.lane(), frame.start, frame.start, Nak);
    if (frame.kind == FrameKind::Packet) {
        for (Cell& cell : cells(frame.lane(), frame.start, frame.start))
            cell += {.packets = 1};
    }
}

bool Activity::widen()
{
    if (m_width > Duration::max() / qint64(2 * m_columns + 2))
        return false;
    m_width *= 2;
    for (std::vector<Cell>& lane : m_lanes) {
        for (std::size_t column = 1; column < lane.size(); ++column)
            lane[column / 2] += std::exchange(lane[column], {});
    }
    return true;
}

std::optional<SeenFrame> ActivityReader::add(const trace::Record& record, const trace::Event* event)
{
    if (event)
        addEvent(record.orderedTime(), *event);
    const std::optional<SeenFrame> frame = frameIn(record, event, m_standing.coding.rate);
    if (frame)
        m_activity.add(*frame);
    return frame;
}

void ActivityReader::addEvent(Timestamp time, const trace::Event& event)
{
    using namespace trace::event;
    Coding& coding = m_standing.coding;
    if (const Settings* settings = event.settings()) {
        coding.rate = settings->rate.value_or(coding.rate);
        if (settings->signalling)
            coding.width = settings->signalling == arcnet::Signalling::Dipulse ? 0.25 : 0.5;
    }
    const arcnet::NodeSet& members = m_standing.members;
    event.visit([&](const Map& map) { setMembers(time, map.nodes); },
                [&](const NodeJoined& joined) { setMembers(time, members | arcnet::NodeSet{joined.id}); },
                [&](const NodeLeft& left) { setMembers(time, members - arcnet::NodeSet{left.id}); },
                [&](const AdapterLost&) { setMembers(time, {}); },
                [&](const CaptureStopped&) { setMembers(time, {}); },
                [&](const Naks& run) {
                    m_activity.mark(run.id, backFrom(time, run.since), backFrom(time, run.last),
                                    Activity::NakRun);
                },
                [&](const Samples& samples) {
                    if (const std::optional<Waveform> waveform = waveformIn(samples, time))
                        m_activity.mark({}, waveform->start, waveform->end(), Activity::Samples);
                },
                [&](const Tap& tap) {
                    using enum Coding::Pulses;
                    for (const Coding::Pulses pulses : {Low, High, Toggles})
                        coding.pulses = tap.pulses == keyword(pulses) ? pulses : coding.pulses;
                },
                [](const auto&) {});
}

void ActivityReader::setMembers(Timestamp time, const arcnet::NodeSet& members)
{
    advanceTo(time);
    m_standing.members = members;
}

void ActivityReader::advanceTo(Timestamp time)
{
    if (time <= m_standing.time)
        return;
    for (const NodeId id : m_standing.members.ids())
        m_activity.mark(id, m_standing.time, time, Activity::OnRing);
    m_standing.time = time;
}

Timestamp backFrom(Timestamp time, trace::event::Microseconds span)
{
    constexpr auto longest = std::chrono::floor<trace::event::Microseconds>(Duration::max());
    return laterBy(time, -Duration(std::clamp(span, 0us, longest)));
}

} // namespace arcscope::line
