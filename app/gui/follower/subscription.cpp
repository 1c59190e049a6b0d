#include "app/gui/follower/subscription.h"

#include "app/gui/follower/trace_follower.h"

namespace arcscope::gui {

namespace {

constexpr trace::Row muchToRead = 100'000;

} // namespace

Subscription::Subscription(TraceFollower& follower, ConsumerFactory factory,
                           std::chrono::milliseconds reportInterval, QObject* parent)
    : QObject(parent)
    , m_follower(follower)
    , m_factory(std::move(factory))
    , m_reportInterval(reportInterval)
{
    m_follower.add(this);
}

Subscription::~Subscription()
{
    m_state.dropping.request_stop();
}

void Subscription::restart()
{
    m_state.dropping.request_stop();
    m_state = State();
    m_follower.schedule();
    Q_EMIT restarted();
}

void Subscription::begin()
{
    m_state.hasBegun = true;
    m_state.target = {m_factory(), m_state.dropping.get_token()};
    if (m_state.target.consumer)
        m_state.needs = m_state.target.consumer->needs();
}

void Subscription::requestReport()
{
    m_state.owesReport = true;
    m_state.nextReport = {};
    m_follower.schedule();
}

void Subscription::setReading(bool on)
{
    m_isReading = on;
    m_follower.schedule();
}

void Subscription::setReporting(bool on)
{
    m_isReporting = on;
    m_follower.schedule();
}

bool Subscription::isUpToDate() const
{
    const std::optional<trace::Snapshot>& snapshot = m_follower.snapshot();
    if (!snapshot || (m_state.hasBegun && !m_state.target.consumer))
        return true;
    return m_state.readToEndOf == extentOf(*snapshot) && !m_state.owesReport && !m_state.isBusy;
}

std::optional<int> Subscription::percentRead() const
{
    const std::optional<trace::Snapshot>& snapshot = m_follower.snapshot();
    if (!snapshot || snapshot->empty() || isUpToDate())
        return std::nullopt;
    const trace::Row read = std::max(reportedRow(), snapshot->firstRow) - snapshot->firstRow;
    const bool isLoading = snapshot->state == trace::Snapshot::State::Loading;
    if (!isLoading && read + muchToRead > snapshot->size())
        return std::nullopt;
    return int(100 * (isLoading ? snapshot->progress : 1) * double(read) / double(snapshot->size() + 1));
}

bool Subscription::hasWork(const trace::Snapshot& snapshot) const
{
    const bool isReportDue =
        m_isReporting && m_state.owesReport && (m_state.nextReport.hasExpired() || !snapshot.isGrowing());
    return m_state.readToEndOf != extentOf(snapshot) || isReportDue;
}

// One that must stay behind the end of a growing trace, or that needs no decoding, would hold up the other.
bool Subscription::canShareStepWith(const Subscription& other) const
{
    const auto kind = [](const State& state) {
        return std::tuple(state.position, state.needs.decoding,
                          state.needs.fields.contains(decode::Field::ApduReply));
    };
    return kind(m_state) == kind(other.m_state);
}

} // namespace arcscope::gui
