#include "app/cli/capture_tally.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/trace/event_kinds.h"

namespace arcscope::cli {

void CaptureTally::addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data)
{
    m_recorder.addPacket(time, source, destination, data);
    ++m_packets;
}

void CaptureTally::addEvent(Timestamp time, const trace::Event& event)
{
    m_recorder.addEvent(time, event);
    ++m_events;
    if (event.kind() == trace::kind::possibleLoss)
        ++m_possibleLosses;
}

QString CaptureTally::describe() const
{
    QStringList parts{counted(m_packets, Tr::tr("1 packet"), Tr::tr("%1 packets"))};
    if (const std::uint64_t lost = m_recorder.lostPackets(); lost > 0)
        parts << Tr::tr("%1 of them lost because the output was too slow").arg(lost);
    if (const std::uint64_t places = m_possibleLosses; places > 0)
        parts << (places == 1 ? Tr::tr("possible loss in 1 place")
                              : Tr::tr("possible loss in %1 places").arg(places));
    if (parts.size() == 1)
        parts << Tr::tr("no known loss");

    const recording::Progress progress = m_recording.progress();
    if (m_hasTrigger)
        parts << (progress.triggers == 1 ? Tr::tr("1 trigger")
                                         : Tr::tr("%1 triggers").arg(progress.triggers));
    if (m_rotates && progress.removed > 0)
        parts << Tr::tr("the newest %1 of %2 files kept")
                     .arg(progress.files - progress.removed)
                     .arg(progress.files);
    else if (m_rotates)
        parts << (progress.files == 1 ? Tr::tr("1 file") : Tr::tr("%1 files").arg(progress.files));
    return parts.join(", ");
}

QJsonObject CaptureTally::toJson() const
{
    const recording::Progress progress = m_recording.progress();
    return {{"packets", qint64(m_packets)},
            {"events", qint64(m_events)},
            {"possible_losses", qint64(m_possibleLosses)},
            {"lost_in_output", qint64(m_recorder.lostPackets())},
            {"triggers", progress.triggers},
            {"files", progress.files - progress.removed},
            {"files_removed", progress.removed}};
}

} // namespace arcscope::cli
