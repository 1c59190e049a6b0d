// The whole way from an emulated line, through the emulated firmware and the real libusb, to a trace.
#include "core/trace/trace_reader.h"
#include "device/providers/providers.h"
#include "device/source/acquisition.h"
#include "device/usb22/firmware_store.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/usb/adapter_rig.h"

#include <QProcess>
#include <QTemporaryDir>

#include <csignal>
#include <future>
#include <mutex>

namespace arcscope::source {

namespace {

using test::AdapterRig;
using test::eventually;
using test::Kernel;
using Firmware = AdapterRig::Firmware;

const SourceOptions joining{
    .device = "usb", .mode = Mode::Join, .rate = arcnet::DataRate::Kbit2500, .id = arcnet::NodeId(200)};

// A capture on a thread of its own.
class RunningCapture : public trace::RecordSink {
public:
    explicit RunningCapture(const SourceOptions& options = joining)
        : m_acquisition(providers::open(options))
        , m_error(std::async(std::launch::async,
                             [this] { return test::errorOf([this] { m_acquisition.run(*this); }); }))
    {
    }
    ~RunningCapture() override { m_acquisition.stop(); }

    // These two give what went wrong, if anything.
    QString awaitPhase(Status::Phase phase)
    {
        return waitFor([&] { return m_acquisition.status().phase == phase; });
    }

    QString awaitPackets(qsizetype count)
    {
        return waitFor([&, before = packets().size()] { return packets().size() >= before + count; });
    }

    // Gives the message of the Error that ended it, if one did.
    QString stop()
    {
        m_acquisition.stop();
        return m_error.get();
    }

    QStringList packets() const
    {
        const std::lock_guard lock(m_mutex);
        return m_packets;
    }

    QStringList events() const
    {
        const std::lock_guard lock(m_mutex);
        return m_events;
    }

private:
    QString waitFor(const std::function<bool()>& condition)
    {
        eventually([&] { return condition() || m_error.wait_for(0s) == std::future_status::ready; });
        return condition() ? QString() : "It never happened. " + stop();
    }

    void addPacket(Timestamp, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome /*outcome*/) override
    {
        const std::lock_guard lock(m_mutex);
        m_packets << test::linePacket(source.value(), destination.value(), data);
    }

    void addEvent(Timestamp, const trace::Event& event) override
    {
        const std::lock_guard lock(m_mutex);
        m_events << event.line().kind();
    }

    mutable std::mutex m_mutex;
    QStringList m_packets;
    QStringList m_events;
    Acquisition m_acquisition;
    std::future<QString> m_error;
};

// Empty if the captured packets follow one another on the line, with none left out, repeated or changed.
QString firstFlaw(const QStringList& line, const QStringList& captured)
{
    if (captured.isEmpty())
        return "Nothing was captured.";
    const qsizetype start = line.indexOf(captured.first());
    for (qsizetype i = 0; i < captured.size(); ++i) {
        const QString expected = line.value(start + i);
        if (captured[i] != expected) {
            return QString("Packet %1 of %2 is %3, where the line had %4.")
                .arg(i + 1)
                .arg(captured.size())
                .arg(captured[i].left(20), expected.left(20));
        }
    }
    return {};
}

QStringList captureArguments(const QString& device, const QString& file)
{
    return {"capture", "-d", device, "--mode", "join", "--rate", "2.5M", "--id", "200", "-w", file};
}

QStringList packetsInFile(const QString& path)
{
    QStringList packets;
    trace::TraceReader reader(path, {});
    while (const trace::Record* record = reader.next()) {
        if (!record->isEvent())
            packets << test::linePacket(record->frame[0], record->frame[1], record->data());
    }
    return packets;
}

} // namespace

class LiveCaptureTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    void importFirmwareByCommand()
    {
        const QString hex =
            test::writeFile(m_folder.filePath("vendor.hex"), ":0300000002ab0050\r\n:00000001ff\r\n");
        const QString copy = m_folder.filePath("copy.hex");
        const auto result = test::runCli({"firmware", "import", hex, "-o", copy, "--json"});
        QCOMPARE(result.status, 0);
        VERIFY_CONTAINS(result.out, "\"bytes\": 3");
        QCOMPARE(test::readFile(copy), ":0300000002AB0050\n:00000001FF\n");
        QCOMPARE(test::runCli({"firmware", "import", hex, "-o", hex}).status, 2);
    }

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_DATA_HOME", m_folder.path().toLocal8Bit()); }
    void init() { QFile::remove(usb22::storedFirmwarePath()); }

