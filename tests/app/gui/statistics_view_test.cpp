#include "app/gui/session/capture_controller.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/statistics/bar_chart.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/timeline/timeline_plot.h"
#include "tests/app/gui/rig.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/trace_files.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QTabWidget>

namespace arcscope::gui {

using test::hex;

class StatisticsViewTest : public QObject {
    Q_OBJECT

    // For ten seconds, node 5 sends 9 a counter and a float that rises by a half from 20, and in every other
    // second node 7 answers a ReadProperty with 21.5. No data rate is stated.
    static void openPlant(Rig& rig, const QString& view)
    {
        test::PacketLog log;
        for (int second = 0; second < 10; ++second) {
            log.add(hex("050942") + char(second) + hex("41") + char(0xA0 + 4 * second) + hex("0000"), 1s);
            if (second % 2 == 0)
                log.add(test::bacnetFrame(7, 1, "30010c0c0000006519553e4441ac00003f"), 0s);
        }
        rig.session.documents().open(test::writeFile(rig.path("plant.pcapng"), log.pcapng()));
        EVENTUALLY(rig.isSettled());
        rig.showTab(view);
    }

    static void chooseTopic(Rig& rig, const QString& topic)
    {
        auto* topics = rig.shown<QListWidget>("Topics");
        topics->setCurrentItem(topics->findItems(topic, Qt::MatchExactly).at(0));
    }

    static TableView* table(const Rig& rig) { return static_cast<TableView*>(rig.shown<QTableView>()); }

    static QStringList column(const Rig& rig, int index)
    {
        QStringList cells;
        for (int row = 0; table(rig) && row < table(rig)->rows().rowCount(); ++row)
            cells << table(rig)->rows().index(row, index).data().toString();
        return cells;
    }

    static QString figure(const Rig& rig, const QString& title)
    {
        return column(rig, 1).value(column(rig, 0).indexOf(title));
    }

    static SharedTable tableWith(const std::vector<std::pair<int, int>>& idsAndCounts)
    {
        auto made =
            std::make_shared<statistics::Table>(statistics::Table{"counts", {}, {{"count", "Count"}}});
        for (const auto& [id, count] : idsAndCounts)
            made->rows.push_back({std::uint64_t(id), {count}});
        return made;
    }

private Q_SLOTS:
    void figuresFollowTheFilter()
    {
        Rig rig;
        openPlant(rig, "Statistics");
        EVENTUALLY(figure(rig, "Packets") == "15");

        rig.session.filter().set(filter::Filter::compile("bacnet"));
        EVENTUALLY(figure(rig, "Packets") == "5");
        VERIFY_CONTAINS(rig.visibleText(), "Only packets that match bacnet");

        rig.session.filter().set(filter::Filter::compile("arcnet.src == 77"));
        EVENTUALLY(rig.visibleText().contains("No packets to count"));
        rig.click("Count All Packets");
        EVENTUALLY(figure(rig, "Packets") == "15");
    }

    void loadAppearsOnceTheRateIsChosen()
    {
        Rig rig;
        openPlant(rig, "Statistics");
        EVENTUALLY(figure(rig, "Packets") == "15");
        QCOMPARE(figure(rig, "Line load"), "");
        rig.shown<QComboBox>("Data rate (for the load)")->setCurrentText("156.25 kbit/s");
        EVENTUALLY(figure(rig, "Line load").endsWith('%'));
    }

