// The whole way from an emulated line, through a mocked FX2 and the real sigrok-cli, to a trace.
#include "core/platform/process.h"
#include "device/providers/providers.h"
#include "device/source/acquisition.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/usb/mock_bus.h"
#include "tests/usb/mock_fx2.h"

namespace arcscope::logic {

namespace {

using test::MockFx2;

emulator::Scenario tappedNetwork()
{
    return emulator::parseScenario("rate = '156.25k'\n[[node]]\nid = 5\n[[node]]\nid = 250\n"
                                   "[[traffic]]\nfrom = 5\nto = 250\nevery = '20ms'\nhex = '42c0ffee'\n");
}

class PacketHook final : public trace::RecordSink {
public:
    std::function<void()> onPacket;
    std::function<void(const trace::Event&)> onEvent;

    void addPacket(Timestamp, arcnet::NodeId, arcnet::NodeId, ByteView, arcnet::Outcome) override
    {
        onPacket();
    }
    void addEvent(Timestamp, const trace::Event& event) override { onEvent(event); }
};

} // namespace

class LogicCaptureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QVERIFY2(!platform::findProgram("sigrok-cli").isEmpty(), "Install sigrok-cli."); }

    void listsTheAnalyzerWithoutTouchingIt()
    {
        MockFx2 analyzer(tappedNetwork());
        test::MockBus bus;
        bus.connect(analyzer);
        QCOMPARE(test::runCli({"devices"}).lines().value(0).simplified(), "logic ready Logic analyzer");
        VERIFY_CONTAINS(test::runCli({"--extcap-interfaces"}).out, "{value=arcscope:logic}");
        bus.locked([&] { QCOMPARE(analyzer.controlRequests, 0); });
    }

    void capturesThroughSigrok_data()
    {
        QTest::addColumn<int>("vendor");
        QTest::addColumn<int>("product");
        QTest::newRow("8 channels") << 0x0925 << 0x3881;
        QTest::newRow("16 channels") << 0x1D50 << 0x608D;
    }

    void capturesThroughSigrok()
    {
        QFETCH(int, vendor);
        QFETCH(int, product);
        MockFx2 analyzer(tappedNetwork());
        analyzer.info = {MockFx2::port, std::uint16_t(vendor), std::uint16_t(product)};
        test::MockBus bus;
        bus.connect(analyzer);
        const test::ProcessResult capture = test::runCli(
            {"capture", "-d", "logic", "--rate", "156k", "--count", "5", "--allow-sleep", "-w", "-"});
        QVERIFY2(capture.status == 0, qPrintable(capture.err));
        bus.locked([&] { QVERIFY(analyzer.sampleRate == 2e6 && !analyzer.isWide); });
        const QStringList packets = test::runCli({"read", "-", "-Y", "line.outcome == \"acknowledged\"", "-e",
                                                  "arcnet.src", "-e", "arcnet.dst", "-e", "arcnet.data"},
                                                 capture.out)
                                        .lines();
        QCOMPARE(packets, QStringList(5, "0x05\t0xfa\t42c0ffee"));
        VERIFY_CONTAINS(test::runCli({"read", "-"}, capture.out).out, "channel D3");
    }

    void resumesAfterAnUnplug()
    {
        MockFx2 analyzer(tappedNetwork());
        test::MockBus bus;
        bus.connect(analyzer);
        source::Acquisition acquisition(providers::open({.device = "logic", .sampleRate = 2e6}));
        QStringList losses;
        bool wasUnplugged = false;
        acquisition.onStatus([&](const source::Status& status) {
            if (status.activity.contains("finds no logic analyzer"))
                bus.locked([&] { analyzer.isPlugged = true; });
        });
        PacketHook hook;
        hook.onEvent = [&](const trace::Event& event) {
            if (const auto* loss = event.as<trace::event::PossibleLoss>())
                losses << loss->cause;
        };
        hook.onPacket = [&] {
            if (!std::exchange(wasUnplugged, true))
                bus.locked([&] { analyzer.isPlugged = false; });
            else if (!losses.isEmpty())
                acquisition.stop();
        };
        acquisition.run(hook, {.duration = 2min});
        QVERIFY(acquisition.isStopping());
        QCOMPARE(losses, QStringList{"unplugged"});
    }

    void namesTheSampleRatesThatItHas()
    {
        MockFx2 analyzer(tappedNetwork());
        test::MockBus bus;
        bus.connect(analyzer);
        const test::ProcessResult result = test::runCli({"capture", "-d", "logic", "--sample-rate", "5MHz"});
        QCOMPARE(result.status, 2);
        VERIFY_CONTAINS(result.err, "1 MHz, 2 MHz, 3 MHz, 4 MHz, 6 MHz, 8 MHz, 12 MHz, 16 MHz, 24 MHz.");
    }

    // A DSLogic loads its firmware as any FX2 does, and Debian has none for it.
    void explainsMissingFirmware()
    {
        MockFx2 analyzer(tappedNetwork());
        analyzer.info = {MockFx2::port, 0x2A0E, 0x0001};
        analyzer.hasFirmware = false;
        if (QFile::exists("/usr/share/sigrok-firmware/dreamsourcelab-dslogic-fx2.fw"))
            QSKIP("This firmware is installed.");
        test::MockBus bus;
        bus.connect(analyzer);
        const test::ProcessResult result = test::runCli({"capture", "-d", "logic:dreamsourcelab-dslogic"});
        VERIFY_CONTAINS(result.err, "lacks the firmware");
        QCOMPARE(result.status, 3);
    }

    // This comes last, because root cannot take back its power to override permissions.
    void explainsMissingPermission()
    {
        MockFx2 analyzer(tappedNetwork());
        test::MockBus bus;
        bus.connect(analyzer);
        bus.denyAccess(MockFx2::port);
        const test::ProcessResult result = test::runCli({"capture", "-d", "logic", "--duration", "1ms"});
        VERIFY_CONTAINS(result.err, "udev rules");
        QCOMPARE(result.status, 3);
    }
};

ARCSCOPE_TEST(LogicCaptureTest)

} // namespace arcscope::logic

#include "logic_capture_test.moc"
