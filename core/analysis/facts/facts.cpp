#include "core/analysis/facts/facts.h"

#include "core/measure/timeline.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

// A file may state any time. Up to this one, sums and differences of times cannot overflow.
constexpr Timestamp latestTime{std::chrono::years(250)};

// Most replies come within this, so a loss soon after a request may have taken its reply.
constexpr Duration usualReplyTime = 1s;

constexpr std::size_t maxSignsOfUnrest = 1000; // of each kind

// The brief absences of the last minutes, if several nodes had them at different times.
std::vector<Absence> signsOfNoiseIn(const Presence& presence, Timestamp now, const arcnet::Timing& timing)
{
    constexpr int several = 3;
    std::vector<Absence> brief = presence.absences();
    brief.insert(brief.end(), presence.slips().begin(), presence.slips().end());
    std::erase_if(brief, [&](const Absence& each) {
        return each.noticed.time < now - 5min
            || (each.back && each.length(now) > 2 * timing.lostTokenTimeout() + 2s);
    });
    std::map<Timestamp, NodeId> firstOfEach;
    for (const Absence& each : brief)
        firstOfEach.try_emplace(std::chrono::floor<std::chrono::seconds>(each.noticed.time), each.node);
    NodeSet nodes;
    for (const auto& [time, id] : firstOfEach)
        nodes.insert(id);
    return nodes.size() >= several ? brief : std::vector<Absence>();
}

} // namespace

Facts::Facts(const Thresholds& thresholds, const measure::Scope& scope)
    : recording{.meter = measure::Meter(scope)}
    , refusalTime(thresholds.refusalTime)
    , traffic(thresholds)
    , requests(thresholds)
    , loops(thresholds.loopHops)
    , cov(thresholds)
    , discovery(thresholds)
{
}

void Facts::add(const decode::Decoded& decoded)
{
    const trace::Record& record = decoded.record;
    const Timestamp previous = recording.end;
    const measure::Usage usage = recording.meter.add(record, decoded.event);
    if (const auto& described = decoded.context.decodeAs->messages; !described.isEmpty())
        (messages ? *messages : messages.emplace(described, recording.meter.period()))
            .add(record, decoded.event);
    if (decoded.event)
        names.add(*decoded.event); // a name holds for the whole trace

    const measure::Period& period = recording.meter.period();
    if (record.orderedTime() < period.from) {
        if (!m_second)
            addBeforePeriod({std::clamp(record.orderedTime(), Timestamp(), latestTime), record.number},
                            decoded);
        return;
    }
    if (!m_second) [[unlikely]]
        beginPeriod({recording.meter.observation().start(), record.number});
    if (period.endsBefore(record.orderedTime()))
        return addAfterPeriod(decoded);

    const Moment moment = advanceTo({record.orderedTime(), record.number});
    if (record.droppedBefore > 0) [[unlikely]] {
        addEvent(moment, measure::declaredLoss(record));
        requests.forgetSince(previous - usualReplyTime);
    }
    switch (record.kind()) {
    case trace::RecordKind::Packet: addPacket(moment, decoded, usage); break;
    case trace::RecordKind::Event:
        recording.cutEvents += record.isCutShort() ? 1 : 0;
        addEvent(moment, *decoded.event);
        break;
    }
    requests.advance(recording.end,
                     recording.meter.losses().deafSpells); // last, since an event may have told of a loss
}

void Facts::addBeforePeriod(Moment moment, const decode::Decoded& decoded)
{
    // What was regular before the period shows what is missing in it.
    const trace::Record& record = decoded.record;
    pauses.advance(moment.time);
    if (record.kind() == trace::RecordKind::Packet && record.frame.size() >= record.headerSize()
        && !record.outcome.isBad())
        pauses.add(moment, record.source(), record.destination());
    if (decoded.bacnet)
        m_inventoryBeforePeriod.add(moment, decoded);
    if (!decoded.event)
        return;

    const trace::Event& event = *decoded.event;
    m_beforePeriod.add(moment.time, event);
    Presence& earlier = m_presenceBeforePeriod;
    if (const auto* left = event.as<trace::event::NodeLeft>()) {
        earlier.leave(left->id, moment.time - std::max(left->silent.value_or(0us), 0us), moment);
        if (left->how == trace::event::Leaving::Unanswered)
            earlier.missed(left->id);
    } else if (const auto* missed = event.as<trace::event::NoAnswer>()) {
        earlier.missed(missed->id);
    } else if (const auto* joined = event.as<trace::event::NodeJoined>()) {
        earlier.arrive(joined->id, moment);
    } else if (const auto* map = event.as<trace::event::Map>()) {
        for (const NodeId id : NodeId::all()) {
            if (map->nodes.contains(id))
                earlier.arrive(id, moment);
            else if (earlier.present().contains(id))
                earlier.leave(id, moment.time, moment);
        }
    }
}

