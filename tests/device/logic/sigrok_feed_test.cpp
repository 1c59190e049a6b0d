#include "device/emulator/tap/line_sampler.h"
#include "device/logic/logic_source.h"
#include "device/logic/sigrok_feed.h"
#include "tests/device/logic/capture_log.h"
#include "tests/device/source/rig.h"
#include "tests/support/fake_sigrok.h"

namespace arcscope::logic {

using test::CaptureLog;
using test::FakeSigrok;

class SigrokFeedTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t packetsInSamples = 4;
    static constexpr SigrokTimes patient{.start = 2min, .stall = 2min, .shortestPause = 1ms};

    // Half a second at 2 MHz, with the line on that channel.
    static QByteArray samples(int channel = 0, int unitSize = 1)
    {
        const emulator::Scenario scenario =
            emulator::parseScenario(test::network(arcnet::DataRate::Kbit156, "250,251")
                                    + test::traffic(250, 251, 9, "20ms", "0s", packetsInSamples));
        emulator::Network network(scenario);
        emulator::LineSampler sampler(network, scenario, 2e6);
        sampler.runUntil(Instant(500ms));
        const line::Edges edges = sampler.edgesOf(0);
        std::array<QByteArray, 2> units{QByteArray(unitSize, 0), QByteArray(unitSize, 0)};
        units[edges.level ? 0 : 1][channel / 8] = char(1 << channel % 8);
        QByteArray bytes;
        for (std::size_t i = 0; i <= edges.ticks.size(); ++i)
            bytes += units[i % 2].repeated((i < edges.ticks.size() ? edges.ticks[i] : sampler.end())
                                           - bytes.size() / unitSize);
        return bytes;
    }

    static std::unique_ptr<source::Source> analyzer(source::SourceOptions options = {.sampleRate = 2e6},
                                                    SigrokTimes times = patient, source::Clocks clocks = {})
    {
        options.device = options.isEmulated() ? "logic" : options.device;
        return std::make_unique<LogicSource>(
            options, "analyzer",
            std::make_unique<SigrokFeed>(SigrokRequest(options), times, std::move(clocks)));
    }

    static QStringList causesOf(const std::vector<CaptureLog::Entry>& events)
    {
        QStringList causes;
        for (const CaptureLog::Entry& event : events)
            causes << event.text.section("cause=", 1).section(' ', 0, 0);
        return causes;
    }

private Q_SLOTS:
    void explainsEachFailure_data()
    {
        QTest::addColumn<QByteArray>("said");
        QTest::addColumn<QString>("remedy");
        const auto row = [](const char* said, const char* remedy) {
            QTest::newRow(remedy) << QByteArray(said) << remedy;
        };
        row("No devices found.", "Check that it is plugged in");
        row("sr: fx2lafw: Failed to open potential device with VID:PID 0925:3881: LIBUSB_ERROR_ACCESS.\nNo "
            "devices found.",
            "udev rules");
        row("sr: resource: Failed to open resource 'fx2lafw-saleae-logic.fw' (use loglevel 5/spew for "
            "details).\n"
            "sr: fx2lafw: Firmware upload failed for device 1.2 (logical), name fx2lafw-saleae-logic.fw.",
            "sigrok-firmware-fx2lafw");
        row("sr: fx2lafw: Unable to claim USB interface. Another program or driver has already claimed it.",
            "Close PulseView");
        row("sr: fx2lafw: Device failed to renumerate.", "Plug it in again");
        row("sr: fx2lafw: Unable to sample at 5000000Hz.", "another --sample-rate");
        row("sigrok-cli only supports one device for capturing.", "conn=");
        row("This device does not support continuous sampling.", "open the file");
        row("Something new.", "Something new.");
    }

    void explainsEachFailure()
    {
        QFETCH(QByteArray, said);
        QFETCH(QString, remedy);
        const QByteArray failing = "echo \"" + said + "\" >&2; exit 1";
        for (const QByteArray& showing : {failing, FakeSigrok::describing(8)}) {
            const FakeSigrok sigrok(failing, showing);
            VERIFY_CONTAINS(CaptureLog(analyzer()).run(), remedy);
        }
    }

    void explainsAMissingProgram()
    {
        const test::ScopedVariable path("PATH", "/nonexistent");
        VERIFY_CONTAINS(CaptureLog(analyzer()).run(), "install the packages sigrok-cli");
    }

    void refusesWhatIsNoDriver()
    {
        for (const char* name : {"--scan", "fx2lafw --scan", "fx2lafw:conn", "fx2lafw:conn=1\n-o", "../x"}) {
            VERIFY_CONTAINS(test::errorOf([&] { SigrokRequest({.device = QString("logic:") + name}); }),
                            "is not the name of a device");
        }
        VERIFY_CONTAINS(
            test::errorOf([] { SigrokRequest({.device = "logic", .rate = arcnet::DataRate::Mbit10}); }),
            "too slow for 10 Mbit/s");
    }

