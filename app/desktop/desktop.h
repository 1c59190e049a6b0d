// What both programs ask of the desktop.
#pragma once

#include "core/platform/desktop.h"
#include "core/platform/power.h"

namespace arcscope::desktop {

using platform::KeepAwake;
using platform::notify;

} // namespace arcscope::desktop
