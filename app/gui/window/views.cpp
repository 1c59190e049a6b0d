#include "app/gui/window/views.h"

#include "app/gui/health/health_view.h"
#include "app/gui/network/network_view.h"
#include "app/gui/packets/packets_view.h"

namespace arcscope::gui {

std::vector<View*> makeViews(Session& session)
{
    return {
        new PacketsView(session),
        new NetworkView(session),
        new HealthView(session),
    };
}

} // namespace arcscope::gui
