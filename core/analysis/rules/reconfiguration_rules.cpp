// Findings on how often, and how regularly, the ring is rebuilt.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

// The rate, other than the network's, at which a timer that was left at its default has this period.
std::optional<arcnet::DataRate> otherRateWith(const Case& c, Duration period)
{
    const std::optional<arcnet::DataRate> own = c.facts.recording.rate();
    for (const arcnet::DataRate rate : arcnet::allDataRates) {
        if (own && rate != own && arcnet::Timing(rate).lostTokenTimeout() == period)
            return rate;
    }
    return std::nullopt;
}

void addTimerFault(const Case& c, Finding& finding, const TimerFault& timer)
{
    const Rhythm& rhythm = timer.rhythm;
    finding.seen.add(rhythm.first, rhythm.beats - 1);
    finding.seen.add(rhythm.last);
    addTime(finding, rhythm.span());
    finding.ongoing |= c.history.now < rhythm.last.time + 3 * rhythm.period + c.history.times.check;
    c.explain(finding, {Incident::Kind::Reconfiguration}, widened(rhythm.span(), 2 * rhythm.period, 0s));
    for (const Unrest& unrest : c.history.unrest) {
        if (touch(unrest.span, rhythm.span()) && !timer.departure && unrest.sharedIds().empty())
            addUnrest(c, finding, unrest);
    }
    if (!timer.departure)
        return;
    addDeparture(c, finding, *timer.departure);
    finding.ongoing |= !timer.departure->back;
    if (const NodeId id = timer.departure->node; std::ranges::count(finding.nodes, id) == 0) {
        finding.nodes.push_back(id);
        addEvidence(finding,
                    Tr::tr("They are in step with the time when node %1 left the ring, at %2.")
                        .arg(c.names.describe(id), c.at(timer.departure->lastSeen)));
    }
}

Finding aboutTimer(const Case& c, Duration period, const std::vector<const TimerFault*>& timers)
{
    Finding finding{
        .code = "reconfig-periodic", .severity = Severity::Failing, .confidence = Confidence::Likely};
    for (const TimerFault* timer : timers)
        addTimerFault(c, finding, *timer);
    finding.evidence.prepend(c.when(finding.seen) + ' '
                             + Tr::tr("So some node repeatedly waits for the token and does not get it."));
    if (c.facts.recording.capabilities.seesFrames
        && !finding.nodes.empty()) // it was invited after each burst
        finding.confidence = Confidence::Measured;
    if (finding.nodes.empty())
        finding.evidence << Tr::tr(
            "A node that cannot receive is not on the map, so look for one that should be there and is not.");
    if (const std::optional<arcnet::DataRate> rate = otherRateWith(c, period))
        finding.evidence << Tr::tr("That is the usual period at %1, so a node may be set to that data rate.")
                                .arg(describe(*rate));
    addVictimsToEvidence(c, finding);
    addSilencedPartners(c, finding);

    const NodeList& nodes = finding.nodes;
    finding.summary =
        (finding.ongoing
             ? Tr::tr("The network reconfigures every %1, which is the period of a lost-token timer.")
             : Tr::tr("The network reconfigured every %1, which is the period of a lost-token timer."))
            .arg(describe(period));
    if (!nodes.empty())
        finding.summary += ' '
            + c.say(nodes, Tr::tr("It began when node %1 left the ring."),
                    Tr::tr("It began when nodes %1 left the ring."));
    finding.action = nodes.empty()
        ? Tr::tr(
            "Look for a node that has power and is not on the map, and check its data rate and its receiver.")
        : c.say(nodes, Tr::tr("Check the receiver and the wiring of node %1: it can send, but not hear."),
                Tr::tr("Check the receivers and the wiring of nodes %1: they can send, but not hear."));
    const bool isShort = period < c.facts.recording.timing().scaled(840ms);
    finding.advice = isShort
        ? Tr::tr(
            "A node has too high a data rate, or its timer is set for a small ring and it cannot hear or "
            "the ring is too large. Check every node's rate, and set its reconfiguration timer for 255 "
            "nodes. If the reconfigurations go on, disconnect nodes until they stop.")
        : Tr::tr(
            "A node can send but not hear, has the wrong data rate or timeouts, shares its ID with another, "
            "or has a timer too short for the ring. Take the suspect off the line, or else halve the "
            "segment, and wait three periods: the reconfigurations stop when the faulty node is "
            "disconnected.");
    finding.filter = ringEvents();
    return finding;
}

// A lone node reconfigures by the clock for want of company, and has a finding of its own.
bool neverHadRing(const Case& c)
{
    return c.facts.line.state() == LineState::LoneNode && c.facts.presence.everSeen().size() <= 1;
}

