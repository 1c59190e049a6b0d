// A description as a plug-in for Wireshark, with the same fields and values.
#pragma once

#include "core/messages/description.h"

namespace arcscope::messages {

QByteArray luaDissector(const Description& description);

} // namespace arcscope::messages
