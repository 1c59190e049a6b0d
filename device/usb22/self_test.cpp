// The adapter is attached twice, by the same code as for a capture: first passively, which shows what is on
// the line, and then through its firmware, which ought to show the same.
#include "device/usb22/self_test.h"

#include "core/base/current_error.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "device/usb/transcribing_host.h"
#include "device/usb22/attachment.h"
#include "device/usb22/discovery.h"
#include "device/usb22/options.h"
#include "device/usb22/plug.h"

namespace arcscope::usb22 {

namespace {

using source::SelfTestReport;
using Result = SelfTestReport::Result;

enum Assumption {
    RegisterBeforeInit = 1,
    SpeedBytes,
    PacketsOffRing,
    TentativeOffRing,
    NoOwnRecon,
    DiagnosticsLeftAlone,
    ReceiveAll,
    RestartIsSilent,
    MultiplierKept
};

constexpr int packetsThatCount = 3; // fewer may well be all that the network had to say
constexpr Duration mappingTimeout = 60s;

std::vector<SelfTestReport::Check> untriedChecks()
{
    return {
        {RegisterBeforeInit, "register-before-init", Tr::tr("Before Init, only Arcscope accesses the chip")},
        {SpeedBytes, "speed-bytes", Tr::tr("Init's speed byte selects the intended rate")},
        {PacketsOffRing, "packets-off-ring", Tr::tr("Packets keep arriving with the transmitter off")},
        {TentativeOffRing, "tentative-id-off-ring", Tr::tr("Tentative ID works off the ring")},
        {NoOwnRecon, "no-recon-for-own-timer",
         Tr::tr("Off the ring, the chip's own timer does not raise RECON")},
        {DiagnosticsLeftAlone, "diagnostics-left-alone",
         Tr::tr("The firmware leaves the diagnostic register alone")},
        {ReceiveAll, "receive-all", Tr::tr("Init sets receive-all, and other nodes' packets are passed on")},
        {RestartIsSilent, "restart-is-silent", Tr::tr("Restart leaves the transmitter off")},
        {MultiplierKept, "multiplier-kept", Tr::tr("Init copes with a clock multiplier that is already set")},
    };
}

bool isRoutine(std::uint8_t endpoint, ByteView bytes)
{
    if (endpoint == endpoint::packetsIn)
        return !bytes.empty() && bytes[0] != 0;
    return !bytes.empty() && bytes[0] == opcode::access;
}

class SelfTest final : controller::Journal {
public:
    SelfTest(const SourceOptions& options, std::shared_ptr<usb::UsbHost> host,
             std::function<void(const QString&)> progress)
        : m_options(options)
        , m_mode(chosenMode(options))
        , m_host(std::move(host), isRoutine, 1000)
        , m_scheduler(m_host)
        , m_progress(std::move(progress))
    {
        m_report.checks = untriedChecks();
        m_report.emulated = m_options.isEmulated();
        m_options.waitForLine = m_options.waitForToken = false;
    }

    SelfTestReport run(const std::stop_token& stop)
    {
        m_device = findAdapter(m_host, portOf(m_options));
        const std::stop_callback wake(stop, [this] { m_host.wake(); });
        stage(&SelfTest::testChip, stop);
        if (m_mode != Mode::Passive && m_report.obstacle.isEmpty())
            stage(&SelfTest::testFirmware, stop);

        for (SelfTestReport::Check& check : m_report.checks) {
            if (check.detail.isEmpty())
                check.detail = m_report.obstacle.isEmpty() ? Tr::tr("It needs monitor or join mode.")
                                                           : Tr::tr("The test ended before this.");
        }
        m_facts.prepend(Tr::tr("Arcscope %1 self-test in %2 mode").arg(version(), keyword(m_mode)));
        m_report.heading = m_facts.join('\n');
        m_report.transcript = m_host.lines();
        return m_report;
    }

private:
    struct Tally {
        int all = 0;
        int betweenOthers = 0;
    };

