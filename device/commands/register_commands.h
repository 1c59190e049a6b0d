// Asks a running capture for its chip's registers and RAM, or to change them.
// Each command calls one of its two functions, on the acquisition thread.
#pragma once

#include "device/commands/command.h"
#include "device/editor/register_editor.h"

namespace arcscope::commands {

using StateHandler = std::function<void(const editor::ChipState&)>;
using FailureHandler = std::function<void(const Error&)>;

// Reading Next ID clears NEWNXTID. Without that, a look changes nothing.
enum class NextId : std::uint8_t { AsLastSeen, Read };
Command lookCommand(NextId nextId, StateHandler done, FailureHandler failed);

Command editCommand(const editor::Edit& edit, editor::Consent consent,
                    std::function<void(const editor::EditOutcome&)> done, FailureHandler failed);
Command chipCommand(std::uint8_t command, editor::Consent consent, std::function<void()> done,
                    FailureHandler failed);

// The capture then attaches the adapter afresh.
Command resetCommand(editor::Consent consent, std::function<void()> done, FailureHandler failed);

// All of the RAM. It fails outside passive mode, where the firmware uses the pointer.
Command ramCommand(std::function<void(const Bytes&)> done, FailureHandler failed);

} // namespace arcscope::commands
