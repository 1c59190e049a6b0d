#include "core/line/exchanges.h"

#include "core/line/bits.h"

namespace arcscope::line {

using arcnet::NodeId;
using arcnet::Timeouts;

namespace {

// A chip may or may not pass over ID 0 as it counts up.
bool follows(NodeId id, NodeId before)
{
    return id == before.next() || id.value() == std::uint8_t(before.value() + 1);
}

bool awaitsAnswer(const Frame& frame)
{
    const bool isBroadcast = frame.is(FrameKind::Packet) && frame.destination.isBroadcast();
    return !isReply(frame.kind) && frame.kind != FrameKind::Burst && !isBroadcast;
}

} // namespace

Exchanges::Exchanges(arcnet::DataRate rate, CrcLearner& crc, Handler handler)
    : m_timing(rate)
    , m_waits()
    , m_crc(crc)
    , m_handler(std::move(handler))
{
    for (std::size_t i = 0;
         const Timeouts each : {Timeouts::Standard, Timeouts::Times4, Timeouts::Times8, Timeouts::Times16}) {
        const arcnet::Timing timing({.rate = rate, .timeouts = each});
        m_waits[i++] = {each, timing.responseTimeout(), timing.idleTimeout()};
    }
}

void Exchanges::add(const Frame& frame)
{
    Frame placed = frame;
    place(placed);
    if (placed.is(FrameKind::Packet)) {
        placed.sender = m_holder = placed.source();
        placed.isSenderSure = m_isHolderSure = true;
    }
    if (placed.is(FrameKind::Token))
        m_successors[placed.sender.value()] = placed.destination;
    if (placed.kind == FrameKind::Enquiry || placed.is(FrameKind::Packet))
        m_asked = placed.destination;
    else if (placed.kind == FrameKind::Packet && m_last && m_last->kind == FrameKind::Ack)
        placed.destination = m_asked;

    handOn();
    m_last = placed;
    m_isHeld = true;
    if (!placed.characters.empty()) {
        m_characters.assign(placed.characters.begin(), placed.characters.end());
        m_last->characters = m_characters;
    }
}

void Exchanges::place(Frame& frame)
{
    if (frame.kind == FrameKind::Burst || !m_last) {
        frame.pause = m_last ? frame.start - m_last->end : 0ns;
        m_holder = {};
        m_isHolderSure = false;
        return;
    }
    Frame& last = *m_last;
    frame.pause = frame.start - last.end;
    if (frame.pause < m_waits.front().response * 2 / 3 && last.kind != FrameKind::Burst)
        return placeAnswer(frame);

    const std::optional<Claim> claim = claimBefore(frame);
    frame.waited = waitBefore(frame, claim);
    if (frame.waited) {
        frame.role = Role::MovesOn;
        if (last.kind == FrameKind::Token && !last.isIntact() && frame.isIntact()) {
            last.destination = frame.destination.previous();
            if (last.role == Role::Claims)
                last.sender = m_holder = last.destination;
        }
        if (last.is(FrameKind::Token) && last.destination == last.sender) // nobody could have answered that
            m_timeouts[m_holder.value()] = frame.waited;
    } else if (claim || last.kind == FrameKind::Burst || frame.pause > m_waits.back().idle) {
        const bool isToken = frame.kind == FrameKind::Token;
        frame.role = isToken ? Role::Claims : Role::Unknown;
        frame.waited = claim ? std::optional(claim->timeouts) : std::nullopt;
        m_holder = claim ? claim->node : isToken ? frame.destination : NodeId();
        m_isHolderSure = frame.is(FrameKind::Token);
    } else {
        m_isCableLong |= frame.isIntact() && last.isIntact() && awaitsAnswer(last);
        return placeAnswer(frame);
    }
    if (awaitsAnswer(last))
        last.answered = Answered::No;
    frame.sender = m_holder;
    frame.isSenderSure = m_isHolderSure;
}

// The holder goes on between its response timeout and everybody's idle timeout, and always with a token.
// Chips differ in both, so the pause may lie beside them, unless a claim or a distant answer can explain it.
std::optional<Timeouts> Exchanges::waitBefore(const Frame& frame, const std::optional<Claim>& claim) const
{
    const Frame& last = *m_last;
    const bool mayBeToken = frame.kind == FrameKind::Token || !frame.isIntact();
    if (!awaitsAnswer(last) || !mayBeToken
        || (last.is(FrameKind::Token) && frame.isIntact() && !follows(frame.destination, last.destination)))
        return std::nullopt;
    const Duration doubt = m_timing.bits(last.isIntact() ? 2 : 11); // where it ended
    const bool invitedItself = last.kind == FrameKind::Token && last.destination == last.sender;
    const bool keepsPace = last.role == Role::MovesOn && std::chrono::abs(frame.pause - last.pause) <= doubt;
    const bool isFirstOfSearch = last.role == Role::Claims && (invitedItself || !m_isCableLong);
    const bool isStrict = !keepsPace && !isFirstOfSearch && (claim || m_isCableLong);
    const Duration slack = doubt + m_timing.bits(isStrict ? 0 : 40);
    for (const Waits& waits : m_waits) {
        const bool isClaimOf255 =
            isStrict && frame.destination == NodeId(255) && frame.pause > waits.idle - doubt;
        if (frame.pause >= waits.response * 97 / 100 - slack && frame.pause <= waits.idle + slack
            && !isClaimOf255 && (invitedItself || waits.timeouts >= m_timeouts[m_holder.value()]))
            return waits.timeouts;
    }
    return std::nullopt;
}

// A node that claims the token invites its own ID first. Some accounts have it begin with the next one.
std::optional<Exchanges::Claim> Exchanges::claimBefore(const Frame& frame) const
{
    if (frame.kind != FrameKind::Token || (frame.destination.isBroadcast() && !frame.isIntact()))
        return std::nullopt;
    const NodeId below = frame.destination.isBroadcast() ? NodeId(255) : frame.destination.previous();
    const bool mayBeBelow = frame.isIntact() && (below != NodeId(255) || m_last->kind == FrameKind::Burst);
    for (const NodeId node : {frame.destination, mayBeBelow ? below : NodeId()}) {
        if (node.isBroadcast())
            continue;
        const Duration idle = frame.pause - m_timing.claimDelay(node);
        const Duration doubt = frame.pause / 1000 + m_timing.bits(m_last->isIntact() ? 4 : 11);
        const Waits& nearest = *std::ranges::min_element(
            m_waits, {}, [&](const Waits& waits) { return std::chrono::abs(idle - waits.idle); });
        if (idle >= nearest.idle - doubt && idle <= nearest.idle * 9 / 8 + doubt) // the cable makes it later
            return Claim{node, nearest.timeouts};
    }
    return std::nullopt;
}

void Exchanges::placeAnswer(Frame& frame)
{
    Frame& last = *m_last;
    if (last.kind == FrameKind::Token) {
        // If only we could not read the token, it went where the holder's tokens go.
        const bool isKnown =
            !last.destination.isBroadcast() && !m_successors[last.destination.value()].isBroadcast();
        m_holder = last.isIntact() || isKnown || m_holder.isBroadcast() ? last.destination
                                                                        : m_successors[m_holder.value()];
        m_isHolderSure = last.isIntact() && !isReply(frame.kind);
        last.answered = isReply(frame.kind) || !frame.isIntact() ? Answered::Unknown : Answered::Yes;
        if (frame.isIntact() && isReply(frame.kind))
            return;
        frame.role = Role::TakesToken;
    } else if (awaitsAnswer(last) && last.kind != FrameKind::Noise && frame.kind != FrameKind::Token) {
        if (frame.isIntact() && !isReply(frame.kind))
            return;
        frame.role = Role::Replies;
        frame.sender = last.isIntact() ? last.destination : m_asked;
        frame.isSenderSure = last.isIntact();
        frame.destination = m_holder;
        last.answered = frame.isIntact() ? Answered::Yes : Answered::Unknown;
        return;
    } else if (last.kind == FrameKind::Noise && last.role != Role::Replies) {
        m_holder = {};
        m_isHolderSure = false;
    } else {
        frame.role = Role::Continues;
    }
    frame.sender = m_holder;
    frame.isSenderSure = m_isHolderSure;
}

Duration Exchanges::reach(Duration time)
{
    if (m_isHeld && time > m_last->end + m_waits.back().idle) {
        if (awaitsAnswer(*m_last))
            m_last->answered = Answered::No;
        handOn();
    }
    return m_isHeld ? std::min(m_last->start, time) : time;
}

void Exchanges::finish()
{
    handOn();
    m_last.reset();
}

void Exchanges::handOn()
{
    if (!std::exchange(m_isHeld, false))
        return;
    Frame& frame = *m_last;
    if (frame.status == FrameStatus::Unverified) {
        if (frame.answered != Answered::No)
            m_crc.learnFrom(frame.characters, frame.answered == Answered::Yes);
        frame.status = m_crc.check(frame.characters);
    }
    m_handler(frame);
}

} // namespace arcscope::line
