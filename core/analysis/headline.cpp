// The verdict's words: the state, what is wrong, and what to do next.

#include "core/analysis/diagnosis.h"

#include "core/analysis/common/wording.h"
#include "core/analysis/repairs.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

// The warnings and failures that are not just the effect of another.
std::vector<const Finding*> faultsAmong(const Findings& findings, bool ongoing)
{
    std::vector<const Finding*> faults;
    for (const Finding& finding : findings) {
        if (finding.severity != Severity::Info && finding.ongoing == ongoing
            && (!finding.isEffect || faults.empty()))
            faults.push_back(&finding);
    }
    return faults;
}

QString summaryOf(const std::vector<const Finding*>& faults)
{
    constexpr qsizetype longestPair = 130;
    QString text = faults.front()->summary;
    const bool hasRoom = faults.size() > 1 && text.size() + faults[1]->summary.size() < longestPair;
    if (hasRoom)
        text += ' ' + faults[1]->summary;
    const std::size_t others = faults.size() - (hasRoom ? 2 : 1);
    return others == 0 ? text : text + ' ' + Tr::tr("The list has %Ln more fault(s).", nullptr, others);
}

QString withoutFault(const Diagnosis& diagnosis)
{
    const CaptureFacts& recording = diagnosis.recording;
    if (recording.packets == 0 && !diagnosis.mapped && !diagnosis.lineState && !recording.triggered)
        return Tr::tr("No packet was seen in %1, so this does not show that the network works.")
            .arg(describe(recording.observed()));
    if (const measure::Observation& seen = recording.meter.observation(); seen.skipped() > 0ns)
        return Tr::tr("No fault was found in %1, but packets were kept for only %2 of that time.")
            .arg(describe(seen.observed()), describe(seen.packetTime()));
    if (recording.cutEvents > 0)
        return Tr::tr("No fault was found in %1 of packets, but the ring could not be checked, because its "
                      "events were truncated.")
            .arg(describe(recording.observed()));
    if (recording.cutPackets > 0)
        return Tr::tr("No fault was found in %1, but packets were truncated and could not be fully checked.")
            .arg(describe(recording.observed()));
    if (recording.isMostlySilent())
        return Tr::tr("No fault was found in %1, but nothing was recorded for most of that time.")
            .arg(describe(recording.observed()));
    if (!recording.hasEvents)
        return Tr::tr("No fault was found in %1 of packets, but the ring itself could not be checked.")
            .arg(describe(recording.observed()));
    if (!diagnosis.conclusive)
        return Tr::tr("No fault so far in %1, which is too short a time to call the network healthy.")
            .arg(describe(recording.observed()));
    if (recording.missedSomething())
        return Tr::tr("No fault was found in %1, but packets may have been missed.")
            .arg(describe(recording.observed()));
    return Tr::tr("No fault was found in %1.").arg(describe(recording.observed()));
}

} // namespace

QString Diagnosis::verdictText(bool isLive) const
{
    if (isUndecided())
        return isLive ? Tr::tr("Still listening") : Tr::tr("Inconclusive");
    return currentVerdict == Verdict::Healthy && verdict != Verdict::Healthy ? Tr::tr("Healthy now")
                                                                             : describe(currentVerdict);
}

QString Diagnosis::headline() const
{
    if (const std::vector<const Finding*> faults = faultsAmong(findings, true); !faults.empty())
        return summaryOf(faults);
    const std::vector<const Finding*> earlier = faultsAmong(findings, false);
    if (earlier.empty())
        return withoutFault(*this);
    const Timestamp last = std::ranges::max(earlier, {}, &Finding::lastSeen)->lastSeen;
    return Tr::tr("No fault in the last %1. Before that: %2")
        .arg(describe(timeBetween(last, recording.end)), summaryOf(earlier));
}

QString Diagnosis::nextStep() const
{
    if (const std::vector<const Finding*> faults = faultsAmong(findings, true); !faults.empty())
        return faults.front()->action;
    if (const std::vector<const Finding*> earlier = faultsAmong(findings, false); !earlier.empty()) {
        const Finding& fault = *earlier.front();
        if (const std::optional<Repair> repair = repairOf(*this, fault)) {
            return (repair->isProven
                        ? Tr::tr("The fault has not come back since the marker at %1. If it does: %2")
                        : Tr::tr("The fault has not come back since the marker at %1, but observe for longer "
                                 "to be sure. If it does: %2"))
                .arg(recording.clockText(repair->time), fault.action);
        }
        return fault.seen.count == 1 && fault.lastSeen > fault.firstSeen && !fault.nodes.empty()
            ? fault.action
            : Tr::tr("If nobody has repaired the fault, it may come back. %1").arg(fault.action);
    }
    if (!recording.hasEvents)
        return Tr::tr("To check the ring too, record with an adapter that can see the ring.");
    if (!mapped && recording.mode == "passive" && recording.observed() >= thresholds.listenTime)
        return Tr::tr("Observe for longer, or use monitor mode, which maps a busy ring faster.");
    if (!conclusive)
        return recording.observed() < thresholds.listenTime
            ? Tr::tr("Observe for at least %1.").arg(describe(thresholds.listenTime))
            : Tr::tr("Read the limits of this recording, and observe for longer.");
    if (!unchecked.empty() && 4 * unchecked.size() <= nodeCount()) {
        return Tr::tr("These nodes have no regular traffic, so a hang would not be noticed: %1. If they "
                      "should be sending, run the active probe.")
            .arg(subjectOf(names, unchecked));
    }
    return Tr::tr(
        "Nothing needs to be done. If the fault is rare, keep recording until it has happened again.");
}

} // namespace arcscope::analysis
