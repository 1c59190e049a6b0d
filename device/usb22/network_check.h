// Looks before joining. With the transmitter off it checks the chip, finds the rate and finds a free ID.
// What would harm the network is refused here, by name, with a device Error.
#pragma once

#include "device/controller/wake.h"
#include "device/source/source_options.h"

#include <functional>

namespace arcscope::usb22 {

using source::Mode;
using source::SourceOptions;

struct NetworkCheck {
    controller::ChipCheck chip;
    controller::LineState line = controller::LineState::Silent;
    std::optional<arcnet::NodeId> witness; // a node that was seen to take the token
};

// Leaves the chip listening, and its settings in the context's ring.
// `waiting` is called when the line is dead and the options say to wait for it.
Task<NetworkCheck> checkNetwork(controller::Context& context, SourceOptions options,
                                std::function<void()> waiting);

} // namespace arcscope::usb22
