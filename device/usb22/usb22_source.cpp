#include "device/usb22/usb22_source.h"

#include "core/base/tr.h"
#include "core/trace/event.h"
#include "device/usb22/discovery.h"
#include "device/usb22/identity.h"
#include "device/usb22/options.h"
#include "device/usb22/plug.h"
#include "device/usb22/self_test.h"

#include <QScopeGuard>

namespace arcscope::usb22 {

using source::Status;
namespace event = trace::event;

namespace {

// Starting the adapter again may disturb the network, so one that keeps failing is given up.
constexpr int faultsTolerated = 3;
constexpr Duration faultsForgottenAfter = 10min;

// Just after a plug-in, udev may not have granted access yet.
constexpr Duration openTimeout = 5s;

// A working adapter is looked at many times a second.
constexpr Duration maxAttendInterval = 3s;

Error captureEnded()
{
    return {Error::Kind::Device, Tr::tr("The capture has ended.")};
}

} // namespace

Usb22Source::Usb22Source(SourceOptions options, std::shared_ptr<usb::UsbHost> host)
    : m_host(std::move(host))
    , m_options(std::move(options))
    , m_pace(m_options.outrunsTheClock() ? Pace::Independent : Pace::RealTime)
    , m_scheduler(*m_host)
{
    m_options.mode = chosenMode(m_options);
}

Status Usb22Source::initialStatus() const
{
    return {.capabilities = controller::chipCapabilities(m_options.mode == Mode::Join),
            .mode = m_options.mode,
            .emulated = m_options.isEmulated()};
}

void Usb22Source::submit(commands::Command command)
{
    m_commands.submit(std::move(command));
    m_host->wake();
}

source::SelfTestReport Usb22Source::selfTest(const std::stop_token& stop,
                                             const std::function<void(const QString&)>& progress)
{
    return runSelfTest(m_options, m_host, stop, progress);
}

void Usb22Source::run(source::CaptureContext& capture)
{
    m_capture = &capture;

    // Every way out passes through here. The first thing to go wrong is the one reported.
    std::exception_ptr failure;
    for (const auto step :
         {&Usb22Source::captureUntilStopped, &Usb22Source::detach, &Usb22Source::closeCommands}) {
        try {
            (this->*step)();
        } catch (...) {
            failure = failure ? failure : std::current_exception();
        }
    }
    if (failure)
        std::rethrow_exception(failure);
}

void Usb22Source::captureUntilStopped()
{
    while (!attend()) {
        try {
            const scheduler::Job attaching(m_scheduler, scheduler::Priority::Watching, attach());
            while (!attend()) {
                const Instant end = m_capture->end();
                m_scheduler.runUntil([&] { return attend() || m_capture->end() != end; }, end);
            }
        } catch (const AdapterError& error) {
            recoverFrom(error);
        }
    }
}

// Does the chores between the jobs' turns, and gives whether it is time to stop.
bool Usb22Source::attend()
{
    const bool timeToStop = m_capture->attend();
    if (!m_working)
        return timeToStop;
    if (const Duration away = m_capture->lastInterval(); away > maxAttendInterval && !m_options.isEmulated())
        m_capture->possibleLoss("held-up", away);
    if (m_attachment->driver().isUnplugged())
        throw AdapterError(AdapterError::Cause::Unplugged);
    if (m_attachment->editor().hasReset())
        throw AdapterError(AdapterError::Cause::ChipReset);
    m_commands.dispatch(m_scheduler, *m_attachment);
    followRing();
    return timeToStop;
}

// The adapter may have joined or left the ring, and an edit may have changed its settings.
void Usb22Source::followRing()
{
    const controller::Ring& ring = m_attachment->context().ring;
    const Mode offRing = m_options.mode == Mode::Passive ? Mode::Passive : Mode::Monitor;
    const Mode mode = ring.transmitter ? Mode::Join : offRing;
    const Status& shown = m_capture->currentStatus();
    if (std::tie(ring.member, mode, ring.id, ring.line.rate)
        == std::tie(shown.onRing, shown.mode, shown.id, shown.rate))
        return;
    m_capture->changeStatus([&](Status& status) {
        status.onRing = ring.member;
        status.capabilities = controller::chipCapabilities(ring.transmitter);
        status.mode = mode;
        status.id = ring.id;
        status.rate = ring.line.rate;
    });
    if (!ring.transmitter)
        m_attachment->noteDeafSpells();
}

Task<> Usb22Source::attach()
{
    usb::DeviceInfo device;
    const bool replugged = m_fault == AdapterError::Cause::Unplugged;
    if (replugged)
        device = co_await awaitReplug(m_scheduler, *m_host, m_port, portOf(m_options).isEmpty());
    else
        device = findAdapter(*m_host, m_port.isEmpty() ? portOf(m_options) : m_port);
    m_port = device.port;
    m_capture->changeStatus([](Status& status) { status.phase = Status::Phase::Attaching; });

    const bool justPlugged = replugged || !isRunning(device);
    co_await open(device, justPlugged);
    const std::function<void()> waiting = [this] { beginObserving(); };
    co_await m_attachment->look(waiting);
    co_await m_attachment->start();

    if (m_capture->hasBegun())
        m_capture->journal().event(m_host->now(), event::Attached{attachedSettings()});
    m_working = true;
    beginObserving();
    m_attachment->beginWork();
    followRing();
    m_capture->showCapturing();
}

Task<> Usb22Source::open(usb::DeviceInfo device, bool justPlugged)
{
    for (Instant deadline = m_host->now() + (justPlugged ? openTimeout : 0s);;) {
        const bool needsFirmware = !isRunning(device);
        try {
            device = co_await awaitRunning(m_scheduler, *m_host, m_capture->journal(), device);
            if (needsFirmware)
                deadline = m_host->now() + openTimeout;
            m_attachment.emplace(m_scheduler, *m_host, m_capture->journal(), device, m_options);
            co_return;
        } catch (const Error&) {
            const bool neverLoaded = !isRunning(device) && !m_fault;
            if (m_fault && !adapterAt(*m_host, m_port))
                throw AdapterError(AdapterError::Cause::Unplugged);
            if (neverLoaded || m_host->now() >= deadline)
                throw;
        }
        co_await m_scheduler.sleep(250ms);
    }
}

// The capture begins, or goes on after a gap.
void Usb22Source::beginObserving()
{
    if (!m_capture->hasBegun()) {
        m_capture->begin({.device = m_options.isEmulated() ? m_options.device : "usb:" + m_port,
                          .emulated = m_options.isEmulated(),
                          .settings = attachedSettings()});
    }
    m_capture->endGap();
    m_fault.reset();
}

event::Settings Usb22Source::attachedSettings()
{
    const controller::Ring& ring = m_attachment->context().ring;
    const std::optional<NetworkCheck>& check = m_attachment->networkCheck();
    event::Settings settings{.mode = keyword(*m_options.mode),
                             .timeouts = ring.line.timeouts,
                             .signalling = ring.line.signalling,
                             .chip = check ? check->chip.name : QString(),
                             .capabilities = controller::chipCapabilities(m_options.mode == Mode::Join)};
    if (check || m_attachment->afterInit()) {
        settings.rate = ring.line.rate;
        settings.id = ring.id;
    }
    return settings;
}

void Usb22Source::recoverFrom(const AdapterError& error)
{
    const bool unplugged = error.cause() == AdapterError::Cause::Unplugged;
    const bool askedFor = m_attachment && m_attachment->editor().hasReset();
    const Instant now = m_host->now();
    if (now > m_faultAt + faultsForgottenAfter)
        m_recentFaults = 0;
    // A silent adapter or a reset chip is noticed late.
    if (!m_fault)
        m_faultAt = unplugged || askedFor ? now : std::max(now - 4s, Instant());
    m_fault = error.cause();
    m_capture->beginGap(keyword(*m_fault), m_faultAt);

    // Having left the ring for the network's sake, it stays off.
    if (m_working && m_options.mode == Mode::Join && !m_attachment->context().ring.transmitter)
        m_options.mode = Mode::Passive;
    m_commands.cancelRunning(error);
    try {
        detach();
    } catch (const AdapterError&) { // more of the fault that is being dealt with
    }
    m_commands.rethrowHandlerFailure();
    if (m_fault != AdapterError::Cause::Unplugged && !askedFor
        && (!m_capture->hasBegun() || ++m_recentFaults > faultsTolerated))
        throw error;

    m_capture->showWaiting(unplugged ? Tr::tr("The adapter is unplugged. Waiting for it to return")
                                     : error.message());
}

void Usb22Source::detach()
{
    m_commands.cancelRunning(captureEnded());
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
        if (!m_fault) // otherwise the gap in the trace covers the holes
            m_capture->endNow();
    };
    try {
        m_scheduler.run(m_attachment->leave(endCapture));
    } catch (const AdapterError& error) {
        if (error.cause() != AdapterError::Cause::Unplugged) // without power it is off the ring
            throw;
        if (m_fault) {
            m_fault = error.cause();
            m_capture->beginGap(keyword(*m_fault), m_faultAt);
        }
    }
}

void Usb22Source::closeCommands()
{
    m_commands.close(captureEnded());
    m_commands.rethrowHandlerFailure();
}

} // namespace arcscope::usb22