    void capturesEveryPacketHoweverTransfersAreCut_data()
    {
        QTest::addColumn<int>("transferSize");
        QTest::addColumn<int>("holdMs");
        QTest::newRow("split") << 19 << 0;
        QTest::newRow("joined") << 512 << 150;
    }

    void capturesEveryPacketHoweverTransfersAreCut()
    {
        QFETCH(int, transferSize);
        QFETCH(int, holdMs);
        AdapterRig rig;
        rig.add("1-4");
        rig.bus.withDevice("1-4", [&](test::MockDevice& device) {
            device.reframe(0x86, {std::size_t(transferSize), holdMs * 1ms});
        });
        RunningCapture capture;
        QCOMPARE(capture.awaitPackets(30), "");
        QVERIFY(!capture.events().contains("possible-loss"));
        QVERIFY(rig.isOnRing("1-4"));
        QCOMPARE(capture.stop(), "");
        QVERIFY(!rig.isOnRing("1-4"));
        QCOMPARE(firstFlaw(rig.linePackets("1-4"), capture.packets()), "");
        rig.bus.withDevice("1-4", [](test::MockDevice& device) { QCOMPARE(device.unknownRequests(), 0); });
    }

    void capturesEveryPacketAtFullSpeed()
    {
        AdapterRig rig;
        rig.add("1-4", AdapterRig::Firmware::Running, usb::Speed::Full);
        RunningCapture capture;
        QCOMPARE(capture.awaitPackets(30), "");
        QCOMPARE(capture.stop(), "");
        QVERIFY(!capture.events().contains("possible-loss"));
        QCOMPARE(firstFlaw(rig.linePackets("1-4"), capture.packets()), "");
    }

    void findsTheRateAndListensWithoutEverTransmitting()
    {
        AdapterRig rig;
        rig.add("1-4");
        RunningCapture capture({.device = "usb", .mode = Mode::Passive});
        QCOMPARE(capture.awaitPackets(5), "");
        QCOMPARE(capture.stop(), "");
        QCOMPARE(rig.adapterFrames("1-4"), 0);
        const QStringList line = rig.linePackets("1-4");
        for (const QString& packet : capture.packets())
            QVERIFY(line.contains(packet));
    }

    void findsAFreeIdAndMonitorsFromOffTheRing()
    {
        AdapterRig rig;
        rig.add("1-4");
        RunningCapture capture({.device = "usb", .mode = Mode::Monitor});
        QCOMPARE(capture.awaitPackets(5), "");
        QVERIFY(!rig.isOnRing("1-4"));
        QCOMPARE(capture.awaitPackets(5), "");
        QCOMPARE(capture.stop(), "");
    }

    void loadsFirmwareAndResumesAfterAReplug_data()
    {
        QTest::addColumn<Kernel>("kernel");
        QTest::newRow("full kernel") << Kernel::Full;
        QTest::newRow("bare kernel") << Kernel::Bare;
    }

    void loadsFirmwareAndResumesAfterAReplug()
    {
        QFETCH(Kernel, kernel);
        AdapterRig rig(kernel);
        rig.add("1-4", Firmware::Missing);
        importFirmwareByCommand();
        RunningCapture capture;
        QCOMPARE(capture.awaitPackets(10), "");

        rig.add("1-1");
        rig.setUnplugged("1-4", true);
        QCOMPARE(capture.awaitPhase(Status::Phase::WaitingForAdapter), "");
        const QStringList before = capture.packets();
        rig.letPacketsPass("1-4", 50); // long enough to take the other adapter for this one
        rig.setUnplugged("1-4", false);
        QCOMPARE(capture.awaitPackets(10), "");
        QCOMPARE(capture.stop(), "");

        QCOMPARE(rig.adapterFrames("1-1"), 0);
        QCOMPARE(firstFlaw(rig.linePackets("1-4"), before), "");
        QCOMPARE(firstFlaw(rig.linePackets("1-4"), capture.packets().mid(before.size())), "");
        QVERIFY(capture.events().contains("adapter-lost") && capture.events().contains("possible-loss"));
        QVERIFY(!rig.isOnRing("1-4"));
    }

