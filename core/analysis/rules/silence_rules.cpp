// Findings on regular traffic that stopped.

#include "core/analysis/rules/rules.h"

namespace arcscope::analysis::rules {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

using Silences = std::vector<const Silence*>;

void addSilence(const Case& c, Finding& finding, const Silence& silence)
{
    using enum Incident::Kind;
    finding.seen.add(silence.pause.from);
    finding.ongoing |= silence.lasts();
    addTime(finding, silence.span);
    if (silence.node().isBroadcast())
        c.explain(finding, {NoTraffic}, {silence.span.from, silence.span.from});
    else
        c.explain(finding, {Silent, Unanswered}, silence.span, {silence.node()});
}

QString describeSilence(const Case& c, const Silence& silence, bool isFirst)
{
    const QString node = c.names.describe(silence.node());
    const QString from = c.at(silence.span.from);
    const QString length = describe(lengthOf(silence.span));
    const QString what = silence.node().isBroadcast()
        ? Tr::tr("There was no packet for %1, from %2.").arg(length, from)
        : silence.pause.of == Pause::Of::Sending
        ? Tr::tr("Node %1 sent nothing for %2, from %3, although it accepted packets.")
              .arg(node, length, from)
        : Tr::tr("No packet was sent from or to node %1 for %2, from %3.").arg(node, length, from);
    return !isFirst ? what
                    : what + ' '
            + Tr::tr("Before that, pauses of up to %1 were usual.").arg(describe(silence.pause.habit.usual));
}

// A node that hangs again and again is not cured between the times.
bool goesOn(const Case& c, const Silences& silences)
{
    const Span all{silences.front()->span.from, silences.back()->span.to};
    return silences.back()->lasts() || (silences.size() > 1 && c.mayRecur(all, silences.size()));
}

// What some nodes do by design: they work for a while, and rest for longer.
bool isDutyCycle(const Silences& silences, std::size_t often = 4)
{
    Duration silent{};
    for (const Silence* each : silences)
        silent += lengthOf(each->span);
    return silences.size() >= often && silent / 2 > silences.back()->pause.history;
}

Finding aboutSilentNode(const Case& c, const Silences& silences)
{
    const Silence& last = *silences.back();
    const QString node = c.names.describe(last.node());
    Finding finding{"node-silent", last.lasts() ? Severity::Failing : Severity::Warning, {last.node()}};
    for (const Silence* each : silences) {
        addSilence(c, finding, *each);
        addEvidence(finding, describeSilence(c, *each, each == silences.front()));
    }
    finding.ongoing = goesOn(c, silences);

    const bool onRing = !last.witnesses && c.facts.presence.everSeen().contains(last.node());
    const QString from = c.at(last.span.from);
    const QString length = describe(lengthOf(last.span));
    finding.summary = silences.size() > 1 ? Tr::tr("Node %1 stopped communicating %2, most recently at %3.")
                                                .arg(node, timesText(silences.size()), from)
        : !onRing
        ? (last.lasts() ? Tr::tr("Node %1 has not communicated since %2.").arg(node, from)
                        : Tr::tr("Node %1 did not communicate for %2, from %3.").arg(node, length, from))
        : last.lasts()
        ? Tr::tr("Node %1 has not communicated since %2, although it is on the network.").arg(node, from)
        : Tr::tr("Node %1 did not communicate for %2, from %3, although it was on the network.")
              .arg(node, length, from);
    finding.evidence << (last.origin == Silence::Origin::Centre
                             ? Tr::tr("The nodes that it talks to stopped at the same time, and it is the "
                                      "partner that they have in common.")
                             : Tr::tr("The nodes that it talks to kept working with other nodes."));
    const bool wasWatched = onRing && c.facts.presence.firstMap() < last.span.to;
    if (last.witnesses)
        finding.evidence << Tr::tr("The ring was unstable at that time, but nodes %1 and %2, before and "
                                   "after it in the ring, kept sending. So it was probably offered the "
                                   "token. It may have hung or been switched off.")
                                .arg(c.names.describe(last.witnesses->before),
                                     c.names.describe(last.witnesses->after));
    else if (!wasWatched)
        finding.evidence << Tr::tr(
            "The ring was not mapped at that time, so the node may also have been switched off.");
    if (addSilencedPartners(c, finding))
        finding.summary += ' ' + Tr::tr("All regular traffic stopped at the same time.");

    // One that only listened may just no longer be spoken to.
    const bool isSure =
        wasWatched && last.pause.hadSent && (last.pause.habit.isSure || last.pause.history >= 1min);
    finding.confidence = isSure ? Confidence::Likely : Confidence::Possible;
    if (!isSure)
        finding.severity = Severity::Warning;
    finding.action = last.lasts()
        ? Tr::tr("Check whether node %1 is still running, and restart it if it has hung.").arg(node)
        : Tr::tr("Check the log of node %1 from %2 onwards.").arg(node, from);
    finding.advice = Tr::tr("The node's processor has probably hung, while its chip passes the token by "
                            "itself. Look at its status light and its log before you restart it. A node that "
                            "was stopped on purpose, or that is no longer polled, looks the same.");
    finding.advice += ' '
        + (last.witnesses ? Tr::tr("Repair the ring first, and then record again.")
                          : Tr::tr("In join mode, the active probe shows which case it is."));
    finding.filter = isAnyOf("arcnet.addr", finding.nodes);
    return finding;
}

// Its absence from the ring has a finding already.
bool isOutage(const Case& c, const Silence& silence)
{
    const auto coversIt = [&](const Departure* each) {
        return each->node == silence.node() && touch(each->span(c.history.now), silence.span);
    };
    return silence.witnesses
        && (std::ranges::any_of(c.causes.departuresBy(Cause::Own, c.history), coversIt)
            || std::ranges::any_of(c.causes.departuresBy(Cause::Timer, c.history), coversIt));
}

} // namespace

