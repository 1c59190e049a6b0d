// Runs the rows of the conformance tables: short scripts against chips A, B and C on one line.
// Steps are separated by semicolons. Numbers are hexadecimal, since the rows quote the datasheets' values
// and not the model's names for them. A step acts on the chip that was named last, at first A.
//
//   A                      turns to that chip
//   w 6 18                 writes a register; w 7.2 10 selects a sub-address first
//   r 6 18, r 0 91/99      reads one and compares it, under a mask if one is given
//   c 1E                   waits two bit times, then writes a command
//   poke 200 01 02         writes RAM, and peek compares it
//   ww 1234, rw 1234       the data register, 16 bits at a time
//   run 5ms                lets time pass
//   join 1                 sets TXEN and wakes the chip with that ID; wake leaves TXEN alone
//   ring                   A, B and C join as 1, 2 and 3, the ring forms, and their flags are cleared
//   reset, motorola        a hardware reset; the other kind of bus
//   int 1, dreq 0          compares the level of a pin
//   dr 12 0, dw 12 0       one DMA cycle, with TC at that level; a third number repeats a write
//   dack, refresh          releases nDACK; pulses nREFEX
//   until 01               runs until that status bit is set
//   naks 4                 runs until that many more NAKs have passed
//   count, frames 2 pac    starts counting frames, and compares a count; any counts all kinds
//   misuse WORDS           the steps before broke just one rule, which has these words in it
#pragma once

#include "core/chip/model.h"

namespace arcscope::test {

// Says which step failed and how, or nothing when all held. A misuse that no step expects is a failure.
QString runChipScript(chip::Model model, const QString& script);

} // namespace arcscope::test
