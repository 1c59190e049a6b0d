// Findings on nodes that left the ring through their own fault.

#include "core/analysis/rules/rules.h"
#include "core/base/printable.h"
#include "core/trace/event_types.h"

#include <ranges>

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
QString segmentEvidence(const Case& c, const Group& group, const Sightings& departures)
{
    const NodeList nodes = group.nodes.ids();
    const QString segment = commonSegment(c.names, nodes);
    if (segment.isEmpty())
        return {};
    NodeList spared = c.facts.presence.everSeen().ids();
    std::erase_if(spared, [&](NodeId id) {
        return group.nodes.contains(id) || c.names.segment(id) != segment
            || !stayedThrough(c.facts.presence.of(id), departures);
    });
    if (spared.empty())
        return Tr::tr("They are all the nodes of segment \"%1\".").arg(printable(segment));
    return c.say(spared, Tr::tr("They are all on segment \"%2\", where node %1 stayed on the ring."),
                 Tr::tr("They are all on segment \"%2\", where nodes %1 stayed on the ring."),
                 printable(segment));
}

bool hasRestarted(const Departure* departure)
{
    return departure->announced.has_value();
}

// Of a group's episodes, each has one departure here.
bool keepsHappening(const Case& c, const Episode& departures)
{
    const Departure& last = *departures.back();
    return !last.back
        || (departures.size() > 1
            && c.mayRecur({departures.front()->lastSeen, last.end({})}, departures.size()));
}

// A node that makes the ring fail the threshold for reconfigurations fails it itself.
Severity severityOf(const Case& c, const Episode& departures)
{
    const auto limit = std::size_t(c.thresholds.reconfigurationsToFail);
    for (std::size_t i = limit; i < departures.size(); ++i) {
        if (departures[i]->back && departures[i]->end({}) - departures[i - limit]->end({}) < 1h)
            return Severity::Failing;
    }
    return Severity::Warning;
}

QString describeFlaps(const Case& c, const Episode& departures)
{
    Duration shortest = Duration::max();
    Duration longest{};
    for (const Departure* each : departures) {
        if (each->wasSeenAway && each->back) {
            shortest = std::min(shortest, each->length({}));
            longest = std::max(longest, each->length({}));
        }
    }
    const Departure& last = *departures.back();
    QStringList line{
        Tr::tr("Node %1 left the ring %2, most recently at %3.")
            .arg(c.names.describe(last.node), timesText(departures.size()), c.at(last.lastSeen))};
    if (const NodePresence& node = c.facts.presence.of(last.node); node.departures > node.absences.size())
        line << Tr::tr("Earlier departures that are not counted here: %1.")
                    .arg(groupedNumber(node.departures - node.absences.size()));
    if (shortest <= longest) {
        line << Tr::tr("It was off the ring for %1.")
                    .arg(describe(shortest) == describe(longest)
                             ? describe(longest)
                             : Tr::tr("%1 to %2").arg(describe(shortest), describe(longest)));
    }
    if (const auto restarts = std::ranges::count_if(departures, hasRestarted))
        line << Tr::tr("It announced itself %1, as a device does when it starts.").arg(timesText(restarts));
    if (!last.back)
        line << Tr::tr("It is off the ring now.");
    return line.join(' ');
}

Finding aboutFlapping(const Case& c, const std::vector<Episode>& nodes, bool ongoing)
{
    Finding finding{.code = "node-flapping", .ongoing = ongoing};
    std::size_t all = 0;
    std::size_t restarts = 0;
    std::size_t passedOver = 0;
    for (const Episode& departures : nodes) {
        finding.nodes.push_back(departures.front()->node);
        finding.severity = std::max(finding.severity, severityOf(c, departures));
        addEvidence(finding, describeFlaps(c, departures));
        for (const Departure* each : departures) {
            finding.seen.add(each->noticed);
            addDeparture(c, finding, *each);
            ++all;
            restarts += each->announced ? 1 : 0;
            passedOver += each->passedOver && !each->announced ? 1 : 0;
        }
    }
    addSilencedPartners(c, finding);
    addAftermath(c, finding);

    const NodeList& ids = finding.nodes;
    const bool restart = 2 * restarts > all;
    const QString times = timesText(all);
    finding.summary = !ongoing
        ? c.say(ids, Tr::tr("Node %1 dropped off the network and came back %2."),
                Tr::tr("Nodes %1 dropped off the network and came back, %2 in total."), times)
        : restart ? c.say(ids, Tr::tr("Node %1 keeps restarting."), Tr::tr("Nodes %1 keep restarting."))
                  : c.say(ids, Tr::tr("Node %1 keeps dropping off the network and coming back."),
                          Tr::tr("Nodes %1 keep dropping off the network and coming back."));
    finding.confidence = 2 * passedOver > all ? Confidence::Likely : Confidence::Measured;
    finding.action = restart ? c.say(ids, Tr::tr("Measure the power supply of node %1, and check its log."),
                                     Tr::tr("Measure the power supply of nodes %1, and check their logs."))
                             : c.say(ids, Tr::tr("Check the connector and the power supply of node %1."),
                                     Tr::tr("Check the connectors and the power supply of nodes %1."));
    finding.advice = restart
        ? Tr::tr("The node's power supply is failing, or a watchdog restarts it. Measure the supply under "
                 "load, and look for the reason in the node's log.")
        : passedOver == all
        ? Tr::tr("The node came back with no sign of a restart, so it probably kept its power and missed a "
                 "token. Check its connector, and check for bad termination and noise near it.")
        : Tr::tr(
            "The cause is the node's power, its connector or a watchdog that restarts it. If its uptime or "
            "log shows restarts, measure its supply. If not, move its connector while you watch the ring.");
    finding.filter = comingsAndGoings(ids);
    return finding;
}

