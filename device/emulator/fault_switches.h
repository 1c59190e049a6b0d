// What an emulated source offers to the fault panel. Any thread may call it.
#pragma once

#include "device/emulator/scenario/scenario.h"

namespace arcscope::emulator {

class FaultSwitches {
public:
    virtual ~FaultSwitches() = default;

    virtual const Scenario& scenario() const = 0;

    // The fault's times are ignored: it holds until it is switched off.
    virtual void switchFault(const FaultSpec& fault, bool on) = 0;
};

} // namespace arcscope::emulator
