// Findings that need BACnet.

#include "core/analysis/rules/rules.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxObjectsNamed = 3;

QString describeObjects(const Case& c, NodeId id)
{
    const std::vector<ChangingObject> objects = c.facts.cov.busiestObjects(id);
    QStringList parts;
    for (const ChangingObject& each : objects) {
        if (std::size_t(parts.size()) == maxObjectsNamed || 2 * each.reports < objects.front().reports)
            break;
        std::string text;
        decode::bacnet::appendObject(text, each.object.packed());
        parts << (each.device == c.facts.inventory.identity(id).device
                      ? QString::fromStdString(text)
                      : Tr::tr("%1 of device %2").arg(QString::fromStdString(text)).arg(each.device));
    }
    return inProse(parts);
}

// A node cannot answer without the token, nor while a partner that refuses its packets holds it up.
TimeSet timesExcused(const Case& c, NodeId id, const arcnet::NodeSet& askers)
{
    const Duration wait = c.thresholds.replyTime + c.history.times.check;
    TimeSet excused;
    for (const Unrest& unrest : c.history.unrest)
        excused.add(widened(c.history.reachOf(unrest), wait, 0s));
    for (const Departure& each : c.history.departures) {
        if (each.node == id || askers.contains(each.node))
            excused.add(widened(each.span(c.history.now), wait, 1s));
    }
    for (const Silence& each : c.history.silences) {
        if (each.isOwn() && (each.node() == id || c.facts.pauses.sendsTo(id, each.node())))
            excused.add(widened(each.span, wait, 0s));
    }
    return excused;
}

// Of all that it missed, going by the latest.
std::uint64_t missedByItself(const Case& c, NodeId id)
{
    const Answering& node = c.facts.requests.of(id);
    if (node.missed.count < std::uint64_t(c.thresholds.unanswered))
        return 0;
    const TimeSet excused = timesExcused(c, id, node.askers);
    std::uint64_t all = 0;
    std::uint64_t own = 0;
    for (const MissedRequest& each : node.latest) {
        all += each.count;
        own += excused.contains(each.moment.time) ? 0 : each.count;
    }
    return own == all ? node.missed.count
                      : std::uint64_t(double(node.missed.count) * double(own) / double(all));
}

bool failsToAnswer(const Case& c, NodeId id)
{
    const Answering& node = c.facts.requests.of(id);
    const std::uint64_t missed = missedByItself(c, id);
    if (missed < std::uint64_t(c.thresholds.unanswered))
        return false;

    // The probe asks every node, and one that has nothing to do with BACnet owes it no answer.
    const auto isAdapter = [&](NodeId asker) { return c.facts.adapterIds.contains(asker); };
    const bool onlyProbed = std::ranges::all_of(node.askers.ids(), isAdapter);
    if (isAdapter(id) || (onlyProbed && !c.facts.traffic.of(id).speaks(Protocol::Bacnet)))
        return false;

    // Any packet that the recording dropped at an unknown time may have been a reply.
    if (missed < c.facts.recording.unplacedDrops + c.thresholds.unanswered)
        return false;
    const bool inRow = std::min(node.maxMissedInRow, missed) >= 2 * std::uint64_t(c.thresholds.unanswered);
    const bool often = 100 * missed >= c.thresholds.unansweredPercent * (missed + node.answered);
    const bool weMissPackets =
        4 * node.strayReplies >= node.missed.count - node.retries && 2 * node.retries < node.missed.count;
    return (inRow || often) && !weMissPackets;
}

} // namespace

QString identityPackets(const NodeList& nodes)
{
    return isAnyOf("arcnet.src", nodes) + " && bacapp.objectType == 8 && !bacnet.snet";
}

void duplicateDevice(const Case& c, Findings& findings)
{
    std::map<std::uint32_t, std::vector<Claim>> byDevice;
    for (const NodeId id : NodeId::all()) {
        for (const Claim& claim : c.facts.inventory.claims(id))
            byDevice[claim.device].push_back(claim);
    }
    for (const auto& [device, claims] : byDevice) {
        Finding finding{"duplicate-device", Severity::Failing};
        int stillThere = 0;
        for (const Claim& claim : rivalsAmong(claims)) {
            finding.nodes.push_back(claim.node);
            finding.seen.add(claim.seen);
            addTime(finding, {claim.seen.first().time, claim.seen.last.time});
            stillThere +=
                c.facts.inventory.identity(claim.node).device == device && !c.outages.isLost(claim.node) ? 1
                                                                                                         : 0;
            addEvidence(finding,
                        Tr::tr("Node %1 identified itself as that device.").arg(c.names.describe(claim.node))
                            + ' ' + c.when(claim.seen));
        }
        if (finding.nodes.empty())
            continue;
        finding.summary =
            Tr::tr("Nodes %1 are each BACnet device %2.").arg(c.list(finding.nodes), QString::number(device));
        finding.ongoing = stillThere > 1;
        finding.action = Tr::tr("Give each of them its own device instance.");
        finding.advice =
            Tr::tr("Others bind to whichever answered last, so values jump between them. They probably "
                   "still have a default instance, or one's set-up was copied. Give each its own.");
        finding.filter = identityPackets(finding.nodes);
        findings.push_back(finding);
    }
}

