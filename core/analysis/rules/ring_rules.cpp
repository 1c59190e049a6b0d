// Findings on a ring that keeps breaking, with no one node that leaves to blame.

#include "core/analysis/rules/rules.h"
#include "core/trace/event_types.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// With fewer reconfigurations that nothing explains, a node may just have restarted unseen.
constexpr std::uint64_t straysOfUnstableRing = 3;

bool isMadeByTimer(const Case& c, const Unrest& unrest)
{
    return std::ranges::any_of(c.causes.timers, [&](const TimerFault& timer) {
        return timer.rhythm.period != c.history.times.lostToken
            && 2 * toSeconds(lengthOf(commonPart(timer.rhythm.span(), unrest.span)))
            > toSeconds(lengthOf(unrest.span));
    });
}

QString describeDevices(const Case& c, NodeId id, Finding& finding)
{
    QStringList devices;
    for (const Claim& claim : rivalsAmong(c.facts.inventory.claims(id))) {
        devices << Tr::tr("%1 (%2)").arg(QString::number(claim.device), timesText(claim.seen.count));
        finding.seen.add(claim.seen);
    }
    return Tr::tr("ID %1 identified itself as devices %2, and is not a router.")
        .arg(c.names.describe(id), inProse(devices));
}

QString describeRingsOfOne(const Case& c, NodeId id)
{
    Sightings seen;
    for (const RingOfOne& ring : c.facts.ringsOfOne) {
        if (ring.id == id)
            seen.add(ring.moment);
    }
    return Tr::tr("The token circulated with only ID %1 on the ring. A node cannot pass the token to itself, "
                  "so two nodes with that ID passed it to each other.")
               .arg(c.names.describe(id))
        + ' ' + c.when(seen);
}

// What a slip of the mapping alone never amounts to.
std::vector<const Absence*> slipsByNoise(const Case& c)
{
    constexpr std::size_t minSlips = 10;
    std::vector<const Absence*> slips;
    std::set<Timestamp> times;
    NodeSet nodes;
    for (const Absence& slip : c.facts.presence.slips()) {
        if (!c.history.restless.contains(slip.noticed.time)
            && !c.history.lineDown.contains(slip.noticed.time)) {
            slips.push_back(&slip);
            nodes.insert(slip.node);
            times.insert(slip.noticed.time);
        }
    }
    return times.size() >= minSlips && nodes.size() >= 3 ? slips : std::vector<const Absence*>();
}

bool has(const Findings& findings, const char* code)
{
    return std::ranges::count(findings, QString(code), &Finding::code) > 0;
}

} // namespace

QString hidesOtherFaults()
{
    return Tr::tr("A ring in this state hides other faults, such as noise. Record again after the repair.");
}

void adviseOnNoise(Finding& finding)
{
    finding.action =
        Tr::tr("Check that the cable has exactly two terminators, and check its bias and shield.");
    finding.advice = Tr::tr("Damaged tokens are the likely cause. Check that there are exactly two "
                            "terminators, check the bias and the shield, and look for sources of electrical "
                            "noise nearby. Then disconnect half of the segment at a time.");
}

QString ringEvents()
{
    return eventIs(trace::event::Reconfiguration::keyword) + " || " + eventIs(trace::event::NodeLeft::keyword)
        + " || " + eventIs(trace::event::NodeJoined::keyword);
}

