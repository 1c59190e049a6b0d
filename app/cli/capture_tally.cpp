#include "app/cli/capture_tally.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::cli {

QString describeTally(source::CaptureJob& job)
{
    const source::CaptureJob::Counts counts = job.counts();
    QStringList parts{packetCount(counts.packets)};
    if (const std::uint64_t lost = job.recording()->recorder().lostPackets(); lost > 0)
        parts << Tr::tr("%1 of them lost because the output was too slow").arg(lost);
    if (const std::uint64_t places = counts.losses.places; places > 0)
        parts << Tr::tr("possible loss in %n place(s)", nullptr, places);
    if (const measure::DeafSpells& spells = counts.losses.deafSpells; spells.count() > 0)
        parts << Tr::tr("others may be missing: the adapter was %1")
                     .arg(spells.describe(counts.latestEvent - *counts.began));

    if (parts.size() == 1)
        parts << Tr::tr("no known loss");

    const recording::Progress progress = job.recording()->progress();
    if (job.plan().trigger)
        parts << Tr::tr("%n trigger(s)", nullptr, progress.triggers);
    if (job.plan().rotation.isOn() && progress.removed > 0)
        parts << Tr::tr("the newest %1 of %2 files kept")
                     .arg(progress.files - progress.removed)
                     .arg(progress.files);
    else if (job.plan().rotation.isOn())
        parts << Tr::tr("%n file(s)", nullptr, progress.files);
    if (job.acquisition().status().emulated)
        parts << Tr::tr("emulated");
    return parts.join(", ");
}

QJsonObject tallyToJson(source::CaptureJob& job)
{
    const source::CaptureJob::Counts counts = job.counts();
    const recording::Progress progress = job.recording()->progress();
    return {{"packets", qint64(counts.packets)},
            {"events", qint64(counts.events)},
            {"emulated", job.acquisition().status().emulated},
            {"possible_losses", qint64(counts.losses.possible())},
            {"deaf_spells", qint64(counts.losses.deafSpells.count())},
            {"deaf_us", qint64(counts.losses.deafSpells.total() / 1us)},
            {"lost_in_output", qint64(job.recording()->recorder().lostPackets())},
            {"triggers", progress.triggers},
            {"files", progress.files - progress.removed},
            {"files_removed", progress.removed}};
}

} // namespace arcscope::cli
