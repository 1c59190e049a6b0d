#include "device/commands/register_commands.h"
#include "device/source/capture_job.h"
#include "device/usb22/usb22_source.h"
#include "tests/device/source/rig.h"
#include "tests/support/read_back.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace arcscope::source {

namespace {

struct NotAnException { };

// Throws as a faulty analysis or output would.
class Thrower final : public trace::RecordSink, public trace::RecorderOutput {
public:
    explicit Thrower(std::function<void()> fail)
        : m_fail(std::move(fail))
    {
    }

    void addPacket(Timestamp /*time*/, arcnet::NodeId /*from*/, arcnet::NodeId /*to*/, ByteView /*data*/,
                   arcnet::Outcome /*outcome*/) override
    {
        m_fail();
    }
    void addEvent(Timestamp /*time*/, const trace::Event& /*event*/) override { }
    void write(ByteView /*blocks*/) override { m_fail(); }

private:
    std::function<void()> m_fail;
};

} // namespace

class CaptureJobTest : public QObject {
    Q_OBJECT

    static test::Rig busyRing()
    {
        return {test::network(arcnet::DataRate::Kbit156, "5,9", test::traffic(5, 9, 10, "100ms")),
                Mode::Join};
    }

    static std::unique_ptr<Source> sourceOn(const test::Rig& rig)
    {
        return std::make_unique<usb22::Usb22Source>(
            SourceOptions{.rate = arcnet::DataRate::Kbit156, .id = arcnet::NodeId(200), .fast = true},
            rig.host);
    }

private Q_SLOTS:
    void anyExceptionIsReportedAndTakesTheAdapterOffTheRing_data()
    {
        QTest::addColumn<QString>("place");
        QTest::addColumn<bool>("standard");
        for (const char* place : {"observer", "writer", "status", "command", "cancelled command", "host"}) {
            QTest::addRow("%s, std::exception", place) << place << true;
            QTest::addRow("%s, other type", place) << place << false;
        }
    }

    void anyExceptionIsReportedAndTakesTheAdapterOffTheRing()
    {
        QFETCH(QString, place);
        QFETCH(bool, standard);
        std::atomic<bool> joined = false;
        const auto fail = [&] {
            if (!joined)
                return;
            if (standard)
                throw std::out_of_range("index 7");
            throw NotAnException();
        };
        test::Rig rig = busyRing();
        Thrower observer(fail);
        CaptureSetup setup;
        if (place == "observer")
            setup.observer = &observer;
        if (place == "writer")
            setup.destination = std::make_unique<Thrower>(fail);
        if (place == "host")
            rig.at(20s, fail);
        if (place == "cancelled command")
            setup.limits.duration = 20s;
        CaptureJob job(sourceOn(rig), std::move(setup));
        job.acquisition().onStatus([&](const Status& status) {
            if (!status.onRing || joined.exchange(true))
                return;
            if (place == "status")
                fail();
            if (place == "command")
                job.acquisition().submit(
                    commands::lookCommand(commands::NextId::AsLastSeen, [&](const auto&) { fail(); }, {}));
        });
        if (place == "cancelled command")
            job.acquisition().submit({.carryOut = waitForEver, .failed = [&](const Error&) { fail(); }});

        job.start();
        QVERIFY(job.waitUntilFinished(2min));
        QCOMPARE(job.errors().size(), 1);
        VERIFY_CONTAINS(job.errors()[0].text(), standard ? "index 7" : "unexpected error");
        QVERIFY(!rig.adapterFrames.empty());
        QVERIFY(!rig.transmitterIsOn());
    }

    void statesItsCapabilitiesInTheTrace()
    {
        for (const auto& [mode, stored] :
             {std::pair(Mode::Passive, "ring,registers"), std::pair(Mode::Join, "ring,send,registers")}) {
            test::Rig rig(
                test::network(arcnet::DataRate::Kbit156, "5,9", test::fault("unplug", "", "20s", "1s")),
                mode);
            QCOMPARE(rig.capture(40s), "");
            QCOMPARE(rig.events("capture-started", "capabilities", stored).size(), 1);
            QCOMPARE(rig.events("attached", "capabilities", stored).size(), 1);
            QCOMPARE(rig.acquisition().status().capabilities.canSend, mode == Mode::Join);
        }
    }

    void recordsAndCountsWhatItObserves()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ring.pcapng");
        const test::Rig rig = busyRing();
        CaptureJob job(sourceOn(rig), {.destination = ToPath{path}, .limits = {.packets = 25}});
        job.start();
        QVERIFY(job.waitUntilFinished(2min));
        QVERIFY(job.errors().empty());
        QCOMPARE(job.counts().packets, 25U);
        QCOMPARE(test::readBack(path).packets.size(), 25);
        QCOMPARE(test::readBack(path).events.size(), job.counts().events);
    }

private:
    static Task<> waitForEver(commands::Station& station)
    {
        co_await station.context().scheduler.sleepUntil(never);
    }
};

ARCSCOPE_TEST(CaptureJobTest)

} // namespace arcscope::source

#include "capture_job_test.moc"