void routingLoop(const Case& c, Findings& findings)
{
    const Loops& loops = c.facts.loops.found();
    if (loops.messages.empty())
        return;
    Finding finding{"routing-loop", Severity::Failing, loops.routers.ids()};
    finding.summary = c.say(finding.nodes, Tr::tr("BACnet messages go round in a loop through router %1."),
                            Tr::tr("BACnet messages go round in a loop through routers %1."));
    QStringList networks;
    for (const std::uint16_t network : loops.networks)
        networks << (network == 0xFFFF ? Tr::tr("every network") : Tr::tr("network %1").arg(network));
    finding.evidence
        << Tr::tr("A message for %1 came back with an ever lower hop count.").arg(inProse(networks)) + ' '
            + c.when(loops.messages)
        << Tr::tr("One message lost up to %1 hops, and the repeats made %2 packets.")
               .arg(QString::number(loops.maxHops), groupedNumber(loops.packets));
    finding.advice =
        Tr::tr("Either two routers join the same two networks, or each routes that network through the "
               "other. Compare their network numbers and routing tables, and leave only one path.");
    finding.action = Tr::tr("Compare the network numbers and the routing tables of these routers.");
    finding.seen = loops.messages;
    addTime(finding, {loops.messages.first().time, loops.messages.last.time});
    finding.ongoing = c.mayRecur({finding.firstSeen, finding.lastSeen}, loops.messages.count);
    finding.filter = isAnyOf("arcnet.src", finding.nodes) + " && bacnet.hopc < 255";
    findings.push_back(finding);
}

void covFlood(const Case& c, Findings& findings)
{
    const SurgeTotals flood = c.facts.cov.floods().totals();
    if (flood.starts.empty())
        return;
    const double minimum =
        std::min(std::ranges::max(flood.byNode) / 2, c.thresholds.covPerSecond * toSeconds(flood.length));
    Finding finding{"cov-flood", Severity::Warning, flood.nodesOver(1)};
    std::erase_if(finding.nodes, [&](NodeId id) {
        return flood.byNode[id.value()] < minimum && !c.facts.cov.floodingOf(id).lasted;
    });
    addSurges(c, finding, c.facts.cov.floods());
    finding.summary = finding.ongoing
        ? c.say(finding.nodes, Tr::tr("Node %1 floods the line with changes of value."),
                Tr::tr("Nodes %1 flood the line with changes of value."))
        : c.say(finding.nodes, Tr::tr("Node %1 flooded the line with changes of value."),
                Tr::tr("Nodes %1 flooded the line with changes of value."));
    finding.evidence << Tr::tr("For %1, a node reported %2 or more changes of value a second.")
                            .arg(describe(flood.length))
                            .arg(c.thresholds.covPerSecond)
            + ' ' + c.when(flood.starts);
    for (const NodeId id : finding.nodes) {
        const Flooding& own = c.facts.cov.floodingOf(id);
        const double perSecond = own.lasted ? own.notifications / toSeconds(own.length)
                                            : flood.perSecond(flood.byNode[id.value()]);
        addEvidence(
            finding,
            Tr::tr("Node %1 sent %2 a second, most often for %3.")
                .arg(c.names.describe(id), QString::number(perSecond, 'f', 0), describeObjects(c, id)));
    }
    finding.advice =
        Tr::tr("Raise the COV increment of those objects, or filter their inputs. A value that changes all "
               "the time may come from a noisy sensor or a control loop that hunts.");
    finding.action =
        c.say(finding.nodes, Tr::tr("Raise the COV increment of the busiest objects of node %1."),
              Tr::tr("Raise the COV increment of the busiest objects of nodes %1."));
    finding.filter = isAnyOf("arcnet.src", finding.nodes)
        + " && (bacapp.unconfirmed_service in {2, 11} || bacapp.confirmed_service in {1, 31})";
    findings.push_back(finding);
}

void unansweredRequests(const Case& c, Findings& findings)
{
    Finding finding{"unanswered-requests", Severity::Warning};
    std::ranges::copy_if(NodeId::all(), std::back_inserter(finding.nodes),
                         [&](NodeId id) { return failsToAnswer(c, id); });
    if (finding.nodes.empty())
        return;
    std::ranges::stable_sort(finding.nodes, std::greater(),
                             [&](NodeId id) { return c.facts.requests.of(id).missed.count; });
    for (const NodeId id : finding.nodes) {
        const Answering& node = c.facts.requests.of(id);
        QStringList line{Tr::tr("Node %1 left %2 of %3 requests unanswered, from %4 to %5.")
                             .arg(c.names.describe(id), groupedNumber(node.missed.count),
                                  groupedNumber(node.missed.count + node.answered),
                                  c.at(node.missed.first().time), c.at(node.missed.last.time))};
        line << c.say(node.askers.ids(), Tr::tr("They came from node %1."),
                      Tr::tr("They came from nodes %1."));
        if (node.retries > 0)
            line << Tr::tr("Retries among them: %1.").arg(groupedNumber(node.retries));
        if (node.routed > 0)
            line << Tr::tr("For devices behind it: %1.").arg(groupedNumber(node.routed));
        addEvidence(finding, line.join(' '));
        finding.seen.add(node.missed);
        const Span span{node.missed.first().time, node.missed.last.time};
        addTime(finding, span);
        finding.ongoing |= node.missedInRow > 0 || c.mayRecur(span, node.missed.count);
        c.explain(finding, {Incident::Kind::Unanswered}, span, {id});
    }
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 does not answer BACnet requests."),
                            Tr::tr("Nodes %1 do not answer BACnet requests."));
    finding.confidence = c.facts.recording.missedSomething() ? Confidence::Likely : Confidence::Measured;
    finding.action =
        c.say(finding.nodes, Tr::tr("Check whether BACnet still runs on node %1, and how often it is asked."),
              Tr::tr("Check whether BACnet still runs on nodes %1, and how often they are asked."));
    finding.advice =
        Tr::tr("If it answers none, its BACnet task has stopped, or its communication was disabled: restart "
               "it. If it answers some, it is overloaded: ask it less often. If it is a router, check the "
               "network behind it.");
    finding.filter = isAnyOf("arcnet.addr", finding.nodes) + " && bacapp.invoke_id";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