    void stage(Task<> (SelfTest::*test)(), const std::stop_token& stop)
    {
        try {
            const scheduler::Job job(m_scheduler, scheduler::Priority::Watching, (this->*test)());
            m_scheduler.runUntil([&] { return job.isDone() || stop.stop_requested(); });
            if (!job.isDone())
                m_report.obstacle = Tr::tr("It was cancelled.");
        } catch (...) { // whatever it is, the adapter has to leave the ring
            if (m_facts.isEmpty())
                throw;
            m_report.obstacle = currentError().text();
        }
        if (!m_attachment)
            return;
        m_attachment->endWork();
        try {
            m_scheduler.run(m_attachment->leave());
        } catch (const Error& error) {
            m_report.obstacle = error.text();
        }
        m_attachment.reset();
    }

    void open(Mode mode)
    {
        m_options.mode = mode;
        m_attachment.emplace(m_scheduler, m_host, static_cast<Journal&>(*this), m_device, m_options);
        m_host.heading(title(mode));
    }

    Task<> testChip()
    {
        m_device = co_await awaitRunning(m_scheduler, m_host, *this, m_device);
        open(Mode::Passive);
        m_facts << (m_options.isEmulated() ? Tr::tr("Emulated adapter, product %1 at port %2")
                                           : Tr::tr("Adapter: product %1 at port %2"))
                       .arg(QString::number(m_device.product, 16), m_device.port);
        reportConnection();
        try {
            co_await m_attachment->look({});
            judgeRestart();
        } catch (const Error&) {
            if (m_attachment->registersWork() || m_attachment->driver().isUnplugged())
                throw;
            judgeChipNotOurs(Tr::tr("Register commands were refused or not answered."));
            co_return;
        }

        controller::Context& context = m_attachment->context();
        const NetworkCheck check = *m_attachment->networkCheck();
        m_options.rate = context.ring.line.rate;
        m_options.id = context.ring.id;
        m_facts << Tr::tr("Chip: %1, at %2 as node %3")
                       .arg(check.chip.name, describe(*m_options.rate), m_options.id->toString());
        if (check.witness)
            judge(TentativeOffRing, Result::Holds,
                  Tr::tr("It saw node %1 take the token.").arg(check.witness->toString()));

        constexpr unsigned mark = 0x155;
        co_await context.chip.pointAt(mark, true);
        co_await m_scheduler.sleep(300ms);
        const std::uint8_t pointer = co_await context.chip.read(chip::Address::PointerLow);
        if (pointer != std::uint8_t(mark)) {
            judgeChipNotOurs(Tr::tr("Something else moved the chip's RAM pointer."));
            co_return;
        }
        co_await listenPassively();
    }

    Task<> listenPassively()
    {
        controller::Context& context = m_attachment->context();
        const controller::Mapper& mapper = m_attachment->mapper();
        const controller::Diagnostics::Mark start = context.chip.diagnostics().mark();
        co_await m_attachment->start();
        m_attachment->beginWork();
        m_window = std::max<Duration>(context.timing().lostTokenTimeout() + 1s, 3s);
        m_progress(
            Tr::tr("Listening with the transmitter off, which takes %1").arg(arcscope::describe(m_window)));
        co_await m_scheduler.sleep(m_window);
        m_onLine = m_tally;
        m_facts << Tr::tr("Packets received passively in %1: %2")
                       .arg(arcscope::describe(m_window))
                       .arg(m_onLine.all);
        judge(RegisterBeforeInit, Result::Holds,
              Tr::tr("The registers answer, and the RAM pointer stays where it is put."));

        if (m_notes.contains("recon-on-own-timer"))
            judge(NoOwnRecon, Result::Broken, Tr::tr("RECON came with MYRECON."));
        else if (context.ring.timerKnownHarmless)
            judge(NoOwnRecon, Result::Holds, Tr::tr("MYRECON came without RECON."));
        else if (context.chip.diagnostics().since(start) & chip::diagnostic::MYRECON)
            judge(NoOwnRecon, Result::NotTried, Tr::tr("The network reconfigures too often to tell."));
        else
            judge(NoOwnRecon, Result::NotTried,
                  Tr::tr("The timer never fired, because the chip kept being offered the token."));

        co_await m_scheduler.until(
            [&] { return m_attachment->networkCheck()->witness || mapper.map() || mapper.obstacle(); },
            m_scheduler.now() + mappingTimeout);
        if (mapper.obstacle())
            judge(TentativeOffRing, Result::Broken, Tr::tr("A ring is running, but no ID ever set TENTID."));
        else if (mapper.map() && !mapper.map()->nodes.empty())
            judge(TentativeOffRing, Result::Holds, Tr::tr("It saw nodes take the token."));
        else
            judge(TentativeOffRing, Result::NotTried, Tr::tr("It needs a ring of at least two other nodes."));
    }

