// Findings on the messages that the user has described.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using messages::Lapse;

namespace {

// What one stream did wrong, of one kind.
struct Offence {
    const messages::Supervisor::Stream& stream;
    messages::CycleReport report;
    std::vector<Lapse> lapses; // the first and the latest
    std::uint64_t count = 0;

    const QString& name() const { return stream.message->name; }
    bool isUsual() const { return count >= 10 && 10 * count >= 9 * report.packets; }
};

std::vector<Offence> offencesOf(const Case& c, Lapse::Kind kind)
{
    std::vector<Offence> found;
    if (!c.facts.messages)
        return found;
    for (const messages::Supervisor::Stream& stream : c.facts.messages->streams()) {
        if (!stream.message->period && (kind == Lapse::Kind::Late || kind == Lapse::Kind::Missed))
            continue;
        Offence offence{stream, c.facts.messages->report(stream)};
        offence.count = offence.report.lapses.count(kind);
        std::ranges::copy_if(offence.report.lapses.kept(), std::back_inserter(offence.lapses),
                             [kind](const Lapse& lapse) { return lapse.kind == kind; });
        if (!offence.lapses.empty())
            found.push_back(std::move(offence));
    }
    return found;
}

// Whether the ring, or the absence of either node, kept the packets from coming.
bool isDueToRing(const Case& c, const Offence& offence, const Lapse& lapse)
{
    using enum Incident::Kind;
    const Duration slack = c.history.times.check + *offence.stream.message->period + 2s;
    return std::ranges::any_of(c.incidents, [&](const Incident& incident) {
        const bool hasItsNode = incident.nodes.contains(offence.stream.source)
            || incident.nodes.contains(offence.stream.destination);
        const bool holdsItUp = incident.kind == Reconfiguration || incident.kind == Line
            || incident.kind == Overload
            || ((incident.kind == Away || incident.kind == Restart) && hasItsNode);
        const Span span = widened({incident.start, incident.end.value_or(c.history.now)}, slack, slack);
        return holdsItUp && span.from <= lapse.due && lapse.to <= span.to;
    });
}

QString namesOf(QStringList names)
{
    names.removeDuplicates();
    return inProse(names);
}

QString streamText(const Case& c, const Offence& offence)
{
    const arcnet::NodeId to = offence.stream.destination;
    const QString from = c.names.describe(offence.stream.source);
    return to.isBroadcast()
        ? Tr::tr("%1, broadcast by node %2").arg(offence.name(), from)
        : Tr::tr("%1, from node %2 to node %3").arg(offence.name(), from, c.names.describe(to));
}

// "At 12:15:00 (40 ms late); 12:20:11 (25 ms late)."
QString placesOf(const Case& c, const Offence& offence)
{
    constexpr std::size_t maxPlaces = 4;
    QStringList places;
    for (const Lapse& lapse : std::span(offence.lapses).first(std::min(offence.lapses.size(), maxPlaces)))
        places << (lapse.kind == Lapse::Kind::BadChecksum ? c.at(lapse.due)
                                                          : c.at(lapse.due) + " (" + lapse.text() + ')');
    places.removeDuplicates();
    const QString first = Tr::tr("At %1.").arg(places.join("; "));
    return offence.lapses.size() > maxPlaces
        ? first + ' ' + Tr::tr("The last was at %1.").arg(c.at(offence.lapses.back().due))
        : first;
}

void addToFilter(Finding& finding, const QString& message)
{
    if (!finding.filter.split(" || ").contains(message))
        finding.filter += (finding.filter.isEmpty() ? "" : " || ") + message;
}

// Gives the finding the offence's evidence, times and packets.
void addOffence(const Case& c, Finding& finding, const Offence& offence, const QString& what)
{
    addEvidence(finding, streamText(c, offence) + ": " + what + ' ' + placesOf(c, offence));
    Sightings seen;
    for (const Lapse& lapse : offence.lapses) {
        seen.add({lapse.due, lapse.record});
        if (lapse.count > 1 || lapse.lasts)
            addTime(finding, {lapse.due, lapse.to});
        finding.ongoing |=
            lapse.lasts || (lapse.kind == Lapse::Kind::CounterStop && lapse.to == offence.stream.last);
    }
    addSightings(c, finding, seen);
    addToFilter(finding, offence.name());
}

void accuse(Finding& finding, arcnet::NodeId id)
{
    if (std::ranges::count(finding.nodes, id) == 0)
        finding.nodes.push_back(id);
}

// A sender is accused only if the ring does not explain it, and its period is the described one.
void addTiming(const Case& c, Finding& finding, const Offence& offence, const QString& what)
{
    addOffence(c, finding, offence, what);
    const Duration period = *offence.stream.message->period;
    if (offence.isUsual() && offence.report.shortest > period) {
        addEvidence(finding,
                    Tr::tr("%1 was never sent at its period of %2. The description may be wrong.")
                        .arg(offence.name(), describe(period)));
        finding.confidence = Confidence::Possible;
    }
    if (std::ranges::all_of(offence.lapses,
                            [&](const Lapse& lapse) { return isDueToRing(c, offence, lapse); }))
        finding.victims.insert(offence.stream.source);
    else
        accuse(finding, offence.stream.source);
}

void finishTiming(const Case& c, Finding& finding)
{
    for (const arcnet::NodeId id : finding.nodes)
        finding.victims.erase(id);
    if (!finding.victims.empty()) {
        finding.evidence << c.say(finding.victims.ids(),
                                  Tr::tr("For node %1, every case coincides with an incident on the ring."),
                                  Tr::tr("For nodes %1, every case coincides with an incident on the ring."));
    }
    finding.isEffect = finding.nodes.empty() && !finding.victims.empty();
    finding.action = finding.isEffect
        ? Tr::tr("Repair the network's other faults first: they occurred at the same times.")
        : finding.nodes.empty()
        ? Tr::tr("Check that the sender of these messages works as specified, and that the specification is "
                 "correct.")
        : c.say(finding.nodes, Tr::tr("Find out what delayed the software of node %1."),
                Tr::tr("Find out what delayed the software of nodes %1."));
    finding.advice =
        Tr::tr("A node sends late, or skips a cycle, when its processor is busy or when the receiver refuses "
               "the packet. A reconfiguration or an overloaded line delays every sender.");
}

// Those with a period that never came, though there was time for several.
std::vector<const messages::Message*> absentMessages(const Case& c)
{
    std::vector<const messages::Message*> absent;
    if (!c.facts.messages)
        return absent;
    const Duration observed = c.facts.recording.meter.observation().packetTime();
    for (const messages::Message& message : c.facts.messages->description().all()) {
        if (message.period && observed > 3 * *message.period + 2s
            && std::ranges::count(c.facts.messages->streams(), &message,
                                  &messages::Supervisor::Stream::message)
                == 0)
            absent.push_back(&message);
    }
    return absent;
}

} // namespace

