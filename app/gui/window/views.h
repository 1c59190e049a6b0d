// The window's tabs. A new view is a subclass of View and one more entry in views.cpp.
#pragma once

#include <vector>

namespace arcscope::gui {

class Session;
class View;

// In the order of their tabs. The caller takes them over.
std::vector<View*> makeViews(Session& session);

} // namespace arcscope::gui
