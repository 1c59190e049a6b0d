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
        VERIFY_CONTAINS(customerPage(flapping({}, 40min), {}), "no repair was noted");
        Diagnosis tooEarly = flapping("Connector", 40min);
        tooEarly.markers.at(0).moment.time = test::Story::start + 10min + 55s; // it dropped out once more
        VERIFY_CONTAINS(customerPage(tooEarly, {}), "no repair was noted");
        const QString soonAfter = customerPage(flapping("Connector", 12min), {});
        VERIFY_CONTAINS(soonAfter, "still present");
        QVERIFY(!soonAfter.contains("Healthy"));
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
