// Findings on the line as a whole, and on our view of it.

#include "core/analysis/rules/rules.h"
#include "core/trace/causes.h"
#include "core/trace/event_types.h"

namespace arcscope::analysis::rules {

namespace {

bool isTapped(const Case& c)
{
    return c.facts.recording.capabilities.seesFrames;
}

// A ring that keeps breaking is often without a token for a moment. That is part of its unrest.
bool isPartOfUnrest(const Case& c, Span spell)
{
    return c.history.restless.contains(spell.from) && c.history.restless.contains(spell.to);
}

// Nodes restarted at its end, so the adapter's own cable is not what failed.
bool isPowerCut(const Case& c, const LineSpell& spell)
{
    return spell.to && std::ranges::any_of(c.history.departures, [&](const Departure& each) {
               return each.announced && touch(each.span(c.history.now), c.history.spanOf(spell));
           });
}

// Gathers the spells in these states.
std::optional<Finding> spellsOf(const Case& c, const char* code, std::initializer_list<LineState> states)
{
    Finding finding{code, Severity::Info};
    for (const LineSpell& spell : c.history.lineSpells) {
        const Span span = c.history.spanOf(spell);
        const Duration length = lengthOf(span);
        if (std::ranges::find(states, spell.state) == states.end() || isPartOfUnrest(c, span))
            continue;
        finding.seen.add(spell.from);
        finding.ongoing |= !spell.to;
        addTime(finding, span);
        using enum Incident::Kind;
        c.explain(finding, {Line}, {span.from, span.from});
        c.explain(finding, {Away, Reconfiguration, NoTraffic},
                  widened(c.history.reachOf(spell), c.history.times.passingOver(), c.history.times.check));
        if (spell.state == LineState::LoneNode)
            finding.nodes = spell.nodes.size() == 1 ? spell.nodes.ids() : NodeList();
        // Before the first ring, the adapter was most likely just not plugged in yet.
        const Severity severity = !spell.to ? Severity::Failing
            : spell.afterRing               ? Severity::Warning
                                            : Severity::Info;
        finding.severity = std::max(finding.severity, severity);
        addEvidence(finding,
                    spell.to ? Tr::tr("From %1, for %2.").arg(c.at(spell.from.time), describe(length))
                             : Tr::tr("From %1 until the end of the recording.").arg(c.at(spell.from.time)));
    }
    finding.filter = eventIs(trace::event::Line::keyword);
    return finding.seen.empty() ? std::nullopt : std::optional(finding);
}

// A line that fails again and again is not cured between the times. Call it once the words are chosen.
Finding withRecurrence(const Case& c, Finding finding)
{
    finding.ongoing |= finding.seen.count > 1 && finding.severity != Severity::Info
        && c.mayRecur({finding.firstSeen, finding.lastSeen}, finding.seen.count);
    return finding;
}

} // namespace

void lineSilent(const Case& c, Findings& findings)
{
    auto finding = spellsOf(c, "line-silent", {LineState::Silent, LineState::Alone});
    if (!finding)
        return;
    finding->summary = finding->ongoing ? Tr::tr("No node is transmitting on the line.")
                                        : Tr::tr("For a time, no node was transmitting on the line.");
    finding->evidence.prepend(isTapped(c) ? readTappedLine(LineState::Silent).meaning
                                          : Tr::tr("The chip saw no receive activity, or only its own."));
    finding->action =
        Tr::tr("Check that the test equipment is connected to the network, and that the nodes have power.");
    finding->advice = Tr::tr("Either no node has power, or the adapter is not connected to the line. Check a "
                             "node's power and its transmit light. If the light blinks, check the adapter's "
                             "cable and terminals, and then connect the adapter directly at that node.");
    finding->isEffect = std::ranges::all_of(c.history.lineSpells,
                                            [&](const LineSpell& spell) { return isPowerCut(c, spell); });
    findings.push_back(withRecurrence(c, *finding));
}

void noToken(const Case& c, Findings& findings)
{
    auto finding = spellsOf(c, "no-token", {LineState::NoToken});
    if (!finding)
        return;
    finding->summary = finding->ongoing
        ? Tr::tr("The line carries signals, but no valid communication (no token) can be read.")
        : Tr::tr("For a time the line carried signals, but no valid communication (no token).");
    finding->evidence.prepend(isTapped(c) ? readTappedLine(LineState::NoToken).meaning
                                          : Tr::tr("The chip saw receive activity, but no valid token."));
    finding->action = Tr::tr("Check that the test equipment is set up and wired correctly for this network. "
                             "Then check the terminators.");
    finding->advice = isTapped(c)
        ? Tr::tr("If the plant is working, the sample rate is too low or the receiver is not connected to "
                 "the line. If the plant is down too, look for a missing terminator, missing bias or noise.")
        : Tr::tr("If the plant is working, the adapter's data rate or signalling is wrong, or the two wires "
                 "are swapped. 5 Mbit/s must be selected by hand. If the plant is down too, look for a "
                 "missing terminator, missing bias or noise, and disconnect half of the segment at a time "
                 "until tokens appear.");
    findings.push_back(withRecurrence(c, *finding));
}

void loneNode(const Case& c, Findings& findings)
{
    auto finding = spellsOf(c, "lone-node", {LineState::LoneNode});
    if (!finding)
        return;
    if (finding->nodes.empty()) {
        finding->summary = finding->ongoing
            ? Tr::tr("One node is alone on the line, and cannot reach any other.")
            : Tr::tr("For a time, one node was alone on the line.");
        finding->evidence.prepend(
            Tr::tr("The node offers the token to every ID in turn, and no node answers. The adapter cannot "
                   "detect its ID from outside the ring. Use join mode to find it."));
    } else {
        finding->summary =
            (finding->ongoing ? Tr::tr("Node %1 is alone on the line, and cannot reach any other.")
                              : Tr::tr("For a time, node %1 was alone on the line."))
                .arg(c.list(finding->nodes));
        finding->evidence.prepend(isTapped(c)
                                      ? readTappedLine(LineState::LoneNode).meaning
                                      : Tr::tr("Only the adapter answers when this node offers the token."));
    }
    finding->action =
        Tr::tr("Check the cable and the hub port between this node and the rest of the network.");
    finding->advice =
        Tr::tr("The node is cut off from the others, or they have no power. Check the cable and the hub port "
               "that lead to the others, and then connect the adapter on the far side.");
    findings.push_back(withRecurrence(c, *finding));
}

void captureLoss(const Case& c, Findings& findings)
{
    const CaptureFacts& recording = c.facts.recording;
    if (!recording.missedSomething())
        return;
    const double unobserved = toSeconds(recording.unobserved());
    const double length = toSeconds(recording.length());
    Finding finding{"capture-loss",
                    100 * unobserved > c.thresholds.unobservedPercent * length ? Severity::Warning
                                                                               : Severity::Info};
    finding.isAboutMeasurement = true;
    finding.summary = recording.unobserved() == 0ns
        ? Tr::tr("The recording may have missed packets.")
        : Tr::tr("The recording missed %1 of its %2.")
              .arg(describe(recording.unobserved()), describe(recording.length()));
    if (!recording.losses.empty())
        finding.evidence << c.when(recording.losses);
    for (const auto& [cause, count] : recording.lossCauses)
        finding.evidence << Tr::tr("%Ln time(s): %1.", nullptr, count).arg(trace::describeCause(cause));
    if (const std::uint64_t lost = recording.meter.losses().packets; lost > 0)
        finding.evidence << Tr::tr("Packets known to be missing: %1.").arg(groupedNumber(lost));
    for (const measure::Gap& gap : recording.gaps())
        addEvidence(
            finding,
            Tr::tr("Nothing was observed from %1, for %2.").arg(c.at(gap.from), describe(gap.to - gap.from)));
    const bool cameFromAdapter = recording.capabilities.hasRegisters;
    const bool cameFromSettings =
        recording.lossCauses.size() == 1 && recording.lossCauses.contains("settings");
    finding.advice = cameFromSettings
        ? Tr::tr("This is a fault of the recording, not of the network. With its edited register settings, "
                 "the adapter could not receive every packet. Undo the edit, or start the capture again.")
        : !recording.hasEvents
        ? Tr::tr("This is a fault of the recording, not of the network. Counts and load may be too low. "
                 "Increase the buffer size of the capture program.")
        : !cameFromAdapter
        ? Tr::tr("This is a fault of the recording, not of the network. Counts and load may be too low, and "
                 "a fault during a gap is not seen. Keep the interface up and the PC awake.")
        : Tr::tr("This is a fault of the recording, not of the network. Counts and load may be too low, and "
                 "a fault during a gap is not seen. Secure the USB cable and keep the PC awake. If the "
                 "chip's buffers were full, use monitor or join mode, which are faster than passive mode.");
    finding.action = Tr::tr("Record again without gaps before you trust the verdict.");
    finding.seen = recording.losses;
    if (!finding.seen.empty())
        addTime(finding, {finding.seen.first().time, finding.seen.last.time});
    for (const measure::Gap& gap : recording.gaps())
        addTime(finding, gap);
    finding.ongoing = c.mayRecur({finding.firstSeen, finding.lastSeen}, finding.seen.count);
    c.explain(finding, {Incident::Kind::Unobserved}, {recording.start, recording.end});
    finding.filter =
        eventIs(trace::event::PossibleLoss::keyword) + " || " + eventIs(trace::event::AdapterLost::keyword);
    if (recording.lossCauses.contains("declared-drop"))
        finding.filter += " || frame.drop_count";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
