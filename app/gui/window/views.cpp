#include "app/gui/window/views.h"

#include "app/gui/bacnet/bacnet_view.h"
#include "app/gui/health/health_view.h"
#include "app/gui/line/line_view.h"
#include "app/gui/messages/messages_view.h"
#include "app/gui/network/network_view.h"
#include "app/gui/packets/packets_view.h"
#include "app/gui/profile/profile_view.h"
#include "app/gui/registers/registers_view.h"
#include "app/gui/send/send_view.h"
#include "app/gui/statistics/statistics_view.h"

namespace arcscope::gui {

std::vector<View*> makeViews(Session& session)
{
    auto* registers = new RegistersView(session);
    return {
        new PacketsView(session),
        new LineView(session),
        new NetworkView(session),
        new HealthView(session),
        new BacnetView(session),
        new StatisticsView(session),
        new MessagesView(session),
        registers,
        new ProfileView(session, registers->chip()),
        new SendView(session),
    };
}

} // namespace arcscope::gui
