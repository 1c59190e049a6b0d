// The session's verdict in a word. A click leads to the Health view.
#pragma once

#include "app/gui/widgets/badge.h"

namespace arcscope::gui {

class Session;

class VerdictBadge : public Badge {
public:
    explicit VerdictBadge(Session& session);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void refresh();

    Session& m_session;
};

} // namespace arcscope::gui
