#include "device/acquisition/capture_loop.h"

#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/trace/event_kinds.h"
#include "device/acquisition/plug.h"
#include "device/acquisition/sources.h"
#include "device/usb22/discovery.h"

#include <QScopeGuard>

namespace arcscope::acquisition {

using Phase = Status::Phase;
using trace::Event;
using trace::Level;
using usb22::AdapterError;

namespace {

// Starting the adapter again may disturb the network, so one that keeps failing is given up.
constexpr int faultsTolerated = 3;
constexpr Duration faultsForgottenAfter = 10min;

// Just after a plug-in, udev may not have granted access yet.
constexpr Duration openPatience = 5s;

// A working adapter is looked at many times a second.
constexpr Duration longestInattention = 3s;

const char* keyword(AdapterError::Cause cause)
{
    constexpr const char* words[] = {"unplugged", "no-answer", "refused", "chip-reset"};
    return words[int(cause)];
}

} // namespace

CaptureLoop::CaptureLoop(AttachOptions options, std::shared_ptr<usb::UsbHost> host)
    : m_host(std::move(host))
    , m_clocks(options.outrunsTheClock() ? Clocks() : readSystemClocks)
    , m_options(std::move(options))
    , m_scheduler(*m_host)
{
    m_options.mode = m_options.chosenMode();
    m_status.mode = *m_options.mode;
    m_status.emulated = m_options.isEmulated();
}

void CaptureLoop::stop()
{
    m_stopAsked = true;
    m_host->wake();
}

void CaptureLoop::submit(Order order)
{
    m_orders.submit(std::move(order));
    m_host->wake();
}

void CaptureLoop::record(const Event& event)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_posted.push_back(event);
        m_hasPosted = true;
    }
    m_host->wake();
}

Status CaptureLoop::status() const
{
    const std::scoped_lock lock(m_mutex);
    return m_status;
}

Timestamp CaptureLoop::calendarTime() const
{
    return m_host->epoch() + m_slept.load() + m_present.load(std::memory_order_relaxed).time_since_epoch();
}

void CaptureLoop::run(trace::RecordSink& sink, const StopConditions& conditions)
{
    m_conditions = conditions;
    const auto addNote = [this](const QString& text) {
        change([&](Status& status) { status.notes.append(text); });
    };
    const auto setActivity = [this](const QString& text, std::optional<int> percent) {
        change([&](Status& status) {
            status.activity = text;
            status.percent = percent;
        });
    };
    m_journal.emplace(*m_host, sink, conditions.packets, CaptureJournal::Handlers{addNote, setActivity});

    // Every way out passes through here. The first thing to go wrong is the one reported.
    std::exception_ptr failure;
    for (const auto step : {&CaptureLoop::captureUntilStopped, &CaptureLoop::detach, &CaptureLoop::finish}) {
        try {
            (this->*step)();
        } catch (...) {
            failure = failure ? failure : std::current_exception();
        }
    }
    if (const std::exception_ptr first = failure ? failure : m_journal->failure())
        std::rethrow_exception(first);
}

void CaptureLoop::captureUntilStopped()
{
    while (!attend()) {
        try {
            const scheduler::Job attaching(m_scheduler, scheduler::Priority::Watching, attach());
            while (!attend()) {
                const Instant end = m_end;
                m_scheduler.runUntil([&] { return attend() || m_end != end; }, end);
            }
        } catch (const AdapterError& error) {
            recoverFrom(error);
        }
    }
}

// Does the chores between the jobs' turns, and gives whether it is time to stop.
bool CaptureLoop::attend()
{
    const Instant now = m_host->now();
    watchTime(now);
    if (m_hasPosted.load(std::memory_order_relaxed)) {
        std::unique_lock lock(m_mutex);
        m_hasPosted = false;
        const std::vector<Event> events = std::exchange(m_posted, {});
        lock.unlock();
        for (const Event& event : events)
            m_journal->event(now, event);
    }
    if (m_working) {
        if (m_attachment->driver().isUnplugged())
            throw AdapterError(AdapterError::Cause::Unplugged);
        if (m_attachment->editor().hasReset())
            throw AdapterError(AdapterError::Cause::ChipReset);
        m_orders.dispatch(m_scheduler, *m_attachment);
        const controller::Ring& ring = m_attachment->context().ring;
        const Mode offRing = m_options.mode == Mode::Passive ? Mode::Passive : Mode::Monitor;
        const Mode mode = ring.transmitter ? Mode::Join : offRing;
        if (std::tuple(ring.member, mode, ring.id, ring.line.rate)
            != std::tuple(m_status.onRing, m_status.mode, m_status.id, m_status.rate)) {
            change([&](Status& status) {
                status.onRing = ring.member;
                status.mode = mode;
                status.id = ring.id;
                status.rate = ring.line.rate;
            });
            if (!ring.transmitter)
                m_attachment->noteDeafSpells();
        }
    }
    return m_stopAsked || now >= m_end || m_journal->isFull() || m_journal->failure();
}