// Shares out the listed reconfigurations among the findings that explain them.
std::vector<std::uint64_t> reconfigurationsBy(const Case& c, const Findings& findings, Sightings& unexplained)
{
    std::vector<std::uint64_t> counts(findings.size());
    const std::vector<std::optional<std::size_t>> explaining = firstToExplain(c.incidents, findings);
    for (std::size_t i = 0; i < c.incidents.size(); ++i) {
        const Incident& incident = c.incidents[i];
        if (incident.kind == Incident::Kind::Reconfiguration && explaining[i])
            counts[*explaining[i]] += incident.count;
        else if (incident.kind == Incident::Kind::Reconfiguration
                 && incident.start >= c.facts.presence.completeSince())
            unexplained.add({incident.end.value_or(incident.start), incident.record}, incident.count);
    }
    return counts;
}

} // namespace

void reconfigPeriodic(const Case& c, Findings& findings)
{
    std::map<Duration, std::vector<const TimerFault*>> byPeriod;
    for (const TimerFault& timer : c.causes.timers)
        byPeriod[timer.rhythm.period].push_back(&timer);
    for (const auto& [period, timers] : byPeriod)
        findings.push_back(aboutTimer(c, period, timers));
}

void reconfigRate(const Case& c, Findings& findings)
{
    const Reconfigurations& all = c.facts.reconfigurations;
    const auto worst = qint64(all.inWorstHour());
    const bool fails = worst > c.thresholds.reconfigurationsToFail;
    if ((!fails && worst <= c.thresholds.reconfigurationsToWarn) || neverHadRing(c))
        return;

    Finding finding{.code = "reconfig-rate",
                    .severity = fails ? Severity::Failing : Severity::Warning,
                    .seen = all.all(),
                    .filter = ringEvents()};
    const Span active{all.all().first().time, all.all().last.time};
    addTime(finding, active);
    c.explain(finding, {Incident::Kind::Reconfiguration}, active);
    const Duration length = c.facts.recording.length();
    const QString count = Tr::tr("%Ln reconfiguration(s)", nullptr, worst);
    finding.summary = length <= 1h
        ? Tr::tr("There were %1 in %2.").arg(count, describe(length))
        : Tr::tr("There were %1 in the hour up to %2.").arg(count, c.at(all.endOfWorstHour()));
    finding.evidence << c.when(all.all()) + ' '
            + Tr::tr("More than %1 in an hour warns, and more than %2 fails. The adapter's own joining is "
                     "left out.")
                  .arg(c.thresholds.reconfigurationsToWarn)
                  .arg(c.thresholds.reconfigurationsToFail);

    Sightings unexplained;
    const std::vector<std::uint64_t> counts = reconfigurationsBy(c, findings, unexplained);
    arcnet::NodeSet accused;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (counts[i] == 0)
            continue;
        addEvidence(finding,
                    Tr::tr("The cause of %1 of them: %2").arg(groupedNumber(counts[i]), findings[i].summary));
        finding.ongoing |= findings[i].ongoing && c.mayRecur(active, all.all().count);
        for (const NodeId id : findings[i].nodes)
            accused.insert(id);
    }
    finding.nodes = accused.ids();
    std::ranges::stable_sort(finding.nodes, std::greater(),
                             [&](NodeId id) { return c.causes.byReturns[id.value()]; });
    if (!unexplained.empty())
        finding.evidence
            << Tr::tr("No cause was found for %1 of them.").arg(groupedNumber(unexplained.count));

    finding.isEffect = qint64(unexplained.count) <= c.thresholds.reconfigurationsToWarn
        && std::ranges::any_of(counts, std::identity());
    if (finding.isEffect) {
        const Finding& cause = findings[std::ranges::max_element(counts) - counts.begin()];
        finding.action = cause.action;
        finding.advice = Tr::tr("They should stop when their causes have been repaired.");
    } else {
        finding.ongoing |= c.mayRecur({unexplained.first().time, unexplained.last.time}, unexplained.count);
        finding.action = Tr::tr("Ask whether nodes were switched on at these times. If not, check the "
                                "terminators, the bias and the shield.");
        finding.advice =
            Tr::tr("Damaged frames are the likely cause: check for exactly two terminators, the bias, "
                   "the shield and anything electrically noisy nearby. A node that restarts too quickly "
                   "to be missed looks the same, and halving the segment tells them apart.");
    }
    finding.advice += ' ' + Tr::tr("Drop a marker after each change, to compare before with after.");
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
