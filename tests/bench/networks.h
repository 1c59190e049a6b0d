// Emulated networks that several benchmarks use.
#pragma once

#include "device/emulator/scenario/scenario.h"

namespace arcscope::bench {

// Nodes 1 to `size`, with no traffic.
emulator::Scenario ringOf(int size, arcnet::DataRate rate);

// A supervisor polls 31 controllers once a second each, and each reports a change every five.
emulator::Scenario building();

} // namespace arcscope::bench
