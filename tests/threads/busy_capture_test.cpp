// All that the window does to a capture, at once and from several threads. This folder is what runs under
// ThreadSanitizer.

#include "core/recording/live_trace.h"
#include "core/trace/trace_writer.h"
#include "device/commands/send_command.h"
#include "device/emulator/emulated_host.h"
#include "device/source/acquisition.h"
#include "device/usb22/usb22_source.h"
#include "tests/support/read_back.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <future>

namespace arcscope::recording {

namespace {

constexpr auto busyNetwork = R"(rate = "2.5M"
    node = [{id = 5}, {id = 9}, {id = 12}]
    traffic = [{from = 5, to = 9, every = "5ms", length = 40}])";

class Bench {
public:
    Bench(const QString& folder, const Plan& plan, emulator::Pace pace)
        : host(std::make_shared<emulator::EmulatedHost>(emulator::parseScenario(busyNetwork), pace))
        , acquisition(std::make_unique<usb22::Usb22Source>(
              source::SourceOptions{.rate = arcnet::DataRate::Kbit2500, .id = arcnet::NodeId(200)}, host))
        , live({.stopCapture = [this] { acquisition.stop(); }, .now = [this] { return acquisition.now(); }},
               folder, plan)
        , outcome(std::async(std::launch::async, [this] {
            const QString error = test::errorOf([this] { acquisition.run(live.begin()); });
            return error + test::errorOf([this] { live.finish(); });
        }))
    {
    }
    ~Bench() { acquisition.stop(); }

    std::shared_ptr<emulator::EmulatedHost> host;
    source::Acquisition acquisition;
    LiveTrace live;
    std::future<QString> outcome;
};

bool isInTimeOrder(const trace::Snapshot& snapshot)
{
    trace::Cursor cursor(snapshot);
    Timestamp last;
    std::uint64_t rows = 0;
    for (const trace::Record* record = nullptr; (record = cursor.next()) && record->time >= last; ++rows)
        last = record->time;
    return rows == snapshot.size();
}

} // namespace

class BusyCaptureTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private Q_SLOTS:
    void isReadSavedAndSteeredWhileItRotates_data()
    {
        QTest::addColumn<bool>("fast");
        QTest::newRow("in real time") << false;
        QTest::newRow("fast") << true;
    }

    void isReadSavedAndSteeredWhileItRotates()
    {
        QFETCH(bool, fast);
        const Trigger trigger{parseTriggerFilter(R"(event.kind == "marker")"), 200ms, 100ms};
        std::atomic<int> answers = 0;
        std::atomic<bool> disordered = false;
        Bench bench(m_folder.path(), {{.bytes = 2000, .files = 3}, trigger},
                    fast ? emulator::Pace::Fast : emulator::Pace::RealTime);
        const std::jthread reader([&](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(5ms))
                disordered = disordered || !isInTimeOrder(bench.live.store()->snapshot());
        });
        QTRY_VERIFY_WITH_TIMEOUT(bench.acquisition.status().onRing, 120'000);

        const emulator::FaultSpec powerOff{.nodes = {arcnet::NodeId(12)}};
        int rounds = 0;
        for (; rounds < 20 || bench.live.recording().progress().removed < 3; ++rounds) {
            bench.acquisition.record(trace::event::Marker{});
            bench.acquisition.submit(commands::sendCommand(
                arcnet::NodeId(9), Bytes(8, 0x42), [&](const auto&) { ++answers; },
                [&](const auto&) { ++answers; }));
            bench.host->switchFault(powerOff, rounds % 8 > 5);
            bench.live.recording().takeNews();
            QVERIFY(trace::save(bench.live.store()->snapshot(), m_folder.filePath("copy.pcapng")));
            QVERIFY(bench.outcome.wait_for(20ms) == std::future_status::timeout);
        }
        bench.host->switchFault({.kind = emulator::FaultSpec::Kind::Unplug}, true);
        QTRY_COMPARE_WITH_TIMEOUT(bench.acquisition.status().phase, source::Status::Phase::WaitingForAdapter,
                                  120'000);
        bench.acquisition.stop();

        QCOMPARE(bench.outcome.get(), "");
        QCOMPARE(answers.load(), rounds);
        QVERIFY(!disordered);
        const test::ReadBack back = test::readBack(bench.live.path());
        QCOMPARE(back.damage, "");
        QCOMPARE(back.events.back().kind(), "capture-stopped");
        QCOMPARE(qint64(bench.live.store()->waitUntilDone().packets), back.packets.size());
    }

    void isStoppedByItsWriterWhenTheFileIsGone()
    {
        Bench bench(m_folder.path(), {}, emulator::Pace::Fast);
        QTRY_VERIFY_WITH_TIMEOUT(bench.live.store()->snapshot().packets > 0, 120'000);
        QFile::remove(bench.live.path());
        VERIFY_CONTAINS(bench.outcome.get(), "was deleted");
        QVERIFY(isInTimeOrder(bench.live.store()->waitUntilDone())); // the window can still save it
    }
};

ARCSCOPE_TEST(BusyCaptureTest)

} // namespace arcscope::recording

#include "busy_capture_test.moc"