    void choosesTheSampleRateAndTheChannels()
    {
        using enum arcnet::DataRate;
        const auto argumentsFor = [](const source::SourceOptions& options, int channels = 8) {
            const FakeSigrok sigrok({}, FakeSigrok::describing(channels));
            CaptureLog(analyzer(options)).run();
            return sigrok.calls().join('\n');
        };
        QCOMPARE(
            argumentsFor({.device = "logic:fx2lafw:conn=1.5"}),
            "--driver=fx2lafw:conn=1.5 --config=samplerate=24000000 --continuous --output-format=binary");
        VERIFY_CONTAINS(argumentsFor({.rate = Kbit156}), "=2000000 ");
        VERIFY_CONTAINS(argumentsFor({.rate = Mbit5}), "=24000000 ");
        VERIFY_CONTAINS(argumentsFor({.device = "logic:other", .rate = Mbit5}), "=48000000 ");
        QVERIFY(argumentsFor({}, 16).endsWith("--channels=D0,D1,D2,D3,D4,D5,D6,D7"));
        QVERIFY(
            argumentsFor({.channel = "D9"}, 16).endsWith("=12000000 --continuous --output-format=binary"));
    }

    // Standard error is flooded first, and the writes end within samples.
    void readsSamplesOfSeveralBytes()
    {
        const FakeSigrok sigrok("head -c 3000000 /dev/zero >&2; dd if=samples bs=4001; read key",
                                FakeSigrok::describing(24));
        test::writeFile(sigrok.path("samples"), samples(18, 3));
        CaptureLog log(analyzer({.device = "logic:other", .sampleRate = 2e6}));
        QCOMPARE(log.run({.duration = 450ms}), "");
        QCOMPARE(log.startingWith("packet").size(), packetsInSamples);
        VERIFY_CONTAINS(log.startingWith("tap").at(0).text, "channel=D18");
        QCOMPARE(log.entries.back().time - log.entries.front().time, 450ms);
    }

    void resumesAfterAnOverrunAndAnUnplug()
    {
        const FakeSigrok sigrok("case $run in 3|4) echo 'No devices found.' >&2; exit 1;; esac\n"
                                "cat samples; [ $run -lt 5 ] || read key");
        test::writeFile(sigrok.path("samples"), samples());
        CaptureLog log(analyzer());
        QCOMPARE(log.run({.packets = 3 * packetsInSamples}), "");
        QCOMPARE(causesOf(log.startingWith("adapter-lost")), QStringList(2, "sampling-stopped"));
        QCOMPARE(causesOf(log.startingWith("possible-loss")), (QStringList{"overrun", "unplugged"}));

        const std::vector<CaptureLog::Entry> packets = log.startingWith("packet");
        const std::vector<CaptureLog::Entry> returns = log.startingWith("attached");
        for (std::size_t i = 0; i < packetsInSamples; ++i) {
            const Duration intoRun = packets.at(i).time - log.entries.front().time;
            QCOMPARE(packets.at(i + packetsInSamples).time - returns.at(0).time, intoRun);
            QCOMPARE(packets.at(i + 2 * packetsInSamples).time - returns.at(1).time, intoRun);
        }
    }

    void pausesLongerWhileRestartsFail()
    {
        const FakeSigrok sigrok("[ $run -gt 1 ] || cat samples");
        test::writeFile(sigrok.path("samples"), samples());
        CaptureLog log(analyzer({.sampleRate = 2e6}, {.start = 2min, .stall = 2min, .shortestPause = 50ms}));
        QCOMPARE(log.run({.duration = 1s}), "");
        QVERIFY(sigrok.calls().size() <= 5);
        QCOMPARE(log.entries.back().time - log.entries.front().time, 1s);
    }

    void restartsAnAnalyzerThatStalls()
    {
        const FakeSigrok sigrok("cat samples; sleep 100");
        test::writeFile(sigrok.path("samples"), samples());
        CaptureLog log(analyzer({.sampleRate = 2e6}, {.start = 2min, .stall = 200ms, .shortestPause = 1ms}));
        QCOMPARE(log.run({.packets = 2 * packetsInSamples}), "");
        QVERIFY(causesOf(log.startingWith("possible-loss")).contains("no-samples"));
    }

    void restartsAnAnalyzerThatFallsBehind()
    {
        const FakeSigrok sigrok("while :; do printf 0; sleep 0.01; done");
        CaptureLog log(analyzer({.sampleRate = 2e6}, {.start = 2min, .stall = 200ms, .shortestPause = 1ms}));
        log.onRecord = [&](const CaptureLog::Entry& entry) {
            if (entry.text == "adapter-lost cause=overrun")
                log.acquisition.stop();
        };
        QCOMPARE(log.run({.duration = 1min}), "");
        QVERIFY(log.acquisition.isStopping());
    }

    void restartsAfterASleep()
    {
        const FakeSigrok sigrok("cat samples; read key");
        test::writeFile(sigrok.path("samples"), samples());
        Duration slept{};
        const auto clocks = [&] { return source::ClockReading{slept, {}}; };
        CaptureLog log(analyzer({.sampleRate = 2e6}, patient, clocks));
        log.acquisition.setClocks(clocks);
        log.onRecord = [&](const CaptureLog::Entry& entry) {
            if (entry.text.startsWith("packet"))
                slept = 1h;
        };
        QCOMPARE(log.run({.packets = packetsInSamples + 1}), "");
        QCOMPARE(sigrok.calls().size(), 2);
        QCOMPARE(causesOf(log.startingWith("adapter-lost")), QStringList{"sleep"});
        QVERIFY(log.entries.back().time > 1h);
    }
};

ARCSCOPE_TEST(SigrokFeedTest)

} // namespace arcscope::logic

#include "sigrok_feed_test.moc"
