#include "device/emulator/chip/misuse.h"

#include "core/base/tr.h"

namespace arcscope::emulator {

QString describe(Misuse misuse)
{
    const auto rule = [](const QString& text, const char* place) { return text + " (" + place + ')'; };
    switch (misuse) {
    case Misuse::ReservedBits: return rule(Tr::tr("Undefined bits must be written as 0"), "COM20022I 6.2");
    case Misuse::ReservedRegister: return rule(Tr::tr("This chip has no register there"), "COM20022I 6.2.11");
    case Misuse::TestRegister:
        return rule(Tr::tr("Only 0 may be written to the test register behind Next ID"), "COM20022I 6.2");
    case Misuse::UnknownCommand:
        return rule(Tr::tr("Only the commands in this chip's command table are permitted"),
                    "COM20022I 6.2.8");
    case Misuse::ChainingCommandWithoutChaining:
        return rule(Tr::tr("The two Clear Interrupt commands are for command chaining only"),
                    "COM20022I 6.2.8");
    case Misuse::CommandTooSoon:
        return rule(Tr::tr("Without EF, commands must be a quarter of a bit time apart"), "COM20022I 10.2");
    case Misuse::EnableTooSoon:
        return rule(
            Tr::tr("Without EF, no Enable command may come within half a bit time of TA or RI rising"),
            "COM20022I 10.2");
    case Misuse::TransmitterBusy:
        return rule(Tr::tr("Wait for TA before enabling another transmission"), "COM20022I 6.6.2");
    case Misuse::ChainTooLong:
        return rule(Tr::tr("At most two transmissions and two receptions may be pending"), "COM20022I 6.7");
    case Misuse::ChainedResultLost:
        return rule(Tr::tr("Only two results are stored until their interrupts are cleared"),
                    "COM20022I 6.7");
    case Misuse::PageOutsideRam:
        return rule(Tr::tr("A page must lie inside the RAM, with room for the longest packet enabled"),
                    "COM20022I 6.6.1");
    case Misuse::BadPacketLength:
        return rule(Tr::tr("A packet holds 1 to 253 bytes, or 257 to 508 once long packets are enabled"),
                    "COM20022I 6.6.2");
    case Misuse::ReadWithoutRddata:
        return rule(Tr::tr("Load the pointer with RDDATA set before reading RAM"), "COM20022I 6.5.1");
    case Misuse::WriteWithRddata:
        return rule(Tr::tr("Load the pointer with RDDATA clear before writing RAM"), "COM20022I 6.5.1");
    case Misuse::WrongAccessWidth:
        return rule(Tr::tr("RAM is accessed 16 bits at a time exactly when W16 is set"), "COM20022I 5.1.1");
    case Misuse::ReservedPrescaler:
        return rule(Tr::tr("The prescaler divides by at most 128"), "COM20022I 6.2.12");
    case Misuse::PrescalerWithMultiplier:
        return rule(Tr::tr("Above 2.5 Mbit/s the prescaler bits must be 0"), "COM20022I 6.2.12");
    case Misuse::ReservedMultiplier:
        return rule(Tr::tr("That clock multiplier is reserved on this chip"), "COM20022I 4.2.1");
    case Misuse::MultiplierChangedTwice:
        return rule(Tr::tr("CKUP may change only once after a hardware reset"), "COM20022I 4.2.1");
    case Misuse::RestartTooSoon:
        return rule(Tr::tr("Wait 1 ms between changing CKUP and command 0x18"), "COM20022I 4.2.1");
    case Misuse::SlowArbitrationMissing:
        return rule(Tr::tr("SLOWARB must be set at this rate"), "COM20022I 6.2.12, COM20051I table 6");
    case Misuse::EnhancedFunctionsMissing:
        return rule(Tr::tr("EF must be set above 5 Mbit/s"), "COM20022I 4.2.1");
    case Misuse::DmaCycleCount:
        return rule(Tr::tr("A programmable burst must be at least 2 cycles long"), "COM20022I 6.4");
    case Misuse::DmaWithoutRequest: return rule(Tr::tr("A DMA transfer must answer DREQ"), "COM20022I 5.1.3");
    }
    return {};
}

} // namespace arcscope::emulator
