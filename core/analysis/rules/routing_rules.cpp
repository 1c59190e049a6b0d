// Findings on BACnet's routers.

#include "core/analysis/rules/device_wording.h"
#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

namespace {

QString describeNetworks(const std::set<std::uint16_t>& numbers)
{
    QStringList networks;
    for (const std::uint16_t number : numbers)
        networks << (number == decode::bacnet::everyNetwork ? Tr::tr("every network")
                                                            : Tr::tr("network %1").arg(number));
    return inProse(networks);
}

QString isAnyNetwork(const char* field, const std::set<std::uint16_t>& numbers)
{
    QStringList items;
    for (const std::uint16_t number : numbers)
        items << QString::number(number);
    return QString("%1 in {%2}").arg(field, items.join(", "));
}

// Two paths to one network are no second use of its number. If they do harm, it shows as a loop.
std::vector<Claim> rivalRouters(const Case& c, const RoutedNetwork& network)
{
    std::vector<Claim> claims = network.routers;
    std::erase_if(claims, [&](const Claim& each) {
        return !network.announcers.contains(each.node) && each.seen.count < 2;
    });
    const auto isParallel = [&](const Claim& each) {
        return c.facts.routes.parallelRouters().contains(each.node);
    };
    if (std::ranges::all_of(claims, isParallel))
        return {};

    // A router gives the ring's own number to what it passes on within the ring, so only announcements count.
    if (network.ringClaim && !(network.announcers - arcnet::NodeSet{network.ringClaim->node}).empty()) {
        std::erase_if(claims, [&](const Claim& each) { return each.node == network.ringClaim->node; });
        claims.push_back(*network.ringClaim);
    }
    constexpr Duration spreadOfAnswers = 2s; // to one Who-Is-Router-To-Network
    return rivalsAmong(claims, network.announcers.size() > 1 || network.ringClaim ? spreadOfAnswers : 0s);
}

} // namespace

void routingLoop(const Case& c, Findings& findings)
{
    const Loops& loops = c.facts.loops.found();
    const Echoes& echoes = c.facts.loops.echoes();
    const bool goesRound = !loops.messages.empty();
    if (!goesRound && !echoes.isCertain && echoes.seen.count < 2)
        return;
    Finding finding{"routing-loop", goesRound ? Severity::Failing : Severity::Warning,
                    (goesRound ? loops.routers : echoes.routers).ids()};
    if (goesRound) {
        finding.summary =
            c.say(finding.nodes, Tr::tr("BACnet messages circulate in a loop through router %1."),
                  Tr::tr("BACnet messages circulate in a loop through routers %1."));
        finding.evidence
            << Tr::tr("A message for %1 kept coming back, each time with a lower hop count.")
                    .arg(describeNetworks(loops.networks))
                + ' ' + c.when(loops.messages)
            << Tr::tr("The hop count of one message fell by up to %1, and the repeats added %2 packets.")
                   .arg(QString::number(loops.maxHops), groupedNumber(loops.packets));
    } else {
        finding.summary =
            c.say(finding.nodes, Tr::tr("BACnet broadcasts come back onto this network through router %1."),
                  Tr::tr("BACnet broadcasts come back onto this network through routers %1."));
        finding.evidence
            << Tr::tr(
                   "A broadcast that had been on the ring came again with a lower hop count, as if from %1.")
                    .arg(describeNetworks(echoes.networks))
                + ' ' + c.when(echoes.seen);
        finding.confidence = echoes.isCertain ? Confidence::Measured : Confidence::Likely;
    }
    finding.advice =
        Tr::tr("Either two routers join the same two networks, or each routes that network through the "
               "other. Compare their network numbers and routing tables, and leave only one path.");
    finding.action = Tr::tr("Check the network numbers and routing tables of the BACnet routers, and leave "
                            "only one path to each network.");
    addSightings(c, finding, goesRound ? loops.messages : echoes.seen);
    finding.filter = isAnyOf("arcnet.src", finding.nodes) + " && bacnet.hopc < 255";
    findings.push_back(finding);
}

