// Finds the network's data rate by listening for tokens, with the transmitter off.
#pragma once

#include "device/controller/context.h"

namespace arcscope::controller {

struct Hearing {
    LineState state = LineState::Silent;  // Ring, Silent or NoToken
    std::optional<arcnet::DataRate> rate; // at which tokens were heard; the chip is left tuned to it
};

// The clock multiplier can be set once per replug, so it is spent last: on the expected rate, or with none
// expected on 10 Mbit/s, and only when the line is active and no slower rate has a token.
Task<Hearing> scanRates(Context& context, std::optional<arcnet::DataRate> expected);

} // namespace arcscope::controller
