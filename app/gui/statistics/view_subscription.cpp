#include "app/gui/statistics/view_subscription.h"

#include "app/gui/follower/trace_follower.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"

#include <QEvent>

namespace arcscope::gui {

FilteredConsumer::FilteredConsumer(const Session& session, Needs needs, Filtering filtering)
    : m_session(session)
    , m_needs(needs)
    , m_period(session.period().current())
{
    if (const filter::Filter& filter = session.filter().current();
        filtering == Filtering::Applied && !filter.isEmpty()) {
        m_matcher.emplace(filter);
        m_needs.fields |= filter.fields();
    }
}

void FilteredConsumer::prepare()
{
    m_givenNames = m_session.labels().unsaved();
    m_unplacedDrops = m_session.follower().snapshot()->report.drops.unplaced();
}

void FilteredConsumer::add(const FollowedRecord& followed)
{
    if (m_period.contains(followed.record.orderedTime())
        && (!m_matcher || m_matcher->matches(followed.record, followed.context)))
        count(followed);
    else
        passOver(followed);
}

ViewSubscription::ViewSubscription(Session& session, QWidget& view, ConsumerFactory factory,
                                   WhenHidden whenHidden, Filtering filtering)
    : Subscription(session.follower(), std::move(factory), 250ms, &view)
    , m_session(session)
    , m_whenHidden(whenHidden)
    , m_filtering(filtering)
{
    connect(&session.capture(), &CaptureController::changed, this, &ViewSubscription::adjust);
    view.installEventFilter(this);
    if (filtering == Filtering::Applied)
        connect(&session.filter(), &DisplayFilter::changed, this, &Subscription::restart);
    connect(&session.period(), &PeriodSelection::changed, this, &Subscription::restart);
    connect(&session.labels(), &NodeLabels::givenChanged, this, &Subscription::requestReport);
    connect(this, &Subscription::overtaken, this,
            &Subscription::restart); // the hole would pass for a quiet line
    connect(this, &Subscription::restarted, this, [this] {
        m_isPaused = false;
        adjust();
    });
    adjust();
}

void ViewSubscription::setPaused(bool paused)
{
    m_isPaused = paused;
    adjust();
    Q_EMIT progressed();
}

bool ViewSubscription::isComplete() const
{
    const Document* document = m_session.documents().current();
    return document && !document->snapshot().isGrowing() && isUpToDate();
}

bool ViewSubscription::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        m_isShown = event->type() == QEvent::Show;
        adjust();
    }
    return false;
}

void ViewSubscription::adjust()
{
    const bool isWatched = m_isShown && !m_isPaused;
    setReporting(isWatched);
    setReading(isWatched
               || (m_whenHidden == WhenHidden::ReadWhileLive && m_session.capture().isRunning()
                   && (m_filtering == Filtering::Ignored || m_session.filter().current().isEmpty())));
}

} // namespace arcscope::gui
