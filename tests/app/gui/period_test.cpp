// The timeline's selection, the given data rate and Decode As, as they reach each view.
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/saver.h"
#include "app/gui/timeline/timeline.h"
#include "app/gui/timeline/timeline_plot.h"
#include "tests/app/gui/rig.h"
#include "tests/support/environment.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/read_back.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace arcscope::gui {

class PeriodTest : public QObject {
    Q_OBJECT

    // Ten minutes. Node 5 sends each second, and node 7 too from 100 s up to 200 s. Node 9 leaves at 500 s.
    static void openPlant(Rig& rig)
    {
        test::PacketLog log;
        log.addEvent("<134>capture-started format=1 mode=passive rate=156250 emulated=0", 0s);
        log.addEvent("<134>line state=ring diagnostic=48", 0s).addEvent("<134>map nodes=1,5,7,9", 0s);
        for (int second = 1; second <= 600; ++second) {
            log.add(test::hex("050142aa"), 1s);
            if (second >= 100 && second < 200)
                log.add(test::hex("070143bb"), 0s);
            if (second == 500)
                log.addEvent("<134>node-left id=9 silent_us=100000", 0s);
        }
        open(rig, log);
    }

    static void open(Rig& rig, const test::PacketLog& log)
    {
        rig.session.documents().open(test::writeFile(rig.path("plant.pcapng"), log.pcapng()));
        EVENTUALLY(rig.isSettled() && rig.session.diagnostician().isUpToDate());
    }

    static void select(const Rig& rig, double from, double to)
    {
        rig.shown<Timeline>()->zoomTo(TimeSpan{from, to});
        EVENTUALLY(rig.session.diagnostician().isUpToDate()
                   && !rig.window.findChild<PacketModel*>()->isFiltering());
    }

    static QStringList tableRows(const Rig& rig)
    {
        QStringList rows;
        const auto* table = rig.shown<QTableView>();
        for (int row = 0; table && row < table->model()->rowCount(); ++row)
            rows << table->model()->index(row, 0).data().toString() + ": "
                    + table->model()->index(row, 1).data().toString();
        return rows;
    }

    static QString figure(const Rig& rig, const QString& title)
    {
        return tableRows(rig).filter(QRegularExpression('^' + title + ": ")).value(0).section(": ", 1);
    }

    static QStringList verdicts(const Rig& rig)
    {
        QStringList texts;
        for (const QLabel* badge : rig.window.findChildren<QLabel*>("verdict")) {
            if (badge->isVisible())
                texts << badge->text();
        }
        texts.sort();
        return texts;
    }

    static QString saved(Rig& rig, const QString& name)
    {
        rig.answerFileDialog(rig.path(name));
        [&] { EVENTUALLY(rig.notices().contains(name)); }();
        return rig.path(name);
    }

    static bool hasFinding(const Rig& rig, const QString& code)
    {
        return std::ranges::count(rig.session.diagnostician().diagnosis()->findings, code,
                                  &analysis::Finding::code)
            > 0;
    }

private Q_SLOTS:
    void initTestCase() { applyTheme(Theme::Light); }

    void aDragSelectsAPeriodThatIsShownUntilItIsCleared()
    {
        Rig rig;
        openPlant(rig);
        QVERIFY(!rig.shown<QLabel>("period"));
        auto* plot = rig.shown<TimelinePlot>("Timeline");
        EVENTUALLY(plot->shownSpan().length() == 600);
        Rig::finishDrawing(plot);
        QTest::mousePress(plot, Qt::LeftButton, {}, {plot->pixelAt(300), 40});
        QTest::mouseRelease(plot, Qt::LeftButton, {}, {plot->pixelAt(420), 40});
        EVENTUALLY(std::abs(rig.rows() - 120) <= 1);
        VERIFY_CONTAINS(rig.shown<QLabel>("period")->text(), "Period: ");

        rig.click("Clear Period");
        QCOMPARE(rig.rows(), 704);
        QVERIFY(!rig.shown<QLabel>("period"));
        QCOMPARE(rig.shown<Timeline>()->shownSpan().length(), 600.0);

        select(rig, 100, 200);
        openPlant(rig);
        QVERIFY(!rig.shown<QLabel>("period"));
        QCOMPARE(rig.rows(), 704);
    }

    void thePacketListAndFindFollowIt()
    {
        const test::ScopedVariable utc("TZ", "UTC");
        Rig rig;
        openPlant(rig);
        select(rig, 150, 250);
        QCOMPARE(rig.rows(), 150);
        QCOMPARE(rig.cell(0, PacketModel::Time), "22:15:50.000000 UTC");
        QCOMPARE(rig.cell(149, PacketModel::Time), "22:17:29.000000 UTC");

        rig.session.navigation().showRecord(5);
        VERIFY_CONTAINS(rig.visibleText(), "outside the period");

        rig.session.navigation().showFiltered("arcnet.src == 7");
        EVENTUALLY(rig.rows() == 50);
        select(rig, 300, 400);
        VERIFY_CONTAINS(rig.visibleText(), "Nothing in the selected period matches");

        rig.session.filter().set({});
        rig.trigger("Find…");
        rig.shown<QLineEdit>("Find text")->setText("node 9");
        rig.trigger("Find Next");
        EVENTUALLY(rig.visibleText().contains("Not found among the rows shown for this period"));
    }

    void aPeriodAtTheRightEdgeHoldsTheLastRecord()
    {
        const test::ScopedVariable utc("TZ", "UTC");
        Rig rig;
        openPlant(rig);
        select(rig, 590, 600);
        QCOMPARE(rig.cell(rig.rows() - 1, PacketModel::Time), "22:23:20.000000 UTC");
        VERIFY_CONTAINS(rig.shown<QLabel>("period")->text(), "to the end");
    }

