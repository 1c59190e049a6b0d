// Findings on nodes that are not where, or as, they should be.

#include "core/analysis/rules/rules.h"
#include "core/base/printable.h"
#include "core/trace/event_types.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

QString comingsAndGoings(const NodeList& nodes)
{
    return isAnyOf("event.node", nodes) + " || " + eventIs(trace::event::Reconfiguration::keyword);
}

// Whether it was on the ring at any of the departures whose times are kept.
bool stayedThrough(const NodePresence& node, const Sightings& departures)
{
    const auto wasOnRing = [&](const Moment& moment) {
        const auto covers = [&](const Absence& absence) {
            return absence.lastSeen < moment.time && (!absence.back || absence.back->time > moment.time);
        };
        return node.since && *node.since <= moment.time && std::ranges::none_of(node.absences, covers);
    };
    return std::ranges::any_of(departures.examples, wasOnRing) || wasOnRing(departures.last);
}

// What the segment labels say of nodes that left together, if anything.
QString segmentEvidence(const Case& c, const Group& group)
{
    const NodeList nodes = group.nodes.ids();
    const QString segment = c.names.segment(nodes.front());
    const auto isOnSegment = [&](NodeId id) { return c.names.segment(id) == segment; };
    if (segment.isEmpty() || !std::ranges::all_of(nodes, isOnSegment))
        return {};
    NodeList spared = c.facts.presence.everSeen().ids();
    std::erase_if(spared, [&](NodeId id) {
        return group.nodes.contains(id) || !isOnSegment(id)
            || !stayedThrough(c.facts.presence.of(id), group.departures);
    });
    if (spared.empty())
        return Tr::tr("They are all the nodes of segment \"%1\".").arg(printable(segment));
    return c.say(spared, Tr::tr("They are all on segment \"%2\", where node %1 stayed."),
                 Tr::tr("They are all on segment \"%2\", where nodes %1 stayed."), printable(segment));
}

NodeList sendersOfPackets(const Facts& facts)
{
    NodeList nodes;
    std::ranges::copy_if(NodeId::all(), std::back_inserter(nodes), [&](NodeId id) {
        return facts.traffic.of(id).sent > 0 && !facts.adapterIds.contains(id);
    });
    return nodes;
}

// Heavy noise drops nodes so often that they are found again before any lost-token timer can fire. The
// ring is then never whole, and hardly ever reconfigures.
void addUnsteadyRing(const Case& c, Findings& findings)
{
    const Reconfigurations& rebuilt = c.facts.reconfigurations;
    const bool rateWarns = qint64(rebuilt.inWorstHour()) > c.thresholds.reconfigurationsToWarn;
    if (!c.outages.noisyLine || (rateWarns && c.outages.passedOver <= 10 * rebuilt.all().count))
        return;
    const bool often = c.outages.passedOver > 2 * std::uint64_t(c.outages.passedOverNodes.size());
    Finding finding{"node-flapping", often ? Severity::Failing : Severity::Warning};
    finding.seen = c.facts.presence.slips();
    for (const Absence& absence : c.facts.presence.absences()) {
        if (absence.passedOver)
            finding.seen.add(absence.noticed);
    }
    finding.summary = Tr::tr("Many different nodes drop off the ring and come back.");
    finding.evidence << c.when(finding.seen)
                     << Tr::tr("That happened to %1 different nodes, and they came back without restarting. "
                               "So it points to the line, not to these nodes.")
                            .arg(c.outages.passedOverNodes.size());
    finding.advice =
        Tr::tr("Damaged tokens are the likely cause: check for exactly two terminators, the bias, "
               "the shield and anything electrically noisy nearby. Then halve the segment.");
    finding.filter =
        eventIs(trace::event::NodeLeft::keyword) + " || " + eventIs(trace::event::NodeJoined::keyword);
    findings.push_back(finding);
}

} // namespace

