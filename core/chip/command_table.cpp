#include "core/chip/command_table.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace arcscope::chip {

namespace {

std::vector<Command> makeCommands()
{
    using namespace command;
    const auto option = [](const char* name, std::uint8_t mask, const QString& title) {
        return Field{name, mask, title};
    };
    const Field page = option("nn", PAGE, Tr::tr("Page"));
    const Field half = option("f", HALF_PAGE, Tr::tr("Upper half"));
    return {
        {CLEAR_FLAGS,
         Tr::tr("Clear Flags"),
         Tr::tr("Clears the flags that only software can clear."),
         {option("p", FLAG_POR, Tr::tr("POR and EXCNAK")), option("r", FLAG_RECON, "RECON")}},
        {ENABLE_RECEIVE,
         Tr::tr("Enable Receive"),
         Tr::tr("Enables a page of RAM to receive the next packet."),
         {page, half, option("b", BROADCASTS, Tr::tr("Broadcasts too"))}},
        {DISABLE_RECEIVER, Tr::tr("Disable Receiver"),
         Tr::tr("Cancels the pending reception at the next token. A packet that is already arriving is "
                "completed.")},
        {ENABLE_TRANSMIT,
         Tr::tr("Enable Transmit"),
         Tr::tr("Sends what a page holds at the next token."),
         {page, half}},
        {DISABLE_TRANSMITTER, Tr::tr("Disable Transmitter"),
         Tr::tr("Cancels a waiting packet at the next token. The node stays on the ring.")},
        {DEFINE_CONFIGURATION,
         Tr::tr("Define Configuration"),
         Tr::tr("Sets whether packets may be longer than 253 bytes."),
         {option("c", LONG_PACKETS, Tr::tr("Long packets"))}},
        {CLEAR_RECEIVE_INTERRUPT, Tr::tr("Clear Receive Interrupt"),
         Tr::tr("Under command chaining, takes the oldest reception off the queue of results.")},
        {CLEAR_TRANSMIT_INTERRUPT, Tr::tr("Clear Transmit Interrupt"),
         Tr::tr("Under command chaining, takes the oldest transmission off the queue of results.")},
        {START_OPERATION,
         Tr::tr("Start Internal Operation"),
         Tr::tr("Restarts the core after the clock multiplier has changed."),
         {},
         Models::Com2002x},
        {CLEAR_DMAEND_MASK,
         Tr::tr("Clear DMAEND Mask"),
         Tr::tr("Clears the bit that lets the end of a DMA transfer interrupt."),
         {},
         Models::Com20022},
    };
}

} // namespace

std::vector<const Command*> commandsOf(Model model)
{
    static const std::vector<Command> commands = makeCommands();
    std::vector<const Command*> found;
    for (const Command& command : commands) {
        if (includes(command.models, model))
            found.push_back(&command);
    }
    return found;
}

const Command* findCommand(Model model, std::uint8_t value)
{
    for (const Command* command : commandsOf(model)) {
        std::uint8_t code = value;
        for (const Field& option : command->options)
            code &= ~option.mask;
        if (code == command->code)
            return command;
    }
    return nullptr;
}

QString describeCommand(Model model, std::uint8_t value)
{
    const Command* command = findCommand(model, value);
    if (!command)
        return hexByte(value);
    QStringList options;
    for (const Field& option : command->options) {
        if (option.largest() > 1)
            options += option.title + ' ' + QString::number(option.valueIn(value));
        else if (value & option.mask)
            options += option.title;
    }
    return options.isEmpty() ? command->title : command->title + " (" + options.join(", ") + ')';
}

} // namespace arcscope::chip
