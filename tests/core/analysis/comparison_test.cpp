// Expected values follow from what each story is made of.
#include "core/analysis/comparison/comparison_texts.h"
#include "core/analysis/report/html_report.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

#include <QJsonArray>

namespace arcscope::analysis {

class ComparisonTest : public QObject {
    Q_OBJECT

    // Node 7 is away for 30 s at a time, every five minutes from the first minute on.
    static FileDiagnosis visit(Duration length, int dropouts, const QByteArray& nodes = "1,5-9")
    {
        test::Story story(nodes);
        for (int i = 0; i < dropouts; ++i)
            story.restart(1min + i * 5min, {7});
        return {story.until(length)};
    }

    static NodeComparison nodeOf(const Comparison& comparison, int id)
    {
        return *std::ranges::find(comparison.nodes, arcnet::NodeId(id), &NodeComparison::id);
    }

private Q_SLOTS:
    void aRepairIsBetterAndItsReverseWorse()
    {
        const Comparison repaired = compare(visit(30min, 6), visit(1h, 0));
        QCOMPARE(toJson(repaired)["reconfigurations_per_hour"].toArray(), QJsonArray({12, 0}));
        const NodeComparison node = nodeOf(repaired, 7);
        QCOMPARE(node.departures.earlier, 6);
        QCOMPARE(node.departures.later, 0);
        QVERIFY(std::abs(*node.availabilityPercent.earlier - 90) < 0.5);
        QCOMPARE(node.change, Change::Better);
        QCOMPARE(nodeOf(repaired, 5).change, Change::Same);
        QCOMPARE(repaired.overall(), Change::Better);
        QCOMPARE(nodeTable(repaired).rows.at(0).at(1).text, "6 → 0");

        const Comparison broken = compare(visit(1h, 0), visit(30min, 6));
        QCOMPARE(nodeOf(broken, 7).change, Change::Worse);
        QCOMPARE(broken.overall(), Change::Worse);
    }

    void aNodeThatNeverFailedHasExactlyAHundredPercent()
    {
        for (Duration length = 70s; length < 71s; length += 7'000'003ns)
            QVERIFY(visit(length, 0).diagnosis.nodes.at(0).availabilityPercent == 100);
    }

    void aShortCalmVisitProvesNoRepair()
    {
        const Comparison comparison = compare(visit(1h, 6), visit(2min, 0));
        QCOMPARE(comparison.better, QStringList());
        QCOMPARE(nodeOf(comparison, 7).change, Change::Unclear);
        VERIFY_CONTAINS(comparison.limits.join(' '), "could have missed it");
    }

    void theSameFaultAtBothVisitsIsNoChange()
    {
        const Comparison comparison = compare(visit(30min, 6), visit(1h, 12));
        QCOMPARE(comparison.overall(), Change::Same);
        QCOMPARE(comparison.remaining.size(), 1);
    }

    void whoIsHitByNoiseAtBothVisitsIsChance()
    {
        const auto noisy = [](int firstVictim) {
            test::Story story("1-40");
            for (int i = 0; i < 12; ++i)
                story.restart(1min + i * 45s, {firstVictim + i});
            return FileDiagnosis{story.until(10min)};
        };
        const Comparison comparison = compare(noisy(2), noisy(20));
        QVERIFY(std::ranges::none_of(comparison.nodes, isClear, &NodeComparison::change));
        QCOMPARE(comparison.reconfigurationsPerHour.change, Change::Same);
    }

    void anotherNetworkOrAMomentIsNotJudged()
    {
        for (const FileDiagnosis& other : {visit(1h, 0, "100-110"), visit(1s, 0)}) {
            const Comparison comparison = compare(other, visit(30min, 6));
            QVERIFY(comparison.worse.isEmpty() && !comparison.limits.isEmpty());
            VERIFY_CONTAINS(comparison.headline(), "cannot be judged");
            QCOMPARE(comparison.reconfigurationsPerHour.later, 12);
        }
    }

    void aNodeThatIsGoneIsNoRepair()
    {
        const Comparison comparison = compare(visit(30min, 6), visit(30min, 0, "1,5,6,8,9,20"));
        QVERIFY(nodeOf(comparison, 7).isGone && nodeOf(comparison, 20).isNew);
        QCOMPARE(comparison.worse, QStringList("Node 7: no longer on the ring"));
        QVERIFY(!comparison.better.join(' ').contains("Node 7"));
        QVERIFY(!nodeOf(comparison, 7).availabilityPercent.later);
    }

    void aReplyThatWaitsOneRotationMoreIsNoChange()
    {
        const auto changeTo = [](Duration later) {
            std::array visits{visit(1h, 0), visit(1h, 0)};
            for (FileDiagnosis& each : visits) {
                each.diagnosis.meanRotation = 30ms;
                each.diagnosis.nodes[1].replies = 100;
                each.diagnosis.nodes[1].medianReplyTime = &each == visits.data() ? 9ms : later;
            }
            return nodeOf(compare(visits[0], visits[1]), 5).responseMicroseconds.change;
        };
        QCOMPARE(changeTo(39ms), Change::Same);
        QCOMPARE(changeTo(200ms), Change::Worse);
    }

    void whatARecordingCannotShowIsNull()
    {
        Analysis packetsOnly;
        for (Duration time = 0s; time < 2min; time += 1s)
            packetsOnly.addPacket(test::Story::start + time, arcnet::NodeId(7), arcnet::NodeId(1),
                                  Bytes{0x42, 1});
        const Comparison comparison = compare(visit(30min, 6), {packetsOnly.diagnose()});
        QCOMPARE(toJson(comparison)["reconfigurations_per_hour"].toArray(), QJsonArray({12, QJsonValue()}));
        QCOMPARE(comparison.overall(), Change::Same);
        QVERIFY(!nodeOf(comparison, 5).isGone && !nodeOf(comparison, 7).departures.later);
    }

    void theReportKeepsNamesAsText()
    {
        FileDiagnosis earlier = visit(30min, 6);
        earlier.diagnosis.names.set(arcnet::NodeId(7), {"<i>%1"});
        earlier.title = "<i>";
        const QString html = htmlReport(compare(earlier, visit(30min, 0)), {.customer = "<i>"});
        VERIFY_CONTAINS(html, "7 (&lt;i&gt;%1)");
        QVERIFY(!html.contains("<i>"));
    }
};

ARCSCOPE_TEST(ComparisonTest)

} // namespace arcscope::analysis

#include "comparison_test.moc"