    Task<> testFirmware()
    {
        open(m_mode);
        co_await m_attachment->look({});
        judgeRestart();
        judge(RestartIsSilent, Result::NotTried, Tr::tr("It needs the chip before Init."));
        try {
            co_await m_attachment->start();
        } catch (const Error& error) {
            if (m_attachment->afterInit() && m_attachment->afterInit()->rate != m_options.rate)
                judge(SpeedBytes, Result::Broken, error.message());
            if (m_attachment->afterInit() && m_attachment->afterInit()->clockRuns == false)
                judge(MultiplierKept, Result::Broken, error.message());
            throw;
        }
        judge(SpeedBytes, Result::Holds,
              Tr::tr("The registers show %1. No other rate was tried.").arg(describe(*m_options.rate)));
        if (m_attachment->afterInit()->clockRuns == true)
            judge(MultiplierKept, Result::Holds, Tr::tr("The chip's clock still ran after Init."));
        else
            judge(MultiplierKept, Result::NotTried, Tr::tr("It needs a ring at 5 or 10 Mbit/s."));
        if (!m_attachment->afterInit()->receiveAll)
            judge(ReceiveAll, Result::Broken, Tr::tr("Init left RCVALL clear. Arcscope sets it directly."));

        m_attachment->beginWork();
        const controller::Mapper& mapper = m_attachment->mapper();
        m_progress(Tr::tr("Listening through the firmware"));
        m_tally = {};
        co_await m_scheduler.until(
            [&] { return mapper.hasDiagnosticsToItself() || mapper.map() || mapper.obstacle(); },
            m_scheduler.now() + mappingTimeout);
        if (const std::optional<bool> alone = mapper.hasDiagnosticsToItself(); !alone)
            judge(DiagnosticsLeftAlone, Result::NotTried,
                  Tr::tr("It needs a node that Tentative ID can see."));
        else if (*alone)
            judge(DiagnosticsLeftAlone, Result::Holds, Tr::tr("TENTID stayed set until we read it."));
        else
            judge(DiagnosticsLeftAlone, Result::Broken, Tr::tr("TENTID vanished unless we read it at once."));

        co_await m_scheduler.until([this] { return m_tally.betweenOthers > 0; },
                                   m_scheduler.now() + 2 * m_window);
        const Tally first = m_tally;
        if (m_mode == Mode::Join) {
            m_progress(Tr::tr("Listening off the ring"));
            co_await controller::leaveRing(m_attachment->context());
            co_await m_scheduler.sleep(100ms);
            m_tally = {};
            co_await m_scheduler.until([this] { return m_tally.all > 0; }, m_scheduler.now() + 2 * m_window);
        }
        judgeForwarding(first, m_tally);
    }

