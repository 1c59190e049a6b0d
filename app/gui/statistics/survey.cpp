#include "app/gui/statistics/survey.h"

#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "core/filter/scan.h"

#include <QDeadlineTimer>
#include <QWidget>
#include <QtConcurrentRun>

namespace arcscope::gui {

namespace {

constexpr auto reportInterval = 250ms;

} // namespace

// One reading of the trace, in steps. Only one step runs at a time, so nothing needs a lock.
class Survey::Pass : public std::enable_shared_from_this<Pass> {
public:
    Pass(std::unique_ptr<Gatherer> gatherer, const filter::Filter& filter, const decode::DecodeAs& decodeAs)
        : m_gatherer(std::move(gatherer))
        , m_matcher(filter)
        , m_scan({}, decodeAs, m_abandoned.get_token(), m_gatherer->wanted() |= filter.fields())
    {
    }

    Step advance(const trace::Snapshot& snapshot, trace::Row from, const analysis::NodeNames& typedNames)
    {
        const trace::Row end = std::max(from, m_scan.decidableEnd(snapshot));
        m_scan.start(snapshot, {from, end});
        const QDeadlineTimer deadline(reportInterval);
        bool more = readBatch();
        while (more && !deadline.hasExpired())
            more = readBatch();
        if (m_abandoned.stop_requested())
            return {};
        return {weak_from_this(), more ? m_scan.row() + 1 : end, more, m_gatherer->report(typedNames)};
    }

    void abandon() { m_abandoned.request_stop(); } // from any thread

private:
    bool readBatch()
    {
        constexpr int batchSize = 1024;
        for (int i = 0; i < batchSize; ++i) {
            const trace::Record* record = m_scan.next();
            if (!record)
                return false;
            const decode::FrameContext& context = m_scan.context();
            if (m_matcher.matches(*record, context))
                m_gatherer->add(*record, context);
            else
                m_gatherer->passOver(*record, context);
        }
        return true;
    }

    std::unique_ptr<Gatherer> m_gatherer;
    filter::Matcher m_matcher;
    std::stop_source m_abandoned;
    filter::Scan m_scan; // gives every record, because a gatherer learns from the hidden ones too
};

Survey::Survey(Session& session, QWidget& view, GathererSource source)
    : QObject(&view)
    , m_session(session)
    , m_view(view)
    , m_source(std::move(source))
{
    m_rest.setSingleShot(true);
    view.installEventFilter(this);
    connect(&m_rest, &QTimer::timeout, this, &Survey::proceed);
    connect(&m_job, &QFutureWatcherBase::finished, this, &Survey::finishStep);
    connect(&session.documents(), &DocumentManager::replaced, this, &Survey::restart);
    connect(&session.filter(), &DisplayFilter::changed, this, &Survey::restart);
    connect(&session.labels(), &NodeLabels::givenChanged, this, &Survey::proceed);
    connect(&session.documents(), &DocumentManager::changed, this, &Survey::proceed);
}

Survey::~Survey()
{
    abandon();
}

void Survey::abandon()
{
    if (const std::shared_ptr<Pass> pass = std::exchange(m_pass, {}))
        pass->abandon();
}

void Survey::restart()
{
    abandon();
    m_isBehind = m_hasReported = false;
    m_rest.start(0ms);
    Q_EMIT restarted();
    setPaused(false);
}

void Survey::setPaused(bool paused)
{
    m_isPaused = paused;
    if (std::exchange(m_holdsStep, false))
        finishStep();
    proceed();
    Q_EMIT progressed();
}

std::optional<int> Survey::percent() const
{
    const Document* document = m_session.documents().current();
    if (!document || !m_hasReported)
        return std::nullopt;
    const trace::Snapshot& snapshot = document->snapshot();
    if (snapshot.empty() || !(m_isBehind || snapshot.state == trace::Snapshot::State::Loading))
        return std::nullopt;
    const trace::Row read = std::max(m_reached, snapshot.firstRow) - snapshot.firstRow;
    return int(100 * snapshot.progress * double(read) / double(snapshot.size()));
}

bool Survey::isComplete() const
{
    const Document* document = m_session.documents().current();
    return document && m_hasReported && !document->snapshot().isGrowing()
        && m_reached == document->snapshot().endRow;
}

bool Survey::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show)
        m_rest.start(0ms);
    return false;
}

void Survey::proceed()
{
    const Document* document = m_session.documents().current();
    if (!document || m_isBusy || m_isPaused || m_rest.isActive() || !m_view.isVisible())
        return;
    const trace::Snapshot& snapshot = document->snapshot();
    if (!m_pass) {
        std::unique_ptr<Gatherer> gatherer = m_source();
        if (!gatherer)
            return;
        m_pass = std::make_shared<Pass>(std::move(gatherer), m_session.filter().current(),
                                        m_session.decoding().decodeAs());
        m_reached = snapshot.firstRow;
    } else if (m_reached < snapshot.firstRow) {
        return restart(); // a ring has dropped rows unread, and the hole would pass for a quiet line
    } else if (m_reached == snapshot.endRow && m_typedNames == m_session.labels().unsaved()) {
        Q_EMIT progressed(); // the trace may have ended
        return;
    }
    m_isBusy = true;
    m_typedNames = m_session.labels().unsaved();
    m_job.setFuture(QtConcurrent::run([pass = m_pass, snapshot, from = m_reached, names = m_typedNames] {
        return pass->advance(snapshot, from, names);
    }));
}

void Survey::finishStep()
{
    m_holdsStep = m_isPaused;
    if (m_holdsStep)
        return;
    m_isBusy = false;
    const Step step = m_job.result();
    if (!m_pass || step.pass.lock() != m_pass)
        return proceed();
    m_reached = step.reached;
    m_isBehind = step.ranOutOfTime;
    m_hasReported = true;
    m_rest.start(m_isBehind ? 0ms : reportInterval);
    step.deliver();
    Q_EMIT progressed();
}

} // namespace arcscope::gui
