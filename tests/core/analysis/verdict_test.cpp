// Who is accused, and what the verdict says of its period, on traces written out here.
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using test::accusedIn;
using test::Story;

class VerdictTest : public QObject {
    Q_OBJECT

    // It is back when its lost-token timer fires, 13.4 s after its last token.
    static void passOver(Story& story, Duration time, int id)
    {
        story.event(time, "node-left silent_us=500000 id=" + QByteArray::number(id));
        story.event(time + 12'930ms, "reconfiguration own=0");
        story.event(time + 14s, "node-joined id=" + QByteArray::number(id));
    }

private Q_SLOTS:
    void itListensForAMinuteBeforeItSaysHealthy()
    {
        const Diagnosis early = Story().until(20s);
        QCOMPARE(early.verdict, Verdict::Healthy);
        QVERIFY(!early.conclusive);
        QCOMPARE(early.verdictText(true), "Still listening");
        QCOMPARE(early.verdictText(), "Inconclusive");
        QCOMPARE(Story().until(1min).verdictText(true), "Healthy");
    }

    void packetsAloneCannotShowAHealthyRing()
    {
        Analysis analysis;
        for (int i = 0; i < 600; ++i)
            analysis.addPacket(Story::start + i * 1s, NodeId(5), NodeId(1), viewOf(QByteArray("B")));
        const Diagnosis diagnosis = analysis.diagnose();
        QCOMPARE(diagnosis.verdict, Verdict::Healthy);
        QVERIFY(!diagnosis.conclusive);
        VERIFY_CONTAINS(diagnosis.headline(), "the ring itself could not be checked");
        VERIFY_CONTAINS(diagnosis.limits.join(' '), "nodes that leave");
    }

    void aRepairedFaultLeavesTheHeadlineAndExplainsNothingLater()
    {
        Story story;
        for (int i = 1; i <= 8; ++i)
            story.restart(i * 1min, {5});
        QCOMPARE(story.until(9min).currentVerdict, Verdict::Failing);

        for (Duration time = 10min; time < 70min; time += 1min)
            story.event(time, "map nodes=1,5-9");
        const Diagnosis repaired = story.until(70min);
        QCOMPARE(repaired.verdict, Verdict::Failing);
        QCOMPARE(repaired.currentVerdict, Verdict::Healthy);
        QCOMPARE(repaired.verdictText(), "Healthy now");
        QCOMPARE(repaired.findings.front().lastSeen, Story::start + 8min + 30s);
        QCOMPARE(repaired.node(NodeId(5))->state, NodeState::Present);

        story.event(80min, "node-left id=6");
        const Diagnosis later = story.until(90min);
        QVERIFY(later.headline().startsWith("Node 6 dropped off"));
        QCOMPARE(later.findings[*later.incidents.back().finding].code, "node-lost");
    }

    void aSharedIdThatWasMendedExcusesNobodyLater()
    {
        Story story;
        story.packet(4s, 5, 0, "cd82820301001000c4020000032201e09100210f");
        story.packet(5s, 5, 0, "cd82820301001000c4020000042201e09100210f");
        for (int i = 0; i < 3; ++i)
            story.restart(1h + i * 1min, {7});
        QCOMPARE(accusedIn(story.until(63min)), "5,7");
        QVERIFY(story.until(63min).headline().startsWith("Node 7 "));
    }

    void underNoiseOnlyTheNodeThatStandsOutIsAccused()
    {
        for (const bool withCulprit : {false, true}) {
            Story story("1-40");
            for (int i = 0; i < 11; ++i) {
                passOver(story, 1min + i * 50s, 20 + i % 7);
                if (withCulprit)
                    passOver(story, 1min + i * 50s + 19s, 5);
            }
            const Diagnosis diagnosis = story.until(11min);
            QCOMPARE(accusedIn(diagnosis), withCulprit ? "5" : "");
            QVERIFY(story.codesAt(11min).contains("line-noise"));
            QVERIFY(diagnosis.node(NodeId(20))->isVictim);
            QCOMPARE(diagnosis.node(NodeId(20))->state, NodeState::Present);
        }
    }

    void aGroupThatLeavesAgainIsToldFromTheNoiseAroundIt()
    {
        Story story("1-60");
        for (int i = 0; i < 20; ++i) {
            const Duration time = 1min + i * 15s;
            const QList<int> group = i % 5 == 2 ? QList{7, 13, 22, 29, 31, 38} : QList<int>();
            for (const int id : group)
                story.event(time, "node-left silent_us=500000 id=" + QByteArray::number(id));
            passOver(story, time, 40 + i);
            for (const int id : group)
                story.event(time + 14s, "node-joined id=" + QByteArray::number(id));
        }
        QCOMPARE(accusedIn(story.until(7min)), "7,13,22,29,31,38");
    }

    void threeThatLightNoiseHitsAtOnceAreNoGroup()
    {
        for (const bool withNoise : {false, true}) {
            Story story("1-60");
            for (const char* id : {"7", "22", "38"})
                story.event(1min, QByteArray("node-left silent_us=500000 id=") + id);
            story.event(1min + 12'930ms, "reconfiguration own=0");
            story.event(1min + 14s, "map nodes=1-60");
            for (int i = 0; i < 20 && withNoise; ++i)
                passOver(story, 4min + i * 15s, 40 + i);
            QCOMPARE(accusedIn(story.until(10min)), withNoise ? "" : "7,22,38");
        }
    }

    void aFloodAmongOtherTrafficMustRepeatItsObjects()
    {
        for (const int objects : {3, 200}) {
            Story story;
            for (int i = 0; i < 1200; ++i) { // twenty a second, and twice as many other BACnet packets
                const QByteArray object = QByteArray(1, char(i % objects)).toHex();
                story.packet(i * 50ms, 5, 1,
                             "cd828203 0100 1002 0901 1c02000005 2c000000" + object
                                 + "3900 4e 0955 2e4441a00000 2f 4f");
                for (const int from : {6, 7})
                    story.packet(i * 50ms, from, 1, "cd828203 0100 20010f");
            }
            QCOMPARE(story.codesAt(1min).contains("cov-flood"), objects == 3);
        }
    }

    void aChangeThatGoesToManySubscribersCountsOnce()
    {
        for (const Duration every : {Duration(100ms), Duration(900ms)}) {
            Story story;
            for (Duration time{}; time < 30s; time += every) {
                for (int to = 10; to <= 20; ++to) {
                    story.packet(
                        time + to * 1ms, 5, to,
                        "cd828203 0100 1002 0901 1c02000005 2c00000001 3900 4e 0955 2e4441a00000 2f 4f");
                    for (const int from : {6, 7})
                        story.packet(time + to * 1ms, from, 1, "cd828203 0100 20010f");
                }
            }
            QCOMPARE(story.codesAt(31s).contains("cov-flood"), every == 100ms);
        }
    }

    void aNodeThatIsAwayForLongerThanItsTimerHadNoPower()
    {
        Story story("1-60");
        passOver(story, 1min, 40);
        story.restart(80s, {5});
        passOver(story, 2min, 41);
        passOver(story, 140s, 42);
        QCOMPARE(accusedIn(story.until(3min)), "5");
    }

    void aNodeThatHasJustLeftANoisyRingIsNotYetLost()
    {
        Story story("1-60");
        for (int i = 1; i <= 3; ++i)
            passOver(story, i * 1min, 40 + i);
        story.event(9min, "node-left silent_us=500000 id=5");
        QCOMPARE(accusedIn(story.until(9min + 5s)), "");
        QCOMPARE(accusedIn(story.until(11min)), "5");
    }

    void aNodeThatSendsIsBackWhateverTheMapSays()
    {
        Story story;
        story.event(1min, "node-left silent_us=500000 id=5");
        story.event(90s, "reconfiguration own=0");
        story.traffic(91s, 3min, {{5, 1}});
        story.event(3min, "map nodes=1,6-9");
        QCOMPARE(story.codesAt(3min), QStringList("node-outage"));
    }

    void aNodeThatTheFirstMapMissedHasNotLeft()
    {
        Analysis analysis;
        const auto say = [&](Duration time, const QByteArray& line) {
            analysis.addEvent(Story::start + time, trace::Event::parse(viewOf("<134>" + line)));
        };
        say(0s, "capture-started format=1 mode=passive rate=156250");
        for (Duration time = 1s; time < 3min; time += 5s) {
            analysis.addPacket(Story::start + time, NodeId(9), NodeId(1), viewOf(QByteArray("B")));
            if (time == 6s)
                say(10s, "map nodes=1,5");
        }
        QCOMPARE(accusedIn(analysis.diagnose()), "");
        QCOMPARE(analysis.diagnose().node(NodeId(9))->state, NodeState::Heard);
    }

    void aShortPeriodKnowsTheNoiseBeforeIt()
    {
        Story story("1-60", {.from = Story::start + 195s});
        for (int i = 1; i <= 3; ++i)
            passOver(story, i * 1min, 40 + i);
        story.event(200s, "node-left silent_us=500000 id=5");
        QCOMPARE(accusedIn(story.until(205s)), "");
    }

    void aPeriodKeepsTheStartOfASilenceAndTheNamesLearntBefore()
    {
        Story story("1,5-9", {.from = Story::start + 5min});
        story.packet(1s, 5, 1, "cd828203 0100 30010c 0c02000005 194d 3e 7400414855 3f"); // device 5 is "AHU"
        story.traffic(1s, 3min, {{5, 1}, {6, 1}, {7, 1}});
        story.traffic(3min, 10min, {{6, 1}, {7, 1}});
        const Finding silence = story.until(10min).findings.front();
        QCOMPARE(silence.firstSeen, Story::start + 179s);
        QVERIFY(silence.summary.startsWith("Node 5 (AHU) has not communicated"));
    }

    void aRingThatDoesNotWorkComesBeforeOneNodesFault()
    {
        Story story;
        for (int i = 1; i <= 8; ++i)
            story.restart(i * 1min, {5});
        for (int i = 0; i < 50; ++i)
            story.event(9min + i * 170ms, "reconfiguration own=0");
        story.event(9min + 9s, "node-left silent_us=500000 id=7");
        const QStringList codes = story.codesAt(9min + 20s);
        QCOMPARE(codes, QStringList({"unstable-ring", "node-flapping", "reconfig-rate"}));
    }

    void aNodeIsNewOnlyAgainstASettledMap()
    {
        Story story;
        story.event(3s, "node-joined id=20");
        story.event(10min, "reconfiguration own=0");
        story.event(10min + 1s, "node-joined id=21");
        const Diagnosis diagnosis = story.until(20min);
        QCOMPARE(diagnosis.node(NodeId(20))->state, NodeState::Present);
        QCOMPARE(diagnosis.node(NodeId(21))->state, NodeState::New);
        QCOMPARE(diagnosis.verdict, Verdict::Healthy);
    }

    void aRotationTimeBelongsToTheRingItWasMeasuredOn()
    {
        Story story("25");
        story.event(1s, "map nodes=25 rotation_us=453 measured=1");
        QCOMPARE(story.until(2s).recording.rotation, 453us);
        for (int id = 1; id <= 20; ++id)
            story.event(3s, "node-joined id=" + QByteArray::number(id));
        QVERIFY(!story.until(4s).recording.rotation);
    }
};

ARCSCOPE_TEST(VerdictTest)

} // namespace arcscope::analysis

#include "verdict_test.moc"
