// The table of differences between the chips that the one model stands for.
#pragma once

#include "core/chip/model.h"
#include "core/chip/registers.h"

#include <cstddef>

namespace arcscope::emulator {

struct Variant {
    std::size_t ramSize;
    chip::Sub lastSub;          // the highest register behind address 7
    bool hasSubAddressRegister; // address 5, and with it Setup 2 and command 0x18
    bool hasWideBusAndDma;
    bool hasEt3;
    bool hasInterruptRouting; // address 9, which also holds the 5 Mbit/s bit
    arcnet::DataRate topRate;
    bool slowArbitrationAtTopRate;
};

constexpr Variant variantOf(chip::Model model)
{
    using arcnet::DataRate;
    using chip::Sub;
    switch (model) {
    case chip::Model::Com20020: return {2048, Sub::Setup2, true, false, false, false, DataRate::Mbit5, false};
    case chip::Model::Com20051: return {1024, Sub::NextId, false, false, true, true, DataRate::Mbit5, true};
    default: return {2048, Sub::DmaCount, true, true, false, false, DataRate::Mbit10, true};
    }
}

} // namespace arcscope::emulator
