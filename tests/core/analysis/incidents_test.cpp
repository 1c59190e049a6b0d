// What is listed as having happened, on traces written out here.
#include "core/analysis/incidents/incident_list.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using test::Story;

class IncidentsTest : public QObject {
    Q_OBJECT

    // "away 7-9 59..90 group-outage", in whole seconds.
    static QStringList logOf(const Diagnosis& diagnosis)
    {
        const auto seconds = [](Timestamp time) { return QString::number((time - Story::start) / 1s); };
        QStringList log;
        for (const Incident& each : diagnosis.incidents) {
            const QStringList parts{keyword(each.kind), each.nodes.toString(),
                                    seconds(each.start) + ".." + (each.end ? seconds(*each.end) : ""),
                                    each.finding ? diagnosis.findings[*each.finding].code : ""};
            log << parts.join(' ').simplified();
        }
        return log;
    }

private Q_SLOTS:
    void aSingleOutageIsListedWithItsTimes()
    {
        Story story;
        story.restart(1min, {5});
        const Diagnosis diagnosis = story.until(10min);
        QCOMPARE(logOf(diagnosis),
                 QStringList({"away 5 59..90 node-outage", "reconfiguration 5 90..90 node-outage"}));
        QCOMPARE(diagnosis.incidents.front().text, "Node 5 off the network for 30.5 s");
        QVERIFY(qAbs(*diagnosis.node(NodeId(5))->availabilityPercent - 100 * (1 - 30.5 / 600)) < 0.01);
        QCOMPARE(diagnosis.node(NodeId(6))->availabilityPercent, 100.0);
    }

    void aSegmentThatLeavesIsOneIncidentUnderItsName()
    {
        Story story;
        for (const char* id : {"7", "8", "9"})
            story.event(1s, QByteArray("name segment=East id=") + id);
        story.restart(1min, {7, 8, 9});
        const Diagnosis diagnosis = story.until(10min);
        QCOMPARE(logOf(diagnosis).front(), "away 7-9 59..90 group-outage");
        QVERIFY(diagnosis.incidents.front().text.startsWith("East (3 node"));
    }

    void anAbsenceThatLastsHasNoEnd()
    {
        Story story;
        story.event(1min, "node-left silent_us=500000 id=6");
        QCOMPARE(logOf(story.until(10min)), QStringList("away 6 59.. node-lost"));
    }

    void aPowerCycleIsOneReconfigurationHoweverManyBurstsItBrings()
    {
        Story story;
        story.event(1min, "node-left silent_us=500000 id=5");
        for (const Duration burst : {0ms, 45ms, 400ms})
            story.event(90s + burst, "reconfiguration own=0");
        story.event(92s, "node-joined id=5");
        QCOMPARE(story.until(10min).reconfigurations, 1U);
        QCOMPARE(story.codesAt(10min), QStringList("node-outage"));
    }

    void anIAmOnItsReturnShowsARestart()
    {
        Story story;
        story.restart(1min, {5});
        story.packet(91s, 5, 0, "cd82820301001000c4020000032201e09100210f");
        QVERIFY(logOf(story.until(10min)).contains("restart 5 91..91 node-outage"));
    }

    void aNodeThatStopsWhileItsPartnerGoesOnIsSilent()
    {
        Story story;
        story.traffic(1s, 3min, {{5, 1}, {6, 1}, {7, 1}});
        story.traffic(3min, 5min, {{6, 1}, {7, 1}});
        story.traffic(5min, 10min, {{5, 1}, {6, 1}, {7, 1}});
        const Diagnosis diagnosis = story.until(10min);
        QCOMPARE(logOf(diagnosis), QStringList("silent 5 179..300 node-silent"));
        QCOMPARE(diagnosis.findings.front().nodes, std::vector{NodeId(5)});
        QVERIFY(qAbs(*diagnosis.node(NodeId(5))->availabilityPercent - 100 * (1 - 121.0 / 600)) < 0.01);
    }

    void aSilenceSoonAfterTheStartShowsOnceTheHabitIsKnown()
    {
        Story story;
        story.traffic(1s, 2s, {{5, 1}, {6, 1}, {7, 1}});
        story.traffic(2s, 2min, {{6, 1}, {7, 1}});
        story.traffic(2min, 10min, {{5, 1}, {6, 1}, {7, 1}});
        QCOMPARE(logOf(story.until(10min)), QStringList("silent 5 1..120 node-silent"));
    }

    void whenASupervisorStopsItsControllersAreVictims()
    {
        Story story;
        story.traffic(1s, 3min, {{1, 5}, {5, 1}, {1, 6}, {6, 1}, {1, 7}, {7, 1}});
        const Diagnosis diagnosis = story.until(10min);
        QCOMPARE(logOf(diagnosis),
                 QStringList({"silent 1 179.. node-silent", "no-traffic 5-7 179.. node-silent"}));
        QCOMPARE(diagnosis.findings.front().nodes, std::vector{NodeId(1)});
        QCOMPARE(diagnosis.findings.front().victims.toString(), "5-7");
    }

    void whenTwoStopTogetherNeitherIsAccused()
    {
        Story story;
        story.traffic(1s, 3min, {{5, 6}, {6, 5}});
        const Diagnosis diagnosis = story.until(10min);
        QCOMPARE(logOf(diagnosis), QStringList("no-traffic 5,6 179.. traffic-stopped"));
        QVERIFY(diagnosis.findings.front().nodes.empty());
        QCOMPARE(diagnosis.findings.front().confidence, Confidence::Possible);
    }

    void aVisitThatEndsIsNoSilence()
    {
        Story story;
        story.traffic(1s, 20min, {{6, 1}, {7, 1}});
        story.traffic(20min, 23min, {{5, 1}, {6, 1}, {7, 1}});
        story.traffic(23min, 40min, {{6, 1}, {7, 1}});
        QCOMPARE(logOf(story.until(40min)), QStringList());
    }

    void aGapInTheRecordingIsNoSilence()
    {
        Story story;
        story.traffic(1s, 3min, {{5, 1}, {6, 1}, {7, 1}});
        story.event(3min, "adapter-lost");
        story.event(4min, "attached");
        story.traffic(4min, 10min, {{5, 1}, {6, 1}, {7, 1}});
        QCOMPARE(logOf(story.until(10min)), QStringList("unobserved 180..240 capture-loss"));
    }

    void theListIsBoundedAndSaysWhatItLeftOut()
    {
        constexpr int restarts = 30'000;
        Story story;
        for (int i = 0; i < restarts; ++i)
            story.restart(1min + i * 1min, {5});
        const Diagnosis diagnosis = story.until(1min + restarts * 1min);
        QCOMPARE(diagnosis.incidents.size(), IncidentList::maxListed);
        QVERIFY(diagnosis.incidentsLeftOut >= restarts);
        QCOMPARE(diagnosis.node(NodeId(5))->presence.departures, std::uint64_t(restarts));
        QCOMPARE(diagnosis.findings.front().code, "node-flapping");
        QCOMPARE(diagnosis.findings.front().nodes, std::vector{NodeId(5)});
        for (const Finding& finding : diagnosis.findings)
            QVERIFY2(finding.code == "node-flapping" || finding.isEffect, qPrintable(finding.summary));
    }
};

ARCSCOPE_TEST(IncidentsTest)

} // namespace arcscope::analysis

#include "incidents_test.moc"
