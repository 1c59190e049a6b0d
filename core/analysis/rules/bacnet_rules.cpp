// Findings on what BACnet devices announce.

#include "core/analysis/rules/device_wording.h"
#include "core/analysis/rules/rules.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxObjectsNamed = 3;
constexpr std::size_t maxAnnouncersAccused = 3; // more have a common cause

QString describeObjects(const Case& c, NodeId id)
{
    const std::vector<ChangingObject> objects = c.facts.cov.busiestObjects(id);
    QStringList parts;
    for (const ChangingObject& each : objects) {
        if (std::size_t(parts.size()) == maxObjectsNamed || 2 * each.reports < objects.front().reports)
            break;
        const QString text = decode::bacnet::nameOf(each.object);
        parts << (each.device == c.facts.inventory.identity(id).device
                      ? text
                      : Tr::tr("%1 of device %2").arg(text).arg(each.device));
    }
    return inProse(parts);
}

using Asker = std::pair<Address, Sightings>;

// Those that asked often enough to cause a storm of this length, the worst first.
std::vector<Asker> askersIn(const Case& c, Span span, Duration length)
{
    std::vector<Asker> askers;
    for (const auto& [address, questions] : c.facts.discovery.askers()) {
        if (touch({questions.first().time, questions.last.time}, span))
            askers.emplace_back(address, questions);
    }
    std::ranges::stable_sort(askers, std::greater(), [](const Asker& each) { return each.second.count; });
    const std::uint64_t minimum = askers.empty()
        ? 0
        : std::max<std::uint64_t>({askers.front().second.count / 4, std::uint64_t(length / 2min), 2});
    std::erase_if(askers, [&](const Asker& each) { return each.second.count < minimum; });
    return askers;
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
        finding.summary = Tr::tr("Nodes %1 use the same BACnet device instance, %2.")
                              .arg(c.list(finding.nodes), QString::number(device));
        finding.ongoing = stillThere > 1;
        finding.action = Tr::tr("Assign each of these nodes its own device instance number.");
        finding.advice = Tr::tr("Other devices bind to the node that answered last, so values jump between "
                                "the nodes. They probably still have a default instance, or the settings of "
                                "one were copied to another. Assign each its own instance.");
        finding.filter = identityPackets(finding.nodes);
        findings.push_back(finding);
    }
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
        ? c.say(finding.nodes, Tr::tr("Node %1 floods the network with change-of-value reports."),
                Tr::tr("Nodes %1 flood the network with change-of-value reports."))
        : c.say(finding.nodes, Tr::tr("Node %1 flooded the network with change-of-value reports."),
                Tr::tr("Nodes %1 flooded the network with change-of-value reports."));
    finding.evidence << Tr::tr("For %1, a node reported %2 or more changes of value per second.")
                            .arg(describe(flood.length))
                            .arg(c.thresholds.covPerSecond)
            + ' ' + c.when(flood.starts);
    for (const NodeId id : finding.nodes) {
        const Flooding& own = c.facts.cov.floodingOf(id);
        const double perSecond = own.lasted ? own.notifications / toSeconds(own.length)
                                            : flood.perSecond(flood.byNode[id.value()]);
        addEvidence(
            finding,
            Tr::tr("Node %1 sent %2 reports per second, most often for %3.")
                .arg(c.names.describe(id), QString::number(perSecond, 'f', 0), describeObjects(c, id)));
    }
    finding.advice =
        Tr::tr("Raise the COV increment of those objects, or filter their inputs. A value that changes all "
               "the time may come from a noisy sensor or an oscillating control loop.");
    finding.action = c.say(
        finding.nodes,
        Tr::tr("Set node %1 to report only larger changes (raise the COV increment of its busiest points)."),
        Tr::tr(
            "Set nodes %1 to report only larger changes (raise the COV increment of their busiest points)."));
    finding.filter = isAnyOf("arcnet.src", finding.nodes)
        + " && (bacapp.unconfirmed_service in {2, 11} || bacapp.confirmed_service in {1, 31})";
    findings.push_back(finding);
}

void broadcastStorm(const Case& c, Findings& findings)
{
    const SurgeTotals storm = c.facts.discovery.storms().totals();
    const std::uint64_t looped = c.facts.loops.found().packets;
    if (storm.starts.empty() || 2 * double(looped) > storm.amount) // the loop's own finding explains that
        return;
    Finding finding{"broadcast-storm", Severity::Warning};
    addSurges(c, finding, c.facts.discovery.storms());
    const QString kinds = inProse(c.facts.discovery.kinds());
    finding.evidence << Tr::tr("For %1, the same %2 messages were repeated, %3 per second.")
                            .arg(describe(storm.length), kinds,
                                 QString::number(storm.perSecond(storm.amount), 'f', 1))
            + ' ' + c.when(storm.starts);

    // The devices that answer are not at fault.
    const std::vector<Asker> askers = askersIn(c, {finding.firstSeen, finding.lastSeen}, storm.length);
    std::vector<Address> accused;
    for (const auto& [address, questions] : askers) {
        accused.push_back(address);
        addEvidence(
            finding,
            Tr::tr("%1 repeated a request %2.").arg(asSubject(c, {address}), timesText(questions.count)));
    }
    const NodeList senders = storm.nodesOver(std::ranges::max(storm.byNode) / 4);
    finding.evidence << Tr::tr("Most of the messages came from these nodes: %1.").arg(c.list(senders));
    accuse(finding, accused);
    if (accused.empty() && senders.size() <= maxAnnouncersAccused)
        finding.nodes = senders;

    finding.summary = (finding.ongoing ? Tr::tr("%1 broadcasts flood the network.")
                                       : Tr::tr("%1 broadcasts flooded the network."))
                          .arg(kinds);
    if (accused.empty()) {
        finding.confidence = Confidence::Likely;
        finding.evidence << Tr::tr("No request was seen that explains so many answers.");
        finding.action = Tr::tr("Find out what makes the devices announce themselves so often.");
    } else {
        finding.summary += ' ' + Tr::tr("The requests come from %1.").arg(asObject(c, accused));
        finding.action = Tr::tr("Set %1 to broadcast these requests less often.").arg(asObject(c, accused));
    }
    finding.advice =
        Tr::tr("A client keeps asking when it is set to discover devices all the time, or when it refers to "
               "a device that no longer exists. Devices that announce themselves without a request may be "
               "set to do so, may keep restarting, or may be asked from another network.");
    finding.filter = "bacapp.unconfirmed_service in {0, 1, 7, 8} || bacnet.mesgtyp in {0, 1}";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
