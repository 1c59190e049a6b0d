// Findings on how often, and how regularly, the ring is rebuilt.

#include "core/analysis/rules/rules.h"
#include "core/trace/event_types.h"

namespace arcscope::analysis::rules {

namespace {

constexpr std::size_t maxSuspectsNamed = 5;

// A lone node reconfigures by the clock for want of company, and has a finding of its own.
bool neverHadRing(const Case& c)
{
    return c.facts.line.state() == LineState::LoneNode && c.facts.presence.everSeen().size() <= 1;
}

bool isPeriodic(const Case& c)
{
    // Among many at random, a few fall into step by chance.
    const Rhythm& rhythm = c.facts.reconfigurations.rhythms().strongest();
    const bool maxInStep = 2 * rhythm.beats.count >= c.facts.reconfigurations.all().count;
    return rhythm.longestRun >= (c.outages.noisyLine ? 20 : maxInStep ? 3 : 6);
}

// A timer that is too short for its ring makes a storm too, but one that keeps time.
bool isMostlyStorm(const Case& c)
{
    const Reconfigurations& rebuilt = c.facts.reconfigurations;
    return 2 * rebuilt.rhythms().inStorms().count >= rebuilt.all().count && !isPeriodic(c);
}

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

Finding aboutReconfigurations(const char* code, Severity severity, const Sightings& seen)
{
    return {.code = code,
            .severity = severity,
            .seen = seen,
            .filter = eventIs(trace::event::Reconfiguration::keyword) + " || "
                + eventIs(trace::event::NodeLeft::keyword) + " || "
                + eventIs(trace::event::NodeJoined::keyword)};
}

void nameSuspects(const Case& c, Finding& finding)
{
    const std::vector<Suspect> suspects = c.facts.reconfigurations.suspects();
    for (const Suspect& suspect : suspects) {
        if (2 * suspect.score() < suspects.front().score())
            break;
        finding.nodes.push_back(suspect.node);
        if (finding.nodes.size() <= maxSuspectsNamed)
            finding.evidence << Tr::tr("Node %1 %2.").arg(c.names.describe(suspect.node), suspect.reasons());
    }
    if (const std::uint64_t count = c.facts.reconfigurations.unexplained())
        finding.evidence
            << Tr::tr("With %1 of them, no node was seen to leave or come back.").arg(groupedNumber(count));
}

void explainStorm(const Case& c, Finding& finding)
{
    finding.evidence << Tr::tr(
                            "%1 of them followed each other with no pause, so the ring hardly ever formed.")
                            .arg(groupedNumber(c.facts.reconfigurations.rhythms().inStorms().count));
    addKnockedOff(c, finding);
    finding.advice = Tr::tr(
        "A node whose timeouts are longer than the others' does that: it waits so long for an answer "
        "that they treat the line as idle. Give every node the same timeouts, starting with one that was "
        "added or changed lately. Heavy noise or a shared ID can look the same, and halving the "
        "segment finds any of them.");
}

void explainSingleOnes(const Case& c, Finding& finding)
{
    if (c.outages.noisyLine) {
        finding.evidence
            << Tr::tr("%1 times a node missed the token and came back without restarting. That "
                      "happened to %2 different nodes, so it points to the line, not to these nodes.")
                   .arg(groupedNumber(c.outages.passedOver))
                   .arg(c.outages.passedOverNodes.size());
    } else {
        nameSuspects(c, finding);
    }
    if (!isPeriodic(c))
        addKnockedOff(c, finding);
    if (!finding.nodes.empty()) {
        finding.advice = c.say(
            finding.nodes,
            Tr::tr("Start with node %1: check its supply, its connector and whether it restarts."),
            Tr::tr("Start with nodes %1: check their supply, their connectors and whether they restart."));
    } else if (isPeriodic(c)) {
        finding.advice = Tr::tr("They come at regular intervals, so deal with that first.");
    } else {
        finding.advice =
            Tr::tr("Damaged frames are the likely cause: check for exactly two terminators, the bias, "
                   "the shield and anything electrically noisy nearby. A node that restarts too quickly "
                   "to be missed looks the same, and halving the segment tells them apart.");
    }
}

} // namespace

void reconfigPeriodic(const Case& c, Findings& findings)
{
    // Beside a shared ID, the timers that fire are those of the nodes that it starves.
    if (!isPeriodic(c) || neverHadRing(c) || !c.outages.sharedIds.empty())
        return;
    const Rhythm& rhythm = c.facts.reconfigurations.rhythms().strongest();
    Finding finding = aboutReconfigurations("reconfig-periodic", Severity::Failing, rhythm.beats);
    finding.summary = Tr::tr("The network reconfigures every %1, which is the period of a lost-token timer.")
                          .arg(describe(rhythm.period));
    finding.evidence << c.when(rhythm.beats)
                     << Tr::tr("Up to %1 came at that interval, so some node repeatedly waits for the token "
                               "and does not get it.")
                            .arg(groupedNumber(rhythm.longestRun));
    for (const Suspect& suspect : c.facts.reconfigurations.suspects()) {
        if (suspect.count(Clue::TimerRuns) + 1 < std::max<std::uint64_t>(rhythm.longestRun / 2, 3))
            continue;
        finding.nodes.push_back(suspect.node);
        addEvidence(
            finding,
            Tr::tr("They began one period after node %1 left the ring.").arg(c.names.describe(suspect.node)));
    }
    if (finding.nodes.empty())
        finding.evidence << Tr::tr(
            "A node that cannot receive is not on the map, so look for one that should be there and is not.");
    if (const std::optional<arcnet::DataRate> rate = otherRateWith(c, rhythm.period))
        finding.evidence << Tr::tr("That is the usual period at %1, so a node may be set to that data rate.")
                                .arg(describe(*rate));
    addKnockedOff(c, finding);

    const bool isShort = rhythm.period < c.facts.recording.timing().scaled(840ms);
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
    findings.push_back(finding);
}

void reconfigRate(const Case& c, Findings& findings)
{
    const Reconfigurations& all = c.facts.reconfigurations;
    const auto worst = qint64(all.inWorstHour());
    const bool fails = worst > c.thresholds.reconfigurationsToFail;
    if ((!fails && worst <= c.thresholds.reconfigurationsToWarn) || neverHadRing(c))
        return;

    Finding finding =
        aboutReconfigurations("reconfig-rate", fails ? Severity::Failing : Severity::Warning, all.all());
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

    if (!c.outages.sharedIds.empty()) {
        finding.nodes = c.outages.sharedIds.ids();
        finding.advice = Tr::tr("Two nodes that share an ID can cause all this, so deal with that first.");
    } else if (isMostlyStorm(c)) {
        explainStorm(c, finding);
    } else {
        explainSingleOnes(c, finding);
    }
    finding.advice += ' ' + Tr::tr("Drop a marker after each change, to compare before with after.");
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
