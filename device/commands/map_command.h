// Asks a running capture for the map of the ring, as soon as there is one.
#pragma once

#include "device/commands/command.h"
#include "device/controller/mapper.h"

namespace arcscope::commands {

// Fails when the adapter turns out to be unable to map.
Command mapCommand(std::function<void(const controller::NetworkMap&, const controller::Ring&)> done,
                   std::function<void(const Error&)> failed);

} // namespace arcscope::commands
