// Asks a running capture to send one packet.
#pragma once

#include "device/commands/command.h"
#include "device/controller/sender.h"

namespace arcscope::commands {

Command sendCommand(arcnet::NodeId destination, Bytes data,
                    std::function<void(const controller::SendOutcome&)> done,
                    std::function<void(const Error&)> failed);

} // namespace arcscope::commands
