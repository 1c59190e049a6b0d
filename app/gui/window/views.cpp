#include "app/gui/window/views.h"

#include "app/gui/packets/packets_view.h"

namespace arcscope::gui {

std::vector<View*> makeViews(Session& session)
{
    return {
        new PacketsView(session),
    };
}

} // namespace arcscope::gui
