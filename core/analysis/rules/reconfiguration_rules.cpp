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
                    Tr::tr("Their timing matches the moment when node %1 left the ring, at %2.")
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
                             + Tr::tr("The interval is the period of a lost-token timer, so some node "
                                      "repeatedly waits for the token and does not get it."));
    if (c.facts.recording.capabilities.seesFrames
        && !finding.nodes.empty()) // it was invited after each burst
        finding.confidence = Confidence::Measured;
    if (finding.nodes.empty())
        finding.evidence << Tr::tr(
            "A node that cannot receive is not on the map, so look for a node that is missing from the map.");
    if (const std::optional<arcnet::DataRate> rate = otherRateWith(c, period))
        finding.evidence << Tr::tr("That is the usual period at %1, so a node may be set to that data rate.")
                                .arg(describe(*rate));
    addVictimsToEvidence(c, finding);
    addSilencedPartners(c, finding);

    const NodeList& nodes = finding.nodes;
    finding.summary = (finding.ongoing ? Tr::tr("A reconfiguration interrupts all traffic every %1.")
                                       : Tr::tr("A reconfiguration interrupted all traffic every %1."))
                          .arg(describe(period));
    if (!nodes.empty())
        finding.summary += ' '
            + c.say(nodes, Tr::tr("This began when node %1 dropped off the network."),
                    Tr::tr("This began when nodes %1 dropped off the network."));
    finding.action = nodes.empty()
        ? Tr::tr("Look for a node that has power but is missing from the network, and check its data rate "
                 "and its receiver.")
        : c.say(nodes, Tr::tr("Check the receiver and the wiring of node %1: it can send, but not receive."),
                Tr::tr("Check the receivers and the wiring of nodes %1: they can send, but not receive."));
    const bool isShort = period < c.facts.recording.timing().scaled(840ms);
    finding.advice = isShort
        ? Tr::tr("A node's data rate is too high. Or its timer is set for a small ring, and either it cannot "
                 "receive or the ring is too large. Check every node's rate, and set its reconfiguration "
                 "timer for 255 nodes. If the reconfigurations continue, disconnect nodes until they stop.")
        : Tr::tr("A node can send but not receive, has the wrong data rate or timeouts, shares its ID with "
                 "another, or has a timer too short for the ring. Disconnect the suspect node, or half of "
                 "the segment, and wait three periods: the reconfigurations stop when the faulty node is "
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
    finding.summary += ' ' + Tr::tr("Every reconfiguration briefly interrupts all traffic.");
    finding.evidence << c.when(all.all()) + ' '
            + Tr::tr("More than %1 in an hour is a warning, and more than %2 is a failure. The adapter's own "
                     "joining is not counted.")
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
        finding.advice = Tr::tr("The reconfigurations should stop when their causes have been repaired.");
    } else {
        finding.ongoing |= c.mayRecur({unexplained.first().time, unexplained.last.time}, unexplained.count);
        finding.action = Tr::tr("Ask whether nodes were switched on during that time. If not, check the "
                                "cable's terminators, bias and shield.");
        finding.advice =
            Tr::tr("Damaged frames are the likely cause. Check that there are exactly two terminators, check "
                   "the bias and the shield, and look for sources of electrical noise nearby. A node that "
                   "restarts too quickly to be seen leaving looks the same. To tell which it is, disconnect "
                   "half of the segment.");
    }
    finding.advice += ' ' + Tr::tr("Add a marker after each change, to compare before and after.");
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
