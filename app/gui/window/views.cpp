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
#include "app/gui/site/site_view.h"
#include "app/gui/statistics/statistics_view.h"

namespace arcscope::gui {

Views makeViews(Session& session)
{
    auto* packets = new PacketsView(session);
    auto* registers = new RegistersView(session);
    return {
        .ofTrace = {new HealthView(session), new NetworkView(session), packets, new LineView(session),
                    new BacnetView(session), new MessagesView(session), new StatisticsView(session),
                    new SiteView(session)},
        .tools = {new SendView(session), registers, new ProfileView(session, registers->chip())},
        .packets = packets,
    };
}

} // namespace arcscope::gui
