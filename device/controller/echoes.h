// The chip does not receive its own packets, but a firmware might hand them back. This tells such an echo
// from the packet of another node that has the adapter's ID.
#pragma once

#include "core/arcnet/packet.h"
#include "core/base/time.h"

#include <deque>
#include <optional>

namespace arcscope::controller {

class Echoes {
public:
    void beginSending(const arcnet::Packet& packet, Instant now);
    void endSending(bool wentOut, Instant now);

    // Each packet that was sent explains one that is just the same.
    bool explain(arcnet::NodeId destination, ByteView data, Instant now);

private:
    struct Sent {
        arcnet::Packet packet;
        Instant until = never;
        bool wentOut = false;
    };

    void forgetOld(Instant now);

    std::deque<Sent> m_recent;
    std::optional<bool> m_firmwareEchoes; // as the first packet that went out has shown
};

} // namespace arcscope::controller
