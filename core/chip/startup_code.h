// Writes a profile as a C function that starts the chip and joins the ring, in the order and with the waits
// of the datasheets (COM20022I, 6.9 and table 6.11; COM20051I, "ARCNET Initialization").
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

// C99, and plain ASCII. Throws an input Error for a profile that breaks a rule.
QString startUpCode(const Profile& profile, const QString& functionName = "arcnet_start");

} // namespace arcscope::chip
