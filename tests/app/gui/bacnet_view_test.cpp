#include "app/gui/bacnet/point_tree.h"
#include "app/gui/plots/series_chart.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/statistics/table_view.h"
#include "tests/app/gui/rig.h"
#include "tests/support/bacnet_messages.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabBar>

namespace arcscope::gui {

class BacnetViewTest : public QObject {
    Q_OBJECT

    static constexpr points::ObjectId setpoint{points::ObjectType::AnalogValue, 2};

    // Node 60 sets a setpoint of device 100:4 to 26. It is read before and after, and so is a temperature of
    // node 5.
    static void openOverride(Rig& rig)
    {
        namespace bacnet = test::bacnet;
        const QByteArray id = bacnet::object(2, 2), routed = bacnet::from(100, 4);
        test::PacketLog log;
        for (const QByteArray& digits :
             QByteArrayList{"0201" + routed + bacnet::answer(1, bacnet::text("<b>Setpoint"), id, 77),
                            "0201" + routed + bacnet::answer(2, bacnet::real(22), id),
                            "0501" + bacnet::local() + bacnet::answer(3, bacnet::real(19)),
                            "3c02" + bacnet::to(100, 4) + bacnet::write(4, id, bacnet::real(26), 8),
                            "023c" + routed + bacnet::acknowledged(4),
                            "0201" + routed + bacnet::answer(5, bacnet::real(26), id)})
            log.add(QByteArray::fromHex(digits), 1s);
        rig.session.documents().open(test::writeFile(rig.path("override.pcapng"), log.pcapng()));
        EVENTUALLY(rig.isSettled());
        rig.showTab("BACnet");
        EVENTUALLY(rig.shown<PointTree>() && indexOfSetpoint(rig).isValid());
    }

    static QModelIndex indexOfSetpoint(const Rig& rig)
    {
        return rig.shown<PointTree>()->points().find({arcnet::NodeId(2), decode::bacnet::Remote{100, "\x04"}},
                                                     setpoint);
    }

    static std::vector<double> trend(const Rig& rig)
    {
        std::vector<double> values;
        if (const SeriesChart* chart = rig.shown<SeriesChart>())
            std::ranges::transform(chart->samples(), std::back_inserter(values), &statistics::Sample::value);
        return values;
    }

    static QString tabText(const Rig& rig, int tab) { return rig.shown<QTabBar>("Lists")->tabText(tab); }

private Q_SLOTS:
    void oneClickShowsAPointsTrendAndWhoHoldsIt()
    {
        Rig rig;
        openOverride(rig);
        QCOMPARE(rig.cell(3, PacketModel::To), "100:4 via 2");
        rig.session.filter().set(rig.session.filter().compile("arcnet.src == 5")); // which must not matter
        auto* tree = rig.shown<PointTree>();
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {},
                          tree->visualRect(indexOfSetpoint(rig)).center());
        EVENTUALLY(trend(rig) == std::vector<double>({22, 26}));
        VERIFY_CONTAINS(rig.visibleText(), "held at priority 8 by node 60");
        VERIFY_CONTAINS(rig.visibleText(), "<b>Setpoint");
        const QAbstractItemModel* array = rig.shown<QTableView>("Priority array")->model();
        QCOMPARE(array->rowCount(), 16);
        QCOMPARE(array->index(7, 1).data(), "26");
        QCOMPARE(array->index(8, 1).data(), "?");

        const QSignalSpy asked(&rig.session.navigation(), &Navigation::recordRequested);
        rig.click("Show Packet");
        QCOMPARE(asked.at(0).at(0).toInt(), 6);
    }

