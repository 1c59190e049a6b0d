// The commands of the command register (COM20022I datasheet, table 6.5).
#pragma once

#include "core/chip/register_table.h"

namespace arcscope::chip {

struct Command {
    std::uint8_t code = 0; // with every option at 0
    QString title;
    QString help;
    std::vector<Field> options;
    Models models = Models::All;
};

std::vector<const Command*> commandsOf(Model model);

// Null for a value that the chip must not be given.
const Command* findCommand(Model model, std::uint8_t value);

// "Enable Receive (Page 2, Broadcasts too)"
QString describeCommand(Model model, std::uint8_t value);

} // namespace arcscope::chip