void adviseOnGroup(Finding& finding, const QString& who, bool restarted)
{
    finding.action = restarted
        ? Tr::tr("Check the shared power supply of %1.").arg(who)
        : Tr::tr("Check the shared hub, repeater, cable and power supply of %1.").arg(who);
    finding.advice = restarted
        ? Tr::tr("The nodes restarted, so they lost power. Look for the breaker, transformer or supply that "
                 "they share.")
        : Tr::tr("Look for what these nodes share: a hub, a cable section or a power supply. If their "
                 "uptimes show a restart, the supply is the cause. Otherwise swap the hub or its port, and "
                 "check the cable just before the first of these nodes.");
}

Finding aboutGroup(const Case& c, const Group& group)
{
    Finding finding{"group-outage", Severity::Warning, group.nodes.ids()};
    Episode leaders;
    NodeSet away;
    Duration longest{};
    std::size_t returns = 0;
    std::size_t restarts = 0;
    for (const Episode& episode : group.episodes) {
        finding.seen.add(episode.front()->noticed);
        leaders.push_back(episode.front());
        const Timestamp left = episode.back()->lastSeen;
        for (const Departure* each : episode) {
            addDeparture(c, finding, *each);
            if (!each->back)
                away.insert(each->node);
            longest = std::max(longest, each->back ? timeBetween(left, each->end({})) : 0ns);
            returns += each->back ? 1 : 0;
            restarts += each->announced ? 1 : 0;
        }
    }
    finding.firstSeen = std::min(group.episodes.front().back()->lastSeen, finding.lastSeen);
    for (const Departure* each : group.glimpses)
        addDeparture(c, finding, *each);
    finding.ongoing = !away.empty() || keepsHappening(c, leaders);
    if (leaders.size() > 1 || !away.empty())
        finding.severity = Severity::Failing;

    const QString who = subjectOf(c.names, group.nodes);
    finding.summary = leaders.size() > 1
        ? Tr::tr("%1 dropped off the network together %2.").arg(who, timesText(leaders.size()))
        : away.empty() && longest > 0ns
        ? Tr::tr("%1 dropped off the network together at %2, for %3.")
              .arg(who, c.at(finding.firstSeen), describe(longest))
        : Tr::tr("%1 dropped off the network together at %2.").arg(who, c.at(finding.firstSeen));
    finding.evidence << Tr::tr("They are nodes %1.").arg(c.list(finding.nodes));
    if (leaders.size() > 1) {
        finding.evidence << c.when(finding.seen);
        if (longest > 0ns)
            finding.evidence << Tr::tr("They came back after at most %1.").arg(describe(longest));
    }
    if (!away.empty())
        finding.evidence << c.say(away.ids(), Tr::tr("Node %1 is still off the ring."),
                                  Tr::tr("Nodes %1 are still off the ring."));
    if (const QString segment = segmentEvidence(c, group, finding.seen); !segment.isEmpty())
        finding.evidence << segment;
    const bool restarted = 2 * restarts > returns;
    if (restarted)
        finding.evidence << Tr::tr(
            "They announced themselves when they came back, as devices do after a restart.");
    else if (group.nodes == c.facts.presence.everSeen())
        finding.evidence << Tr::tr(
            "These are all the nodes, so the adapter's own connection may have failed instead.");
    addSilencedPartners(c, finding);
    addAftermath(c, finding);
    adviseOnGroup(finding, who, restarted);
    finding.filter = comingsAndGoings(finding.nodes);
    return finding;
}

} // namespace

