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

// Those that make up the load, and that do not send as much at other times. Busy nodes that only did what
// they always do are not the cause.
NodeList causesOfLoad(const Case& c, const SurgeTotals& load, NodeList talkers)
{
    if (c.history.restless.contains(load.starts.first().time)) // all catch up on what they could not send
        return {};
    const Duration otherTime = c.facts.recording.meter.observation().packetTime() - load.length
        - c.history.restless.lengthWithin({c.facts.recording.start, c.history.now});
    if (otherTime < c.thresholds.loadTime)
        return talkers;
    const auto rise = [&](NodeId id) {
        const double within = load.byNode[id.value()];
        return load.perSecond(within)
            - (toSeconds(c.facts.traffic.of(id).busy) - within) / toSeconds(otherTime);
    };
    double most = 0;
    for (const NodeId id : talkers)
        most = std::max(most, rise(id));
    constexpr double minRise = 0.05; // of the line's time
    std::erase_if(talkers, [&](NodeId id) {
        return rise(id) < std::max({most / 3, minRise, load.perSecond(load.byNode[id.value()]) / 2});
    });
    return talkers;
}

} // namespace

void addSurges(const Case& c, Finding& finding, const Surges& surges)
{
    const std::vector<Surge> all = surges.latest();
    finding.seen = surges.totals().starts;
    addTime(finding, {finding.seen.first().time, all.back().end(c.history.now).value_or(c.history.now)});
    finding.ongoing = !all.back().end(c.history.now)
        || (finding.seen.count > 1 && c.mayRecur({finding.firstSeen, finding.lastSeen}, finding.seen.count));
    for (const Surge& surge : all)
        c.explain(finding, {Incident::Kind::Overload}, {surge.start.time, surge.start.time});
}

void highLoad(const Case& c, Findings& findings)
{
    const SurgeTotals load = c.facts.traffic.highLoad().totals();
    if (load.starts.empty())
        return;
    NodeList talkers = load.nodesOver(std::ranges::max(load.byNode) / 5);
    talkers.resize(std::min(talkers.size(), maxTopTalkers));
    Finding finding{"high-load", Severity::Warning, causesOfLoad(c, load, talkers)};
    addSurges(c, finding, c.facts.traffic.highLoad());
    finding.summary = Tr::tr("The network was heavily loaded: traffic used %1 of its capacity for %2.")
                          .arg(percentOf(load.perSecond(load.amount), 1), describe(load.length));
    finding.evidence << Tr::tr("The load stayed over %1 % for at least %2, and peaked at %3.")
                            .arg(QString::number(c.thresholds.loadPercent), describe(c.thresholds.loadTime),
                                 percentOf(load.peak, 1))
            + ' ' + c.when(load.starts);
    const double all = std::accumulate(load.byNode.begin(), load.byNode.end(), 0.0);
    for (const NodeId id : talkers)
        finding.evidence << Tr::tr("Node %1 sent %2 of that traffic.")
                                .arg(c.names.describe(id), percentOf(load.byNode[id.value()], all));
    finding.advice =
        Tr::tr("The token still reaches every node, but late, so replies slow down and time out. Look at "
               "what the busiest nodes send, and reduce their polling, logging or broadcasts. A machine bus "
               "may be fully loaded by design. In that case, raise the threshold.");
    finding.action = finding.nodes.empty()
        ? Tr::tr("Find out what the busiest nodes send, and reduce that traffic.")
        : c.say(finding.nodes, Tr::tr("Find out what node %1 sends, and reduce that traffic."),
                Tr::tr("Find out what nodes %1 send, and reduce that traffic."));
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
    finding.summary = Tr::tr("The nodes use two incompatible formats for IP traffic, RFC 1051 and RFC 1201.");
    finding.evidence << c.say(older, Tr::tr("Node %1 uses RFC 1051."), Tr::tr("Nodes %1 use RFC 1051."))
                     << c.say(newer, Tr::tr("Node %1 uses RFC 1201."), Tr::tr("Nodes %1 use RFC 1201."));
    finding.seen.add(c.facts.traffic.of(older.front()).firstPacket[std::size_t(Protocol::Rfc1051)]);
    finding.seen.add(c.facts.traffic.of(newer.front()).firstPacket[std::size_t(Protocol::Rfc1201)]);
    const auto lastOf = [&](const NodeList& nodes, Protocol protocol) {
        Timestamp last;
        for (const NodeId id : nodes)
            last = std::max(last, c.facts.traffic.of(id).lastPacket[std::size_t(protocol)]);
        return last;
    };
    addTime(finding,
            {finding.seen.first().time,
             std::min(lastOf(older, Protocol::Rfc1051), lastOf(newer, Protocol::Rfc1201))});
    finding.ongoing =
        c.history.now - finding.lastSeen < std::max<Duration>(finding.lastSeen - finding.firstSeen, 10min);
    finding.action = Tr::tr("Set the network drivers of all nodes to the same IP format (encapsulation).");
    finding.advice =
        Tr::tr("A host that supports only one of the two formats cannot reach the hosts that use the other. "
               "Set all drivers to the same format: RFC 1201, if every host supports it.");
    finding.filter = "arcnet.protID in {0xd4, 0xd5, 0xd6, 0xf0, 0xf1}";
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
