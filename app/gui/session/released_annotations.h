// Version 0.1 kept names, comments and markers in three settings files, by the path of their trace. Each
// entry is taken over when its path is next opened, and only then. The files stay as they are.
#pragma once

#include "core/site/annotations.h"

namespace arcscope::gui {

// Nothing if there are none for this path, or they were taken over before. Throws an input Error.
std::optional<site::Annotations> annotationsByPath(const QString& tracePath);

void noteTakenOver(const QString& tracePath);

} // namespace arcscope::gui
