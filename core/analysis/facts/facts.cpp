#include "core/analysis/facts/facts.h"

#include "core/base/error.h"
#include "core/trace/event_kinds.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;
namespace kind = trace::kind;

namespace {

// A file may state any time. Up to this one, sums and differences of times cannot overflow.
constexpr Timestamp latestTime{std::chrono::years(250)};

// Most replies come within this, so a loss soon after a request may have taken its reply.
constexpr Duration usualReplyTime = 1s;

std::optional<NodeSet> nodesIn(const trace::Event& event)
{
    try {
        return arcnet::parseNodeSet(event.text("nodes"));
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

Facts::Facts(const Thresholds& thresholds)
    : traffic(thresholds)
    , requests(thresholds.replyTime)
    , loops(thresholds.loopHops)
    , cov(thresholds)
{
}

void Facts::add(const trace::Record& record)
{
    const Moment moment{record.time, record.number};
    if (record.isEvent()) {
        const ByteView text = record.data();
        add(moment, trace::Event::fromLine(QByteArrayView(text.data(), qsizetype(text.size()))));
    } else if (record.frame.size() >= record.headerSize()) {
        addPacket(advanceTo(moment), record);
        requests.advance(recording.end);
    }
}

void Facts::add(Moment moment, const trace::Event& event)
{
    addEvent(advanceTo(moment), event);
    requests.advance(recording.end); // last, since the event may have told of a loss
}

Tally Facts::tally() const
{
    return {recording.observed(), reconfigurations.all().count, presence.departures()};
}

// Other programs' files are not always in order. Here time stands still instead of running backwards.
Moment Facts::advanceTo(Moment moment)
{
    moment.time = std::clamp(moment.time, recording.end, latestTime);
    recording.end = moment.time;
    if (!m_second) {
        recording.start = moment.time;
        m_second = moment;
    } else if (moment.time >= m_second->time + 1s) {
        traffic.endSecond(*m_second);
        cov.endSecond(*m_second);
        m_second = {moment.time - (moment.time - m_second->time) % 1s, moment.record};
    }
    return moment;
}

void Facts::addPacket(Moment moment, const trace::Record& packet)
{
    ++recording.packets;
    const std::size_t length =
        std::max<std::size_t>(packet.originalLength, packet.frame.size()) - packet.headerSize();
    const Duration busy = recording.rate
        ? arcnet::Timing(*recording.rate)
              .exchange(std::min(length, arcnet::longestPacket), packet.destination().isBroadcast())
        : 0ns;
    activity.add(moment.time, {.packets = 1, .busy = busy, .first = moment.record});
    if (traffic.add(moment, packet, length, busy) != Protocol::Bacnet)
        return;
    const std::optional<decode::BacnetFacts> message = m_bacnet.read(packet);
    if (!message)
        return;
    if (inventory.add(moment, packet, *message))
        reconfigurations.nodeAnnounced(packet.source(), moment.time);
    requests.add(moment, packet, *message);
    loops.add(moment, packet, *message);
    cov.add(packet, *message);
}

void Facts::addEvent(Moment moment, const trace::Event& event)
{
    if (names.add(event))
        return;
    recording.add(moment, event);
    if (recording.adapter && recording.transmits())
        adapterIds.insert(*recording.adapter);

    const std::optional<NodeId> id = nodeIn(event, "id");
    if (event.kind() == kind::reconfiguration) {
        addReconfiguration(moment, event);
    } else if (event.kind() == kind::nodeJoined && id) {
        nodeArrived(moment, *id);
    } else if (event.kind() == kind::nodeLeft && id) {
        nodeLeft(moment, *id, moment.time - durationIn(event, "silent_us"));
    } else if (event.kind() == kind::map) {
        if (const auto nodes = nodesIn(event))
            addMap(moment, *nodes);
    } else if (event.kind() == kind::line) {
        m_reportedLine = lineStateOf(event.text("state"));
        diagnosticBits = std::uint8_t(event.number("diagnostic").value_or(0));
    } else if (event.kind() == kind::adapterLost) {
        m_reportedLine.reset();
        m_unmappedSince = m_unmappedSince.value_or(moment.time);
        requests.forgetSince(recording.start);
    } else if (event.kind() == kind::possibleLoss) {
        requests.forgetSince(moment.time - durationIn(event, "span_us") - usualReplyTime);
        activity.add(moment.time, {.losses = 1});
    } else if (event.kind() == kind::skipping) {
        requests.forgetSince(recording.start);
    } else if (event.kind() == kind::sent) {
        addSent(moment, event);
    } else if (event.kind() == kind::probe) {
        addProbe(moment, event);
    } else if (event.kind() == kind::marker) {
        markers.add(moment, event.number("number"), event.text("text"), tally());
    } else if (event.kind() == kind::markerNote) {
        markers.reword(event.number("marker").value_or(0), event.text("text"));
    }
    judgeLine(moment);
}

void Facts::addReconfiguration(Moment moment, const trace::Event& event)
{
    const bool own = event.number("own") == 1;
    presence.reconfigured(moment.time, own || event.number("by_adapter") == 1, recording.timing());
    if (own)
        reconfigurations.addOwn();
    else
        reconfigurations.add(moment, recording.timing(), presence);
    if (reconfigurations.rhythms().stormDuring(moment.time, moment.time)) // no reply can be expected
        requests.forgetSince(moment.time - usualReplyTime - recording.timing().longestReconfiguration());
    activity.add(moment.time, {.reconfigurations = own ? 0U : 1U, .ownReconfigurations = own ? 1U : 0U});
}

// The mapper reports each change as it finds it, but not those from before its first sweep or during a gap.
void Facts::addMap(Moment moment, const NodeSet& nodes)
{
    lastMap = moment;
    const bool isFirst = !presence.isMapped();
    if (isFirst)
        presence.beginMap(moment.time, nodes);
    const Timestamp lastLook = std::exchange(m_unmappedSince, std::nullopt).value_or(moment.time);
    for (const NodeId id : NodeId::all()) {
        const NodeTraffic& heard = traffic.of(id);
        const bool fellSilent = isFirst && heard.sent > 0 && heard.lastSent < moment.time - 1s
            && id != recording.adapter && !adapterIds.contains(id);
        if (nodes.contains(id))
            nodeArrived(moment, id);
        else if (presence.present().contains(id) || fellSilent)
            nodeLeft(moment, id, fellSilent ? heard.lastSent : lastLook);
    }
}

void Facts::addProbe(Moment moment, const trace::Event& event)
{
    if (event.text("state") == "finished") {
        probed = nodesIn(event).value_or(NodeSet());
        lastProbeStart = m_probeStart;
    } else {
        m_probeStart = moment.time;
    }
}

void Facts::addSent(Moment moment, const trace::Event& event)
{
    Accepting& node = accepting[nodeIn(event, "to").value_or(NodeId()).value()];
    if (event.text("result") == "acknowledged") {
        node.lastAcknowledged = moment.time;
        node.refusedInRow = 0;
    } else if (event.text("result") == "refused") {
        node.refused.add(moment);
        node.mostRefusedInRow = std::max(node.mostRefusedInRow, ++node.refusedInRow);
    }
}

void Facts::nodeArrived(Moment moment, NodeId id)
{
    reconfigurations.nodeArrived(id, moment.time, presence.arrive(id, moment), presence);
}

void Facts::nodeLeft(Moment moment, NodeId id, Timestamp lastSeen)
{
    lastSeen = std::max(lastSeen, recording.start);
    if (presence.leave(id, lastSeen, moment))
        reconfigurations.nodeLeft(id, lastSeen);
}

// A lone node answers the adapter when it joins, and the two then look like any ring.
void Facts::judgeLine(Moment moment)
{
    const bool onlyOurs = m_reportedLine == LineState::Ring && recording.onRing && presence.isMapped()
        && !m_unmappedSince && presence.present().size() == 1;
    line.enter(onlyOurs ? LineState::LoneNode : m_reportedLine, moment, presence.present());
}

} // namespace arcscope::analysis
