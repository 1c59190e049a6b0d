#include "device/source/acquisition.h"

#include "core/base/version.h"
#include "core/trace/event.h"

namespace arcscope::source {

namespace event = trace::event;

Acquisition::Acquisition(std::unique_ptr<Source> source)
    : m_source(std::move(source))
    , m_clock(m_source->clock())
    , m_clocks(m_source->pace() == Source::Pace::RealTime ? readSystemClocks : Clocks())
    , m_status(m_source->initialStatus())
{
}

void Acquisition::stop()
{
    m_stopAsked = true;
    m_clock.wake();
}

void Acquisition::record(const trace::Event& posted)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_posted.push_back(posted);
        m_hasPosted = true;
    }
    m_clock.wake();
}

Status Acquisition::status() const
{
    const std::scoped_lock lock(m_mutex);
    return m_status;
}

Timestamp Acquisition::now() const
{
    return m_clock.epoch() + m_slept.load() + m_present.load(std::memory_order_relaxed).time_since_epoch();
}

void Acquisition::run(trace::RecordSink& sink, const StopConditions& conditions)
{
    m_conditions = conditions;
    const auto addNote = [this](const QString& text) {
        changeStatus([&](Status& status) { status.notes.append(text); });
    };
    const auto setActivity = [this](const QString& text, std::optional<int> percent) {
        changeStatus([&](Status& status) {
            status.activity = text;
            status.percent = percent;
        });
    };
    m_journal.emplace(m_clock, sink, conditions.packets, CaptureJournal::Handlers{addNote, setActivity});

    std::exception_ptr sourceFailure;
    try {
        m_source->run(*this);
    } catch (...) {
        sourceFailure = std::current_exception();
    }
    finish();
    for (const std::exception_ptr& failure : {sourceFailure, m_journal->failure(), m_handlerFailure}) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

bool Acquisition::attend()
{
    const Instant now = m_clock.now();
    m_lastInterval = now - m_present.load(std::memory_order_relaxed);
    m_present.store(now, std::memory_order_relaxed);
    watchClocks(now);
    if (m_hasPosted.load(std::memory_order_relaxed)) {
        std::unique_lock lock(m_mutex);
        m_hasPosted = false;
        const std::vector<trace::Event> events = std::exchange(m_posted, {});
        lock.unlock();
        for (const trace::Event& posted : events)
            m_journal->event(now, posted);
    }
    return m_stopAsked || now >= m_end || m_journal->isFull() || m_journal->failure() || m_handlerFailure;
}

void Acquisition::watchClocks(Instant now)
{
    const ClockWatch::Change change = m_clocks.look();
    if (change.slept > 0s) {
        m_slept = m_slept.load() + change.slept;
        m_journal->addSleep(change.slept);
        if (m_end != never) {
            m_end = std::max(m_end - change.slept, now);
            m_journal->endAt(m_end);
        }
        if (hasBegun())
            possibleLoss("sleep", change.slept + m_lastInterval);
    }
    // The trace does not follow a step, so that every interval in it stays true.
    if (change.step != 0s) {
        m_journal->event(now,
                         event::ClockStep{controller::inMicroseconds(change.step),
                                          controller::inMicroseconds(m_clocks.totalStep())});
    }
}

void Acquisition::endNow()
{
    m_end = std::min(m_end, m_clock.now());
    m_journal->endAt(m_end);
}

Instant Acquisition::instantOf(Timestamp pcTime) const
{
    return Instant(pcTime - m_clock.epoch() - m_slept.load() - m_clocks.totalStep());
}

void Acquisition::begin(event::CaptureStarted started)
{
    started.format = trace::formatVersion;
    started.program = QString("Arcscope ") + version();
    if (m_conditions.duration)
        m_end = m_clock.now() + *m_conditions.duration;
    m_journal->endAt(m_end);
    m_journal->open(started);
}

void Acquisition::beginGap(const char* cause, Instant since)
{
    if (m_gap) {
        m_gap->cause = cause;
    } else if (hasBegun()) {
        m_journal->event(m_clock.now(), event::AdapterLost{cause});
        m_gap = Gap{cause, since};
    }
}

void Acquisition::endGap()
{
    if (const std::optional<Gap> gap = std::exchange(m_gap, std::nullopt)) {
        possibleLoss(gap->cause, m_clock.now() - gap->since);
        changeStatus([](Status& status) { status.inGap = false; });
    }
}

void Acquisition::possibleLoss(const char* cause, Duration span)
{
    m_journal->event(m_clock.now(),
                     event::PossibleLoss{.cause = cause, .span = controller::inMicroseconds(span)});
}

void Acquisition::showCapturing()
{
    changeStatus([](Status& status) {
        status.phase = Status::Phase::Capturing;
        status.activity.clear();
        status.percent.reset();
    });
}

void Acquisition::showWaiting(const QString& reason)
{
    changeStatus([&](Status& status) {
        status.phase = Status::Phase::WaitingForAdapter;
        if (m_gap && !std::exchange(status.inGap, true))
            ++status.gaps;
        status.onRing = false;
        status.percent.reset();
        status.activity = reason;
    });
}

void Acquisition::finish()
{
    if (hasBegun()) {
        attend();
        endGap();
        m_journal->event(std::min(m_clock.now(), m_end), event::CaptureStopped{qint64(m_journal->packets())});
    }
    changeStatus([](Status& status) {
        status.phase = Status::Phase::Finished;
        status.onRing = false;
        status.activity.clear();
        status.percent.reset();
    });
}

void Acquisition::changeStatus(const std::function<void(Status&)>& edit)
{
    Status status = m_status;
    edit(status);
    if (status == m_status)
        return;
    {
        const std::scoped_lock lock(m_mutex);
        m_status = status;
    }
    try {
        if (m_statusHandler && !m_handlerFailure)
            m_statusHandler(status);
    } catch (...) { // the source may be in the middle of leaving the ring
        m_handlerFailure = std::current_exception();
    }
}

} // namespace arcscope::source
