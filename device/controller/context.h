// What the procedures on one attached adapter share.
#pragma once

#include "core/arcnet/timing.h"
#include "core/trace/capabilities.h"
#include "device/controller/controller.h"
#include "device/controller/echoes.h"
#include "device/controller/journal.h"
#include "device/controller/line_time.h"

#include <list>

namespace arcscope::controller {

using trace::event::LineState;

QString describe(LineState state); // for people

// What is known of the network, and of the adapter's place in it.
struct Ring {
    arcnet::LineSettings line;
    arcnet::NodeId id;
    bool transmitter = false;
    bool member = false; // it has been given the token since the transmitter came on
    Echoes echoes;
    std::optional<LineState> state;
    std::uint64_t reconfigurations = 0;
    Instant formedBy;                // when the last reconfiguration must be over
    arcnet::NodeSet heard;           // the sources of packets, until the mapper takes them
    bool timerKnownHarmless = false; // off the ring, our lost-token timer has fired without raising RECON
    LineTime time;
};

// Whether tokens are on the line, be it only a lone node's invitations.
bool carriesTokens(const Ring& ring);

// What the procedures can do with any adapter. Only one whose transmitter is on can send.
constexpr trace::Capabilities chipCapabilities(bool transmitter)
{
    return {.seesRing = true, .canSend = transmitter, .hasRegisters = true};
}

struct Context {
    scheduler::Scheduler& scheduler;
    Controller& chip;
    Journal& journal;
    Ring ring;

    // Each hears every packet that enters the trace, the adapter's own too. They must not throw.
    using PacketListener =
        std::function<void(arcnet::NodeId source, arcnet::NodeId destination, ByteView data)>;
    std::list<PacketListener> packetListeners;

    Instant now() const { return scheduler.now(); }
    arcnet::Timing timing() const { return arcnet::Timing(ring.line); }

    // The most that one node can do with the token.
    Duration longestTurn() const
    {
        return timing().tokenPass() + timing().exchange(arcnet::longestPacket, false);
    }

    // Writes a line event if this is news.
    void setLineState(LineState state, std::uint8_t diagnosticBits);

    // Enters a packet in the trace and in the line's account. It ended between the two instants.
    void addPacket(Instant after, Instant by, arcnet::NodeId source, arcnet::NodeId destination,
                   ByteView data);
};

} // namespace arcscope::controller
