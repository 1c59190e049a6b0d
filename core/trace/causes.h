// The stored causes of a loss, of a source going away and of the adapter leaving the ring, in plain words.
#pragma once

#include <QString>

namespace arcscope::trace {

// "the adapter was unplugged". A cause from a later version is shown as it is stored.
QString describeCause(const QString& cause);

} // namespace arcscope::trace
