#include "app/gui/line/line_browser.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "core/statistics/line_table.h"

namespace arcscope::gui {

using line::Interval;
using line::SeenFrame;

namespace {

constexpr int fewestCellsShown = 12;
constexpr Duration followedAtFirst = 1min;

Duration scaledBy(Duration length, double factor)
{
    constexpr double limit = 4e18; // what a Duration holds, with room to spare
    return Duration(std::llround(std::clamp(double(length.count()) * factor, -limit, limit)));
}

} // namespace

class LineBrowser::Summer : public Consumer {
public:
    explicit Summer(LineBrowser* owner)
        : m_owner(owner)
        , m_period(owner->m_session.period().current())
    {
    }

    Needs needs() const override { return {}; }
    void prepare() override { m_names = m_owner->m_session.labels().names(); }

    void add(const FollowedRecord& followed) override
    {
        const std::optional<trace::Event> event = eventIn(followed.record);
        m_history.add(followed.record, event ? &*event : nullptr);
        if (event && m_period.contains(followed.record.orderedTime()))
            m_counts.add(*event);
    }
    void addRestated(const decode::Decoded& event) override { m_history.add(event.record, event.event); }

    Delivery report() override
    {
        m_history.settle();
        return [owner = m_owner, history = std::make_shared<line::LineHistory>(m_history),
                table = std::make_shared<statistics::Table>(m_counts.table(m_names))] {
            owner->takeSums(history, table);
        };
    }

private:
    LineBrowser* m_owner;
    measure::Period m_period;
    trace::NodeNames m_names;
    line::LineHistory m_history;
    statistics::LineTable m_counts;
};

LineBrowser::LineBrowser(Session& session, QObject* parent)
    : QObject(parent)
    , m_session(session)
    , m_subscription(
          session.follower(), [this] { return std::make_unique<Summer>(this); }, 200ms)
{
    setShown(false);
    forgetTrace();
    connect(&session.documents(), &DocumentManager::replaced, this, &LineBrowser::forgetTrace);
    connect(&session.labels(), &NodeLabels::namesChanged, &m_subscription, &Subscription::requestReport);
    connect(&session.period(), &PeriodSelection::changed, this, [this] {
        m_subscription.restart();
        m_mode = m_session.period().isWhole() && isLive() ? Mode::Following : Mode::Whole;
        fitWindow();
    });
}

void LineBrowser::forgetTrace()
{
    m_reading.cancel();
    m_search.cancel();
    m_mode = Mode::Following;
    m_followed = followedAtFirst;
    m_selected.reset();
    m_excerpt = std::make_shared<line::Excerpt>();
    takeSums(std::make_shared<line::LineHistory>(), std::make_shared<statistics::Table>());
    Q_EMIT selectionChanged();
}

void LineBrowser::setShown(bool shown)
{
    m_isShown = shown;
    m_subscription.setReading(shown);
    m_subscription.setReporting(shown);
    if (shown)
        fitWindow();
}

void LineBrowser::setColumns(int columns)
{
    if (std::exchange(m_columns, columns) != columns)
        readExcerpt();
}

bool LineBrowser::isUpToDate() const
{
    return m_subscription.isUpToDate() && !m_reading.isRunning() && !m_search.isRunning();
}

bool LineBrowser::isLive() const
{
    const Document* document = m_session.documents().current();
    return document && document->snapshot().state == trace::Snapshot::State::Following;
}

arcnet::DataRate LineBrowser::rate() const
{
    return m_history->settings().rate.value_or(
        m_session.overview().timeline().meter().rate().value_or(arcnet::DataRate::Kbit2500));
}

void LineBrowser::takeSums(std::shared_ptr<const line::LineHistory> history, SharedTable table)
{
    m_history = std::move(history);
    m_table = std::move(table);
    Q_EMIT summed();
    fitWindow();
}

void LineBrowser::fitWindow()
{
    const Document* document = m_session.documents().current();
    const measure::Period period = document && !document->snapshot().empty()
        ? m_session.period().current().intersected(
            {document->snapshot().earliest, document->snapshot().latest})
        : measure::Period{{}, {}};
    const Duration shortest = fewestCellsShown * bitTime(rate());
    m_whole = {period.from, std::max(period.to, laterBy(period.from, shortest))};

    if (m_mode == Mode::Whole || (m_mode == Mode::Following && !isLive()))
        m_window = m_whole;
    else if (m_mode == Mode::Following)
        m_window = {laterBy(m_whole.to, -m_followed), m_whole.to};
    const Duration length = std::min(std::max(m_window.length(), shortest), m_whole.length());
    m_window.from = std::max(std::min(m_window.from, laterBy(m_whole.to, -length)), m_whole.from);
    m_window.to = laterBy(m_window.from, length);
    readExcerpt();
    Q_EMIT changed();
}

// One reading at a time, of a little more than is shown, so that a drag meets no blank edge.
void LineBrowser::readExcerpt()
{
    const Document* document = m_session.documents().current();
    m_isOutdated = true;
    if (!document || !m_isShown || m_reading.isRunning() || m_history->activity().columns() == 0)
        return;
    m_isOutdated = false;
    m_readingIsLate.setRemainingTime(150ms);
    const Duration margin = m_window.length() / 8;
    m_reading = m_session.jobs().start(
        this,
        [sources = line::LineSources{document->snapshot(), m_history, document->spool()},
         time = Interval{laterBy(m_window.from, -margin), laterBy(m_window.to, margin)},
         columns = m_columns + m_columns / 4](JobContext& job) {
            return std::make_shared<line::Excerpt>(
                line::readExcerpt(sources, time, columns, job.stopToken()));
        },
        [this](std::shared_ptr<line::Excerpt> excerpt) {
            m_excerpt = std::move(excerpt);
            if (m_isOutdated)
                readExcerpt();
            Q_EMIT changed();
        });
}

void LineBrowser::show(Interval window)
{
    if (m_readingIsLate.hasExpired())
        m_reading.cancel();
    m_mode = window.length() >= m_whole.length() && !isLive() ? Mode::Whole : Mode::Fixed;
    m_window = window;
    fitWindow();
}

void LineBrowser::showWhole()
{
    m_mode = Mode::Whole;
    fitWindow();
}

void LineBrowser::zoomAround(Timestamp time, double factor)
{
    const auto length = double(std::max(m_window.length(), 1ns).count());
    factor = std::max(factor, double((fewestCellsShown * bitTime(rate())).count()) / length);
    const Timestamp from = laterBy(time, -scaledBy(timeBetween(m_window.from, time), factor));
    show({from, laterBy(from, scaledBy(m_window.length(), factor))});
}

void LineBrowser::zoom(double factor)
{
    zoomAround(isSelectedInSight() ? std::max(m_selected->start, m_window.from)
                   : isFollowing() ? m_window.to
                                   : laterBy(m_window.from, m_window.length() / 2),
               factor);
}

void LineBrowser::moveTo(Timestamp middle)
{
    const Timestamp from = laterBy(middle, -m_window.length() / 2);
    show({from, laterBy(from, m_window.length())});
}

void LineBrowser::pan(double windows)
{
    moveTo(laterBy(m_window.from, scaledBy(m_window.length(), 0.5 + windows)));
}

void LineBrowser::setFollowing(bool following)
{
    m_mode = following ? Mode::Following : Mode::Fixed;
    m_followed = m_window.length() < m_whole.length() / 2 ? m_window.length() : followedAtFirst;
    fitWindow();
}

void LineBrowser::select(const std::optional<SeenFrame>& frame)
{
    m_selected = frame;
    if (frame) {
        m_mode = isLive() ? Mode::Fixed : m_mode;
        m_session.navigation().setFocusTime(frame->start);
    }
    Q_EMIT selectionChanged();
    Q_EMIT changed();
}

void LineBrowser::selectNeighbour(bool next)
{
    const std::vector<SeenFrame>& frames = m_excerpt->frames;
    const Timestamp from = isSelectedInSight() ? m_selected->start : next ? m_window.from : m_window.to;
    const auto bound = next ? std::ranges::upper_bound(frames, from, {}, &SeenFrame::start)
                            : std::ranges::lower_bound(frames, from, {}, &SeenFrame::start);
    if (bound == (next ? frames.end() : frames.begin()))
        return;
    const SeenFrame frame = next ? *bound : *std::prev(bound);
    if (frame.start < m_window.from || frame.end() > m_window.to)
        moveTo(laterBy(frame.start, std::min(frame.length, m_window.length()) / 2));
    select(frame);
}

void LineBrowser::findUnusual(bool next)
{
    const Document* document = m_session.documents().current();
    if (!document)
        return;
    const Interval time = next
        ? Interval{isSelectedInSight() ? laterBy(m_selected->start, bitTime(rate())) : m_window.from,
                   m_whole.to}
        : Interval{m_whole.from,
                   isSelectedInSight() ? laterBy(m_selected->start, -bitTime(rate())) : m_window.to};
    m_search.cancel();
    m_search = m_session.jobs().start(
        this,
        [snapshot = document->snapshot(), time, next, rate = rate()](JobContext& job) {
            return findUnusualFrame(snapshot, time, next ? line::Which::First : line::Which::Last, rate,
                                    job.stopToken());
        },
        [this, next](const std::optional<SeenFrame>& frame) {
            if (frame)
                goTo(placeOf(*frame, rate()));
            else
                Q_EMIT foundNothing(next);
        });
}

void LineBrowser::reveal(Timestamp time)
{
    const Document* document = m_session.documents().current();
    if (!document)
        return;
    m_search.cancel();
    m_search = m_session.jobs().start(
        this,
        [snapshot = document->snapshot(), time, rate = rate()] {
            return line::findPlaceOf(snapshot, time, rate);
        },
        [this](const line::Place& place) { goTo(place); });
}

void LineBrowser::goTo(const line::Place& place)
{
    show(place.time);
    select(place.frame);
}

bool LineBrowser::isSelectedInSight() const
{
    return m_selected && m_selected->end() >= m_window.from && m_selected->start <= m_window.to;
}

} // namespace arcscope::gui