void duplicateNodeId(const Case& c, Findings& findings)
{
    for (const bool ongoing : {true, false}) {
        Finding finding{"duplicate-node-id", Severity::Failing};
        NodeSet ringsOfOne;
        NodeSet twoDevices;
        NodeSet shared;
        for (const Unrest& unrest : c.history.unrest) {
            if (unrest.sharedIds().empty() || unrest.lasts != ongoing)
                continue;
            addUnrest(c, finding, unrest);
            ringsOfOne |= unrest.ringsOfOne;
            twoDevices |= unrest.twoDevices;
            shared |= unrest.sharedIds();
        }
        finding.nodes = shared.ids();
        if (finding.nodes.empty())
            continue;
        NodeSet inferred = ringsOfOne - twoDevices;
        for (const NodeId id : finding.nodes) {
            if (twoDevices.contains(id))
                addEvidence(finding, describeDevices(c, id, finding));
            else if (ringsOfOne.contains(id))
                addEvidence(finding, describeRingsOfOne(c, id));
            else if (c.facts.frames.of(id).overlaps.count() + c.facts.frames.of(id).doubled.count() == 0)
                inferred.insert(id);
            for (const QString& line : describeCollisions(c, id))
                addEvidence(finding, line);
        }
        addVictimsToEvidence(c, finding);
        finding.evidence << hidesOtherFaults();
        finding.confidence = inferred.empty() ? Confidence::Measured : Confidence::Likely;
        finding.summary = ongoing
            ? c.say(finding.nodes, Tr::tr("More than one node uses the address (node ID) %1."),
                    Tr::tr("More than one node uses each of the addresses (node IDs) %1."))
            : c.say(finding.nodes, Tr::tr("More than one node used the address (node ID) %1."),
                    Tr::tr("More than one node used each of the addresses (node IDs) %1."));
        finding.action = !ongoing
            ? Tr::tr("Make sure that the second node with the same address has been removed, or now has an "
                     "unused address.")
            : c.say(finding.nodes,
                    Tr::tr("Switch off node %1. If its address stays on the network, find the other node and "
                           "set it to an unused address."),
                    Tr::tr("Switch off nodes %1. Where an address stays on the network, find the other node "
                           "and set it to an unused address."));
        finding.advice = Tr::tr("The nodes' address switches have the same setting. Both take the token at "
                                "the same time, which damages frames and makes other nodes drop out too. Set "
                                "one of them to an unused ID, and restart it.");
        finding.filter = twoDevices.empty() ? eventIs(trace::event::Map::keyword) + " || " + ringEvents()
                                            : identityPackets(twoDevices.ids());
        findings.push_back(finding);
    }
}

void lineNoise(const Case& c, Findings& findings)
{
    if (measuredLineNoise(c, findings))
        return;
    Finding finding{"line-noise"};
    TimeSet noisy;
    const Duration nearby = std::max<Duration>(8 * c.history.times.lostToken, 2min);
    const auto add = [&](const Absence& absence) {
        finding.seen.add(absence.noticed);
        finding.victims.insert(absence.node);
        addTime(finding, {absence.lastSeen, absence.noticed.time});
        noisy.add(widened(absence.leaving(), nearby, nearby));
    };
    for (const Departure* each : c.causes.departuresBy(Cause::Noise, c.history)) {
        add(*each);
        using enum Incident::Kind;
        c.explain(finding, {Away, Reconfiguration, Unanswered}, widened(each->span(c.history.now), 1s, 1s),
                  {each->node});
    }
    for (const Absence* slip :
         c.facts.recording.capabilities.seesFrames ? std::vector<const Absence*>() : slipsByNoise(c))
        add(*slip);
    if (finding.seen.empty())
        return;

    const std::uint64_t drops = finding.seen.count;
    const int nodes = finding.victims.size();
    finding.evidence << c.when(finding.seen);
    const Sightings rebuilds = addRebuilds(c, finding, Cause::Noise);
    const Sightings strays = addRebuilds(c, finding, Cause::Unknown, &noisy);
    const Span active{finding.firstSeen, finding.lastSeen};
    c.explain(finding, {Incident::Kind::NoTraffic}, active);
    finding.ongoing = c.mayRecur(active, drops + strays.count);
    finding.confidence = nodes >= 3 ? Confidence::Likely : Confidence::Possible;
    const double perHour = double(std::max(drops, rebuilds.count + strays.count))
        / std::max(1.0, toSeconds(lengthOf(active)) / 3600);
    finding.severity = perHour > c.thresholds.reconfigurationsToFail ? Severity::Failing : Severity::Warning;

    if (nodes >= 3) {
        finding.summary = finding.ongoing ? Tr::tr("Different nodes drop off the network and come back, "
                                                   "which suggests electrical noise on the cable.")
                                          : Tr::tr("Different nodes dropped off the network and came back, "
                                                   "which suggests electrical noise on the cable.");
        finding.evidence << Tr::tr("%1 different nodes dropped out, and came back without restarting. So "
                                   "suspect the line, not these nodes.")
                                .arg(nodes);
    } else {
        finding.summary =
            Tr::tr("A node missed its turn to send %1, possibly because of electrical noise on the cable.")
                .arg(timesText(drops));
        finding.evidence << c.say(finding.victims.ids(), Tr::tr("It happened to node %1."),
                                  Tr::tr("It happened to nodes %1."))
                + ' ' + Tr::tr("That is too little evidence to tell whether the line or a node is at fault.");
    }
    if (!strays.empty())
        finding.evidence << Tr::tr("The token was also lost %1 while no node was off the ring.")
                                .arg(timesText(strays.count));
    adviseOnNoise(finding);
    finding.filter = ringEvents();
    findings.push_back(finding);
}