void CaptureLoop::watchTime(Instant now)
{
    const auto admitGap = [&](const char* cause, Duration span) {
        m_journal->event(now,
                         Event(Level::Warning, trace::kind::possibleLoss)
                             .set("cause", cause)
                             .set("span_us", controller::wholeMicroseconds(span)));
    };
    const Duration away = now - m_present.load(std::memory_order_relaxed);
    m_present.store(now, std::memory_order_relaxed);
    if (m_working && away > longestInattention && !m_status.emulated)
        admitGap("held-up", away);

    const ClockWatch::Change change = m_clocks.look();
    if (change.slept > 0s) {
        m_slept = m_slept.load() + change.slept;
        m_journal->addSleep(change.slept);
        if (m_end != never) {
            m_end = std::max(m_end - change.slept, now);
            m_journal->endAt(m_end);
        }
        if (m_journal->isOpen())
            admitGap("sleep", change.slept + away);
    }
    // The trace does not follow a step, so that every interval in it stays true.
    if (change.step != 0s) {
        m_journal->event(now,
                         Event(Level::Notice, trace::kind::clockStep)
                             .set("step_us", change.step / 1us)
                             .set("offset_us", m_clocks.totalStep() / 1us));
    }
}

Task<> CaptureLoop::attach()
{
    usb::DeviceInfo device;
    const bool replugged = m_fault == AdapterError::Cause::Unplugged;
    if (replugged)
        device = co_await awaitReplug(m_scheduler, m_port, portOf(m_options).isEmpty());
    else
        device = usb22::findAdapter(*m_host, m_port.isEmpty() ? portOf(m_options) : m_port);
    m_port = device.port;
    change([](Status& status) { status.phase = Phase::Attaching; });

    const bool justPlugged = replugged || !usb22::isRunning(device);
    co_await open(device, justPlugged);
    const std::function<void()> waiting = [this] { begin(); };
    co_await m_attachment->look(waiting);
    co_await m_attachment->start();

    if (m_journal->isOpen()) {
        Event event(Level::Notice, trace::kind::attached);
        describeAttachment(event);
        m_journal->event(m_host->now(), event);
    }
    m_working = true;
    begin();
    m_attachment->beginWork();
    const controller::Ring& ring = m_attachment->context().ring;
    change([&](Status& status) {
        status.phase = Phase::Capturing;
        status.activity.clear();
        status.percent.reset();
        status.rate = ring.line.rate;
        status.id = ring.id;
    });
}

Task<> CaptureLoop::open(usb::DeviceInfo device, bool justPlugged)
{
    for (Instant deadline = m_host->now() + (justPlugged ? openPatience : 0s);;) {
        const bool needsFirmware = !usb22::isRunning(device);
        try {
            device = co_await awaitRunning(m_scheduler, *m_journal, device);
            if (needsFirmware)
                deadline = m_host->now() + openPatience;
            m_attachment.emplace(m_scheduler, *m_journal, device, m_options);
            co_return;
        } catch (const Error&) {
            const bool neverLoaded = !usb22::isRunning(device) && !m_fault;
            if (m_fault && !usb22::adapterAt(*m_host, m_port))
                throw AdapterError(AdapterError::Cause::Unplugged);
            if (neverLoaded || m_host->now() >= deadline)
                throw;
        }
        co_await m_scheduler.sleep(250ms);
    }
}

// The adapter is observing: the capture begins, or goes on after a gap.
void CaptureLoop::begin()
{
    if (!m_journal->isOpen()) {
        Event event(Level::Info, trace::kind::captureStarted);
        event.set("format", trace::formatVersion).set("program", QString("Arcscope ") + version());
        event.set("device", m_options.isEmulated() ? m_options.device : "usb:" + m_port);
        event.set("emulated", m_options.isEmulated());
        describeAttachment(event);
        if (m_conditions.duration)
            m_end = m_host->now() + *m_conditions.duration;
        m_journal->endAt(m_end);
        m_journal->open(event);
    } else if (m_fault) {
        m_journal->event(m_host->now(),
                         Event(Level::Warning, trace::kind::possibleLoss)
                             .set("cause", keyword(*m_fault))
                             .set("span_us", controller::wholeMicroseconds(m_host->now() - m_faultAt)));
        change([](Status& status) { status.inGap = false; });
    }
    m_fault.reset();
}

