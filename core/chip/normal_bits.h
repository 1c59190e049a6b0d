// Which status and diagnostic bits are to be expected, on the ring and off it (COM20022I datasheet, 6.10).
#pragma once

#include "core/chip/register_table.h"

namespace arcscope::chip {

struct BitMark {
    Reg reg;
    std::uint8_t mask = 0;
    QString name;
    bool isNormal = true;
    QString reason;
};

// A mark for each such bit that is set, and for each that is clear and should not be. The mode is that of
// TXEN and CCHEN in these values.
std::vector<BitMark> markBits(Model model, const RegisterValues& values);

// Null where that bit has none.
const BitMark* findMark(const std::vector<BitMark>& marks, Reg reg, std::uint8_t mask);

// "Normal: ..." or "Unusual: ...".
QString describe(const BitMark& mark);

} // namespace arcscope::chip