void unstableRing(const Case& c, Findings& findings)
{
    Finding finding{
        .code = "unstable-ring", .severity = Severity::Failing, .confidence = Confidence::Possible};
    std::uint64_t hurried = 0;
    for (const Unrest& unrest : c.history.unrest) {
        if (unrest.sharedIds().empty() && unrest.place.isBroadcast() && !isMadeByTimer(c, unrest)) {
            addUnrest(c, finding, unrest);
            hurried += unrest.reports;
        }
    }
    if (!finding.seen.empty()) {
        finding.evidence
            << (hurried == 0
                    ? Tr::tr("From %1 to %2, many nodes did not get the token, although their lost-token "
                             "timers kept expiring.")
                          .arg(c.at(finding.firstSeen), c.at(finding.lastSeen))
                    : Tr::tr("From %1 to %2, %3 reconfigurations followed each other with no pause, so "
                             "the ring often did not form.")
                          .arg(c.at(finding.firstSeen), c.at(finding.lastSeen), groupedNumber(hurried)));
        addVictimsToEvidence(c, finding);
        finding.evidence << hidesOtherFaults();
    } else {
        finding.seen = has(findings, "line-noise") || has(findings, "damaged-packets")
            ? Sightings()
            : addRebuilds(c, finding, Cause::Unknown);
        const Span active{finding.firstSeen, finding.lastSeen};
        const auto perHour = double(finding.seen.count) / std::max(1.0, toSeconds(lengthOf(active)) / 3600);
        if (finding.seen.count < straysOfUnstableRing || perHour <= c.thresholds.reconfigurationsToWarn
            || qint64(c.facts.reconfigurations.inWorstHour()) <= c.thresholds.reconfigurationsToWarn)
            return;
        finding.severity =
            perHour > c.thresholds.reconfigurationsToFail ? Severity::Failing : Severity::Warning;
        finding.ongoing = c.mayRecur(active, finding.seen.count);
        finding.evidence << Tr::tr("The ring reconfigured, although no node was seen to leave or come back.")
                + ' ' + c.when(finding.seen);
    }

    finding.summary = finding.ongoing
        ? Tr::tr("Communication on the network keeps breaking down, and the cause is not yet known.")
        : Tr::tr("Communication on the network kept breaking down, and the cause is not yet known.");
    finding.evidence << Tr::tr(
        "The possible causes are two nodes with the same ID, a node whose timeouts are longer than the "
        "others', noise on the line, and a node that restarts too quickly to be seen leaving.");
    finding.action =
        Tr::tr("Check the address and the timeout setting of the node that was added or changed last. If "
               "both are correct, disconnect half of the nodes at a time to locate the fault.");
    finding.advice =
        Tr::tr("Disconnect half of the segment, and see whether the fault stops. Noise stays with one half "
               "or with the cable. If two nodes share an ID, the fault stops when either is off, and the ID "
               "stays on the map. If a node has wrong timeouts, the fault stops when that node is off.");
    finding.filter = ringEvents();
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