    void theSearchNarrowsTheListAndItsExport()
    {
        Rig rig;
        openOverride(rig);
        auto* tree = rig.shown<PointTree>();
        const QAbstractItemModelTester tester(tree->model());
        QCOMPARE(tree->model()->rowCount(), 2);
        rig.shown<QLineEdit>("Search")->setText("HELD setp");
        EVENTUALLY(tree->model()->rowCount() == 1);
        rig.click("Export…");
        rig.answerFileDialog(rig.path("points.csv"));
        EVENTUALLY(rig.notices().contains("Saved"));
        const QByteArrayList lines = test::readFile(rig.path("points.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        VERIFY_CONTAINS(lines[1], "2,100,4,,,analog-value,2,<b>Setpoint,26,");

        tree->setCurrentIndex(indexOfSetpoint(rig));
        rig.shown<QLineEdit>("Search")->setText("AI1");
        EVENTUALLY(tree->model()->rowCount() == 1 && !indexOfSetpoint(rig).isValid());
        rig.shown<QLineEdit>("Search")->setText("chiller");
        EVENTUALLY(rig.visibleText().contains("Nothing matches the search"));
        rig.click("Clear Search");
        EVENTUALLY(tree->model()->rowCount() == 2);
        QCOMPARE(tree->currentIndex(), indexOfSetpoint(rig));
    }

    void anOverrideLeadsToItsPoint()
    {
        Rig rig;
        openOverride(rig);
        rig.session.labels().set(arcnet::NodeId(60), {"Laptop", {}});
        QCOMPARE(tabText(rig, 1), "Overrides (1)");
        rig.shown<QTabBar>("Lists")->setCurrentIndex(1);
        EVENTUALLY(rig.shown<QTableView>("Overrides"));
        auto* table = rig.shown<QTableView>("Overrides");
        QCOMPARE(table->model()->index(0, 5).data(), "60 (Laptop)");
        table->selectRow(0);
        table->actions().last()->trigger();
        EVENTUALLY(trend(rig).size() == 2);
    }

    void aPlottedFieldTakesNodeNames()
    {
        Rig rig;
        openOverride(rig);
        rig.session.labels().set(arcnet::NodeId(5), {"AHU 1", {}});
        EVENTUALLY(!rig.session.labels().names().empty());
        rig.trigger("Plot a Field…");
        rig.shown<QLineEdit>("Only where")->setText("arcnet.src == \"AHU 1\"");
        rig.click("Plot");
        EVENTUALLY(trend(rig) == std::vector<double>({19}));
    }

    void readsAndScansOnlyWhenAsked()
    {
        Rig rig;
        rig.runScenario("rate = '2.5M'\n[[node]]\nid = 5\nbacnet_device = 1005\n[[node]]\nid = "
                        "9\nbacnet_device = 1009\nspare_objects = 900\n");
        EVENTUALLY(rig.session.capture().status() && rig.session.capture().status()->capabilities.canSend
                   && rig.rows() > 0);
        rig.showTab("BACnet");
        rig.click("Read…");
        rig.shown<QLineEdit>("Node")->setText("5");
        rig.shown<QLineEdit>("Object")->setText("setpoint");
        rig.click("Read");
        VERIFY_CONTAINS(rig.visibleText(), "Object: \"setpoint\" is not an object");
        rig.shown<QLineEdit>("Object")->setText("AV 2");
        rig.click("Read");
        EVENTUALLY(rig.visibleText().contains("analog-value 2 present-value = 22"));
        rig.click("Close");
        EVENTUALLY(tabText(rig, 0) == "Points (1)");

        rig.click("Scan…");
        rig.click("All on This Ring");
        EVENTUALLY(rig.visibleText().contains("device 2 of 2"));
        rig.click("Cancel");
        VERIFY_CONTAINS(rig.notices(), "The scan was stopped");
        QVERIFY(!rig.shown<QWidget>("Progress of the scan"));
        EVENTUALLY(
            rig.shown<PointTree>()->points().catalog().directory.find({arcnet::NodeId(5)}, setpoint)->name
            == "Zone setpoint");
    }
};

ARCSCOPE_TEST(BacnetViewTest)

} // namespace arcscope::gui

#include "bacnet_view_test.moc"
