#include "app/gui/statistics/counting_bar.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/view_subscription.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace arcscope::gui {

CountingBar::CountingBar(Session& session, QList<ViewSubscription*> subscriptions)
    : m_session(session)
    , m_subscriptions(std::move(subscriptions))
    , m_row(new QHBoxLayout(this))
    , m_scope(makeLabel({}))
    , m_clear(new QPushButton(Tr::tr("Clear Filter")))
    , m_progress(new QProgressBar)
    , m_pause(new QPushButton)
{
    m_progress->setAccessibleName(Tr::tr("Progress of the count"));
    m_progress->setFixedWidth(14 * fontMetrics().horizontalAdvance('0'));
    m_pause->setToolTip(Tr::tr("Freezes these figures. The capture continues."));
    m_scope->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scope->setMinimumHeight(m_clear->sizeHint().height());
    m_row->setContentsMargins(12, 4, 8, 4);
    m_row->addWidget(m_clear);
    m_row->addWidget(m_scope, 1);
    m_row->addWidget(m_progress);
    m_row->addWidget(m_pause);

    connect(m_clear, &QPushButton::clicked, this, [this] { m_session.filter().set({}); });
    connect(m_pause, &QPushButton::clicked, this, [this] {
        const bool pause = !m_subscriptions.first()->isPaused();
        for (ViewSubscription* subscription : std::as_const(m_subscriptions))
            subscription->setPaused(pause);
    });
    for (const ViewSubscription* subscription : std::as_const(m_subscriptions)) {
        connect(subscription, &ViewSubscription::progressed, this, &CountingBar::refresh);
        connect(subscription, &ViewSubscription::restarted, this, &CountingBar::refresh);
    }
    refresh();
}

QWidget* CountingBar::addSetting(const QString& label, QWidget* control)
{
    auto* setting = new QWidget;
    auto* parts = new QHBoxLayout(setting);
    parts->setContentsMargins(10, 0, 0, 0);
    if (!label.isEmpty()) {
        parts->addWidget(makeLabel(label));
        control->setAccessibleName(label);
    }
    parts->addWidget(control);
    m_row->addWidget(setting);
    return setting;
}

EmptyState::Explanation CountingBar::whyEmpty(EmptyState::Explanation ownReason) const
{
    const ViewSubscription& subscription = *m_subscriptions.first();
    if (!subscription.hasReported() || subscription.percentRead())
        return {"waiting", subscription.isPaused() ? Tr::tr("Paused") : Tr::tr("Counting"),
                Tr::tr("Results appear here as the trace is read.")};
    if (m_session.filter().current().isEmpty()) {
        if (m_session.period().isWhole())
            return ownReason;
        return {ownReason.iconName, ownReason.title,
                Tr::tr("Only the packets in the selected period are counted."), Tr::tr("Clear Period"),
                [this] { m_session.period().clear(); }};
    }
    return {ownReason.iconName, ownReason.title,
            Tr::tr("Only the packets that match the filter are counted."), Tr::tr("Count All Packets"),
            [this] { m_session.filter().set({}); }};
}

void CountingBar::refresh()
{
    const filter::Filter& filter = m_session.filter().current();
    m_clear->setVisible(!filter.isEmpty());
    const bool isWhole = m_session.period().isWhole();
    if (filter.isEmpty()) {
        setMessage(m_scope,
                   isWhole ? Tr::tr("All packets. A filter set under Packets applies here too.")
                           : Tr::tr("All packets in the selected period"));
    } else {
        setMessage(m_scope,
                   (isWhole ? Tr::tr("Only packets that match %1")
                            : Tr::tr("Only packets in the selected period that match %1"))
                       .arg(filter.text().simplified()));
    }
    m_scope->setToolTip(plainToolTip(filter.text()));

    std::optional<int> minimum;
    for (const ViewSubscription* subscription : std::as_const(m_subscriptions)) {
        if (const std::optional<int> percent = subscription->percentRead())
            minimum = std::min(*percent, minimum.value_or(100));
    }
    m_progress->setValue(minimum.value_or(0));
    m_progress->setVisible(minimum.has_value());
    const ViewSubscription& subscription = *m_subscriptions.first();
    m_pause->setText(subscription.isPaused() ? Tr::tr("Resume") : Tr::tr("Pause"));
    m_pause->setVisible(minimum || subscription.isPaused()
                        || (subscription.hasReported() && !subscription.isComplete()));
}

} // namespace arcscope::gui
