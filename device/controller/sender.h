// Sends packets through the firmware, one at a time, and never leaves one stuck in the chip.
#pragma once

#include "device/controller/context.h"

namespace arcscope::controller {

using trace::event::SendResult;

QString describe(SendResult result); // for people

constexpr bool wentOut(SendResult result)
{
    return result == SendResult::Acknowledged || result == SendResult::Broadcast;
}

struct SendOutcome {
    SendResult result = SendResult::NoToken;
    Duration took{}; // from handing the packet to the adapter
};

class Sender {
public:
    Sender(Context& context, Adapter& adapter);

    // Waits first for the adapter to be a member. Throws an input Error for a bad length or outside join
    // mode.
    Task<SendOutcome> send(arcnet::NodeId destination, Bytes data);

    // Until the adapter is a member, or for as long as joining can take.
    Task<> awaitMembership();

    // The firmware's "send finished" event.
    void finished(bool acknowledged);

    // Withdraws the packet of a send that was cancelled, so that it cannot go out at some later join.
    Task<> withdraw();

    // Waits for a send under way, and keeps others from starting.
    Task<scheduler::Turns::Turn> takeTurn() { return m_turns.take(); }

private:
    Task<SendResult> transmit();
    Task<bool> awaitFinish(Instant deadline, std::uint8_t givingUpBit);

    Context& m_context;
    Adapter& m_adapter;
    scheduler::Turns m_turns;
    arcnet::Packet m_packet;
    bool m_inChip = false; // the firmware has not yet reported on the packet
    bool m_cancelled = false;
    bool m_acknowledged = false;
};

} // namespace arcscope::controller
