// A verdict in a word. A click leads to the Health view.
#pragma once

#include "app/gui/widgets/badge.h"

namespace arcscope::gui {

class Diagnostician;
class Session;

class VerdictBadge : public Badge {
public:
    explicit VerdictBadge(Session& session); // of the whole trace, so that no period can hide a fault
    VerdictBadge(Session& session, const Diagnostician& diagnostician);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void refresh();

    Session& m_session;
    const Diagnostician& m_diagnostician;
};

} // namespace arcscope::gui
