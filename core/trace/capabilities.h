// What the source of a trace could do. Views and rules ask this, and never what kind of source it was.
// Every source delivers packets, so a trace from another program has none of these.
#pragma once

#include <QString>

namespace arcscope::trace {

struct Capabilities {
    bool seesRing = false;     // which nodes take the token, and so the state of the line
    bool seesFrames = false;   // every frame on the line: invitations, enquiries, ACK and NAK
    bool canSend = false;      // it is a member of the ring, and sends packets on request
    bool hasRegisters = false; // its controller's registers can be read and written

    bool includes(const Capabilities& needed) const;
    bool operator==(const Capabilities&) const = default;
};

// The stored form: "ring,send,registers", or "none".
QString toText(const Capabilities& capabilities);

// Words from a later version are passed over.
Capabilities capabilitiesFromText(const QString& text);

// For traces from version 0.1, which do not state capabilities. They came from a USB22 in the given mode.
Capabilities capabilitiesOfMode(const QString& mode);

} // namespace arcscope::trace
