#include "core/line/history/line_history.h"

#include "core/base/error.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/line/line_search.h"

namespace arcscope::line {

RotationSum& RotationSum::operator+=(const RotationSum& other)
{
    count += other.count;
    seconds += other.seconds;
    shortest = std::min(shortest, other.shortest);
    longest = std::max(longest, other.longest);
    return *this;
}

void LineHistory::add(const trace::Record& record, const trace::Event* event)
{
    const Timestamp time = record.orderedTime();
    makeRoomFor(time);
    m_latest = std::max(m_latest, time);
    const std::optional<SeenFrame> frame = m_reader.add(record, event);
    if (frame && frame->isIntact())
        m_nodes.insert(frame->lane());
    if (event)
        addEvent(time, *event);
}

void LineHistory::makeRoomFor(Timestamp time)
{
    if (m_standings.empty()) {
        m_reader = ActivityReader(Activity(time, 100us, columns), {.time = time});
        m_rotations.resize(columns);
    }
    Activity& activity = m_reader.activity();
    while (time >= activity.timeOf(columns) && activity.widen()) {
        for (std::size_t column = 1; column < columns; ++column)
            m_rotations[column / 2] += std::exchange(m_rotations[column], {});
        for (std::size_t column = 2; column < m_standings.size(); column += 2)
            m_standings[column / 2] = m_standings[column];
        m_standings.resize((m_standings.size() + 1) / 2);
    }
    for (const std::size_t column = activity.columnOf(time); m_standings.size() <= column;) {
        Standing standing = m_reader.standing();
        standing.time = activity.timeOf(m_standings.size());
        m_standings.push_back(standing);
    }
}

void LineHistory::addEvent(Timestamp time, const trace::Event& event)
{
    using namespace trace::event;
    if (const Settings* settings = event.settings(); settings && settings->rate)
        m_settings = *settings;
    m_nodes |= m_reader.standing().members;
    event.visit([&](const Tap& tap) { m_tap = tap; },
                [&](const Rotations& rotations) { addRotations(time, rotations); },
                [&](const Naks& run) { m_nodes.insert(run.id); },
                [&](const Samples& samples) { m_longestDelay = std::max(m_longestDelay, samples.since); },
                [&](const Frames& frames) {
                    for (const ListedFrame& frame : frames.list)
                        m_longestDelay = std::max(m_longestDelay, frame.since);
                },
                [&](const NodeCounts& counts) {
                    for (const auto& [id, count] : counts.entries()) {
                        if (count.tokens > 0)
                            m_nodes.insert(id);
                    }
                },
                [](const auto&) {});
}

void LineHistory::addRotations(Timestamp time, const trace::event::Rotations& rotations)
{
    if (rotations.count <= 0 || rotations.mean.value_or(0ns) <= 0ns)
        return;
    const Duration mean = *rotations.mean;
    const std::size_t last = activity().columnOf(time);
    const std::size_t first = activity().columnOf(backFrom(time, rotations.span));
    const double count = double(rotations.count) / double(last - first + 1);
    const RotationSum share{count, count * toSeconds(mean),
                            std::clamp(rotations.shortest.value_or(mean), 0ns, mean),
                            std::max(rotations.longest.value_or(mean), mean)};
    for (std::size_t column = first; column <= last; ++column)
        m_rotations[column] += share;
}

Standing LineHistory::standingBefore(Timestamp time) const
{
    if (m_standings.empty())
        return {.time = time};
    return m_standings[std::min(activity().columnOf(time), m_standings.size() - 1)];
}

std::optional<CrcVariant> LineHistory::crc() const
{
    try {
        return m_tap.crc.isEmpty() ? std::nullopt : std::optional(parseCrcVariant(m_tap.crc));
    } catch (const Error&) { // one from a later version
        return std::nullopt;
    }
}

QString describeReading(const LineHistory& history)
{
    const trace::event::Settings& settings = history.settings();
    const trace::event::Tap& tap = history.tap();
    const QString channel = printable(tap.channel.left(40));
    return dotted(
        {settings.rate ? describe(*settings.rate) : QString(),
         !settings.signalling                                     ? QString()
             : settings.signalling == arcnet::Signalling::Dipulse ? Tr::tr("dipulse")
                                                                  : Tr::tr("backplane"),
         tap.timeouts ? Tr::tr("timeouts ×%1").arg(int(*tap.timeouts)) : Tr::tr("timeouts not seen yet"),
         tap.sampleRate ? Tr::tr("channel %1 at %2").arg(channel, describeSampleRate(double(*tap.sampleRate)))
                        : Tr::tr("channel %1").arg(channel),
         tap.crc.isEmpty() ? Tr::tr("CRC variant not known yet")
                           : "CRC " + printable(tap.crc.left(80)).replace(',', ", ")});
}

} // namespace arcscope::line
