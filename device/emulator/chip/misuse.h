// Things that the datasheets forbid software to do. The model reports them and carries on.
#pragma once

#include <QString>

#include <functional>

namespace arcscope::emulator {

enum class Misuse {
    ReservedBits,
    ReservedRegister,
    TestRegister,
    UnknownCommand,
    ChainingCommandWithoutChaining,
    CommandTooSoon,
    EnableTooSoon,
    TransmitterBusy,
    ChainTooLong,
    ChainedResultLost,
    PageOutsideRam,
    BadPacketLength,
    ReadWithoutRddata,
    WriteWithRddata,
    WrongAccessWidth,
    ReservedPrescaler,
    PrescalerWithMultiplier,
    ReservedMultiplier,
    MultiplierChangedTwice,
    RestartTooSoon,
    SlowArbitrationMissing,
    EnhancedFunctionsMissing,
    DmaCycleCount,
    DmaWithoutRequest,
};

// The rule that was broken, with its place in a datasheet.
QString describe(Misuse misuse);

using MisuseHandler = std::function<void(Misuse)>;

} // namespace arcscope::emulator
