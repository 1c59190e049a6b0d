// Findings on nodes that are not where, or as, they should be.

#include "core/analysis/incidents/measured_unrest.h"
#include "core/analysis/rules/rules.h"
#include "core/base/printable.h"
#include "core/trace/event_types.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;

namespace {

NodeList sendersOfPackets(const Facts& facts)
{
    NodeList nodes;
    std::ranges::copy_if(NodeId::all(), std::back_inserter(nodes), [&](NodeId id) {
        return facts.traffic.of(id).sent > 0 && !facts.adapterIds.contains(id);
    });
    return nodes;
}

} // namespace

void nodeNotAccepting(const Case& c, Findings& findings)
{
    Finding finding{"node-not-accepting", Severity::Warning};
    for (const NodeId id : NodeId::all()) {
        // A busy node may refuse once, and is excused when it accepts the next.
        const Accepting& node = c.facts.accepting[id.value()];
        if (node.refusedInRow == 0 && node.maxRefusedInRow < 2)
            continue;
        if (node.refusedInRow >= 2)
            finding.severity = Severity::Failing;
        finding.nodes.push_back(id);
        finding.seen.add(node.refused);
        finding.ongoing |= node.refusedInRow > 0;
        addTime(finding, {node.refused.first().time, node.refused.last.time});
        QString line =
            Tr::tr("Node %1 answered every enquiry from the adapter with NAK.").arg(c.names.describe(id));
        line += ' ' + c.when(node.refused);
        addEvidence(finding,
                    node.refusedInRow > 0 ? line
                                          : line + ' ' + Tr::tr("It has accepted a packet since then."));
    }
    if (finding.nodes.empty())
        return;
    finding.summary =
        c.say(finding.nodes, Tr::tr("Node %1 is on the network, but refused the data sent to it."),
              Tr::tr("Nodes %1 are on the network, but refused the data sent to them."));
    finding.action = c.say(finding.nodes, Tr::tr("Restart node %1."), Tr::tr("Restart nodes %1."));
    finding.advice = Tr::tr(
        "The node's chip passes the token by itself, but its processor has hung or has stopped emptying the "
        "receive buffer. This also delays the nodes that send to it. Restart the node, and probe again.");
    finding.filter = eventIs(trace::event::Sent::keyword) + " && " + isAnyOf("event.node", finding.nodes);
    findings.push_back(finding);
}

void nodeRefuses(const Case& c, Findings& findings)
{
    for (const NodeId id : NodeId::all()) {
        const std::vector<NakRun> runs = findRefusals(c.facts, id);
        if (runs.empty())
            continue;
        const QString name = c.names.describe(id);
        Finding finding{"node-not-accepting", Severity::Warning, {id}};
        for (const NakRun& run : runs) {
            const Span span = spanOf(run, c.history.now);
            finding.seen.add(run.naks.moment());
            addTime(finding, span);
            c.explain(finding, {Incident::Kind::Silent, Incident::Kind::Unanswered}, span, {id});
            const QString line = Tr::tr("From %1, node %2 answered %3 enquiries in a row with NAK, over %4.")
                                     .arg(c.at(span.from), name, groupedNumber(run.naks.count),
                                          describe(lengthOf(run.naks.span)));
            addEvidence(finding,
                        run.over ? line + ' ' + Tr::tr("That ended at %1.").arg(c.at(*run.over)) : line);
        }
        const bool lasts = !runs.back().over;
        finding.ongoing =
            lasts || (runs.size() > 1 && c.mayRecur({finding.firstSeen, finding.lastSeen}, runs.size()));
        if (lasts && lengthOf(runs.back().naks.span) >= c.facts.refusalTime)
            finding.severity = Severity::Failing;
        addSilencedPartners(c, finding);
        finding.summary = Tr::tr("Node %1 is on the network, but refused the data sent to it.").arg(name);
        finding.action = lasts
            ? Tr::tr("Restart node %1.").arg(name)
            : Tr::tr("Check the log of node %1 from %2 onwards.").arg(name, c.at(runs.back().naks.span.from));
        finding.advice =
            Tr::tr("The node's chip passes the token by itself, but its processor has hung or has stopped "
                   "emptying the receive buffer. This also delays the nodes that send to it.");
        finding.filter = naksOf(finding.nodes);
        findings.push_back(finding);
    }
}

void baselineMismatch(const Case& c, Findings& findings)
{
    if (!c.baseline)
        return;
    const bool mapped = c.facts.presence.isMapped();
    NodeList added = mapped ? c.facts.presence.everSeen().ids() : sendersOfPackets(c.facts);
    NodeList missing = c.baseline->expected.ids();
    std::erase_if(missing, [&](NodeId id) {
        const bool isOthersFault = c.facts.presence.everSeen().contains(id)
            && std::ranges::none_of(findings, [&](const Finding& each) {
                                       return std::ranges::count(each.nodes, id) > 0;
                                   });
        return mapped ? c.facts.presence.present().contains(id) || isOthersFault
                      : std::ranges::binary_search(added, id);
    });
    std::erase_if(added, [&](NodeId id) { return c.baseline->known.contains(id); });

    Finding finding{"baseline-mismatch", Severity::Info, missing};
    finding.evidence << Tr::tr("The baseline is %1.").arg(printable(c.baseline->title));
    QStringList summary{Tr::tr("The network differs from its baseline.")};
    if (!missing.empty())
        summary << c.say(missing, Tr::tr("Node %1 is missing."), Tr::tr("Nodes %1 are missing."));
    if (!added.empty())
        summary << c.say(added, Tr::tr("Node %1 is new."), Tr::tr("Nodes %1 are new."));
    finding.nodes.insert(finding.nodes.end(), added.begin(), added.end());
    // Against a map, a list of senders is bound to lack the quiet nodes.
    if ((!missing.empty() && mapped >= c.baseline->mapped)
        || (!added.empty() && c.baseline->mapped >= mapped))
        finding.severity = Severity::Warning;

    NodeList replaced;
    for (const auto& [id, was] : c.baseline->devices) {
        const std::vector<Claim> claims = c.facts.inventory.claims(id);
        if (claims.empty() || std::ranges::count(claims, was, &Claim::device) > 0)
            continue;
        finding.severity = Severity::Warning;
        if (std::ranges::count(finding.nodes, id) == 0)
            finding.nodes.push_back(id);
        replaced.push_back(id);
        finding.seen.add(claims.back().seen.first());
        addEvidence(
            finding,
            Tr::tr("Node %1 was BACnet device %2, and is now device %3.")
                .arg(c.names.describe(id), QString::number(was), QString::number(claims.back().device)));
    }
    if (finding.nodes.empty())
        return;
    if (!mapped || !c.baseline->mapped)
        finding.evidence << Tr::tr("A trace without a map shows only the nodes that sent packets, so a quiet "
                                   "node may seem missing or new.");
    if (c.facts.lastMap)
        finding.seen.add(*c.facts.lastMap);
    if (!replaced.empty())
        summary << c.say(replaced, Tr::tr("Node %1 is now a different BACnet device."),
                         Tr::tr("Nodes %1 are now different BACnet devices."));
    finding.summary = summary.join(' ');
    finding.ongoing = true;
    addTime(finding, {c.facts.recording.start, c.history.now});
    finding.action = Tr::tr("Check whether these changes were made on purpose.");
    finding.advice =
        Tr::tr("Check the missing nodes' power and cables. One missing node and one new node may be the same "
               "device with a changed address. If the changes are intended, make this trace the baseline.");
    finding.filter = isAnyOf("arcnet.addr", finding.nodes) + " || " + eventIs(trace::event::Map::keyword);
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
