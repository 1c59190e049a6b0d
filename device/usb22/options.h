// The options that a USB22 takes, real or emulated.
#pragma once

#include "device/source/option.h"

namespace arcscope::usb22 {

// The mode is required for a real adapter, because it decides what the adapter does to the network.
std::vector<source::Option> adapterOptions(bool modeRequired);

// Throws an input Error that explains the three modes when a real adapter has none.
source::Mode chosenMode(const source::SourceOptions& options);

// The port that a device name insists on: "1-4" for usb:1-4, and empty for usb and for emu.
// Throws an input Error for anything that is not a port.
QString portOf(const source::SourceOptions& options);

} // namespace arcscope::usb22