void messageMissed(const Case& c, Findings& findings)
{
    Finding finding{"message-missed"};
    QStringList names;
    for (const Offence& offence : offencesOf(c, Lapse::Kind::Missed)) {
        names << offence.name();
        addTiming(c, finding, offence,
                  Tr::tr("%1 missed and %2 seen, with a period of %3.")
                      .arg(groupedNumber(offence.count), groupedNumber(offence.report.packets),
                           describe(*offence.stream.message->period)));
    }
    const std::vector<const messages::Message*> absent = absentMessages(c);
    for (const messages::Message* message : absent) {
        names << message->name;
        addEvidence(finding,
                    Tr::tr("%1 is expected every %2, but was never seen. Its description may be wrong.")
                        .arg(message->name, describe(*message->period)));
        addTime(finding, {c.facts.recording.start, c.history.now});
        finding.ongoing = true;
        finding.filter = finding.filter.isEmpty() ? "arcnet && !message" : finding.filter;
    }
    if (names.isEmpty())
        return;
    finding.summary = Tr::tr("These messages were expected, but did not arrive: %1.").arg(namesOf(names));
    if (finding.confidence == Confidence::Measured && c.facts.recording.missedSomething())
        finding.confidence = Confidence::Likely;
    finishTiming(c, finding);
    finding.isEffect &= absent.empty();
    findings.push_back(finding);
}

void messageLate(const Case& c, Findings& findings)
{
    Finding finding{"message-late"};
    QStringList names;
    for (const Offence& offence : offencesOf(c, Lapse::Kind::Late)) {
        names << offence.name();
        addTiming(c, finding, offence,
                  Tr::tr("%1 of %2 arrived late, with a period of %3.")
                      .arg(groupedNumber(offence.count), groupedNumber(offence.report.packets),
                           describe(*offence.stream.message->period)));
    }
    if (names.isEmpty())
        return;
    finding.summary = Tr::tr("These messages arrived late: %1.").arg(namesOf(names));
    finishTiming(c, finding);
    finding.advice += ' ' + Tr::tr("If the machine allows this delay, increase the message's tolerance.");
    findings.push_back(finding);
}