// The period opens as a later file of a rotated set does, with what was said before it and still holds.
void Facts::beginPeriod(Moment moment)
{
    moment = advanceTo(moment);
    for (const trace::Event& event : m_beforePeriod.restate(moment.time))
        addEvent(moment, event);

    // A node that left earlier and is still away is a fault of this period too.
    for (const Absence& absence : m_presenceBeforePeriod.openAbsences()) {
        presence.leave(absence.node, absence.lastSeen, absence.noticed);
        presence.missed(absence.node, absence.misses);
    }
    noiseBeforePeriod = signsOfNoiseIn(m_presenceBeforePeriod, moment.time, recording.timing());
}

BacnetIdentity Facts::identity(NodeId id) const
{
    BacnetIdentity known = inventory.identity(id);
    const BacnetIdentity earlier = m_inventoryBeforePeriod.identity(id);
    if (!known.device || (known.device == earlier.device && known.objectName.isEmpty())) {
        known.device = earlier.device;
        known.vendor = known.vendor ? known.vendor : earlier.vendor;
        std::tie(known.objectName, known.vendorName, known.model) =
            std::tie(earlier.objectName, earlier.vendorName, earlier.model);
    }
    return known;
}

// The period lasts to its end, and a loss that is told later may reach back into it.
void Facts::addAfterPeriod(const decode::Decoded& decoded)
{
    const Timestamp end = recording.meter.period().to;
    const Moment moment = advanceTo({end, decoded.record.number});
    const auto* loss = decoded.event ? decoded.event->as<trace::event::PossibleLoss>() : nullptr;
    if (loss && loss->since(decoded.record.orderedTime()) < end) {
        trace::event::PossibleLoss within = *loss;
        within.span = std::chrono::ceil<trace::event::Microseconds>(
            timeBetween(loss->since(decoded.record.orderedTime()), end));
        addEvent(moment, within);
    }
}

void Facts::setUnplacedDrops(std::uint64_t packets)
{
    recording.meter.setUnplacedDrops(packets);
    if (m_second && packets > recording.unplacedDrops)
        recording.add({recording.end, m_second->record},
                      measure::unplacedLoss(packets - recording.unplacedDrops));
}

Tally Facts::tally() const
{
    return {recording.observed(), reconfigurations.all().count, presence.departures(), 0,
            recording.hasEvents};
}

// Other programs' files are not always in order. Here time stands still instead of running backwards.
Moment Facts::advanceTo(Moment moment)
{
    moment.time = std::clamp(moment.time, recording.end, latestTime);
    measure::Gap& silence = recording.longestSilence;
    if (m_second && moment.time - recording.end > silence.to - silence.from)
        silence = {recording.end, moment.time};
    recording.end = moment.time;
    pauses.advance(moment.time);
    discovery.advance(moment.time);
    if (!m_second) {
        recording.start = moment.time;
        m_second = moment;
    } else if (moment.time >= m_second->time + 1s) {
        traffic.endSecond(*m_second, moment.time);
        cov.endSecond(*m_second);
        m_second = {moment.time - (moment.time - m_second->time) % 1s, moment.record};
    }
    return moment;
}

void Facts::addPacket(Moment moment, const decode::Decoded& decoded, const measure::Usage& usage)
{
    const trace::Record& packet = decoded.record;
    recording.cutPackets += packet.isCutShort() ? 1 : 0;
    if (packet.frame.size() < packet.headerSize())
        return;
    ++recording.packets;
    if (packet.outcome.isBad()) // not even its sender can be believed
        return activity.addPacket(moment.time, usage.busy, moment.record);
    m_lastPacket = moment.time;
    pauses.add(moment, packet.source(), packet.destination());
    if (presence.isMapped() && !presence.present().contains(packet.source()))
        presence.heard(packet.source(), moment);
    activity.addPacket(moment.time, usage.busy, moment.record);
    if (traffic.add(moment, packet, *decoded.context.decodeAs, usage) != Protocol::Bacnet || !decoded.bacnet)
        return;

    const decode::BacnetFacts& message = *decoded.bacnet;
    if (message.unconfirmedService == decode::bacnet::UnconfirmedService::WhoIs)
        announcements.addWhoIs(moment.time);
    if (const NodeId id = packet.source(); inventory.add(moment, decoded))
        announcements.add(moment, id, traffic.of(id), reconfigurations.lastReport(), presence.of(id));
    requests.add(moment, decoded);
    routes.add(moment, decoded);
    discovery.add(moment, packet, message);
    loops.add(moment, packet, message);
    cov.add(packet, message);
}

