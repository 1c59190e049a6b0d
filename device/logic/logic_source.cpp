#include "device/logic/logic_source.h"

#include "core/base/tr.h"

#include <QScopeGuard>

namespace arcscope::logic {

namespace event = trace::event;

LogicSource::LogicSource(const source::SourceOptions& options, QString title,
                         std::unique_ptr<SampleFeed> feed)
    : m_device(options.device)
    , m_title(std::move(title))
    , m_choice{options.channel, options.rate}
    , m_feed(std::move(feed))
{
}

source::Status LogicSource::initialStatus() const
{
    return {.capabilities = line::tapCapabilities,
            .title = m_title,
            .emulated = m_feed->info().emulated,
            .rate = m_choice.rate};
}

void LogicSource::run(source::CaptureContext& capture)
{
    m_capture = &capture;
    const auto releaseDevice = qScopeGuard([this] { m_feed->close(); });
    const auto takeDelivery = [this](const auto& delivery) { return this->take(delivery); };
    try {
        while (!capture.attend() && std::visit(takeDelivery, m_feed->next(capture.journal()))) { }
    } catch (const Error&) {
        endRun();
        throw;
    }
    endRun();
}

bool LogicSource::take(SampleFeed::Nothing)
{
    if (m_origin) { // a pipe that has gone idle brings no sample to show that the duration is over
        return pace() == Pace::RealTime || end() == never
            || m_feed->now() - m_lastSampleTime < std::max<Duration>(end() - sampledUntil(), 2s);
    }
    if (m_capture->hasBegun())
        return advanceTo(m_feed->now() + m_lead);
    return m_feed->now().time_since_epoch() < m_capture->conditions().duration.value_or(Duration::max())
        || pace() == Pace::RealTime;
}

bool LogicSource::take(SampleFeed::Samples samples)
{
    if (!m_origin) {
        if (m_capture->hasBegun() && !advanceTo(samples.origin + m_lead))
            return false;
        beginRun(std::max(m_now, samples.origin + m_lead));
    }
    m_lastSampleTime = m_feed->now();

    const double room =
        end() == never ? HUGE_VAL : std::round(toSeconds(end() - *m_origin) * m_feed->info().ticksPerSecond);
    const bool isLast = double(samples.stretch->end()) >= room;
    m_window.show(*samples.stretch, 0, isLast ? line::Tick(room) : samples.stretch->end());
    m_recorder->add(m_window);
    if (m_recorder->settings())
        advanceTo(Instant(m_recorder->now()));
    else
        watchSearch();
    return !isLast;
}

bool LogicSource::take(const SampleFeed::Outage& outage)
{
    if (!m_recorder)
        throw Error(outage.reason);
    if (m_origin) {
        endRun();
        m_lead = std::max(m_lead, m_now - m_lastSampleTime);
        if (m_capture->attend()) // whatever stops us may have stopped the analyzer's program first
            return false;
    }
    m_capture->beginGap(outage.cause, m_now);
    m_capture->showWaiting(Tr::tr("%1 Waiting for it to return").arg(outage.reason.text()));
    return take(SampleFeed::Nothing());
}

void LogicSource::beginRun(Instant origin)
{
    m_now = origin;
    if (m_recorder) {
        stateSettings();
    } else {
        const auto found = [this](const event::Settings& /*settings*/, Duration time) {
            if (advanceTo(Instant(time)))
                stateSettings();
        };
        const auto note = [this](const char* code, const std::function<QString()>& words, Duration time) {
            advanceTo(Instant(time));
            m_capture->journal().note(code, words);
        };
        m_recorder.emplace(m_feed->info(), m_choice, static_cast<RecordSink&>(*this),
                           line::LineRecorder::Handlers{found, note});
    }
    m_origin = origin;
    m_search = SearchWatch(origin);
    m_lineState.reset();
    m_recorder->resumeAt(origin.time_since_epoch());
}

void LogicSource::endRun()
{
    if (!m_origin)
        return;
    m_recorder->finish();
    if (!m_recorder->settings() && !m_lineState)
        enterUnreadState(m_search.bestGuess());
    advanceTo(sampledUntil());
    m_origin.reset();
}

// This also begins the capture, or ends a gap.
void LogicSource::stateSettings()
{
    const event::Settings settings = m_recorder->settings().value_or(
        event::Settings{.rate = m_choice.rate, .capabilities = line::tapCapabilities});
    if (m_capture->hasBegun())
        m_capture->journal().event(m_now, event::Attached{settings});
    else
        m_capture->begin({.device = m_device, .emulated = m_feed->info().emulated, .settings = settings});
    m_capture->endGap();
    m_capture->changeStatus([&](source::Status& status) { status.rate = settings.rate; });
    m_capture->showCapturing();
}

void LogicSource::watchSearch()
{
    m_search.add(sampledUntil(), m_window.gaveEdges());
    if (const std::optional<event::LineState> state = m_search.state(); state && state != m_lineState)
        enterUnreadState(*state);
    if (m_capture->hasBegun())
        advanceTo(m_search.settled());
}

void LogicSource::enterUnreadState(event::LineState state)
{
    if (!m_capture->hasBegun())
        stateSettings();
    addEvent(Timestamp(m_now.time_since_epoch()), event::Line{state});

    const line::LineSearch& search = m_recorder->decoder().search();
    m_capture->journal().note(search.sawActivity() ? "no-arcnet" : "no-signal", [&] {
        const QString finding = search.sawActivity()
            ? Tr::tr("No ARCNET has been found in the recording so far.")
            : Tr::tr("There is no signal in the recording so far.");
        return QStringList{finding, search.describeContent(), search.advice()}.join(' ').trimmed();
    });
}

void LogicSource::addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                            arcnet::Outcome outcome)
{
    if (!advanceTo(Instant(time.time_since_epoch())))
        return;
    m_capture->journal().packet(m_now, source, destination, data, outcome);
    if (++m_packets == m_capture->conditions().packets) // the rest of the stretch is not part of the capture
        m_capture->endNow();
}

void LogicSource::addEvent(Timestamp time, const trace::Event& event)
{
    if (!advanceTo(Instant(time.time_since_epoch())))
        return;
    // When ARCNET is found after a silence, the recorder tells of that silence too.
    if (const auto* line = event.as<event::Line>();
        line && std::exchange(m_lineState, line->state) == line->state)
        return;
    m_capture->journal().event(m_now, event);
}

// Gives whether that time is part of the capture. The last sample may end a little after the duration.
bool LogicSource::advanceTo(Instant time)
{
    const Instant last = end();
    m_now = std::max(m_now, std::min(time, last));
    return time - m_feed->info().timeOf(1) <= last;
}

// The capture begins with its first sample, though the trace may be held back while the line is searched.
Instant LogicSource::end() const
{
    const std::optional<Duration> duration = m_capture->conditions().duration;
    return duration && !m_capture->hasBegun() ? m_now + *duration : m_capture->end();
}

} // namespace arcscope::logic
