#include "core/recording/recording.h"
#include "core/recording/trigger_stage.h"
#include "core/trace/file_output.h"
#include "tests/support/read_back.h"
#include "tests/support/script.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <atomic>

namespace arcscope::recording {

using test::numbersFrom;
using test::readBack;
using test::Script;

class TriggerTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("triggered.pcapng");

    // Ten packets before a match, and five after it.
    static Trigger triggerOn(const QString& filter) { return {parseTriggerFilter(filter), 1s, 500ms}; }

    test::ReadBack record(const Trigger& trigger, const std::function<void(Script&)>& play)
    {
        Recording recording(m_path, {.trigger = trigger}, {.whenBehind = trace::WhenBehind::Wait});
        Script script(recording.recorder());
        play(script.say("capture-started format=1"));
        script.say("capture-stopped");
        recording.recorder().finish();
        return readBack(m_path);
    }

private Q_SLOTS:
    void init() { QFile::remove(m_path); }

    void keepsTheTimeAroundEachMatchAndCountsTheRest()
    {
        const auto back = record(triggerOn(R"(event.kind == "reconfiguration")"), [](Script& script) {
            script.sendUntil(100).say("reconfiguration").sendUntil(300).say("reconfiguration").sendUntil(400);
        });
        QCOMPARE(back.packets, numbersFrom(90, 105) + numbersFrom(290, 305));
        QCOMPARE(back.eventsOfKind("triggered").size(), 2);
        QStringList skipped;
        for (const trace::EventLine& event : back.eventsOfKind("skipped"))
            skipped << event.text("packets");
        QCOMPARE(skipped, QStringList({"89", "184", "95"}));
    }

    void givesAMatchWhileKeepingItsFullTime()
    {
        const auto back = record(triggerOn("arcnet.src == 9"), [](Script& script) {
            script.sendUntil(99).sendUntil(100, 9).sendUntil(103).sendUntil(104, 9).sendUntil(200);
        });
        QCOMPARE(back.packets, numbersFrom(90, 109));
        QCOMPARE(back.eventsOfKind("triggered").size(), 1);
    }

    void keepsNoPacketTwiceWhereStretchesOverlap()
    {
        const auto back = record(triggerOn("arcnet.src == 9"), [](Script& script) {
            script.sendUntil(99).sendUntil(100, 9).sendUntil(109).sendUntil(110, 9).sendUntil(200);
        });
        QCOMPARE(back.packets, numbersFrom(90, 115));
        QCOMPARE(back.eventsOfKind("triggered").size(), 2);
    }

    void keepsEveryEventThoughNothingMatches()
    {
        const auto back = record(triggerOn("arcnet.src == 9"), [](Script& script) {
            script.sendUntil(50).say("node-left id=7").sendUntil(99);
        });
        QCOMPARE(back.rows,
                 QStringList({"capture-started format=1", "skipping", "node-left id=7",
                              "skipped packets=99 span_us=9800000", "capture-stopped"}));
    }

    void writesWhatItHeldAndStopsThoughTheLineFallsQuiet()
    {
        std::atomic<Timestamp> now = Script::start;
        std::atomic<bool> stopped = false;
        Trigger trigger = triggerOn("arcnet.src == 9");
        trigger.count = 1;
        Recording recording(m_path, {.trigger = trigger},
                            {.stopCapture = [&] { stopped = true; }, .now = [&] { return now.load(); }});
        Script script(recording.recorder());
        now = script.sendUntil(5).say("line state=silent").now() + 2s;
        QTRY_VERIFY_WITH_TIMEOUT(readBack(m_path).rows.contains("line state=silent"), 60'000);
        QVERIFY(!stopped);
        now = script.sendUntil(99).sendUntil(100, 9).now() + 2s;
        QTRY_VERIFY_WITH_TIMEOUT(stopped, 60'000);
    }

    void keepsLessBeforeAMatchRatherThanGrowWithoutBound()
    {
        Trigger trigger = triggerOn("arcnet.src == 9");
        trigger.before = 1h;
        const TriggerStage::Handlers handlers{[](Timestamp, const QString&) {}, [] {}, [] {}};
        trace::Recorder recorder(std::make_unique<TriggerStage>(
            trigger, std::make_unique<trace::FileOutput>(m_path), handlers, 10'000));
        Script(recorder).sendUntil(999).sendUntil(1000, 9);
        recorder.finish();
        const test::ReadBack back = readBack(m_path);
        const qint64 skipped = back.eventsOfKind("skipped").at(0).number("packets").value_or(0);
        QVERIFY(skipped > 700 && skipped < 950);
        QCOMPARE(back.packets, numbersFrom(skipped + 1, 1000));
    }

    void refusesAFilterThatCannotFire()
    {
        VERIFY_CONTAINS(test::errorOf([] { parseTriggerFilter(" "); }), "empty");
        VERIFY_CONTAINS(test::errorOf([] { parseTriggerFilter("bacapp.response_in"); }),
                        "has not arrived yet");
    }
};

ARCSCOPE_TEST(TriggerTest)

} // namespace arcscope::recording

#include "trigger_test.moc"
