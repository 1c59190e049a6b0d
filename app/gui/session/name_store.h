// Remembers the names typed for the nodes of a finished trace, whose file is never changed.
#pragma once

#include "core/trace/node_names.h"

namespace arcscope::gui {

// Both throw an Error.
trace::NodeNames loadRememberedNames(const QString& tracePath);
void rememberNames(const QString& tracePath, const trace::NodeNames& names);

} // namespace arcscope::gui