void Facts::addEvent(Moment moment, const trace::Event& event)
{
    namespace kind = trace::event;
    recording.add(moment, event);
    frames.add(moment, event);
    if (recording.adapter && recording.transmits())
        adapterIds.insert(*recording.adapter);
    if (adapterTrouble.explains(moment, event, recording))
        return addAdapterTrouble(moment, event);
    measure::Bucket marks = measure::bucketOf(moment.record, event);
    marks.reconfigurations = 0; // they are added as they count
    activity.add(moment.time, marks);

    event.visit(
        [&](const kind::Reconfiguration& reconfiguration) { addReconfiguration(moment, reconfiguration); },
        [&](const kind::NodeJoined& joined) { presence.arrive(joined.id, moment); },
        [&](const kind::NodeLeft& left) {
            nodeLeft(moment, left.id, moment.time - std::max(left.silent.value_or(0us), 0us));
            if (left.how == kind::Leaving::Unanswered)
                presence.missed(left.id);
        },
        [&](const kind::NoAnswer& missed) { presence.missed(missed.id); },
        [&](const kind::Map& map) { addMap(moment, map); },
        [&](const kind::Line& change) {
            m_reportedLine = change.state;
            diagnosticBits = change.diagnostic;
        },
        [&](const kind::AdapterLost&) {
            m_reportedLine.reset();
            m_unmappedSince = m_unmappedSince.value_or(moment.time);
            requests.forgetSince(recording.start);
        },
        [&](const kind::PossibleLoss& loss) {
            pauses.addLoss(moment.time);
            requests.forgetSince(loss.since(moment.time) - usualReplyTime);
        },
        [&](const kind::Skipping&) { requests.forgetSince(recording.start); },
        [&](const kind::Sent& sent) { addSent(moment, sent); },
        [&](const kind::Probe& probe) { addProbe(moment, probe); },
        [&](const kind::Marker& marker) { markers.add(moment, marker.number, marker.text, tally()); },
        [&](const kind::MarkerNote& note) { markers.reword(note.marker, note.text); }, [](const auto&) {});
    judgeLine(moment);
}

// The next map that can be believed shows who has really gone.
void Facts::addAdapterTrouble(Moment moment, const trace::Event& event)
{
    m_unmappedSince = m_unmappedSince.value_or(moment.time);
    requests.forgetSince(recording.start);
    if (const auto* change = event.as<trace::event::Line>()) {
        m_reportedLine = change->state;
        diagnosticBits = change->diagnostic;
    } else if (event.is<trace::event::Reconfiguration>()) {
        addReconfiguration(moment, {.own = true});
    }
    judgeLine(moment);
}

void Facts::addReconfiguration(Moment moment, const trace::event::Reconfiguration& reconfiguration)
{
    // On a silent line, only our own chip's timer runs.
    const bool own = reconfiguration.own || (m_reportedLine == LineState::Silent && !reconfiguration.burst);
    if (reconfiguration.first)
        return;
    presence.reconfigured(moment.time, own || reconfiguration.byAdapter, recording.timing());
    addAdapterTimer(moment, reconfiguration);
    if (own)
        return;
    const std::uint64_t before = reconfigurations.all().count;
    reconfigurations.add(moment, reconfiguration, recording.timing(), presence);
    measure::Bucket counted{.first = moment.record, .firstMark = moment.record};
    counted.reconfigurations = std::uint32_t(reconfigurations.all().count - before);
    activity.add(moment.time, counted);
    if (reconfigurations.rebuilds().back().isStorm()) // no reply can be expected
        requests.forgetSince(moment.time - usualReplyTime - recording.timing().longestReconfiguration());
}

// Only the first of a run is marked as the timer's. The others count as the adapter's own.
void Facts::addAdapterTimer(Moment moment, const trace::event::Reconfiguration& reconfiguration)
{
    if (reconfiguration.own && m_adapterTimerFired && m_lastPacket > *m_adapterTimerFired
        && moment.time < *m_adapterTimerFired + recording.timing().lostTokenTimeout() * 5 / 4) {
        adapterStarved.push_back(moment);
        if (adapterStarved.size() > maxSignsOfUnrest)
            adapterStarved.pop_front();
        m_adapterTimerFired = moment.time;
    } else if (reconfiguration.byAdapter) {
        m_adapterTimerFired = moment.time;
    }
}