    void rowsAndBarsLeadToTheirPackets()
    {
        Rig rig;
        openPlant(rig, "Statistics");
        chooseTopic(rig, "Pairs");
        EVENTUALLY(column(rig, 2) == QStringList({"10", "5"}));
        table(rig)->sortByColumn(2, Qt::AscendingOrder);
        QCOMPARE(column(rig, 0), QStringList({"7", "5"}));

        auto* chart = rig.shown<BarChart>();
        Rig::finishDrawing(chart);
        QTest::mouseClick(chart, Qt::LeftButton, {}, {chart->width() / 2, chart->pixelAt(0.5)});
        QCOMPARE(rig.session.filter().current().text(), "arcnet.src == 7 && arcnet.dst == 1");
        EVENTUALLY(rig.list().isVisible());

        rig.session.filter().set(filter::Filter::compile("arcnet.src == 5 || arcnet.src == 6"));
        rig.showTab("Statistics");
        EVENTUALLY(column(rig, 0) == QStringList({"5"}));
        table(rig)->selectRow(0);
        QTest::keyClick(table(rig), Qt::Key_Return);
        QCOMPARE(rig.session.filter().current().text(),
                 "(arcnet.src == 5 || arcnet.src == 6) && arcnet.src == 5 && arcnet.dst == 9");
    }

    void nodesGetTheNamesThatTheUserTypes()
    {
        Rig rig;
        openPlant(rig, "Statistics");
        chooseTopic(rig, "Pairs");
        EVENTUALLY(column(rig, 0) == QStringList({"5", "7"}));
        rig.session.labels().set(arcnet::NodeId(5), {"Boiler", {}});
        EVENTUALLY(column(rig, 0) == QStringList({"5 (Boiler)", "7"}));
    }

    void chartOverTimeZoomsAndLeadsToACountedPacket()
    {
        Rig rig;
        openPlant(rig, "Statistics");
        rig.session.filter().set(filter::Filter::compile("bacnet"));
        EVENTUALLY(figure(rig, "Packets") == "5");
        auto* chart = rig.shown<TimelinePlot>("The counted packets over time");
        QCOMPARE(chart->shownSpan().length(), 9.0);
        QTest::keyClick(chart, Qt::Key_Plus);
        QCOMPARE(chart->shownSpan().length(), 4.5);

        Rig::finishDrawing(chart);
        const QSignalSpy revealed(&rig.session.navigation(), &Navigation::recordRequested);
        QTest::mouseClick(chart, Qt::LeftButton, {}, {chart->pixelAt(4), chart->height() / 2});
        QCOMPARE(revealed.value(0).value(0).toInt(), 8);

        rig.showTab("Statistics");
        Rig::finishDrawing(chart);
        QTest::mouseClick(chart, Qt::LeftButton, {}, {chart->pixelAt(6), chart->height() / 2});
        QCOMPARE(revealed.value(1).value(0).toInt(), 11);
    }

    void liveFiguresGrowUnlessPaused()
    {
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 0);
        rig.showTab("Statistics");
        EVENTUALLY(!figure(rig, "Line load").isEmpty());
        const QString first = figure(rig, "Packets");
        EVENTUALLY(figure(rig, "Packets") != first);

        rig.click("Pause");
        const QString held = figure(rig, "Packets");
        const int rows = rig.rows();
        EVENTUALLY(rig.rows() > rows + 150);
        QCOMPARE(figure(rig, "Packets"), held);

        rig.click("Resume");
        rig.session.capture().stop();
        EVENTUALLY(rig.isSettled());
        EVENTUALLY(figure(rig, "Packets").remove(',').toULongLong()
                   == rig.session.documents().current()->snapshot().packets);
    }

    void selectionStaysOnItsRowAsTheTableGrows()
    {
        TableModel model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        model.present(tableWith({{2, 9}, {4, 10}}));
        model.sort(0, Qt::DescendingOrder);
        const QPersistentModelIndex held = model.index(0, 0);

        model.present(tableWith({{1, 100}, {2, 50}, {3, 1}, {4, 11}}));
        QCOMPARE(held.row(), 2);
        QCOMPARE(held.data(), "11");

        model.present(tableWith({{1, 100}, {5, 1}, {6, 1}, {7, 1}}));
        QVERIFY(!held.isValid());
    }
};

ARCSCOPE_TEST(StatisticsViewTest)

} // namespace arcscope::gui

#include "statistics_view_test.moc"