void messagePeriod(const Case& c, Findings& findings)
{
    if (!c.facts.messages)
        return;
    Finding finding{"message-period", Severity::Warning};
    QStringList names;
    for (const messages::Supervisor::Stream& stream : c.facts.messages->streams()) {
        const Offence offence{stream, c.facts.messages->report(stream)};
        const std::optional<Duration> described = stream.message->period, measured = offence.report.period;
        constexpr std::uint64_t minPackets = 32;
        if (!described || !measured || offence.report.packets < minPackets
            || c.facts.messages->blindSpots().isRiddled()
            || std::chrono::abs(*measured - *described)
                <= stream.message->tolerance.value_or(*described / 10))
            continue;
        names << offence.name();
        addEvidence(finding,
                    streamText(c, offence) + ": "
                        + Tr::tr("it arrives every %1, but its description says %2.")
                              .arg(describe(*measured), describe(*described)));
        addTime(finding, {c.facts.recording.start, stream.last});
        finding.ongoing |= c.mayRecur({stream.last, stream.last}, 1);
        addToFilter(finding, offence.name());
    }
    if (names.isEmpty())
        return;
    finding.summary =
        Tr::tr("These messages do not arrive at their specified interval: %1.").arg(namesOf(names));
    finding.action = Tr::tr(
        "Check that the sender of these messages works as specified, and that the specification is correct.");
    finding.advice =
        Tr::tr("The sender's settings, the sender's clock or the message description may be wrong.");
    findings.push_back(finding);
}

void counterStopped(const Case& c, Findings& findings)
{
    Finding finding{"counter-stopped"};
    QStringList names;
    for (Offence& offence : offencesOf(c, Lapse::Kind::CounterStop)) {
        constexpr std::uint64_t minRepeats = 3; // fewer may be packets that were sent again
        std::erase_if(offence.lapses, [](const Lapse& lapse) { return lapse.count < minRepeats; });
        if (offence.lapses.empty())
            continue;
        names << offence.name();
        addOffence(c, finding, offence,
                   Tr::tr("%1 of %2 had the same counter as the one before.")
                       .arg(groupedNumber(offence.count), groupedNumber(offence.report.packets)));
        if (offence.count + 1 < offence.report.packets)
            accuse(finding, offence.stream.source);
    }
    if (names.isEmpty())
        return;
    finding.summary =
        Tr::tr("These messages kept arriving, but their counter stopped counting: %1.").arg(namesOf(names));
    finding.confidence = finding.nodes.empty() ? Confidence::Possible : Confidence::Measured;
    finding.action = Tr::tr(
        "Check that the sender of these messages works as specified, and that the specification is correct.");
    finding.advice = Tr::tr("The sender may repeat old data because its application has stopped. If the "
                            "counter never changed, the description may be wrong.");
    findings.push_back(finding);
}

void badChecksum(const Case& c, Findings& findings)
{
    Finding finding{"bad-checksum"};
    QStringList names;
    for (const Offence& offence : offencesOf(c, Lapse::Kind::BadChecksum)) {
        names << offence.name();
        addOffence(c, finding, offence,
                   Tr::tr("%1 of %2 had a wrong checksum.")
                       .arg(groupedNumber(offence.count), groupedNumber(offence.report.packets)));
        if (offence.isUsual())
            addEvidence(
                finding,
                Tr::tr("Nearly every %1 fails, so the description is probably wrong.").arg(offence.name()));
        else
            accuse(finding, offence.stream.source);
    }
    if (names.isEmpty())
        return;
    finding.summary = Tr::tr("These messages had a wrong checksum: %1.").arg(namesOf(names));
    finding.confidence = finding.nodes.empty() ? Confidence::Possible : Confidence::Measured;
    finding.action = finding.nodes.empty()
        ? Tr::tr("Check that the sender of these messages works as specified, and that the specification is "
                 "correct.")
        : c.say(finding.nodes, Tr::tr("Check the software and the memory of node %1."),
                Tr::tr("Check the software and the memory of nodes %1."));
    finding.advice = Tr::tr(
        "The packets passed ARCNET's own check, so the line did not damage them. Their sender may change the "
        "data after it has calculated the checksum, or have a fault on the bus to its chip.");
    if (finding.nodes.empty())
        finding.advice += ' '
            + Tr::tr("In the description, check the kind of checksum, its byte order and the bytes that it "
                     "covers.");
    finding.filter = "message.bad_checksum";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
