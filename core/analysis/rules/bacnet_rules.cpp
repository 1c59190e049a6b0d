// Findings that need BACnet.

#include "core/analysis/rules/rules.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxObjectsNamed = 3;

QString identityPackets(const NodeList& nodes)
{
    return isAnyOf("arcnet.src", nodes) + " && bacapp.objectType == 8 && !bacnet.snet";
}

QString describeObjects(const Case& c, NodeId id)
{
    const std::vector<ChangingObject> objects = c.facts.cov.busiestObjects(id);
    QStringList parts;
    for (const ChangingObject& each : objects) {
        if (std::size_t(parts.size()) == maxObjectsNamed || 2 * each.reports < objects.front().reports)
            break;
        std::string text;
        decode::bacnet::appendObject(text, std::uint64_t(each.object.type) << 22 | each.object.instance);
        parts << (each.device == c.facts.inventory.identity(id).device
                      ? QString::fromStdString(text)
                      : Tr::tr("%1 of device %2").arg(QString::fromStdString(text)).arg(each.device));
    }
    return inProse(parts);
}

bool failsToAnswer(const Case& c, NodeId id)
{
    const Answering& node = c.facts.requests.of(id);
    const std::uint64_t missed = node.missed.count;
    if (missed < std::uint64_t(c.thresholds.unanswered))
        return false;

    // The probe asks every node, and one that has nothing to do with BACnet owes it no answer.
    const auto isAdapter = [&](NodeId asker) { return c.facts.adapterIds.contains(asker); };
    const bool onlyProbed = std::ranges::all_of(node.askers.ids(), isAdapter);
    if (isAdapter(id) || (onlyProbed && !c.facts.traffic.of(id).speaks(Protocol::Bacnet)))
        return false;

    // A node cannot answer without the token, and a shared ID can keep it from ever getting onto the map.
    const bool starved = !c.outages.sharedIds.empty() && c.facts.presence.isMapped()
        && !c.facts.presence.everSeen().contains(id);
    if (starved || c.outages.sharedIds.contains(id) || c.outages.knockedOff.contains(id))
        return false;

    // Requests are left out once a storm of reconfigurations is known for one, which takes some seconds.
    const auto precedesStorm = [&](Moment moment) {
        return c.facts.reconfigurations.rhythms().stormDuring(moment.time, moment.time + 10s);
    };
    if (precedesStorm(node.missed.first()) && precedesStorm(node.missed.last))
        return false;

    // A node that loses power leaves a few requests open, and has a finding of its own.
    // Any packet that the recording dropped at an unknown time may have been a reply.
    const std::uint64_t excused =
        c.facts.presence.of(id).departures * node.askers.size() + c.facts.recording.unplacedDrops;
    if (missed < excused + c.thresholds.unanswered)
        return false;
    const bool inRow = node.maxMissedInRow >= 2 * std::uint64_t(c.thresholds.unanswered);
    const bool often = 100 * missed >= c.thresholds.unansweredPercent * (missed + node.answered);
    const bool weMissPackets = 4 * node.strayReplies >= missed - node.retries && 2 * node.retries < missed;
    return (inRow || often) && !weMissPackets;
}

} // namespace

void duplicateNodeId(const Case& c, Findings& findings)
{
    Finding finding{"duplicate-node-id", Severity::Failing};
    for (const NodeId id : c.outages.sharedIds.ids()) {
        QStringList devices;
        for (const Claim& claim : rivalsAmong(c.facts.inventory.claims(id))) {
            devices << Tr::tr("%1 (%2)").arg(QString::number(claim.device),
                                             Tr::tr("%Ln time(s)", nullptr, claim.seen.count));
            finding.seen.add(claim.seen);
        }
        finding.nodes.push_back(id);
        addEvidence(finding,
                    Tr::tr("ID %1 identified itself as devices %2, and is not a router.")
                        .arg(c.names.describe(id), inProse(devices)));
    }
    if (finding.nodes.empty())
        return;
    addKnockedOff(c, finding);
    finding.summary = c.say(finding.nodes, Tr::tr("More than one BACnet device uses node ID %1."),
                            Tr::tr("More than one BACnet device uses each of the node IDs %1."));
    finding.advice = Tr::tr(
        "Their address switches have the same setting. Both take the token at once, which damages frames "
        "and drops other nodes too. Give one of them a free ID, and restart it.");
    finding.filter = identityPackets(finding.nodes);
    findings.push_back(finding);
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
        for (const Claim& claim : rivalsAmong(claims)) {
            finding.nodes.push_back(claim.node);
            finding.seen.add(claim.seen);
            addEvidence(finding,
                        Tr::tr("Node %1 identified itself as that device.").arg(c.names.describe(claim.node))
                            + ' ' + c.when(claim.seen));
        }
        if (finding.nodes.empty())
            continue;
        finding.summary =
            Tr::tr("Nodes %1 are each BACnet device %2.").arg(c.list(finding.nodes), QString::number(device));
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
    finding.seen = loops.messages;
    finding.filter = isAnyOf("arcnet.src", finding.nodes) + " && bacnet.hopc < 255";
    findings.push_back(finding);
}

void covFlood(const Case& c, Findings& findings)
{
    const SurgeTotals flood = c.facts.cov.floods();
    if (flood.starts.empty())
        return;
    const double minimum =
        std::min(std::ranges::max(flood.byNode) / 2, c.thresholds.covPerSecond * toSeconds(flood.length));
    Finding finding{"cov-flood", Severity::Warning, flood.nodesOver(minimum)};
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 floods the line with changes of value."),
                            Tr::tr("Nodes %1 flood the line with changes of value."));
    finding.evidence << Tr::tr("For %1, more than half of all BACnet packets were about a change of value.")
                            .arg(describe(flood.length))
            + ' ' + c.when(flood.starts);
    for (const NodeId id : finding.nodes) {
        addEvidence(finding,
                    Tr::tr("Node %1 sent %2 a second, most often for %3.")
                        .arg(c.names.describe(id),
                             QString::number(flood.perSecond(flood.byNode[id.value()]), 'f', 0),
                             describeObjects(c, id)));
    }
    finding.advice =
        Tr::tr("Raise the COV increment of those objects, or filter their inputs. A value that changes all "
               "the time may come from a noisy sensor or a control loop that hunts.");
    finding.seen = flood.starts;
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
    }
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 does not answer BACnet requests."),
                            Tr::tr("Nodes %1 do not answer BACnet requests."));
    finding.advice =
        Tr::tr("If it answers none, its BACnet task has stopped, or its communication was disabled: restart "
               "it. If it answers some, it is overloaded: ask it less often. If it is a router, check the "
               "network behind it.");
    finding.filter = isAnyOf("arcnet.addr", finding.nodes) + " && bacapp.invoke_id";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
