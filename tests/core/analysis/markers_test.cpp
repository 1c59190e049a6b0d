#include "core/analysis/report/html_report.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

class MarkersTest : public QObject {
    Q_OBJECT

    using Story = test::Story;

    // A marker every 2 s, and a reconfiguration after each.
    static Diagnosis withMarkers(int count)
    {
        Story story;
        for (int number = 1; number <= count; ++number) {
            story.event(number * 2s, "marker text=m" + QByteArray::number(number));
            story.event(number * 2s + 500ms, "reconfiguration own=0");
        }
        return story.until(count * 2s + 1s);
    }

private Q_SLOTS:
    void aSilenceCountsOnEachSideThatItReaches()
    {
        Story story;
        story.traffic(1s, 3min, {{5, 1}, {6, 1}, {7, 1}});
        story.traffic(3min, 4min, {{6, 1}, {7, 1}});
        story.event(4min, "marker text=cable");
        story.traffic(4min, 5min, {{6, 1}, {7, 1}});
        story.traffic(5min, 6min, {{5, 1}, {6, 1}, {7, 1}});
        story.event(6min, "marker text=restart");
        story.traffic(6min, 8min, {{5, 1}, {6, 1}, {7, 1}});
        const std::vector<Marker> markers = story.until(8min).markers;
        QCOMPARE(markers[0].before.others, 1U);
        QCOMPARE(markers[0].after.others, 1U);
        QCOMPARE(markers[0].change(), Change::Unclear);
        QCOMPARE(markers[1].after.others, 0U);
    }

    void packetsAloneSayNothingOfTheRing()
    {
        Analysis analysis;
        analysis.addPacket(Story::start, arcnet::NodeId(5), arcnet::NodeId(1), viewOf(QByteArray("B")));
        analysis.addEvent(Story::start + 1s, trace::event::Marker{.text = "cable"});
        const Marker marker = analysis.diagnose().markers.front();
        QCOMPARE(marker.conclusion(), "No faults in the packets before or after");
        QVERIFY(!marker.before.describe().contains("reconfiguration"));
    }

    void thousandsAreAllListed()
    {
        const Diagnosis diagnosis = withMarkers(1500);
        QCOMPARE(diagnosis.markers.size(), 1500U);
        QCOMPARE(diagnosis.markers.back().text, "m1500");
        QCOMPARE(diagnosis.markersLeftOut, 0U);
    }

    void pastTheLimitTheEarliestAreCounted()
    {
        const Diagnosis diagnosis = withMarkers(10'007);
        QCOMPARE(diagnosis.markersLeftOut, 7U);
        QCOMPARE(diagnosis.markers.front().number, 8);
        QCOMPARE(diagnosis.markers.front().before.reconfigurations, 1U);
        QCOMPARE(diagnosis.markers.back().text, "m10007");
        VERIFY_CONTAINS(diagnosis.limits.join(' '), "Earlier markers that are not listed: 7.");
        VERIFY_CONTAINS(htmlReport(diagnosis, {"a.pcapng"}),
                        "<h2>Markers</h2>\n<p>Earlier markers that are not listed: 7.");
    }
};

ARCSCOPE_TEST(MarkersTest)

} // namespace arcscope::analysis

#include "markers_test.moc"
