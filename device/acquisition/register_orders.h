// Asks a running capture for its chip's registers and RAM, or to change them.
// Each order calls one of its two functions, on the acquisition thread.
#pragma once

#include "device/acquisition/order.h"
#include "device/editor/register_editor.h"

namespace arcscope::acquisition {

using StateHandler = std::function<void(const editor::ChipState&)>;
using FailureHandler = std::function<void(const Error&)>;

// Reading Next ID clears NEWNXTID. Without that, a look changes nothing.
enum class NextId : std::uint8_t { AsLastSeen, Read };
Order lookOrder(NextId nextId, StateHandler done, FailureHandler failed);

Order editOrder(const editor::Edit& edit, editor::Consent consent,
                std::function<void(const editor::EditOutcome&)> done, FailureHandler failed);
Order commandOrder(std::uint8_t command, editor::Consent consent, std::function<void()> done,
                   FailureHandler failed);

// The capture then attaches the adapter afresh.
Order resetOrder(editor::Consent consent, std::function<void()> done, FailureHandler failed);

// All of the RAM. It fails outside passive mode, where the firmware uses the pointer.
Order ramOrder(std::function<void(const Bytes&)> done, FailureHandler failed);

} // namespace arcscope::acquisition