    void twoProgramsShareTwoAdaptersAndLeaveTheRingOnASignal()
    {
        const std::map<QString, int> stopSignals{{"1-4", SIGINT}, {"2-1", SIGTERM}};
        AdapterRig rig;
        std::map<QString, QProcess> programs;
        for (const auto& [port, signal] : stopSignals)
            rig.add(port);
        for (const auto& [port, signal] : stopSignals)
            programs[port].start(test::programPath("arcscope-cli"),
                                 captureArguments("usb:" + port, fileFor(port)));

        for (const auto& [port, signal] : stopSignals) {
            QProcess& program = programs[port];
            const QString file = fileFor(port);
            eventually([&] { return QFileInfo(file).size() > 3000 || program.waitForFinished(1); });
            QVERIFY2(QFileInfo(file).size() > 3000, program.readAllStandardError());
        }
        VERIFY_CONTAINS(refusalOf("usb"), "Choose one by its port: usb:1-4, usb:2-1.");
        VERIFY_CONTAINS(refusalOf("usb:2-1"), "port 2-1 is in use elsewhere. Stop the other capture");
        QCOMPARE(providers::listAdapters().sources.at(0).state, SourceInfo::State::InUse);

        for (const auto& [port, signal] : stopSignals) {
            QVERIFY(rig.isOnRing(port));
            kill(pid_t(programs[port].processId()), signal);
            QVERIFY(programs[port].waitForFinished(60'000));
            QCOMPARE(programs[port].exitStatus(), QProcess::NormalExit);
            QCOMPARE(programs[port].exitCode(), 0);
            QVERIFY(!rig.isOnRing(port));
            QCOMPARE(firstFlaw(rig.linePackets(port), packetsInFile(fileFor(port))), "");
        }
    }

    void programsThatStartTogetherAllSeeTheAdapter()
    {
        AdapterRig rig;
        rig.add("1-4", Firmware::Missing);
        for (int round = 0; round < 40; ++round) {
            std::array<QProcess, 3> programs;
            for (QProcess& program : programs)
                program.start(test::programPath("arcscope-cli"), {"devices"});
            for (QProcess& program : programs) {
                QVERIFY(program.waitForFinished(60'000));
                VERIFY_CONTAINS(QString::fromUtf8(program.readAllStandardOutput()), "usb:1-4");
            }
        }
    }

    void givesEachObstacleItsOwnRemedy()
    {
        AdapterRig rig;
        VERIFY_CONTAINS(refusalOf("usb"), "No USB22 adapter was found. Plug one in");
        rig.add("1-1");
        rig.add("1-2", Firmware::Missing);
        rig.add("1-3");
        rig.bus.denyAccess("1-3");
        VERIFY_CONTAINS(refusalOf("usb:1-2"), "port 1-2 has no firmware. Import");
        VERIFY_CONTAINS(refusalOf("usb:1-3"),
                        "no permission to open the USB22 at port 1-3. Copy Arcscope's udev rule");

        const auto states = [] {
            QStringList all;
            for (const SourceInfo& source : providers::listAdapters().sources)
                all << source.options.device + ' ' + keyword(source.state);
            return all;
        };
        QCOMPARE(states(), QStringList({"usb:1-1 ready", "usb:1-2 no-firmware", "usb:1-3 no-permission"}));
        importFirmwareByCommand();
        QCOMPARE(states().at(1), "usb:1-2 ready");
    }

private:
    QString fileFor(const QString& port) const { return m_folder.filePath(port + ".pcapng"); }

    // What the program says when it gives up with the status of a device problem.
    QString refusalOf(const QString& device) const
    {
        const auto result = test::runCli(captureArguments(device, fileFor("refused")) << "--count"
                                                                                      << "1");
        return result.status == 3 ? result.err : QString("Status %1").arg(result.status);
    }
};

ARCSCOPE_TEST(LiveCaptureTest)

} // namespace arcscope::source

#include "live_capture_test.moc"
