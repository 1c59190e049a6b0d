#include "core/analysis/limits.h"

#include "core/analysis/facts/facts.h"
#include "core/analysis/incidents/history.h"
#include "core/base/tr.h"
#include "core/trace/trace_reader.h"

namespace arcscope::analysis {

arcnet::NodeSet uncheckedNodes(const Facts& facts)
{
    arcnet::NodeSet quiet;
    for (const arcnet::NodeId id : facts.presence.everSeen().ids()) {
        if (!facts.pauses.isRegular(id) && facts.recording.probesFinished == 0)
            quiet.insert(id);
    }
    return quiet;
}

QStringList limitsOf(const Facts& facts)
{
    const CaptureFacts& recording = facts.recording;
    QStringList limits;
    if (recording.emulated)
        limits << Tr::tr("This network is emulated.");
    if (!recording.hasEvents) {
        limits << Tr::tr("This trace holds packets only. Reconfigurations, quiet nodes and nodes that leave "
                         "cannot be seen in it.");
    } else if (!recording.capabilities.seesRing && !facts.presence.isMapped()) {
        limits << Tr::tr(
            "This source does not see the ring, so quiet nodes and nodes that leave cannot be seen.");
    } else if (!facts.presence.isMapped()) {
        limits << Tr::tr("The ring has not been mapped, so quiet nodes and nodes that leave cannot be seen.");
    } else {
        if (recording.observed() < 1h)
            limits << Tr::tr("Less than an hour was observed, so a rare fault may have been missed. No "
                             "figure is extrapolated.");
        if (recording.probesFinished == 0 && recording.probesStarted > 0)
            limits << Tr::tr("The active probe has not finished.");
        if (const arcnet::NodeSet quiet = uncheckedNodes(facts); !quiet.empty()) {
            limits << Tr::tr("Only the active probe can show whether a node without regular traffic has "
                             "hung. That applies to: %1.")
                          .arg(quiet.toString().replace(",", ", "));
        }
    }
    if (!recording.meter.period().isWhole())
        limits << Tr::tr("Only the period from %1 to %2 was analyzed.")
                      .arg(dateText(recording.start), dateText(recording.end));
    if (recording.mode == "passive" && recording.lossCauses.contains("no-free-page")) {
        limits << Tr::tr("Passive mode was sometimes too slow for the traffic, so an overload may have been "
                         "missed. Monitor mode is faster.");
    }
    if (const measure::DeafSpells& spells = recording.meter.losses().deafSpells; spells.count() > 0) {
        limits << Tr::tr("While off the ring, the adapter was probably %1. Packets sent in those intervals "
                         "are missing, and no node is blamed for that.")
                      .arg(spells.describe(recording.observed()));
    }
    if (recording.cutEvents > 0)
        limits << trace::ReadReport{.cutEvents = recording.cutEvents}.notes();
    if (recording.cutPackets > 0)
        limits << Tr::tr(
            "%Ln packet(s) were truncated by a snap length, so faults in their data may have been missed.",
            nullptr, recording.cutPackets);
    if (const measure::Gap& silence = recording.longestSilence; recording.isMostlySilent()) {
        limits << Tr::tr("The trace holds no record from %1 to %2. If a clock was set forward then, less "
                         "time was observed, and all rates are too low.")
                      .arg(dateText(silence.from), dateText(silence.to));
    }
    if (recording.packets > 2 && recording.length() == 0ns)
        limits << Tr::tr(
            "All packets have the same time stamp, so nothing that depends on time could be checked.");
    if (recording.triggered)
        limits << Tr::tr("Only the packets near a trigger were kept, so only those were analyzed.");
    if (!recording.rate() && recording.packets > 0)
        limits << Tr::tr("The data rate is not known, so the load cannot be calculated.");
    return limits;
}

QStringList limitsOfFrames(const Facts& facts, const History& history)
{
    QStringList limits;
    if (!facts.recording.capabilities.seesFrames)
        return limits;
    if (facts.frames.isSignalPoor()) {
        limits << Tr::tr(
            "The analyzer could not read %Ln frame(s) that the nodes answered. So its own signal is poor, "
            "and damaged frames are not counted as faults. Check its connection and its sample rate.",
            nullptr, facts.frames.misread);
    }
    if (facts.frames.tap.crc.isEmpty() && facts.recording.packets > 0)
        limits << Tr::tr("The CRC variant is not known, so damaged packets may be counted as good.");
    if (std::ranges::any_of(history.unrest,
                            [&](const Unrest& each) { return facts.frames.of(each.place).lost.count() > 0; }))
        limits << Tr::tr("While the ring was broken, the token did not reach some nodes. Nothing is known "
                         "about those nodes for that time.");
    return limits;
}

bool observedEnough(const Facts& facts, const Thresholds& thresholds)
{
    const CaptureFacts& recording = facts.recording;
    const bool sawRing = recording.capabilities.seesRing ? !facts.presence.everSeen().empty()
                                                         : recording.hasEvents && recording.packets > 0;
    const bool hasGaps = 100 * toSeconds(recording.unobserved())
        > thresholds.unobservedPercent * toSeconds(recording.length());
    return sawRing && recording.observed() >= thresholds.listenTime && !hasGaps && recording.cutEvents == 0
        && !recording.isMostlySilent() && !facts.adapterTrouble.hidesLine()
        && !facts.frames.isSignalUseless();
}

} // namespace arcscope::analysis
