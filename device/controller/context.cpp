#include "device/controller/context.h"

#include "core/base/tr.h"
#include "core/trace/event.h"

namespace arcscope::controller {

QString describe(LineState state)
{
    switch (state) {
    case LineState::Ring: return Tr::tr("a ring is running");
    case LineState::Silent: return Tr::tr("silent");
    case LineState::NoToken: return Tr::tr("active, but with no token");
    case LineState::LoneNode: return Tr::tr("one node invites, and nobody answers");
    case LineState::Alone: break;
    }
    return Tr::tr("nobody answers the adapter");
}

bool carriesTokens(const Ring& ring)
{
    return ring.state == LineState::Ring || ring.state == LineState::LoneNode;
}

void Context::setLineState(LineState state, std::uint8_t diagnosticBits)
{
    if (std::exchange(ring.state, state) == state)
        return;
    journal.event(now(), trace::event::Line{state, diagnosticBits});
}

void Context::addPacket(Instant after, Instant by, arcnet::NodeId source, arcnet::NodeId destination,
                        ByteView data)
{
    const Duration length = timing().exchange(data.size(), destination.isBroadcast());
    ring.time.addTraffic(after - length, by, length);
    if (source != ring.id)
        ring.heard.insert(source);
    journal.packet(by, source, destination, data);
    for (const PacketListener& listener : packetListeners)
        listener(source, destination, data);
}

} // namespace arcscope::controller