void CaptureLoop::describeAttachment(Event& event)
{
    const controller::Ring& ring = m_attachment->context().ring;
    const std::optional<Survey>& survey = m_attachment->survey();
    event.set("mode", keyword(*m_options.mode));
    if (survey || m_attachment->afterInit())
        event.set("rate", bitsPerSecond(ring.line.rate)).set("id", ring.id.value());
    event.set("timeouts", int(ring.line.timeouts)).set("signalling", keyword(ring.line.signalling));
    if (survey)
        event.set("chip", survey->chip.name);
}

void CaptureLoop::recoverFrom(const AdapterError& error)
{
    const bool unplugged = error.cause() == AdapterError::Cause::Unplugged;
    const bool askedFor = m_attachment && m_attachment->editor().hasReset();
    const Instant now = m_host->now();
    if (m_journal->isOpen() && !m_fault)
        m_journal->event(now,
                         Event(Level::Error, trace::kind::adapterLost).set("cause", keyword(error.cause())));
    if (now > m_faultAt + faultsForgottenAfter)
        m_recentFaults = 0;
    // A silent adapter or a reset chip is noticed late.
    if (!m_fault)
        m_faultAt = unplugged || askedFor ? now : std::max(now - 4s, Instant());
    m_fault = error.cause();

    // Having left the ring for the network's sake, it stays off.
    if (m_working && m_options.mode == Mode::Join && !m_attachment->context().ring.transmitter)
        m_options.mode = Mode::Passive;
    m_orders.failRunning(error);
    try {
        detach();
    } catch (const AdapterError&) { // more of the fault that is being dealt with
    }
    if (m_fault != AdapterError::Cause::Unplugged && !askedFor
        && (!m_journal->isOpen() || ++m_recentFaults > faultsTolerated))
        throw error;

    change([&](Status& status) {
        status.phase = Phase::WaitingForAdapter;
        if (m_journal->isOpen() && !std::exchange(status.inGap, true))
            ++status.gaps;
        status.onRing = false;
        status.percent.reset();
        status.activity =
            unplugged ? Tr::tr("The adapter is unplugged. Waiting for it to return") : error.message();
    });
}

void CaptureLoop::detach()
{
    m_orders.failRunning(Error(Error::Kind::Device, Tr::tr("The capture has ended.")));
    m_working = false;
    if (!m_attachment)
        return;
    m_attachment->endWork();
    const auto close = qScopeGuard([this] {
        m_attachment->abandon();
        m_attachment.reset();
    });
    // What the chip hears once it is off the ring may have holes, so a joined capture ends before that.
    const auto endCapture = [this] {
        if (m_fault) // the gap in the trace covers the holes
            return;
        m_end = std::min(m_end, m_host->now());
        m_journal->endAt(m_end);
    };
    try {
        m_scheduler.run(m_attachment->leave(endCapture));
    } catch (const AdapterError& error) {
        if (error.cause() != AdapterError::Cause::Unplugged) // without power it is off the ring
            throw;
        if (m_fault)
            m_fault = error.cause();
    }
}

void CaptureLoop::finish()
{
    m_orders.close(Error(Error::Kind::Device, Tr::tr("The capture has ended.")));
    if (m_journal->isOpen()) {
        attend();
        begin(); // closes a gap that is still open
        m_journal->event(
            std::min(m_host->now(), m_end),
            Event(Level::Info, trace::kind::captureStopped).set("packets", qint64(m_journal->packets())));
    }
    change([](Status& status) {
        status.phase = Phase::Finished;
        status.onRing = false;
        status.activity.clear();
        status.percent.reset();
    });
}

void CaptureLoop::change(const std::function<void(Status&)>& edit)
{
    Status status = m_status; // only this thread writes it
    edit(status);
    if (status == m_status)
        return;
    {
        const std::scoped_lock lock(m_mutex);
        m_status = status;
    }
    if (m_statusHandler)
        m_statusHandler(status);
}

} // namespace arcscope::acquisition
