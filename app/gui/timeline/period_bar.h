// Names the selected period beside the tabs, where every view has it in sight, and offers to clear it.
#pragma once

#include <QWidget>

class QToolButton;

namespace arcscope::gui {

class Badge;
class Session;

class PeriodBar : public QWidget {
public:
    explicit PeriodBar(Session& session);

private:
    void refresh();

    Session& m_session;
    Badge* m_badge;
    QToolButton* m_clear;
};

} // namespace arcscope::gui
