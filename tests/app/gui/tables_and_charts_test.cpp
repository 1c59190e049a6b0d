// Tables stay readable and can be exported, and what is rare or crowded can be seen in a chart.
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/statistics/bar_chart.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/theme/theme.h"
#include "app/gui/timeline/timeline_plot.h"
#include "tests/app/gui/rig.h"
#include "tests/support/environment.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/trace_files.h"

#include <QHeaderView>
#include <QListWidget>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QTabBar>
#include <QTreeWidget>

namespace arcscope::gui {

class TablesAndChartsTest : public QObject {
    Q_OBJECT

    static test::PacketLog startedLog()
    {
        test::PacketLog log;
        log.addEvent("<134>capture-started format=1 mode=passive rate=156250 emulated=0");
        return log;
    }

    static void open(Rig& rig, const test::PacketLog& log, const QString& name = "plant.pcapng")
    {
        rig.session.documents().open(test::writeFile(rig.path(name), log.pcapng()));
        EVENTUALLY(rig.isSettled() && rig.session.diagnostician().isUpToDate());
    }

    static QByteArray exported(Rig& rig, const QString& name)
    {
        rig.click("Export…");
        rig.answerFileDialog(rig.path(name));
        return QTest::qWaitFor([&] { return rig.notices().contains(name); }, 30'000)
            ? test::readFile(rig.path(name))
            : QByteArray();
    }

    static bool cutsAText(const QTableView& table)
    {
        for (int row = 0; row < table.model()->rowCount(); ++row) {
            for (int column = 0; column < table.model()->columnCount(); ++column) {
                if (!table.isColumnHidden(column)
                    && table.sizeHintForIndex(table.model()->index(row, column)).width()
                        > table.columnWidth(column))
                    return true;
            }
        }
        return false;
    }

    // A name and a number in each of 200 rows. Those of the last row are long.
    static void fill(QStandardItemModel& model)
    {
        for (int row = 1; row < 200; ++row)
            model.appendRow({new QStandardItem("VAV"), new QStandardItem("1")});
        model.appendRow({new QStandardItem("VAV of the large meeting room, north"),
                         new QStandardItem("123,456,789,012,345,678")});
        model.setHeaderData(1, Qt::Horizontal, int(Qt::AlignRight), Qt::TextAlignmentRole);
    }

private Q_SLOTS:
    void initTestCase() { applyTheme(Theme::Light); }

    void textGivesWayInANarrowTableAndComesBack()
    {
        QStandardItemModel model;
        fill(model);
        QTableView table;
        table.setModel(&model);
        table.verticalHeader()->hide();
        auto* fitter = new ColumnFitter(table);
        table.resize(900, 200);
        table.show();
        fitter->fit();
        QVERIFY(!cutsAText(table));

        const int numbers = table.columnWidth(1);
        table.resize(fitter->wantedWidth() - 40, 200);
        EVENTUALLY(cutsAText(table));
        QCOMPARE(table.columnWidth(1), numbers);
        QVERIFY(table.horizontalHeader()->length() <= table.viewport()->width());
        table.resize(900, 200);
        EVENTUALLY(!cutsAText(table));
    }

    void theNodeTableFitsEachFileThatIsOpened()
    {
        Rig rig;
        const auto logOf = [](int packets, const char* service) {
            test::PacketLog log = startedLog();
            for (int count = 0; count < packets; ++count)
                log.add(test::bacnetFrame(5, 9, service));
            return log;
        };
        open(rig, logOf(3, "1008"));
        rig.showTab("Network");
        rig.shown<QTabBar>("How the nodes are shown")->setCurrentIndex(3);
        const QTableView* table = rig.shown<QTableView>("Nodes");
        const int withoutNames = table->columnWidth(1);
        rig.session.labels().set(arcnet::NodeId(5), {"VAV of the large meeting room"});
        EVENTUALLY(table->columnWidth(1) > withoutNames && !cutsAText(*table));

        rig.session.documents().close();
        open(rig, logOf(1200, "1007"), "other.pcapng");
        rig.showTab("Network");
        EVENTUALLY(table->model()->rowCount() == 2 && !cutsAText(*table));
        QCOMPARE(table->columnWidth(1), withoutNames);
    }

    void rowsStayWhileThePointerIsOnThem()
    {
        const auto counts = [](int first, int second) {
            auto made =
                std::make_shared<statistics::Table>(statistics::Table{"counts", {}, {{"count", "Count"}}});
            made->rows = {{1, {first}}, {2, {second}}};
            return made;
        };
        Rig rig;
        TableView table(rig.session);
        table.present(counts(9, 1));
        table.setAttribute(Qt::WA_UnderMouse);
        table.present(counts(9, 50));
        QCOMPARE(table.rows().index(1, 0).data(), "50");
        table.setAttribute(Qt::WA_UnderMouse, false);
        table.present(counts(9, 51));
        QCOMPARE(table.rows().index(0, 0).data(), "51");
    }

    void anyViewIsExportedAsItIsShownAndAsText()
    {
        QTreeWidget tree;
        tree.setHeaderLabels({"Name", "Hidden", "Note"});
        tree.hideColumn(1);
        auto* parent = new QTreeWidgetItem(&tree, {"=1+1", "x", "a, \"b\""});
        new QTreeWidgetItem(parent, {"Büro", "y", ""});
        QCOMPARE(shownAsCsv(tree), "Name,Note\n\"'=1+1\",\"a, \"\"b\"\"\"\nBüro,\n");
    }

    void statisticsAndIncidentsAreExportedWithExactValues()
    {
        const test::ScopedVariable utc("TZ", "UTC");
        test::PacketLog log = startedLog();
        for (int count = 0; count < 1200; ++count)
            log.add(test::hex("05094201"));
        log.addEvent("<132>reconfiguration own=0", 10s);
        Rig rig;
        open(rig, log);
        rig.showTab("Health");
        EVENTUALLY(rig.shown<QTableView>("Incidents"));
        const QByteArray incidents = exported(rig, "incidents.csv");
        VERIFY_CONTAINS(incidents, "start,end,kind,nodes,text,finding\n2023-11-14 22:13:31");
        VERIFY_CONTAINS(incidents, ",reconfiguration");

        rig.showTab("Statistics");
        auto* topics = rig.shown<QListWidget>("Topics");
        topics->setCurrentItem(topics->findItems("Pairs", Qt::MatchExactly).at(0));
        EVENTUALLY(rig.shown<QTableView>("Pairs"));
        VERIFY_CONTAINS(exported(rig, "pairs.csv"), "\n5,9,1200,");
    }

    void requestsAndRepliesDifferInShapeAndInWords()
    {
        test::PacketLog log;
        log.add(test::bacnetFrame(1, 7, "0005010c0c000000651955", "0104")); // ReadProperty
        log.add(test::bacnetFrame(7, 1, "30010c0c0000006519553e4441ac00003f"));
        log.add(test::bacnetFrame(7, 1, "50020c9101911f")); // Error
        log.add(test::bacnetFrame(1, 0, "1008"));           // Who-Is
        Rig rig;
        open(rig, log);
        const auto at = [&](int row, int role) {
            return rig.list().model()->index(row, PacketModel::Summary).data(role);
        };
        const auto shapeAt = [&](int row) {
            return at(row, Qt::DecorationRole)
                .value<QIcon>()
                .pixmap(16)
                .toImage()
                .convertedTo(QImage::Format_Alpha8);
        };
        for (int row = 0; const char* role : {"Request", "Reply", "Reply", ""})
            QCOMPARE(at(row++, Qt::AccessibleDescriptionRole).toString().section(' ', 0, 0), role);
        QVERIFY(shapeAt(0) != shapeAt(1));
        QVERIFY(shapeAt(0) != shapeAt(3));
    }

    void oneAmongAHundredThousandHasABar()
    {
        auto gaps = std::make_shared<statistics::Table>(
            statistics::Table{"gaps", {}, {{"packets", "Packets"}}, 0, true});
        for (std::uint64_t bin = 0; bin < 24; ++bin)
            gaps->rows.push_back({bin, {bin == 0 ? 100'000 : bin == 23 ? 1 : 0}});
        TableModel model;
        BarChart chart(model);
        chart.resize(700, 300);
        chart.show();
        model.present(gaps);
        Rig::finishDrawing(&chart);
        const QImage picture = chart.grab().toImage();
        const auto barLength = [&](int row) {
            int length = 0;
            for (int x = 0; x < picture.width(); ++x) {
                const QColor pixel = picture.pixelColor(x, chart.pixelAt(row + 0.5));
                length += pixel.blue() > pixel.red() + 60 ? 1 : 0;
            }
            return length;
        };
        QCOMPARE(barLength(22), 0);
        QVERIFY(barLength(23) >= 3);
        QVERIFY(barLength(0) > 400);
    }

    void manyLossesAreOneBandAndALoneOneIsNot()
    {
        test::PacketLog log = startedLog();
        log.addEvent("<132>possible-loss cause=overrun", 10s);
        log.add(test::hex("05094201"), 100s);
        for (int count = 0; count < 55; ++count)
            log.addEvent("<132>possible-loss cause=overrun", 2s);
        log.add(test::hex("05094201"), 20s);
        Rig rig;
        open(rig, log);
        const auto* plot = rig.shown<TimelinePlot>();
        EVENTUALLY(plot->lossBands().size() == 1);
        QVERIFY(std::abs(plot->lossBands()[0].from - 112) <= 1);
        QVERIFY(std::abs(plot->lossBands()[0].to - 220) <= 1);
    }
};

ARCSCOPE_TEST(TablesAndChartsTest)

} // namespace arcscope::gui

#include "tables_and_charts_test.moc"