void groupOutage(const Case& c, Findings& findings)
{
    for (const Group& group : c.outages.groups) {
        const NodeList away = group.stillAway.ids();
        const bool isGrave = group.departures.count > 1 || !away.empty();
        Finding finding{"group-outage", isGrave ? Severity::Failing : Severity::Warning, group.nodes.ids()};
        finding.summary = Tr::tr("Nodes %1 left the ring together.").arg(c.list(finding.nodes));
        finding.evidence << c.when(group.departures);
        if (group.longest > 0ns)
            finding.evidence << Tr::tr("They came back after at most %1.").arg(describe(group.longest));
        if (!away.empty())
            finding.evidence << c.say(away, Tr::tr("Node %1 is still away."),
                                      Tr::tr("Nodes %1 are still away."));
        if (const QString segment = segmentEvidence(c, group); !segment.isEmpty())
            finding.evidence << segment;
        if (group.nodes == c.facts.presence.everSeen())
            finding.evidence << Tr::tr(
                "That is every node, so the adapter's own connection may be what failed.");
        if (group.passedOver)
            finding.evidence << Tr::tr(
                "They came back with no sign of a restart, so they probably kept their power.");
        finding.advice =
            Tr::tr("Look for what they share: a hub, a stretch of cable or a supply. If their up-times "
                   "show a restart, it is the supply. Otherwise swap the hub or its port, and check "
                   "the cable just ahead of the nearest of them.");
        finding.seen = group.departures;
        finding.filter = comingsAndGoings(finding.nodes);
        findings.push_back(finding);
    }
}

void nodeLost(const Case& c, Findings& findings)
{
    if (c.outages.lasting.empty())
        return;
    Finding finding{"node-lost", Severity::Warning};
    const CaptureFacts& recording = c.facts.recording;
    for (const Absence& absence : c.outages.lasting) {
        finding.nodes.push_back(absence.node);
        finding.seen.add(absence.noticed);
        addEvidence(finding,
                    Tr::tr("Node %1 was last seen at %2, %3 before the last record.")
                        .arg(c.names.describe(absence.node), c.at(absence.lastSeen),
                             describe(absence.length(recording.end))));
        if (recording.end > absence.noticed.time + recording.timing().lostTokenTimeout() + 2s)
            finding.severity = Severity::Failing;
    }
    if (finding.severity == Severity::Warning)
        finding.evidence
            << Tr::tr("A node that has only missed a token is back within %1, so it is too early to be sure.")
                   .arg(describe(recording.timing().lostTokenTimeout()));
    if (c.facts.line.state() == LineState::LoneNode && c.facts.presence.present().empty())
        finding.evidence << Tr::tr(
            "One of them is still there, alone, which cannot be seen from off the ring.");
    std::ranges::sort(finding.nodes);
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 left the ring and has not come back."),
                            Tr::tr("Nodes %1 left the ring and have not come back."));
    finding.advice =
        Tr::tr("Check its power first. If it is running, check its drop cable and connector. If the network "
               "has reconfigured at regular intervals ever since, its receiver has failed.");
    finding.filter = isAnyOf("event.node", finding.nodes) + " || " + isAnyOf("arcnet.src", finding.nodes);
    findings.push_back(finding);
}

