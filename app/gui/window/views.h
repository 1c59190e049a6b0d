// The window's tabs. A new view is a subclass of View and one more entry in views.cpp.
#pragma once

#include <vector>

namespace arcscope::gui {

class Session;
class View;

// In the order of their tabs. The caller takes them over.
struct Views {
    std::vector<View*> ofTrace;
    std::vector<View*> tools; // these act on the adapter, or need no trace
    View* packets;            // the one of them that is shown when no other has a claim
};

Views makeViews(Session& session);

} // namespace arcscope::gui
