// Findings on our own adapter. They say that the network could not be judged, so none of them fails it.
#include "core/analysis/rules/rules.h"
#include "core/base/tr.h"

namespace arcscope::analysis::rules {

namespace {

QString describeSpell(const Case& c, const AdapterSpell& spell)
{
    QStringList sentences{
        spell.stillLost
            ? Tr::tr("From %1 until the end of the recording.").arg(c.at(spell.from.time))
            : Tr::tr("From %1, for %2.").arg(c.at(spell.from.time), describe(spell.last - spell.from.time))};
    if (!spell.edit.isEmpty())
        sentences.prepend(Tr::tr("%1.", "ends a sentence").arg(spell.edit));
    if (spell.cause == AdapterSpell::Cause::Edit && spell.lostTheLine)
        sentences << Tr::tr("The adapter could not read the line.");
    if (spell.reconfigurations + spell.departures > 0) {
        sentences << Tr::tr("Not counted against the network: %1 and %2.")
                         .arg(Tr::tr("%Ln reconfiguration(s)", nullptr, spell.reconfigurations),
                              Tr::tr("%Ln departure(s) of nodes", nullptr, spell.departures));
    }
    return sentences.join(' ');
}

std::optional<Finding> aboutAdapter(const Case& c, const char* code, AdapterSpell::Cause cause)
{
    Finding finding{code, cause == AdapterSpell::Cause::Edit ? Severity::Info : Severity::Warning};
    finding.isAboutMeasurement = true;
    for (const AdapterSpell& spell : c.facts.adapterTrouble.spells()) {
        if (spell.cause != cause)
            continue;
        finding.seen.add(spell.from);
        finding.ongoing |= spell.stillLost;
        addTime(finding, {spell.from.time, spell.stillLost ? c.history.now : spell.last});
        addEvidence(finding, describeSpell(c, spell));
        if (spell.stillLost || spell.reconfigurations > 1)
            finding.severity = Severity::Warning;
    }
    return finding.seen.empty() ? std::nullopt : std::optional(finding);
}

} // namespace

void adapterFault(const Case& c, Findings& findings)
{
    auto finding = aboutAdapter(c, "adapter-fault", AdapterSpell::Cause::Transceiver);
    if (!finding)
        return;
    finding->summary =
        Tr::tr("The adapter's transmitter or receiver is faulty, so the network cannot be checked.");
    finding->evidence.prepend(
        Tr::tr("With its transmitter on, the chip saw no receive activity (RCVACT=0, TXEN=1). A healthy "
               "adapter receives its own signal, even on a silent line."));
    finding->action = Tr::tr("Disconnect the adapter from the line, and run its self-test.");
    finding->advice =
        Tr::tr("Disconnect the adapter from the line, and run its self-test. If it then receives its own "
               "signal, look for a short circuit where it was connected. Otherwise use another adapter.");
    finding->filter =
        eventIs(trace::event::Line::keyword) + " || " + eventIs(trace::event::LeftRing::keyword);
    findings.push_back(*finding);
}

void adapterEdit(const Case& c, Findings& findings)
{
    auto finding = aboutAdapter(c, "adapter-edit", AdapterSpell::Cause::Edit);
    if (!finding)
        return;
    finding->summary =
        Tr::tr("Trouble began when the adapter's own settings were edited. The network worked until then.");
    finding->action = Tr::tr("Undo the edit, or start the capture again.");
    finding->advice = Tr::tr("The adapter's data rate, timeouts and signalling must match the network's. If "
                             "you have not undone the edit yet, undo it or start the capture again.");
    finding->filter = eventIs(trace::event::RegisterWrite::keyword) + " || "
        + eventIs(trace::event::Line::keyword) + " || " + eventIs(trace::event::Reconfiguration::keyword);
    findings.push_back(*finding);
}

} // namespace arcscope::analysis::rules
