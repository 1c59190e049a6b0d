// The strip above a view's results: which packets they cover, how far the count is, and a way to pause it.
#pragma once

#include "app/gui/widgets/empty_state.h"

class QHBoxLayout;

namespace arcscope::gui {

class Session;
class ViewSubscription;

class CountingBar : public QWidget {
public:
    // The first subscription is the view's main one. They are all paused together.
    CountingBar(Session& session, QList<ViewSubscription*> subscriptions);

    // Puts one of the view's own settings at the right. The label, if any, is shown and hidden with it.
    QWidget* addSetting(const QString& label, QWidget* control);

    // Why there are no results: too early, the filter, or else the view's own reason.
    EmptyState::Explanation whyEmpty(EmptyState::Explanation ownReason) const;

private:
    void refresh();

    Session& m_session;
    QList<ViewSubscription*> m_subscriptions;
    QHBoxLayout* m_row;
    QLabel* m_scope;
    QPushButton* m_clear;
    QProgressBar* m_progress;
    QPushButton* m_pause;
};

} // namespace arcscope::gui
