#include "core/platform/file.h"
#include "core/trace/parser.h"
#include "core/trace/recorder.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <atomic>
#include <future>
#include <thread>

namespace arcscope::trace {

namespace {

using arcnet::NodeId;

struct Written {
    qint64 packets = 0;
    std::vector<EventLine> events;
};

// Takes nothing until it is released.
class StalledOutput : public RecorderOutput {
public:
    StalledOutput(Written& written, std::future<void> released)
        : m_written(written)
        , m_released(std::move(released))
    {
    }

    void write(ByteView blocks) override
    {
        m_released.wait();
        while (!blocks.empty()) {
            const Step step = m_parser.parse(blocks);
            if (step.kind == Step::Kind::Record && m_parser.record().isEvent())
                m_written.events.push_back(EventLine::fromLine(toByteArray(m_parser.record().data())));
            else if (step.kind == Step::Kind::Record)
                ++m_written.packets;
            blocks = blocks.subspan(step.size);
        }
    }

private:
    Written& m_written;
    std::future<void> m_released;
    Parser m_parser;
};

void addPackets(Recorder& recorder, int count)
{
    for (int i = 0; i < count; ++i)
        recorder.addPacket(Timestamp(i * 1ms), NodeId(5), NodeId(1), Bytes(40, 0x42));
}

} // namespace

class RecorderTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private Q_SLOTS:
    void writesWhatWiresharkReads()
    {
        const QString path = test::writeFile(m_folder.filePath("new.pcapng"), QByteArray(9000, 'x'));
        Recorder recorder(path);
        const Timestamp start(std::chrono::seconds(test::sampleSecond) + 123ns);
        recorder.addEvent(start, event::NodeLeft{arcnet::NodeId(12)});
        for (const int length : {4, 253, 257, 508})
            recorder.addPacket(start + length * 1ns, NodeId(5), NodeId(0), Bytes(length, 0x42));
        recorder.finish();

        const auto result =
            test::runTshark({"-r", path, "-Tfields", "-Eseparator=|", "-eframe.time_epoch", "-earcnet.src",
                             "-eframe.len", "-esyslog.level", "-esyslog.msg", "-e_ws.expert"});
        QCOMPARE(result.err, "");
        QCOMPARE(result.lines(),
                 QStringList({"1700000000.000000123||36|4|node-left id=12|", "1700000000.000000127|0x05|6|||",
                              "1700000000.000000376|0x05|255|||", "1700000000.000000380|0x05|259|||",
                              "1700000000.000000631|0x05|510|||"}));
    }

    void keepsAnyTextInAnEvent()
    {
        QCOMPARE(EventLine(Level::Notice, "marker").set("text", "floor 2").toLine(),
                 R"(<133>marker text="floor 2")");
        for (const char* text : {"", "a=b c=d", "\"\\", "two\nlines\t\x01", "Büro 楼", "\\n"}) {
            const EventLine event = EventLine(Level::Notice, "marker").set("text", text).set("id", -3);
            QVERIFY(!event.toLine().contains('\n'));
            QVERIFY2(EventLine::fromLine(event.toLine()) == event, text);
        }
        QCOMPARE(EventLine::fromLine("<13>Some other program").text("text"), "Some other program");
    }

    void writesWithoutBeingFinished()
    {
        const QString path = m_folder.filePath("growing.pcapng");
        Recorder recorder(path);
        addPackets(recorder, 1);
        QTRY_VERIFY_WITH_TIMEOUT(test::readFile(path).contains(QByteArray(40, 0x42)), 60'000);
    }

    void leavesNoMarkWhenNothingWasCaptured()
    {
        const QString old = test::writeFile(m_folder.filePath("old.pcapng"), "yesterday");
        Recorder(old).finish();
        QCOMPARE(test::readFile(old), "yesterday");
        Recorder(m_folder.filePath("none.pcapng")).finish();
        QVERIFY(!QFileInfo::exists(m_folder.filePath("none.pcapng")));
    }

    void claimsAFileThatAnotherProgramIsLookingAt()
    {
        const QString path = test::writeFile(m_folder.filePath("watched.pcapng"), "");
        std::optional<platform::File> looking(std::in_place, path, platform::File::Access::Write);
        QVERIFY(looking->claim());
        QVERIFY(!platform::File(path, platform::File::Access::Write).claim());
        looking.reset();

        const std::jthread watcher([&](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(10us))
                platform::File::isClaimed(path);
        });
        for (int i = 0; i < 2000; ++i)
            QVERIFY(platform::File(path, platform::File::Access::Write).claim());
    }

    void countsWhatASlowOutputLoses()
    {
        Written written;
        std::promise<void> release;
        Recorder recorder(std::make_unique<StalledOutput>(written, release.get_future()),
                          {.queueBytes = 4096});
        addPackets(recorder, 1000);
        recorder.addEvent(Timestamp(1s), event::Marker{});
        release.set_value();
        recorder.finish();

        qint64 admitted = 0;
        for (const EventLine& event : written.events)
            admitted += event.text("cause") == "slow-output" ? event.number("packets").value_or(0) : 0;
        QVERIFY(admitted > 800);
        QCOMPARE(written.packets + admitted, 1000);
        QCOMPARE(qint64(recorder.lostPackets()), admitted);
        QCOMPARE(std::ranges::count(written.events, QString("marker"), &EventLine::kind), 1);
    }

    void losesNothingWhenItMayWait()
    {
        Written written;
        std::promise<void> release;
        Recorder recorder(std::make_unique<StalledOutput>(written, release.get_future()),
                          {.whenBehind = WhenBehind::Wait, .queueBytes = 4096});
        auto adding = std::async(std::launch::async, [&] { addPackets(recorder, 20'000); });
        // Ample time to overrun the queue. Only the release can end a wait, however slow the machine is.
        const std::future_status whileStalled = adding.wait_for(200ms);
        release.set_value();
        adding.get();
        recorder.finish();
        QVERIFY(whileStalled == std::future_status::timeout);
        QCOMPARE(written.packets, 20'000);
        QVERIFY(written.events.empty());
    }

    void reportsAFailedWrite()
    {
        VERIFY_CONTAINS(test::errorOf([&] { Recorder(m_folder.filePath("no/such.pcapng")).finish(); }),
                        "Cannot write");

        std::atomic<bool> ended = false;
        Recorder recorder("/dev/full", {.onEnded = [&] { ended = true; }});
        addPackets(recorder, 1);
        QTRY_VERIFY_WITH_TIMEOUT(ended, 60'000);
        VERIFY_CONTAINS(test::errorOf([&] { addPackets(recorder, 1); }), "Cannot write to /dev/full");
        VERIFY_CONTAINS(test::errorOf([&] { recorder.finish(); }), "Cannot write to /dev/full");
    }
};

ARCSCOPE_TEST(RecorderTest)

} // namespace arcscope::trace

#include "recorder_test.moc"