// The mapper reports each change as it finds it, but not those from before its first sweep or during a gap.
void Facts::addMap(Moment moment, const trace::event::Map& map)
{
    const NodeSet& nodes = map.nodes;
    const std::optional<Moment> mapBefore = std::exchange(lastMap, moment);
    addRotation(moment, map);
    const bool isFirst = !presence.isMapped();
    if (isFirst)
        presence.beginMap(moment.time, nodes);
    const bool wasUnmapped = m_unmappedSince.has_value();
    const Timestamp lastLook = std::exchange(m_unmappedSince, std::nullopt).value_or(moment.time);
    for (const NodeId id : NodeId::all()) {
        const NodeTraffic& heard = traffic.of(id);
        const bool fellSilent = isFirst && heard.sent > 0 && heard.lastSent < moment.time - 1s
            && id != recording.adapter && !adapterIds.contains(id);
        const bool isOverlooked =
            !wasUnmapped && mapBefore && heard.sent > 0 && heard.lastSent > mapBefore->time;
        if (nodes.contains(id))
            presence.arrive(id, moment);
        else if ((presence.present().contains(id) && !isOverlooked) || fellSilent)
            nodeLeft(moment, id, fellSilent ? heard.lastSent : lastLook);
    }
}

// On the ring, the adapter and a lone node take two passes. Off it, a lone node has no rotation at all, but
// the ring may have come back since the sweep.
void Facts::addRotation(Moment moment, const trace::event::Map& map)
{
    const Duration rotation = std::min(map.rotation.value_or(0us), trace::event::Microseconds(1min));
    const bool isAlone = map.nodes.size() == 1 && rotation > 0ns;
    const std::optional<NodeId> alone = isAlone ? std::optional(map.nodes.ids().front()) : std::nullopt;
    const bool isAloneAgain = std::exchange(m_aloneOnMap, alone) == alone && !recording.onRing;
    if (rotation <= 0ns)
        return;
    if (alone && !recording.capabilities.seesFrames
        && (isAloneAgain || rotation < recording.timing().tokenPass() * (recording.onRing ? 3 : 5) / 2)) {
        Timestamp since = recording.start;
        for (const NodeId id : (presence.everSeen() - map.nodes).ids())
            since = std::max(
                since, presence.of(id).isAway() ? presence.of(id).absences.back().lastSeen : moment.time);
        ringsOfOne.push_back({moment, *alone, std::max(since, moment.time - 2min)});
        if (ringsOfOne.size() > maxSignsOfUnrest)
            ringsOfOne.pop_front();
    } else if (2 * map.nodes.size() > presence.everSeen().size()) {
        usualRotation = usualRotation == 0ns ? rotation : (3 * usualRotation + rotation) / 4;
        sumOfRotations += rotation;
        ++rotationsSummed;
    }
}

void Facts::addProbe(Moment moment, const trace::event::Probe& probe)
{
    if (probe.state == trace::event::ProbeState::Finished) {
        probed = probe.nodes;
        lastProbeStart = m_probeStart;
    } else {
        m_probeStart = moment.time;
    }
}

void Facts::addSent(Moment moment, const trace::event::Sent& sent)
{
    lastOwnPacket = moment.time;
    Accepting& node = accepting[sent.to.value()];
    if (sent.result == trace::event::SendResult::Acknowledged) {
        node.lastAcknowledged = moment.time;
        node.refusedInRow = 0;
    } else if (sent.result == trace::event::SendResult::Refused) {
        node.refused.add(moment);
        node.maxRefusedInRow = std::max(node.maxRefusedInRow, ++node.refusedInRow);
    }
}

// A packet shows a node on the ring as well as the mapper does.
void Facts::nodeLeft(Moment moment, NodeId id, Timestamp lastSeen)
{
    presence.leave(id, std::max({lastSeen, recording.start, traffic.of(id).lastSent}), moment);
}

// A lone node answers the adapter when it joins, and the two then look like any ring.
void Facts::judgeLine(Moment moment)
{
    if (adapterTrouble.hidesLine())
        return line.enter(std::nullopt, moment, {});
    const bool onlyOurs = m_reportedLine == LineState::Ring && recording.onRing && presence.isMapped()
        && !m_unmappedSince && presence.present().size() == 1;
    line.enter(onlyOurs ? LineState::LoneNode : m_reportedLine, moment, presence.present());
}

} // namespace arcscope::analysis