void nodeFlapping(const Case& c, Findings& findings)
{
    addUnsteadyRing(c, findings);
    if (c.outages.flapping.empty())
        return;
    Finding finding{"node-flapping", Severity::Warning, c.outages.flapping.ids()};
    std::ranges::stable_sort(finding.nodes, std::greater(),
                             [&](NodeId id) { return c.facts.presence.of(id).departures; });
    bool allPassedOver = true;
    for (const NodeId id : finding.nodes) {
        Sightings seen;
        Duration shortest = Duration::max();
        Duration longest{};
        for (const Absence& absence : c.outages.solitary) {
            if (absence.node != id)
                continue;
            seen.add(absence.noticed);
            shortest = std::min(shortest, absence.length({}));
            longest = std::max(longest, absence.length({}));
            allPassedOver &= absence.passedOver;
        }
        finding.seen.add(seen);
        const NodePresence& node = c.facts.presence.of(id);
        const QString span = describe(shortest) == describe(longest)
            ? describe(longest)
            : Tr::tr("%1 to %2").arg(describe(shortest), describe(longest));
        QString line = Tr::tr("Node %1 left %2, last at %3, and stayed away for %4.")
                           .arg(c.names.describe(id), Tr::tr("%Ln time(s)", nullptr, node.departures),
                                c.at(node.absences.back().lastSeen), span);
        addEvidence(finding, node.isAway() ? line + ' ' + Tr::tr("It is away now.") : line);
    }
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 keeps leaving the ring and coming back."),
                            Tr::tr("Nodes %1 keep leaving the ring and coming back."));
    finding.advice = allPassedOver
        ? Tr::tr("It came back with no sign of a restart, so it probably kept its power and missed a token. "
                 "Check its connector, and the termination and noise where it is.")
        : Tr::tr(
            "The cause is its power, its connector or a watchdog that restarts it. If its up-time or log "
            "shows restarts, measure its supply. If not, move its connector while you watch the ring.");
    finding.filter = comingsAndGoings(finding.nodes);
    findings.push_back(finding);
}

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
        QString line =
            Tr::tr("Node %1 answered the adapter's every enquiry with NAK.").arg(c.names.describe(id));
        line += ' ' + c.when(node.refused);
        addEvidence(finding,
                    node.refusedInRow > 0 ? line : line + ' ' + Tr::tr("It has accepted a packet since."));
    }
    if (finding.nodes.empty())
        return;
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 is on the ring, but refused packets."),
                            Tr::tr("Nodes %1 are on the ring, but refused packets."));
    finding.advice =
        Tr::tr("Its chip passes the token by itself, while its processor has hung or has stopped emptying "
               "the receive buffer. Nodes that send to it are held up too. Restart it, and probe again.");
    finding.filter = eventIs(trace::event::Sent::keyword) + " && " + isAnyOf("event.node", finding.nodes);
    findings.push_back(finding);
}

void baselineMismatch(const Case& c, Findings& findings)
{
    if (!c.baseline)
        return;
    const bool mapped = c.facts.presence.isMapped();
    NodeList added = mapped ? c.facts.presence.everSeen().ids() : sendersOfPackets(c.facts);
    NodeList missing = c.baseline->expected.ids();
    std::erase_if(missing, [&](NodeId id) {
        return mapped ? c.facts.presence.present().contains(id) : std::ranges::binary_search(added, id);
    });
    std::erase_if(added, [&](NodeId id) { return c.baseline->known.contains(id); });

    Finding finding{"baseline-mismatch", Severity::Info, missing};
    if (!missing.empty())
        finding.evidence << c.say(missing, Tr::tr("Node %1 is missing."), Tr::tr("Nodes %1 are missing."));
    if (!added.empty())
        finding.evidence << c.say(added, Tr::tr("Node %1 is new."), Tr::tr("Nodes %1 are new."));
    finding.nodes.insert(finding.nodes.end(), added.begin(), added.end());
    // Against a map, a list of senders is bound to lack the quiet nodes.
    if ((!missing.empty() && mapped >= c.baseline->mapped)
        || (!added.empty() && c.baseline->mapped >= mapped))
        finding.severity = Severity::Warning;

    for (const auto& [id, was] : c.baseline->devices) {
        const std::vector<Claim> claims = c.facts.inventory.claims(id);
        if (claims.empty() || std::ranges::count(claims, was, &Claim::device) > 0)
            continue;
        finding.severity = Severity::Warning;
        if (std::ranges::count(finding.nodes, id) == 0)
            finding.nodes.push_back(id);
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
                                   "one may seem missing or new.");
    if (c.facts.lastMap)
        finding.seen.add(*c.facts.lastMap);
    finding.summary =
        Tr::tr("The nodes differ from those of the baseline, %1.").arg(printable(c.baseline->title));
    finding.advice =
        Tr::tr("Check the missing nodes' power and cables. One missing and one new may be a single node "
               "whose address was changed. If all this is as intended, make this trace the baseline.");
    finding.filter = isAnyOf("arcnet.addr", finding.nodes) + " || " + eventIs(trace::event::Map::keyword);
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