    // Silence means something only if the passive look found traffic.
    void judgeForwarding(Tally first, Tally offRing)
    {
        const QString tooQuiet = Tr::tr("Too few packets were on the line to tell.");
        const bool broadcasts = m_onLine.all - m_onLine.betweenOthers >= packetsThatCount;
        const QString either = m_mode == Mode::Monitor && offRing.all == 0 && !broadcasts
            ? ' ' + Tr::tr("Only join mode can tell whether assumption 3 or 7 is at fault.")
            : QString();

        const bool wouldForward = m_mode == Mode::Monitor || first.betweenOthers > 0 || broadcasts;
        if (offRing.all > 0)
            judge(PacketsOffRing, Result::Holds, Tr::tr("Packets arrived with TXEN clear."));
        else if (m_onLine.all >= packetsThatCount && wouldForward)
            judge(PacketsOffRing, Result::Broken,
                  Tr::tr("The line carries packets, but none arrived with TXEN clear.") + either);
        else
            judge(PacketsOffRing, Result::NotTried, tooQuiet);

        const bool forwardsAnything = m_mode == Mode::Join || first.all > 0 || !either.isEmpty();
        if (first.betweenOthers > 0)
            judge(ReceiveAll, Result::Holds,
                  Tr::tr("RCVALL is set, and packets between other nodes arrived."));
        else if (m_onLine.betweenOthers >= packetsThatCount && forwardsAnything)
            judge(ReceiveAll, Result::Broken,
                  Tr::tr("Other nodes exchange packets, but none of them arrived.") + either);
        else
            judge(ReceiveAll, Result::NotTried, forwardsAnything ? tooQuiet : Tr::tr("It needs join mode."));
    }

    void reportConnection()
    {
        const Driver& driver = m_attachment->driver();
        m_report.usbSpeed = keyword(driver.speed());
        m_facts << Tr::tr("USB: %1, with packets of %2 bytes")
                       .arg(describe(driver.speed()))
                       .arg(driver.packetSize(endpoint::packetsIn));
    }

    void judgeRestart()
    {
        const std::optional<bool> transmitter = m_attachment->restartSetTransmitter();
        if (transmitter == true)
            judge(RestartIsSilent, Result::Broken, Tr::tr("TXEN was set after Restart. Arcscope clears it."));
        else if (transmitter == false)
            judge(RestartIsSilent, Result::Holds, Tr::tr("TXEN was clear after Restart."));
    }

    void judgeChipNotOurs(const QString& detail)
    {
        judge(RegisterBeforeInit, Result::Broken, detail);
        for (const Assumption needsChip : {TentativeOffRing, NoOwnRecon})
            judge(needsChip, Result::NotTried, Tr::tr("It needs the chip before Init."));
    }

    // The first verdict stands.
    void judge(Assumption assumption, Result result, const QString& detail)
    {
        SelfTestReport::Check& check = m_report.checks[assumption - 1];
        if (check.result == Result::NotTried) {
            check.result = result;
            check.detail = detail;
        }
    }

    void packet(Instant /*time*/, arcnet::NodeId /*source*/, arcnet::NodeId destination, ByteView /*data*/,
                arcnet::Outcome /*outcome*/) override
    {
        ++m_tally.all;
        m_tally.betweenOthers += !destination.isBroadcast() && destination != m_options.id;
    }
    void event(Instant /*time*/, const trace::Event& /*event*/) override { }
    void note(const char* code, const std::function<QString()>& words) override
    {
        if (!m_notes.contains(code))
            m_facts << words();
        m_notes << code;
    }
    void activity(const QString& text, std::optional<int> /*percent*/) override
    {
        if (std::exchange(m_activity, text) != text)
            m_progress(text);
    }

    SourceOptions m_options;
    Mode m_mode;
    usb::TranscribingHost m_host;
    scheduler::Scheduler m_scheduler;
    std::function<void(const QString&)> m_progress;
    usb::DeviceInfo m_device;
    SelfTestReport m_report;
    QStringList m_facts;
    QStringList m_notes;
    QString m_activity;
    Duration m_window = 3s;
    Tally m_tally;
    Tally m_onLine; // as heard passively
    std::optional<Attachment> m_attachment;
};

} // namespace

SelfTestReport runSelfTest(const SourceOptions& options, std::shared_ptr<usb::UsbHost> host,
                           const std::stop_token& stop, std::function<void(const QString&)> progress)
{
    if (!progress)
        progress = [](const QString&) {};
    return SelfTest(options, std::move(host), std::move(progress)).run(stop);
}

} // namespace arcscope::usb22
