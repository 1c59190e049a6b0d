#include "core/analysis/report/customer_page.h"
#include "core/analysis/report/html_report.h"
#include "tests/support/story.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

class CustomerPageTest : public QObject {
    Q_OBJECT

    // Node 7 drops out every minute until the twelfth.
    static Diagnosis flapping(const QByteArray& marker, Duration length)
    {
        test::Story story;
        story.event(0s, R"(name id=7 name=VAV location="Room 2.14" notes=Unpaid)");
        for (Duration time = 1min; time < 12min; time += 1min)
            story.restart(time, {7});
        if (!marker.isEmpty())
            story.event(11min + 35s, "marker number=1 text=" + marker);
        return story.until(length);
    }

private Q_SLOTS:
    void itSaysWhatWasFoundDoneAndRecommended()
    {
        const Diagnosis diagnosis = flapping("<b>Connector", 40min);
        const QString page =
            customerPage(diagnosis, {.site = "Mill", .technician = "T", .remarks = "One\n\n<Two>"});
        qsizetype place = 0;
        for (const char* part :
             {"Mill", "Technician", "Period", "State now", "Healthy now", "What was found", "Node 7 (VAV)",
              "Room 2.14", "What was done", "&lt;b&gt;Connector", "11 reconfigurations and 11 dropouts",
              "Better since then", "What is recommended", "nothing more is needed now",
              "<p>One</p>\n<p>&lt;Two&gt;</p>", "signature"}) {
            place = page.indexOf(part, place);
            QVERIFY2(place >= 0, part);
        }
        QVERIFY(!page.contains("node-flapping"));
        VERIFY_CONTAINS(diagnosis.nextStep(), "has not come back since the marker");
        QVERIFY(!htmlReport(diagnosis, {}).contains("Unpaid"));
    }

    void itClaimsNoRepairThatWasNotNoted()
    {
        VERIFY_CONTAINS(customerPage(flapping({}, 40min), {}), "does not show that it was repaired");
        Diagnosis tooEarly = flapping("Connector", 40min);
        tooEarly.markers.at(0).moment.time = test::Story::start + 10min + 55s; // it dropped out once more
        VERIFY_CONTAINS(customerPage(tooEarly, {}), "does not show that it was repaired");
        const QString soonAfter = customerPage(flapping("Connector", 12min), {});
        VERIFY_CONTAINS(soonAfter, "still present");
        QVERIFY(!soonAfter.contains("Healthy"));
    }

    void aRepairIsCreditedOnlyWithItsOwnFaultAndOutlastsASecondNote()
    {
        test::Story story("1-30");
        story.restart(1min, {20, 21, 22, 23, 24});
        for (Duration time = 5min; time < 15min; time += 1min)
            story.restart(time, {7});
        story.event(15min, "marker number=1 text=Repaired");
        story.event(15min + 10s, "marker number=2 text=Explained");
        const Diagnosis diagnosis = story.until(1h);
        QCOMPARE(diagnosis.markers.at(0).change(), Change::Better);
        const QString page = customerPage(diagnosis, {});
        QCOMPARE(page.count("nothing more is needed"), 1);
        QCOMPARE(page.count("does not show that it was repaired"), 1);
    }

    void itSaysWhatItDoesNotCover()
    {
        test::Story part("1,5", {test::Story::start + 1min, test::Story::start + 5min});
        const QString excerpt = customerPage(part.until(1h), {});
        QVERIFY(excerpt.contains("only a part of the measurement") && !excerpt.contains("State now"));

        Analysis packetsOnly;
        for (Duration time = 0s; time < 2min; time += 1s)
            packetsOnly.addPacket(test::Story::start + time, arcnet::NodeId(7), arcnet::NodeId(1),
                                  Bytes{0x42, 1});
        const QString page = customerPage(packetsOnly.diagnose(), {});
        QVERIFY(page.contains("also shows when nodes drop out") && !page.contains("interruption"));
    }

    void tooLittleIsNeverHealthy()
    {
        const QString page = customerPage(test::Story().until(10s), {});
        VERIFY_CONTAINS(page, "Inconclusive");
        VERIFY_CONTAINS(page, "measured again");
        VERIFY_CONTAINS(customerPage(test::Story().until(1h), {}), "Nothing needs to be done.");
    }

    void troubleWithTheAdapterIsNoFaultOfTheNetwork()
    {
        Diagnosis diagnosis = test::Story().until(1h);
        diagnosis.findings = {{.code = "adapter-fault",
                               .summary = "RCVACT is clear.",
                               .ongoing = true,
                               .isAboutMeasurement = true}};
        const QString page = customerPage(diagnosis, {});
        QVERIFY(!page.contains("RCVACT") && !page.contains("Healthy"));
        VERIFY_CONTAINS(page, "problems of its own");
        VERIFY_CONTAINS(htmlReport(diagnosis, {}), "RCVACT");
    }

    void sectionsCanBeLeftOutAndNoFolderIsNamed()
    {
        Diagnosis diagnosis = flapping({}, 40min);
        diagnosis.recording.device = "emu:/home/someone/mill.toml";
        const QString whole = htmlReport(diagnosis, {.paper = Paper::Letter});
        for (const char* part :
             {"<h2>Findings", "<h2>Incidents", "<h2>Map", "<svg", "emu:mill.toml", "size: letter"})
            QVERIFY2(whole.contains(part), part);
        QVERIFY(!whole.contains("someone"));
        QVERIFY(!htmlReport(diagnosis, {.leftOut = {Section::IncidentLog}}).contains("<h2>Incidents"));
        QVERIFY(!htmlReport(diagnosis, {.leftOut = {allSections.begin(), allSections.end()}})
                     .contains("Evidence and method"));
    }
};

ARCSCOPE_TEST(CustomerPageTest)

} // namespace arcscope::analysis

#include "customer_page_test.moc"
