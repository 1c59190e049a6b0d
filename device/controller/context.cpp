#include "device/controller/context.h"

#include "core/trace/event_kinds.h"

namespace arcscope::controller {

void Context::setLineState(LineState state, std::uint8_t diagnosticBits)
{
    if (std::exchange(ring.state, state) == state)
        return;
    constexpr const char* words[] = {"ring", "silent", "no-token", "lone-node", "alone"};
    const auto level = state == LineState::Ring ? trace::Level::Info : trace::Level::Warning;
    journal.event(now(),
                  trace::Event(level, trace::kind::line)
                      .set("state", words[int(state)])
                      .set("diagnostic", diagnosticBits));
}

void Context::addPacket(Instant after, Instant by, arcnet::NodeId source, arcnet::NodeId destination,
                        ByteView data)
{
    const Duration length = timing().exchange(data.size(), destination.isBroadcast());
    ring.time.addTraffic(after - length, by, length);
    if (source != ring.id)
        ring.heard.insert(source);
    journal.packet(by, source, destination, data);
}

} // namespace arcscope::controller