void groupOutage(const Case& c, Findings& findings)
{
    for (const Group& group : c.outages.groups)
        findings.push_back(aboutGroup(c, group));
}

void nodeLost(const Case& c, Findings& findings)
{
    if (c.outages.lasting.empty())
        return;
    Finding finding{.code = "node-lost", .confidence = Confidence::Possible, .ongoing = true};
    const CaptureFacts& recording = c.facts.recording;
    for (const Departure* absence : c.outages.lasting) {
        finding.nodes.push_back(absence->node);
        finding.seen.add(absence->noticed);
        addDeparture(c, finding, *absence);
        addEvidence(finding,
                    Tr::tr("Node %1 was last seen at %2, %3 before the end of the recording.")
                        .arg(c.names.describe(absence->node), c.at(absence->lastSeen),
                             describe(absence->length(recording.end))));
        if (recording.end > absence->noticed.time + c.history.times.lostToken + 2s) {
            finding.severity = Severity::Failing;
            finding.confidence = Confidence::Measured;
        }
    }
    if (finding.severity == Severity::Warning)
        finding.evidence
            << Tr::tr(
                   "A node that has only missed a token comes back within %1, so it is too early to be sure.")
                   .arg(describe(c.history.times.lostToken));
    finding.summary = c.say(finding.nodes, Tr::tr("Node %1 dropped off the network and has not come back."),
                            Tr::tr("Nodes %1 dropped off the network and have not come back."));
    if (addSilencedPartners(c, finding))
        finding.summary += ' ' + Tr::tr("All regular traffic stopped at the same time.");
    finding.action =
        c.say(finding.nodes, Tr::tr("Check the power of node %1, and then its cable and connector."),
              Tr::tr("Check the power of nodes %1, and then their cables and connectors."));
    finding.advice =
        Tr::tr("Check its power first. If it is running, check its drop cable and connector. If the network "
               "has reconfigured at regular intervals ever since, its receiver has failed.");
    finding.filter = isAnyOf("event.node", finding.nodes) + " || " + isAnyOf("arcnet.src", finding.nodes);
    findings.push_back(finding);
}

void nodeFlapping(const Case& c, Findings& findings)
{
    for (const bool ongoing : {true, false}) {
        std::vector<Episode> nodes = c.outages.flapping;
        std::erase_if(nodes, [&](const Episode& each) { return keepsHappening(c, each) != ongoing; });
        std::ranges::stable_sort(nodes, std::greater(), &Episode::size);
        if (!nodes.empty())
            findings.push_back(aboutFlapping(c, nodes, ongoing));
    }
}

void nodeOutage(const Case& c, Findings& findings)
{
    constexpr std::size_t maxOutages = 255;
    for (const Departure* each : c.outages.single | std::views::take(maxOutages)) {
        Finding finding{"node-outage", Severity::Warning, {each->node}};
        const QString node = c.names.describe(each->node);
        finding.seen.add(each->noticed);
        addDeparture(c, finding, *each);
        finding.summary = each->wasSeenAway
            ? Tr::tr("Node %1 was off the network for %2, from %3.")
                  .arg(node, describe(each->length({})), c.at(each->lastSeen))
            : Tr::tr("Node %1 restarted at %2.").arg(node, c.at(each->lastSeen));
        finding.evidence
            << (!each->wasSeenAway ? Tr::tr(
                    "It announced itself right after a reconfiguration, as a device does when it starts.")
                    : each->announced
                    ? Tr::tr("It came back at %1 and announced itself, so it had restarted.")
                          .arg(c.at(each->end({})))
                    : Tr::tr("It came back at %1.").arg(c.at(each->end({}))));
        if (addSilencedPartners(c, finding))
            finding.summary += ' ' + Tr::tr("All regular traffic stopped at the same time.");
        addAftermath(c, finding);
        finding.confidence = each->wasSeenAway ? Confidence::Measured : Confidence::Likely;
        finding.action =
            Tr::tr("Ask whether someone worked on node %1 at %2. If not, check its power supply.")
                .arg(node, c.at(each->lastSeen));
        finding.advice = each->announced
            ? Tr::tr(
                "The node lost power, or a watchdog or a person restarted it. If nobody worked on it at that "
                "time, check its supply and its log, and keep recording to see whether it happens again.")
            : Tr::tr("The node lost power or its connection, or someone switched it off. If nobody worked on "
                     "it at that time, check its supply and its connector, and keep recording to see whether "
                     "it happens again.");
        finding.filter = comingsAndGoings(finding.nodes) + " || " + isAnyOf("arcnet.src", finding.nodes);
        findings.push_back(finding);
    }
}

} // namespace arcscope::analysis::rules
