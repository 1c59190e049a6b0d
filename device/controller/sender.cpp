#include "device/controller/sender.h"

#include "core/base/tr.h"
#include "core/trace/event.h"

namespace arcscope::controller {

using namespace chip::diagnostic;

QString describe(SendResult result)
{
    switch (result) {
    case SendResult::Acknowledged: return Tr::tr("The node acknowledged the packet.");
    case SendResult::Unacknowledged:
        return Tr::tr("No acknowledgement came. No node has that ID, or a frame was damaged.");
    case SendResult::Refused:
        return Tr::tr("The node is present but has no free buffer, so the packet was cancelled.");
    case SendResult::Broadcast: return Tr::tr("The broadcast went out. Broadcasts are never acknowledged.");
    case SendResult::NoToken: break;
    }
    return Tr::tr("The adapter never got the token, so nothing was sent.");
}

Sender::Sender(Context& context, Adapter& adapter)
    : m_context(context)
    , m_adapter(adapter)
    , m_turns(context.scheduler)
{
}

Task<SendOutcome> Sender::send(arcnet::NodeId destination, Bytes data)
{
    arcnet::checkLength(data.size());
    const auto turn = co_await m_turns.take();
    const Ring& ring = m_context.ring;
    if (!ring.transmitter)
        throw Error(Error::Kind::Input, Tr::tr("The adapter is not on the ring, so it cannot send."),
                    Tr::tr("Start it in join mode."));

    co_await awaitMembership();
    if (ring.member)
        co_await withdraw();

    SendOutcome outcome;
    const Instant start = m_context.now();
    if (ring.member && !m_inChip) {
        m_packet = {ring.id, destination, data};
        outcome.result = co_await transmit();
        m_context.ring.echoes.endSending(wentOut(outcome.result), m_context.now());
    }
    outcome.took = m_context.now() - start;

    trace::event::Sent sent{destination, qint64(data.size()), outcome.result, inMicroseconds(outcome.took)};
    if (!wentOut(outcome.result))
        sent.bytes = data;
    m_context.journal.event(m_context.now(), sent);
    co_return outcome;
}

Task<> Sender::awaitMembership()
{
    const Ring& ring = m_context.ring;
    // On a formed ring nobody invites a newcomer, who gets in only when its lost-token timer fires (4.3).
    const arcnet::Timing timing = m_context.timing();
    const Duration joining = timing.lostTokenTimeout() + 2 * timing.longestReconfiguration() + 500ms;
    co_await m_context.scheduler.until([&] { return ring.member || !ring.transmitter; },
                                       m_context.now() + joining);
}

Task<SendResult> Sender::transmit()
{
    m_inChip = true;
    m_cancelled = m_acknowledged = false;
    m_context.ring.echoes.beginSending(m_packet, m_context.now());
    const Diagnostics::Mark start = m_context.chip.diagnostics().mark();
    m_adapter.send(m_packet.destination, m_packet.data);

    // The chip would offer a refused packet for ever, once every rotation.
    const Duration timeout = std::max<Duration>(m_context.timing().lostTokenTimeout(), 2s);
    const Instant halfway = m_context.now() + timeout / 2;
    const bool inTime = co_await awaitFinish(m_context.now() + timeout, EXCNAK);
    if (inTime && m_packet.destination.isBroadcast())
        co_return SendResult::Broadcast;
    if (inTime)
        co_return m_acknowledged ? SendResult::Acknowledged : SendResult::Unacknowledged;

    const Diagnostics& seen = m_context.chip.diagnostics();
    const bool refused = (seen.since(start) & EXCNAK) || seen.last(DUPID).by > halfway;
    co_await withdraw();
    if (m_acknowledged) // in the very moment of withdrawing it
        co_return SendResult::Acknowledged;
    co_return refused && !m_packet.destination.isBroadcast() ? SendResult::Refused : SendResult::NoToken;
}

Task<bool> Sender::awaitFinish(Instant deadline, std::uint8_t givingUpBit)
{
    const Diagnostics& seen = m_context.chip.diagnostics(); // the line watch keeps it fresh
    const Diagnostics::Mark mark = seen.mark();
    co_await m_context.scheduler.until([&] { return !m_inChip || (seen.last(givingUpBit).read > mark + 1); },
                                       deadline);
    co_return !m_inChip;
}

// Disable Transmitter takes effect at the next token (table 6.5). Without one, the packet stays in the chip.
Task<> Sender::withdraw()
{
    if (!m_inChip)
        co_return;
    if (!std::exchange(m_cancelled, true))
        co_await m_context.chip.command(chip::command::DISABLE_TRANSMITTER);
    if (m_context.ring.member)
        co_await awaitFinish(m_context.now() + m_context.timing().lostTokenTimeout(), DUPID);
    if (m_inChip) {
        // The firmware may not report a cancelled packet at all.
        const std::uint8_t status = co_await m_context.chip.read(chip::Address::Status);
        if (status & chip::status::TA) {
            co_await m_context.scheduler.until([this] { return !m_inChip; }, m_context.now() + 20ms);
            m_inChip = false;
        }
    }
    co_await m_context.chip.command(chip::command::CLEAR_FLAGS | chip::command::FLAG_POR); // and EXCNAK
}

void Sender::finished(bool acknowledged)
{
    if (!std::exchange(m_inChip, false))
        return;
    m_acknowledged = acknowledged;
    // The chip does not hear its own packets. Entering ours now keeps it ahead of the answer to it.
    if (acknowledged || (m_packet.destination.isBroadcast() && !m_cancelled))
        m_context.addPacket(m_context.now() - 1ms, m_context.now(), m_packet.source, m_packet.destination,
                            m_packet.data);
}

} // namespace arcscope::controller
