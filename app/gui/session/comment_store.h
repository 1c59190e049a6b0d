// Keeps the comments that the user writes on a trace's records. The trace itself is never changed, so they
// wait in the user's configuration folder, by the trace's path, and go into any copy that is saved.
#pragma once

#include "core/trace/snapshot.h"

namespace arcscope::gui {

// Both throw an Error for a store that is newer than this program, or that cannot be written.
trace::Comments loadComments(const QString& tracePath);
void storeComments(const QString& tracePath, const trace::Comments& comments);

} // namespace arcscope::gui
