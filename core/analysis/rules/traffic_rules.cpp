// Findings on the traffic, whatever it carries.

#include "core/analysis/rules/rules.h"

#include <numeric>

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

constexpr std::size_t maxTopTalkers = 8;

NodeList speakersOf(const Case& c, Protocol protocol)
{
    NodeList nodes;
    std::uint64_t genuine = 0;
    std::uint64_t lookAlike = 0;
    for (const NodeId id : NodeId::all()) {
        const NodeTraffic& node = c.facts.traffic.of(id);
        genuine += node.packets[std::size_t(protocol)];
        lookAlike += node.lookAlike[std::size_t(protocol)];
        if (node.speaks(protocol))
            nodes.push_back(id);
    }
    return genuine > lookAlike ? nodes : NodeList();
}

} // namespace

void highLoad(const Case& c, Findings& findings)
{
    const SurgeTotals load = c.facts.traffic.highLoad();
    if (load.starts.empty())
        return;
    Finding finding{"high-load", Severity::Warning, load.nodesOver(std::ranges::max(load.byNode) / 5)};
    finding.nodes.resize(std::min(finding.nodes.size(), maxTopTalkers));
    finding.summary = Tr::tr("Packets took %1 of the line's time for %2.")
                          .arg(percentOf(load.perSecond(load.amount), 1), describe(load.length));
    finding.evidence << Tr::tr("The load stayed over %1 % for at least %2, and peaked at %3.")
                            .arg(QString::number(c.thresholds.loadPercent), describe(c.thresholds.loadTime),
                                 percentOf(load.peak, 1))
            + ' ' + c.when(load.starts);
    const double all = std::accumulate(load.byNode.begin(), load.byNode.end(), 0.0);
    for (const NodeId id : finding.nodes)
        finding.evidence << Tr::tr("Node %1 sent %2 of that.")
                                .arg(c.names.describe(id), percentOf(load.byNode[id.value()], all));
    finding.advice =
        Tr::tr("The token still comes round, but late, so replies slow down and time out. Look at what "
               "the top talkers send, and slow their polling, logging or broadcasts. A machine bus may "
               "be full by design: raise the threshold then.");
    finding.seen = load.starts;
    finding.filter = finding.nodes.empty() ? "arcnet" : isAnyOf("arcnet.src", finding.nodes);
    findings.push_back(finding);
}

void mixedEncapsulation(const Case& c, Findings& findings)
{
    const NodeList older = speakersOf(c, Protocol::Rfc1051);
    const NodeList newer = speakersOf(c, Protocol::Rfc1201);
    if (older.empty() || newer.empty())
        return;
    Finding finding{"mixed-encapsulation", Severity::Warning, older};
    std::ranges::set_difference(newer, older, std::back_inserter(finding.nodes));
    finding.summary = Tr::tr("IP is carried in two ways on this ring, by RFC 1051 and by RFC 1201.");
    finding.evidence << c.say(older, Tr::tr("Node %1 sends by RFC 1051."),
                              Tr::tr("Nodes %1 send by RFC 1051."))
                     << c.say(newer, Tr::tr("Node %1 sends by RFC 1201."),
                              Tr::tr("Nodes %1 send by RFC 1201."));
    finding.seen.add(c.facts.traffic.of(older.front()).firstPacket[std::size_t(Protocol::Rfc1051)]);
    finding.seen.add(c.facts.traffic.of(newer.front()).firstPacket[std::size_t(Protocol::Rfc1201)]);
    finding.advice = Tr::tr("A host that knows only one of the two cannot reach the hosts that use the "
                            "other. Set all drivers to the same one, to RFC 1201 if every host has it.");
    finding.filter = "arcnet.protID in {0xd4, 0xd5, 0xd6, 0xf0, 0xf1}";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
