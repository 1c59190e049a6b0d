#include "core/line/records/ring_watch.h"

namespace arcscope::line {

using arcnet::NodeId;
using trace::event::Leaving;
using trace::event::LineState;

namespace {

constexpr int maxMissesTold = 3;
constexpr Duration mapInterval = 1min;
constexpr Duration shortestMapInterval = 1s;

} // namespace

RingWatch::RingWatch(RecordWriter& writer, arcnet::DataRate rate)
    : m_writer(writer)
    , m_rate(rate)
    , m_timing(rate)
    , m_began(writer.now())
    , m_lastActivity(m_began)
    , m_lastToken(m_began)
    , m_nextLook(m_began)
{
}

void RingWatch::setTimeouts(arcnet::Timeouts timeouts)
{
    m_timing = arcnet::Timing({.rate = m_rate, .timeouts = timeouts});
}

RingWatch::News RingWatch::add(const Frame& frame, const Frame& before)
{
    if (m_state == LineState::Silent) [[unlikely]] {
        m_lastToken = frame.start; // there must be time for one to come
        m_nextLook = frame.start;
    }
    m_lastActivity = frame.end;
    News news;
    if (frame.kind == FrameKind::Burst) [[unlikely]] {
        reconfigure(true, {});
        return news;
    }
    if (frame.role == Role::Claims && !m_isAfterBurst) [[unlikely]]
        reconfigure(false, before.isSenderSure ? before.holder() : NodeId());

    if (showsTokenTaken(frame)) {
        news.tookToken = true;
        news.rotation = takeToken(frame.sender);
    }
    if (frame.kind == FrameKind::Token)
        news.wasMissed = addInvitation(frame);
    return news;
}

// Noise after an invitation must not make up a node, and nor must a second token that happens to follow it.
// So an ID that is new must take the token twice, or invite itself, as a node does that has just been found.
bool RingWatch::showsTokenTaken(const Frame& frame)
{
    const NodeId id = frame.sender;
    const bool takes = frame.role == Role::TakesToken;
    if (!frame.isSenderSure || id.isBroadcast())
        return false;
    if (m_members.contains(id)) [[likely]]
        return takes;
    if (!frame.isIntact())
        return false;
    if (!m_lastMap || m_nodes[id.value()].wasMember)
        return takes;
    const bool wasCandidate = m_candidates.contains(id);
    if (takes)
        m_candidates.insert(id);
    const bool invitesItself = frame.kind == FrameKind::Token && frame.destination == id;
    return takes ? wasCandidate || invitesItself : wasCandidate && invitesItself;
}

std::optional<Duration> RingWatch::takeToken(NodeId id)
{
    m_unansweredInRow = 0;
    if (m_state != LineState::Ring) [[unlikely]]
        enter(LineState::Ring);
    if (!m_members.contains(id)) [[unlikely]]
        join(id);
    const std::optional<Duration> rotation = m_lap.contains(id) ? closeLap(id) : std::nullopt;
    if (m_lapFirst.isBroadcast())
        m_lapFirst = id;
    m_lap.insert(id);
    m_nodes[id.value()].lastTook = m_writer.now();
    return rotation;
}

std::optional<Duration> RingWatch::closeLap(NodeId id)
{
    const arcnet::NodeSet lap = std::exchange(m_lap, {});
    const bool wasRebuilding = std::exchange(m_isRebuilding, false);
    if (std::exchange(m_lapFirst, {}) != id)
        return std::nullopt;
    if (lap != m_members) {
        for (const NodeId passedOver : (m_members - lap).ids())
            leave(passedOver, Leaving::NotInvited);
    }
    if (wasRebuilding) // it took in the search for the nodes
        return std::nullopt;

    const Duration now = m_writer.now();
    const Duration rotation = now - m_nodes[id.value()].lastTook;
    if (!m_lastMap || now >= *m_lastMap + (m_hasChanged ? shortestMapInterval : mapInterval))
        writeMap(rotation);
    return rotation;
}

// Gives whether it was for a node of the ring, and went unanswered.
bool RingWatch::addInvitation(const Frame& token)
{
    m_isAfterBurst = false;
    if (token.isIntact()) {
        m_lastToken = token.start;
        m_sawToken = true;
        if (m_state != LineState::Ring && m_state != LineState::LoneNode) [[unlikely]]
            enter(LineState::Ring);
    }
    if (token.answered != Answered::No)
        return false;

    if (++m_unansweredInRow > int(NodeId::all().size()) && !token.sender.isBroadcast()) {
        m_nodes[token.sender.value()].lastTook = m_writer.now();
        if (m_state != LineState::LoneNode) {
            join(token.sender);
            writeMap(std::nullopt);
            enter(LineState::LoneNode);
        }
    }

    // A node that does not know its successor begins with its own ID.
    const NodeId id = token.destination;
    if (id == token.sender || !(token.isSenderSure || token.role == Role::MovesOn))
        return false;
    Node& node = m_nodes[id.value()];
    if (m_members.contains(id)) {
        leave(id, token.isIntact() ? Leaving::Unanswered : Leaving::DamagedToken);
        return true;
    }
    const Duration pause = node.missesTold == 0 ? 0ns : m_timing.longestReconfiguration();
    if (node.wasMember && token.isIntact() && node.missesTold < maxMissesTold
        && m_writer.now() >= node.lastMissTold + pause) {
        ++node.missesTold;
        node.lastMissTold = m_writer.now();
        m_writer.write(trace::event::NoAnswer{id});
    }
    return false;
}

void RingWatch::reconfigure(bool isBurst, NodeId holder)
{
    m_lap = m_candidates = {};
    m_lapFirst = {};
    m_unansweredInRow = 0;
    m_isRebuilding = true;
    m_isAfterBurst = isBurst;
    if (!isBurst && !m_reconfigurations.take(1, m_writer.now())) {
        ++m_folded;
        return;
    }
    writeFolded();
    m_writer.write(
        trace::event::Reconfiguration{.burst = isBurst,
                                      .holder = holder.isBroadcast() ? std::nullopt : std::optional(holder),
                                      .first = !m_sawToken && !std::exchange(m_sawReconfiguration, true)});
}

void RingWatch::writeFolded()
{
    if (const qint64 count = std::exchange(m_folded, 0); count > 0)
        m_writer.write(trace::event::Reconfiguration{.burst = false, .count = count});
}

void RingWatch::join(NodeId id)
{
    if (m_members.contains(id))
        return;
    m_members.insert(id);
    m_hasChanged = true;
    Node& node = m_nodes[id.value()];
    node.missesTold = 0;
    node.wasMember = m_lastMap.has_value();
    if (m_lastMap)
        m_writer.write(trace::event::NodeJoined{id});
}

// Beyond the allowance, a node leaves only when it has lacked the token for long.
void RingWatch::leave(NodeId id, Leaving how)
{
    const Duration now = m_writer.now();
    Node& node = m_nodes[id.value()];
    const Duration silent = now - node.lastTook;
    if (silent < m_timing.lostTokenTimeout() && !m_changes.take(1, now))
        return;
    if (!m_lastMap) // so that the trace shows that it was there
        writeMap(std::nullopt);
    m_members.erase(id);
    m_hasChanged = true;
    node.missesTold = how == Leaving::Unanswered ? 1 : 0;
    node.lastMissTold = now;
    m_writer.write(trace::event::NodeLeft{id, microsecondsOf(silent), how});
}

void RingWatch::writeMap(std::optional<Duration> rotation)
{
    trace::event::Map map{.nodes = m_members, .sweep = microsecondsOf(rotation.value_or(0ns))};
    if (rotation) {
        map.rotation = map.sweep;
        map.measured = true;
    }
    for (const NodeId id : m_members.ids())
        m_nodes[id.value()].wasMember = true;
    m_writer.write(map);
    m_lastMap = m_writer.now();
    m_hasChanged = !rotation;
}

void RingWatch::enter(LineState state)
{
    if (std::exchange(m_state, state) != state)
        m_writer.write(trace::event::Line{state});
}

void RingWatch::look()
{
    const Duration now = m_writer.now();
    const Duration lostToken = m_timing.lostTokenTimeout();
    const Duration longestQuiet = 2 * m_timing.claimDelay(NodeId(1));
    writeFolded();
    if (now > m_lastActivity + longestQuiet)
        enter(LineState::Silent);
    else if (now > m_lastToken + 2 * longestQuiet + 4 * m_timing.burst())
        enter(LineState::NoToken);

    for (const NodeId id : m_members.ids()) {
        if (now > m_nodes[id.value()].lastTook + lostToken)
            leave(id, Leaving::NotInvited);
    }
    if (!m_lastMap && now > m_began + lostToken) // the ring does not close
        writeMap(std::nullopt);

    const bool isAllOver = m_state == LineState::Silent && m_members.empty() && m_lastMap;
    m_nextLook = isAllOver ? Duration::max() : now + longestQuiet / 2;
}

void RingWatch::finish()
{
    writeFolded();
    if (!m_lastMap && m_sawReconfiguration && !m_isRebuilding) // the search went all the way round
        writeMap(std::nullopt);
}

void RingWatch::resume()
{
    m_lastActivity = m_lastToken = m_nextLook = m_writer.now();
    for (Node& node : m_nodes)
        node.lastTook = m_writer.now();
    m_lap = {};
    m_lapFirst = {};
    m_state.reset();
    m_hasChanged = true;
    m_isRebuilding = m_isAfterBurst = false;
    m_unansweredInRow = 0;
}

} // namespace arcscope::line