    void statisticsAreDividedByTheTimeOfThePeriod()
    {
        Rig rig;
        openPlant(rig);
        rig.showTab("Statistics");
        EVENTUALLY(figure(rig, "Packets") == "700");
        select(rig, 100, 200);
        EVENTUALLY(figure(rig, "Packets") == "200");
        QCOMPARE(figure(rig, "Packets a second").section(' ', 0, 0).toDouble(), 2.0);
        const QString load = figure(rig, "Line load");

        rig.session.period().clear();
        rig.session.filter().set(
            filter::Filter::compile("frame.time_relative >= 100 && frame.time_relative < 200"));
        EVENTUALLY(figure(rig, "Packets") == "200");
        QCOMPARE(figure(rig, "Line load"), load);
    }

    void messagesAndTheNetworkFollowIt()
    {
        Rig rig;
        openPlant(rig);
        rig.showTab("Messages");
        EVENTUALLY(tableRows(rig).size() == 2);
        rig.showTab("Network");
        VERIFY_CONTAINS(rig.visibleText(), "1 lost");

        select(rig, 300, 400);
        VERIFY_CONTAINS(rig.visibleText(), "4 nodes on the ring");
        QVERIFY(!rig.visibleText().contains("1 lost"));
        rig.showTab("Messages");
        EVENTUALLY(tableRows(rig).size() == 1);
    }

    void healthJudgesThePeriodWhileTheToolBarKeepsTheWholeTrace()
    {
        Rig rig;
        openPlant(rig);
        rig.showTab("Health");
        const QString whole = verdicts(rig).value(0);
        QVERIFY(!whole.isEmpty() && whole != "Healthy");

        select(rig, 10, 190);
        QCOMPARE(verdicts(rig), QStringList({"Healthy", "Whole trace: " + whole}));
        rig.trigger("Report…");
        rig.click("Save as &Web Page…");
        const QByteArray report = test::readFile(saved(rig, "quiet.html"));
        QVERIFY(report.contains("Chosen period") && report.contains("was observed for 3 min"));

        select(rig, 100, 105);
        QVERIFY(verdicts(rig).contains("Inconclusive"));
        for (const QAction* action : rig.window.findChildren<QAction*>())
            QVERIFY(action->text() != "Save a &Report…" || !action->isEnabled());
        select(rig, 450, 590);
        QCOMPARE(verdicts(rig), QStringList({whole, "Whole trace: " + whole}));
    }

    void anExportHoldsThePeriodAndSaveAsEverything()
    {
        Rig rig;
        openPlant(rig);
        select(rig, 150, 250);
        rig.trigger("Export…");
        rig.click("&Export…");
        QCOMPARE(test::readBack(saved(rig, "part.pcapng")).packets.size(), 150);

        rig.session.saver().saveAs(rig.path("copy.pcapng"));
        EVENTUALLY(rig.isSettled());
        QCOMPARE(test::readBack(rig.path("copy.pcapng")).packets.size(), 700);
    }

    // At 156.25 kbit/s a packet of 250 bytes takes 17.6 ms for its data alone, at 11 bits a byte.
    void aGivenRateHoldsForTimelineStatisticsAndDiagnosis()
    {
        test::PacketLog log;
        for (int i = 0; i < 1000; ++i)
            log.add(test::hex("0501") + QByteArray(250, 0x42), 22ms);
        Rig rig;
        open(rig, log);
        QVERIFY(!hasFinding(rig, "high-load"));

        rig.shown<QComboBox>("Data rate (for the load)")->setCurrentText("156.25 kbit/s");
        EVENTUALLY(hasFinding(rig, "high-load") && rig.isSettled());
        const double load = rig.session.overview().timeline().meter().loadPercent().value();
        QVERIFY(load > 80 && load < 100);
        QCOMPARE(rig.session.diagnostician().diagnosis()->recording.meter.loadPercent(), load);
        VERIFY_CONTAINS(rig.totals(), QString("mean load %1 %").arg(qRound(load)));
        rig.showTab("Statistics");
        EVENTUALLY(std::abs(figure(rig, "Line load").remove(QRegularExpression("[^0-9.]")).toDouble() - load)
                   < 0.1);

        open(rig, log); // the next file may be of another network
        QCOMPARE(rig.shown<QComboBox>("Data rate (for the load)")->currentText(), "Not known");
        QVERIFY(!hasFinding(rig, "high-load"));
    }

    void decodeAsReachesTheDiagnosis()
    {
        test::PacketLog log; // ReadProperty requests under a private system code, and no reply
        log.addEvent("<134>capture-started format=1 mode=passive rate=156250 emulated=0", 0s);
        for (int i = 0; i < 10; ++i)
            log.add(test::hex("0105 42 828203 0104 0203") + char(i) + test::hex("0c 0c00000065 1955"), 10s);
        Rig rig;
        open(rig, log);
        QVERIFY(!hasFinding(rig, "unanswered-requests"));

        decode::DecodeAs rules;
        rules.set(decode::DecodeRule::parse("code=0x42:bacnet"));
        rig.session.decoding().setDecodeAs(rules);
        EVENTUALLY(hasFinding(rig, "unanswered-requests"));
        rig.session.decoding().setDecodeAs({});
        EVENTUALLY(!hasFinding(rig, "unanswered-requests"));
    }
};

ARCSCOPE_TEST(PeriodTest)

} // namespace arcscope::gui

#include "period_test.moc"
