// The rules at their edges, on traces written out here. The scenarios are in the tests of diagnose.
#include "core/analysis/analysis.h"
#include "core/analysis/names_file.h"
#include "core/analysis/report/figures.h"
#include "core/analysis/report/node_table.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

#include <QXmlStreamReader>

namespace arcscope::analysis {

using arcnet::NodeId;
using test::Story;

class AnalysisTest : public QObject {
    Q_OBJECT

    static Verdict verdictOn(int reconfigurations, Duration apart, const QByteArray& own = "0")
    {
        Story story;
        for (int i = 1; i <= reconfigurations; ++i)
            story.event(i * apart, "reconfiguration own=" + own);
        return story.until(reconfigurations * apart + 1s).verdict;
    }

    static QByteArray readProperty(int invokeId)
    {
        return "cd82820301040003" + QByteArray(1, char(invokeId)).toHex() + "0c0c000000011955";
    }

    static Finding groupOutageIn(const Diagnosis& diagnosis)
    {
        const auto found = std::ranges::find(diagnosis.findings, QString("group-outage"), &Finding::code);
        return found == diagnosis.findings.end() ? Finding() : *found;
    }

private Q_SLOTS:
    void reconfigurationsAreCountedByTheHourAndNeverExtrapolated()
    {
        QCOMPARE(verdictOn(1, 2s), Verdict::Healthy);
        QCOMPARE(verdictOn(2, 59min), Verdict::Warning);
        QCOMPARE(verdictOn(5, 1min), Verdict::Warning);
        QCOMPARE(verdictOn(6, 1min), Verdict::Failing);
        QCOMPARE(verdictOn(20, 61min), Verdict::Healthy);
        QCOMPARE(verdictOn(20, 1min, "1"), Verdict::Healthy);
    }

