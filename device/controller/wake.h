// Brings the chip up with its transmitter off, and takes it off the ring again.
#pragma once

#include "device/controller/context.h"

namespace arcscope::controller {

struct ChipCheck {
    QString name;            // "COM20022"
    bool resetState = false; // the status register was as the datasheet says after a reset
    bool signature = false;  // the core wrote 0xD1 and its ID to RAM when it woke
};

// Resets and checks the chip, then leaves it listening under the ring's ID, timeouts and signalling.
// The rate is 2.5 Mbit/s, unless a spent clock multiplier holds it at another until the next replug.
// Throws when the chip does not keep its settings.
Task<ChipCheck> wake(Context& context);

// Changes the rate of a listening chip. Above 2.5 Mbit/s this spends the clock multiplier.
Task<> tune(Context& context, arcnet::DataRate rate);

// Stops the core and undoes wake(), so that the firmware finds the chip much as a reset leaves it.
Task<> putToSleep(Context& context);

// Clears TXEN and reads it back. Gives whether it was set, and throws if it stays so.
Task<bool> leaveRing(Context& context);

} // namespace arcscope::controller