void nodeSilent(const Case& c, Findings& findings)
{
    std::map<NodeId, Silences> byNode;
    for (const Silence& silence : c.history.silences) {
        if (silence.isOwn() && !isOutage(c, silence))
            byNode[silence.node()].push_back(&silence);
    }
    for (const auto& [id, silences] : byNode) {
        if (isDutyCycle(silences))
            continue;
        Finding finding = aboutSilentNode(c, silences);

        // The probe or the line has shown what this would only infer.
        const auto probed = std::ranges::find_if(findings, [&node = id](const Finding& each) {
            return each.code == "node-not-accepting" && std::ranges::count(each.nodes, node) > 0;
        });
        if (probed == findings.end()) {
            findings.push_back(std::move(finding));
            continue;
        }
        addTime(*probed, {finding.firstSeen, finding.lastSeen});
        addEvidence(*probed, finding.evidence.front());
        probed->victims |= finding.victims;
        probed->incidents.insert(probed->incidents.end(), finding.incidents.begin(), finding.incidents.end());
    }
}

void trafficStopped(const Case& c, Findings& findings)
{
    constexpr Duration longHabit = 2min; // a shorter one may have been a transfer or a test that has ended
    std::map<NodeId, Silences> byNode;
    for (const Silence& silence : c.history.silences) {
        if (silence.origin == Silence::Origin::Unknown)
            byNode[silence.node()].push_back(&silence);
    }
    std::erase_if(byNode, [](const auto& each) { return isDutyCycle(each.second); });
    if (byNode.empty())
        return;

    Finding finding{
        .code = "traffic-stopped", .severity = Severity::Info, .confidence = Confidence::Possible};
    const bool isAll = byNode.contains({});
    for (const auto& [id, silences] : byNode) {
        finding.victims.insert(id);
        for (const Silence* each : silences) {
            addSilence(c, finding, *each);
            if (!isAll || id.isBroadcast())
                addEvidence(finding, describeSilence(c, *each, each == silences.front()));
            const bool mayBeBatch = !each->lasts() && lengthOf(each->span) > 2 * each->pause.history;
            if ((each->pause.history >= longHabit || (id.isBroadcast() && !mayBeBatch))
                && !isDutyCycle(silences, 2))
                finding.severity =
                    std::max(finding.severity,
                             isAll && each->lasts() && each->pause.history >= longHabit ? Severity::Failing
                                                                                        : Severity::Warning);
        }
    }
    const QString from = c.at(finding.firstSeen);
    const NodeList nodes = finding.victims.ids();
    finding.summary = isAll
        ? Tr::tr("All regular traffic stopped at %1, and no single node explains it.").arg(from)
        : c.say(nodes, Tr::tr("The regular traffic of node %1 stopped at %2, and the cause is not clear."),
                Tr::tr("The regular traffic of nodes %1 stopped at %2, and no single node explains it."),
                from);
    if (isAll && !nodes.empty())
        finding.evidence << Tr::tr("These nodes had been active until then: %1.").arg(c.list(nodes));
    finding.action =
        Tr::tr("Check the supervisor or master that controls this traffic, and the system behind it.");
    finding.advice = Tr::tr("A node stops sending when its application stops, and also when its partner "
                            "refuses every packet. So either end may be at fault, or a server or network "
                            "behind them. In join mode, the active probe shows which node refuses packets.");
    finding.filter = isAll ? "frame" : isAnyOf("arcnet.addr", nodes);
    findings.push_back(finding);
}

} // namespace arcscope::analysis::rules
