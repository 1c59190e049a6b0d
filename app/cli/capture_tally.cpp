#include "app/cli/capture_tally.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::cli {

QString describeTally(source::CaptureJob& job)
{
    const source::CaptureJob::Counts counts = job.counts();
    QStringList parts{counted(counts.packets, Tr::tr("1 packet"), Tr::tr("%1 packets"))};
    if (const std::uint64_t lost = job.recording()->recorder().lostPackets(); lost > 0)
        parts << Tr::tr("%1 of them lost because the output was too slow").arg(lost);
    if (const std::uint64_t places = counts.possibleLosses; places > 0)
        parts << (places == 1 ? Tr::tr("possible loss in 1 place")
                              : Tr::tr("possible loss in %1 places").arg(places));
    if (parts.size() == 1)
        parts << Tr::tr("no known loss");

    const recording::Progress progress = job.recording()->progress();
    if (job.plan().trigger)
        parts << (progress.triggers == 1 ? Tr::tr("1 trigger")
                                         : Tr::tr("%1 triggers").arg(progress.triggers));
    if (job.plan().rotation.isOn() && progress.removed > 0)
        parts << Tr::tr("the newest %1 of %2 files kept")
                     .arg(progress.files - progress.removed)
                     .arg(progress.files);
    else if (job.plan().rotation.isOn())
        parts << (progress.files == 1 ? Tr::tr("1 file") : Tr::tr("%1 files").arg(progress.files));
    return parts.join(", ");
}

QJsonObject tallyToJson(source::CaptureJob& job)
{
    const source::CaptureJob::Counts counts = job.counts();
    const recording::Progress progress = job.recording()->progress();
    return {{"packets", qint64(counts.packets)},
            {"events", qint64(counts.events)},
            {"possible_losses", qint64(counts.possibleLosses)},
            {"lost_in_output", qint64(job.recording()->recorder().lostPackets())},
            {"triggers", progress.triggers},
            {"files", progress.files - progress.removed},
            {"files_removed", progress.removed}};
}

} // namespace arcscope::cli
