#include "device/emulator/chip/sequencer.h"

namespace arcscope::emulator {

using arcnet::NodeId;

namespace {

// A real COM20022 at 2.5 Mbit/s reconfigured every 839.284 ms, where the datasheet says 840.
Duration asMeasured(Duration nominalLostToken)
{
    return Duration(qint64(double(nominalLostToken.count()) * (839.284 / 840)));
}

Line::Packets packetsWanted(const Sequencer::Settings& settings)
{
    if (settings.receiveAll)
        return Line::Packets::All;
    return settings.broadcasts ? Line::Packets::Broadcasts : Line::Packets::Addressed;
}

} // namespace

Sequencer::Sequencer(Line& line, Buffers& buffers, std::function<void()> changed)
    : m_line(line)
    , m_clock(line.clock())
    , m_buffers(buffers)
    , m_changed(std::move(changed))
    , m_timer(m_clock, Clock::Lane::Quick, [this] { timerExpired(); })
    , m_claimTimer(m_clock, Clock::Lane::Slow, [this] { passToken(0ns); })
    , m_lostTokenTimer(m_clock, Clock::Lane::Slow, [this] { lostTokenTimerExpired(); })
{
}

void Sequencer::configure(const Settings& settings)
{
    if (settings == m_settings && m_times.bit != 0ns)
        return;
    latchLineBits();
    const Settings old = std::exchange(m_settings, settings);
    const Times oldTimes = m_times;
    forgetLineBits();

    const arcnet::Timing timing(settings.line);
    const int divisor = settings.thirdTimeouts ? 3 : 1;
    m_times = {timing.bits(1),
               timing.token(),
               timing.reply(),
               timing.burst(),
               timing.turnaround(),
               timing.responseTimeout() / divisor,
               timing.idleTimeout() / divisor,
               asMeasured(timing.lostTokenTimeout())};
    if (!isRunning())
        return;

    if (settings.id != old.id || settings.tentativeId != old.tentativeId) {
        // Without EF, an ID that was replaced still matches one more token (10.2).
        if (settings.enhanced)
            m_bitsIfAnswered = 0;
        if (settings.id != old.id)
            m_lingeringId = settings.enhanced ? NodeId() : old.id;
        if (settings.tentativeId != old.tentativeId)
            m_lingeringTentativeId = settings.enhanced ? NodeId() : old.tentativeId;
        watchIds();
    }
    if (m_times.idle != oldTimes.idle)
        m_line.attach(*this, m_times.idle);
    if (m_times.lostToken != oldTimes.lostToken) {
        // The timer counts clock periods, so the share of it that has run stays the same.
        const double used = toSeconds(now() - m_lastInvited) / toSeconds(oldTimes.lostToken);
        m_lastInvited = now() - Duration(qint64(used * double(m_times.lostToken.count())));
        m_lostTokenTimer.startAt(m_lastInvited + m_times.lostToken);
    }
    if (packetsWanted(settings) != packetsWanted(old))
        m_line.subscribe(*this, packetsWanted(settings));
    if (settings.noSync)
        writeSignature();
    if (m_state == State::Transmitting && settings.transmitter != old.transmitter)
        settings.transmitter ? putOnLine(true) : takeOffLine();
}

void Sequencer::start()
{
    m_state = State::Listening;
    m_line.attach(*this, m_times.idle);
    m_line.subscribe(*this, packetsWanted(m_settings));
    m_lingeringId = m_lingeringTentativeId = {};
    watchIds();
    forgetLineBits();

    m_signatureDue = true;
    if (m_settings.noSync || m_line.hasBeenQuietFor(m_times.idle))
        writeSignature();

    m_lastInvited = now();
    m_lostTokenTimer.startIn(m_times.lostToken);
    prepare(FrameKind::Burst, {}, 0ns);
}

void Sequencer::halt()
{
    if (!isRunning())
        return;
    latchLineBits();
    m_state = State::Halted;
    takeOffLine();
    m_timer.stop();
    m_claimTimer.stop();
    m_lostTokenTimer.stop();
    m_bitsIfAnswered = 0;
    m_signatureDue = false;
    watchIds();
    m_line.detach(*this);
}

void Sequencer::enter(State state, Duration timeout)
{
    m_state = state;
    m_timer.startIn(timeout);
}

void Sequencer::timerExpired()
{
    switch (m_state) {
    case State::AwaitingIdle:
        m_state = State::Listening;
        lineIdle();
        break;
    case State::Preparing: transmit(); break;
    case State::Transmitting: transmitted(); break;
    case State::AwaitingResponse: responseMissing(); break;
    default: break;
    }
}

// The line tells listeners when it goes idle after a frame. If it is quiet already, we time that ourselves.
void Sequencer::listen()
{
    m_state = State::Listening;
    if (!m_line.isBusyFor(*this)) {
        enter(State::AwaitingIdle, m_times.idle);
        m_line.awaitActivity(*this);
    }
}

void Sequencer::lineIdle()
{
    if (m_state != State::Listening && m_state != State::HearingResponse)
        return;
    writeSignature();
    m_reconfigured = true;
    m_invitee = m_settings.id;
    m_state = State::Claiming;
    m_claimTimer.startIn(arcnet::Timing(m_settings.line).claimDelay(m_settings.id));
    m_line.awaitActivity(*this);
    m_changed();
}

// A token only records the time and does not restart the timer, so check here whether the timeout has passed.
void Sequencer::lostTokenTimerExpired()
{
    if (now() >= m_lastInvited + m_times.lostToken) {
        m_lastInvited = now();
        m_diagnostic |= chip::diagnostic::MYRECON;
        m_state = State::Preparing;
        takeOffLine();
        m_claimTimer.stop();
        prepare(FrameKind::Burst, {}, 0ns);
    }
    m_lostTokenTimer.startAt(m_lastInvited + m_times.lostToken);
}

void Sequencer::hear(const Frame& frame)
{
    if (m_state != State::Listening || !canDecode(frame))
        return;
    const bool toUs = frame.destination == m_settings.id;
    if (frame.kind == FrameKind::Token) {
        noteInvitation(frame.destination);
        if (toUs)
            takeToken();
    } else if (frame.kind == FrameKind::Enquiry) {
        if (toUs)
            prepare(m_buffers.canReceive() ? FrameKind::Ack : FrameKind::Nak, frame.sender,
                    m_times.turnaround);
    } else if (toUs || frame.destination.isBroadcast() || m_settings.receiveAll) {
        if (!m_buffers.store(frame, frame.start + m_line.propagation(), m_settings.receiveAll))
            return;
        if (toUs)
            prepare(FrameKind::Ack, frame.sender, m_times.turnaround);
        m_changed();
    }
}

void Sequencer::takeToken()
{
    m_lastInvited = now();
    if (m_buffers.applyCancellations()) {
        m_naks = 0;
        m_changed();
    }
    if (m_buffers.hasPacketToSend() && m_buffers.lengthToSend() == 0)
        finishTransmit(false);
    else if (m_buffers.hasPacketToSend()) {
        const NodeId destination = m_buffers.destination();
        prepare(destination.isBroadcast() ? FrameKind::Packet : FrameKind::Enquiry, destination,
                m_times.turnaround);
        return;
    }
    passToken(m_times.turnaround);
}

void Sequencer::passToken(Duration delay)
{
    prepare(FrameKind::Token, m_invitee, delay);
}

void Sequencer::prepare(FrameKind kind, NodeId destination, Duration delay)
{
    m_frameKind = kind;
    m_frameDestination = destination;
    enter(State::Preparing, delay);
}

void Sequencer::transmit()
{
    Duration length = m_times.token;
    if (m_frameKind == FrameKind::Ack || m_frameKind == FrameKind::Nak) {
        length = m_times.reply;
    } else if (m_frameKind == FrameKind::Packet) {
        m_buffers.copyPacketToSend(m_settings.id, m_frameData);
        length = arcnet::Timing(m_settings.line).packet(m_frameData.size());
    } else if (m_frameKind == FrameKind::Burst) {
        latchLineBits();
        length = m_times.burst;
    }
    m_deafUntil = now() + length;
    enter(State::Transmitting, length);
    if (m_settings.transmitter) {
        noteAnswer(); // on the ring, our own answer to the token is what sets DUPID
        putOnLine(false);
    }
}

void Sequencer::putOnLine(bool damaged)
{
    Frame& frame = m_line.blankFrame();
    frame.kind = m_frameKind;
    frame.coding = coding();
    frame.sender = m_settings.id;
    frame.destination = m_frameDestination;
    frame.end = m_deafUntil;
    frame.origin = frame.from = this;
    frame.damaged = damaged;
    if (m_frameKind == FrameKind::Packet) {
        frame.data = m_frameData;
        frame.damaged |= m_frameData.empty(); // the page became invalid after the enquiry
    }
    m_onLine = &frame;
    m_line.begin(frame);
}

void Sequencer::takeOffLine()
{
    if (m_onLine)
        m_line.end(*std::exchange(m_onLine, nullptr));
}

void Sequencer::transmitted()
{
    takeOffLine();
    if (m_frameKind == FrameKind::Burst) {
        m_tokensSeen = m_line.tokenCount(*this, coding());
        m_invitee = m_settings.id;
        listen();
        if (m_settings.defects.reconOnOwnTimer && !m_settings.transmitter) {
            m_reconfigured = true;
            m_changed();
        }
    } else if (m_frameKind == FrameKind::Ack || m_frameKind == FrameKind::Nak) {
        listen();
    } else if (m_frameKind == FrameKind::Packet && m_frameDestination.isBroadcast()) {
        finishTransmit(false);
        passToken(m_times.turnaround);
    } else if (m_line.isBusyFor(*this)) {
        responseBegan();
    } else {
        enter(State::AwaitingResponse, m_times.response);
        m_line.awaitActivity(*this);
    }
}

void Sequencer::activityBegan()
{
    noteAnswer();
    if (m_state == State::AwaitingResponse) {
        m_timer.stop();
        responseBegan();
    } else if (m_state == State::AwaitingIdle || m_state == State::Claiming) {
        m_timer.stop();
        m_claimTimer.stop();
        m_state = State::Listening;
    }
}

void Sequencer::responseBegan()
{
    if (m_frameKind != FrameKind::Token) {
        m_state = State::HearingResponse;
        m_line.awaitFrameEnd(*this);
        return;
    }
    // Any activity at all counts as the invited node taking the token.
    m_state = State::Listening;
    if (std::exchange(m_nextId, m_invitee) != m_invitee) {
        m_diagnostic |= chip::diagnostic::NEW_NEXTID;
        m_changed();
    }
}

void Sequencer::responseMissing()
{
    if (m_frameKind == FrameKind::Token)
        m_invitee = m_invitee.next();
    else
        finishTransmit(false);
    // Starting again takes some time short of the idle timeout (4.5.2). One bit is a guess.
    passToken(m_times.bit);
}

void Sequencer::frameEnded(const Frame& frame)
{
    if (m_state != State::HearingResponse)
        return;
    const auto is = [&](FrameKind kind) { return frame.kind == kind && !frame.damaged && canDecode(frame); };
    if (m_frameKind == FrameKind::Packet) {
        finishTransmit(is(FrameKind::Ack));
        if (frame.kind == FrameKind::Burst)
            m_state = State::Listening; // a burst is made long enough to destroy the next token (4.3)
        else
            passToken(m_times.turnaround);
    } else if (is(FrameKind::Ack)) {
        prepare(FrameKind::Packet, m_frameDestination, m_times.turnaround);
    } else if (is(FrameKind::Nak)) {
        if (++m_naks % (m_settings.fourNaks ? 4 : 128) == 0) {
            m_diagnostic |= chip::diagnostic::EXCNAK;
            m_changed();
        }
        passToken(m_times.turnaround);
    } else {
        m_state = State::Listening; // any other answer to an enquiry drops the token (6.6.2)
    }
}

void Sequencer::finishTransmit(bool acknowledged)
{
    m_naks = 0;
    m_buffers.finishTransmit(acknowledged);
    m_changed();
}

} // namespace arcscope::emulator
