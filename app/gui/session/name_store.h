// Remembers the names typed for the nodes of a finished trace, whose file is never changed.
#pragma once

#include "core/analysis/node_names.h"

namespace arcscope::gui {

// Both throw an Error.
analysis::NodeNames loadRememberedNames(const QString& tracePath);
void rememberNames(const QString& tracePath, const analysis::NodeNames& names);

} // namespace arcscope::gui
