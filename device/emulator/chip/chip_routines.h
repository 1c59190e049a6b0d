// The routines that any processor beside a chip runs. They use nothing but its registers.
#pragma once

#include "device/emulator/chip/chip.h"

namespace arcscope::emulator {

// How long after the chip's last change a processor acts. Without EF, a command that came any sooner
// than half a bit time would be lost (COM20022I datasheet, 10.2).
constexpr Duration serviceDelay(arcnet::DataRate rate)
{
    return 4 * bitTime(rate);
}

void writeSub(Chip& chip, chip::Sub sub, std::uint8_t value);
void loadPointer(Chip& chip, unsigned address, bool reading);

// The page layout of figure 6.3 in the COM20022I datasheet.
void writePage(Chip& chip, unsigned pageAddress, arcnet::NodeId destination, ByteView data);
void readPage(Chip& chip, unsigned pageAddress, arcnet::Packet& packet);

} // namespace arcscope::emulator