    // At 156.25 kbit/s, a node that was left at 2.5 Mbit/s bursts every 839.3 ms, as recorded of a lone one.
    void aBeatAtAnotherRatesPeriodNamesThatRate()
    {
        Story story;
        for (int i = 1; i <= 50; ++i)
            story.event(i * 839'284us, "reconfiguration own=0");
        const Finding beat = story.until(1min).findings.front();
        QCOMPARE(beat.code, "reconfig-periodic");
        VERIFY_CONTAINS(beat.evidence.join(' '), "usual period at 2.5 Mbit/s");
    }

    // Five times 168 ms is a timer's period, and 860 ms is within a single beat's slack of one.
    void aStormIsNoTimer()
    {
        for (const Duration apart : {168ms, 172ms, 860ms}) {
            Story story;
            for (int i = 1; i <= 200; ++i)
                story.event(i * apart, "reconfiguration own=0");
            QCOMPARE(story.codesAt(5min), QStringList({"unstable-ring", "reconfig-rate"}));
            VERIFY_CONTAINS(story.until(5min).findings.front().advice, "timeouts");
        }
    }

    void aStormExcusesOnlyThoseWhoLeftDuringIt()
    {
        Story story;
        for (int i = 0; i < 50; ++i)
            story.event(1min + i * 170ms, "reconfiguration own=0");
        story.restart(69s - 500ms, {7, 8, 9});
        story.restart(2h, {5});
        story.restart(3h, {5});
        const Diagnosis diagnosis = story.until(4h);
        QCOMPARE(story.codesAt(4h), QStringList({"node-flapping", "unstable-ring", "reconfig-rate"}));
        QCOMPARE(diagnosis.findings.front().nodes, std::vector{NodeId(5)});
        VERIFY_CONTAINS(diagnosis.findings[1].evidence.join(' '), "nodes 7, 8 and 9 dropped out.");
    }

    void aStormsVictimIsASuspectOnlyWithAFindingOfItsOwn()
    {
        Story story;
        for (int i = 0; i < 50; ++i)
            story.event(1min + i * 170ms, "reconfiguration own=0");
        story.restart(65s, {5, 7});
        QCOMPARE(story.until(1h).suspects.size(), 0U);
        story.restart(2h, {5});
        story.restart(3h, {5});
        const Diagnosis diagnosis = story.until(4h);
        QCOMPARE(diagnosis.suspects.size(), 1U);
        QCOMPARE(diagnosis.suspects.front().node, NodeId(5));
    }

    // Each comes back when its lost-token timer fires, 13.4 s after its last token.
    void thoseThatNoisePassesOverAreNoSuspects()
    {
        Story story;
        for (int id = 5; id <= 9; ++id) {
            story.event(id * 1min, "node-left silent_us=500000 id=" + QByteArray::number(id));
            story.event(id * 1min + 12'930ms, "reconfiguration own=0");
            story.event(id * 1min + 14s, "node-joined id=" + QByteArray::number(id));
        }
        const Diagnosis diagnosis = story.until(20min);
        VERIFY_CONTAINS(diagnosis.findings.front().evidence.join(' '), "suspect the line");
        QCOMPARE(diagnosis.suspects.size(), 0U);
    }

    void aStormLeavesRequestsUnansweredAndMakesPhantoms()
    {
        Story story;
        for (int i = 0; i < 300; ++i) {
            story.packet(1min + i * 170ms, 1, 5, readProperty(i));
            if (i >= 30) // the first are taken for one
                story.event(1min + i * 170ms, "reconfiguration own=0");
            if (i == 100 || i == 101)
                story.event(1min + i * 170ms, i == 100 ? "node-joined id=15" : "node-left id=15");
        }
        QCOMPARE(story.codesAt(10min), QStringList({"unstable-ring", "reconfig-rate"}));
    }

    void aSharedIdAnswersForItsVictimsButNotForADeadNode()
    {
        Story story;
        story.packet(124s, 5, 0, "cd82820301001000c4020000032201e09100210f");
        story.packet(125s, 5, 0, "cd82820301001000c4020000042201e09100210f");
        story.restart(126s, {7, 8, 9});
        story.packet(170s, 5, 0, "cd82820301001000c4020000032201e09100210f");
        story.packet(171s, 5, 0, "cd82820301001000c4020000042201e09100210f");
        story.event(175s, "node-left id=6");
        story.event(4min, "map nodes=1,5,7-9");
        const Findings findings = story.until(20min).findings;
        QCOMPARE(story.codesAt(20min), QStringList({"node-lost", "duplicate-node-id"}));
        QCOMPARE(findings[0].nodes, std::vector{NodeId(6)});
        QCOMPARE(findings[1].nodes, std::vector{NodeId(5)});
        VERIFY_CONTAINS(findings[1].evidence.join(' '), "nodes 7, 8 and 9 dropped out.");
    }

    void aNodeFlapsFromItsSecondReturn()
    {
        Story story;
        story.restart(1min, {5});
        QCOMPARE(story.codesAt(2min), QStringList("node-outage"));
        story.restart(3min, {5});
        QCOMPARE(story.codesAt(4min), QStringList({"node-flapping", "reconfig-rate"}));
        const Diagnosis diagnosis = story.until(4min);
        QCOMPARE(diagnosis.node(NodeId(5))->state, NodeState::Flapping);
        QCOMPARE(diagnosis.suspects.size(), 1U);
        QCOMPARE(diagnosis.suspects.front().node, NodeId(5));
    }

    void itTakesThreeToMakeAGroup()
    {
        Story story;
        story.restart(1min, {5, 6});
        QCOMPARE(story.codesAt(2min), QStringList({"node-outage", "node-outage"}));
        story.restart(2h, {7, 8, 9});
        QCOMPARE(story.codesAt(3h), QStringList({"group-outage", "node-outage", "node-outage"}));
    }

    void aGroupIsNotBlamedForANodeThatLeavesAloneLater()
    {
        Story story;
        for (const char* id : {"7", "8", "9"})
            story.event(1min, QByteArray("node-left id=") + id);
        story.event(90s, "reconfiguration own=0");
        story.event(91s, "node-joined id=7");
        story.event(91s, "node-joined id=8");
        VERIFY_CONTAINS(groupOutageIn(story.until(2min)).evidence.join(' '), "Node 9 is still off the ring.");

        story.event(3min, "reconfiguration own=0");
        story.event(181s, "node-joined id=9");
        story.event(2h, "node-left id=7");
        const Finding outage = groupOutageIn(story.until(3h));
        QCOMPARE(outage.nodes.size(), 3U);
        QCOMPARE(outage.severity, Severity::Warning);
        QVERIFY(!outage.evidence.join(' ').contains("still away"));
    }

    void onlyANodeThatWasThereStayedOnItsSegment()
    {
        Story story;
        for (const char* id : {"5", "6", "7", "8", "9", "10"})
            story.event(1s, QByteArray("name segment=East id=") + id);
        story.event(1min, "node-left id=6");
        story.restart(2h, {7, 8, 9});
        story.event(3h, "node-joined id=10");
        VERIFY_CONTAINS(groupOutageIn(story.until(4h)).evidence.join(' '),
                        "where node 5 stayed on the ring.");
    }

    void requestsAroundALossProveNothing()
    {
        for (const char* excuse : {"", "possible-loss span_us=10", "skipping"}) {
            Story story;
            for (int i = 1; i <= 10; ++i) {
                story.packet(i * 10s, 1, 5, readProperty(i));
                story.event(i * 10s + 5ms, excuse);
            }
            QCOMPARE(story.codesAt(5min).contains("unanswered-requests"), *excuse == 0);
        }
    }

    void aRouterMaySpeakForManyDevices()
    {
        Story story;
        story.packet(1s, 5, 0, "cd8282030108000701011000c4020000012201e09100210f");
        story.packet(2s, 5, 0, "cd8282030108000701021000c4020000022201e09100210f");
        QCOMPARE(story.codesAt(3s), QStringList());
        story.packet(4s, 5, 0, "cd82820301001000c4020000032201e09100210f");
        story.packet(5s, 5, 0, "cd82820301001000c4020000042201e09100210f");
        QCOMPARE(story.codesAt(6s), QStringList("duplicate-node-id"));
    }

    void aReplacedControllerDoesNotInheritTheOldOnesName()
    {
        Story story;
        story.packet(1s, 5, 1, "cd828203 0100 30010c 0c02000005 194d 3e 7400414855 3f"); // device 5 is "AHU"
        QCOMPARE(story.until(2s).node(NodeId(5))->bacnet.objectName, "AHU");

        story.packet(1h, 5, 0, "cd828203 0100 1000 c402000006 2201e0 9103 2107"); // I-Am device 6
        const BacnetIdentity replaced = story.until(2h).node(NodeId(5))->bacnet;
        QCOMPARE(replaced.device, 6U);
        QCOMPARE(replaced.objectName, "");
    }

    void aMarkerClaimsAChangeOnlyWhenChanceCannotExplainIt()
    {
        Story story;
        for (int i = 1; i <= 10; ++i)
            story.event(i * 1min, "reconfiguration own=0");
        story.event(11min, "marker number=7 text=seven");
        story.event(11min, "marker-note marker=7 text=\"new hub\"");
        QCOMPARE(story.until(12min).markers.front().change(), Change::Unclear);
        const Marker marker = story.until(30min).markers.front();
        QCOMPARE(marker.change(), Change::Better);
        QCOMPARE(marker.text, "new hub");
        QCOMPARE(marker.before.reconfigurations, 10U);
        QVERIFY(marker.after.observed == 19min);
    }

    void aNameIsNoFormulaInCsvAndComesBackAsItWas()
    {
        Story story;
        story.event(1s, "name id=5 name=\"<b>&\\\"=1+1\" segment=\"=1+1\"");
        const Diagnosis diagnosis = story.until(2s);
        const QByteArray csv = nodesAsCsv(diagnosis);
        VERIFY_CONTAINS(csv, "5,\"<b>&\"\"=1+1\",\"'=1+1\",present");
        QVERIFY(parseNames(csv, "nodes.csv") == diagnosis.names);
    }

    // XML 1.0, section 2.2, allows neither U+FFFE nor U+FFFF.
    void aNameWithNoncharactersLeavesTheSvgWellFormed()
    {
        Diagnosis diagnosis = Story().until(1s);
        diagnosis.names.set(NodeId(5), {QString("AHU") + QChar(0xFFFE) + QChar(0xFFFF)});
        QXmlStreamReader reader(toSvg(Figure::Presence, diagnosis));
        while (!reader.atEnd())
            reader.readNext();
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        QCOMPARE(diagnosis.names.name(NodeId(5)), "AHU");
    }

    void aLongPresenceChartLeadsWithThoseThatWereAway()
    {
        for (const auto& [nodes, first] : {std::pair("1-12", 1), {"1-200", 9}}) {
            Story story(nodes);
            story.restart(1min, {9});
            const Diagnosis diagnosis = story.until(2min);
            QCOMPARE(presenceRows(diagnosis).front()->id, NodeId(first));
        }
    }

    void everyFigureIsWellFormedAndShowsEveryNode()
    {
        for (const int count : {2, 33, 90, 255}) {
            Story story("1-" + QByteArray::number(count));
            story.event(1s, "name id=1 name=\"<b>&\\\"=1+1\"");
            story.packet(1s, 1, 2, "00");
            const Diagnosis diagnosis = story.until(2s);
            for (const Figure figure : {Figure::Ring, Figure::Grid, Figure::Presence}) {
                QXmlStreamReader reader(toSvg(figure, diagnosis));
                QStringList words;
                while (!reader.atEnd()) {
                    if (reader.readNext() == QXmlStreamReader::Characters)
                        words << reader.text().toString().split(' ');
                }
                QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
                for (int id = 1; id <= count; ++id)
                    QVERIFY(words.contains(QString::number(id)));
                QVERIFY(figure != Figure::Presence || words.contains("<b>&\"=1+1"));
            }
        }
    }
};

ARCSCOPE_TEST(AnalysisTest)

} // namespace arcscope::analysis

#include "analysis_test.moc"