void duplicateNetwork(const Case& c, Findings& findings)
{
    Finding finding{"duplicate-network", Severity::Failing};
    std::set<std::uint16_t> numbers;
    arcnet::NodeSet routers;
    for (const auto& [number, network] : c.facts.routes.networks()) {
        const std::vector<Claim> rivals = rivalRouters(c, network);
        int stillThere = 0;
        for (const Claim& claim : rivals) {
            numbers.insert(number);
            routers.insert(claim.node);
            const Span span{claim.seen.first().time, claim.seen.last.time};
            finding.seen.add(claim.seen);
            addTime(finding, span);
            stillThere +=
                !c.outages.isLost(claim.node) && (claim.seen.count == 1 || c.mayRecur(span, claim.seen.count))
                ? 1
                : 0;
            const bool isOfRing = network.ringClaim && network.ringClaim->node == claim.node;
            const bool announced = network.announcers.contains(claim.node);
            finding.confidence = announced || isOfRing ? finding.confidence : Confidence::Likely;
            const QString sentence = isOfRing ? Tr::tr("Node %1 announced that this ring is network %2.")
                : announced                   ? Tr::tr("Node %1 announced that it routes to network %2.")
                                              : Tr::tr("Node %1 forwarded messages from network %2.");
            addEvidence(finding, sentence.arg(c.names.describe(claim.node), QString::number(number)));
        }
        finding.ongoing |= stillThere > 1;
    }
    if (numbers.empty())
        return;
    finding.nodes = routers.ids();
    finding.summary = Tr::tr("Nodes %1 use the same BACnet network number (%2).")
                          .arg(c.list(finding.nodes), describeNetworks(numbers));
    finding.action = Tr::tr("Assign each BACnet network its own number, and keep only one router to it.");
    finding.advice = Tr::tr("Other nodes use the router that announced itself last, so the devices behind "
                            "these routers are reachable only at times. Either one router's settings were "
                            "copied from the other, or both are wired to the same network.");
    finding.filter = QString("%1 && ((bacnet.mesgtyp in {1, 19} && %2) || %3)")
                         .arg(isAnyOf("arcnet.src", finding.nodes), isAnyNetwork("bacnet.dnet", numbers),
                              isAnyNetwork("bacnet.snet", numbers));
    findings.push_back(finding);
}

// A single rejection is how a client learns that a network is not there.
bool lacksRoute(const RoutedNetwork& network)
{
    return network.rejected.count > 1;
}

void noRoute(const Case& c, Findings& findings)
{
    Finding finding{"no-route", Severity::Warning};
    std::set<std::uint16_t> numbers;
    arcnet::NodeSet accused;
    for (const auto& [number, network] : c.facts.routes.networks()) {
        if (!lacksRoute(network))
            continue;
        numbers.insert(number);
        addSightings(c, finding, network.rejected);
        QStringList line{c.say(network.rejecters.ids(), Tr::tr("Node %1 rejected messages for network %2."),
                               Tr::tr("Nodes %1 rejected messages for network %2."), QString::number(number)),
                         c.when(network.rejected)};
        if (!network.senders.empty())
            line << describeSenders(c, network.senders);
        for (const Claim& router : network.routers) {
            if (!network.rejecters.contains(router.node))
                continue;
            accused.insert(router.node);
            line << Tr::tr("But node %1 has acted as the router to that network.")
                        .arg(c.names.describe(router.node));
        }
        addEvidence(finding, line.join(' '));
        c.explain(
            finding, {Incident::Kind::Unanswered},
            widened({network.rejected.first().time, network.rejected.last.time}, c.thresholds.replyTime, 0s),
            network.rejecters);
    }
    if (numbers.empty())
        return;
    finding.nodes = accused.ids();
    finding.summary = Tr::tr("BACnet messages are rejected, because there is no route to %1.")
                          .arg(describeNetworks(numbers));
    finding.action = Tr::tr("Check the router to %1, and whether that number is still in use.")
                         .arg(describeNetworks(numbers));
    finding.advice = Tr::tr("Either the router to that network is off or has lost its routing table, or the "
                            "network's number was changed and the senders still use the old one.");
    finding.filter = "bacnet.mesgtyp == 3 && " + isAnyNetwork("bacnet.dnet", numbers);
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
