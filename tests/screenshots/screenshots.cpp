// Makes the manual's pictures in docs/images, by driving the real window off screen.
#include "app/gui/bacnet/point_tree.h"
#include "app/gui/line/line_browser.h"
#include "app/gui/line/line_view.h"
#include "app/gui/messages/byte_grid.h"
#include "app/gui/messages/stream_table.h"
#include "app/gui/registers/register_model.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/sites.h"
#include "app/gui/theme/theme.h"
#include "app/gui/timeline/timeline.h"
#include "app/gui/window/notice_bar.h"
#include "core/site/site_folder.h"
#include "device/emulator/provider.h"
#include "device/emulator/scenario/scenario.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace arcscope::gui {

class Screenshots : public QObject {
    Q_OBJECT

    static void shoot(QWidget* widget, const QString& name)
    {
        QTest::qWait(700); // views refresh on timers
        QVERIFY(widget->grab().save(test::sourcePath("docs/images/" + name + ".png")));
    }

    static void start(Rig& rig, const QString& scenario, std::optional<Duration> fastFor = {})
    {
        source::SourceInfo source = emulator::describeScenario(scenario);
        source.options.fast = fastFor.has_value();
        rig.session.capture().start(source, {fastFor});
        EVENTUALLY(fastFor ? rig.isSettled() && rig.session.diagnostician().isUpToDate() : rig.rows() > 20);
    }

private Q_SLOTS:
    void init() { applyTheme(Theme::Light); }

    void liveCapture()
    {
        Rig rig;
        start(rig, "office");
        QTRY_VERIFY_WITH_TIMEOUT(rig.rows() > 900, 90'000);
        int row = rig.rows() - 5;
        while (!rig.cell(row, PacketModel::Summary).contains("present-value ="))
            --row;
        rig.list().selectPosition(row);
        shoot(&rig.window, "window");

        rig.showTab("Send");
        rig.shown<QPlainTextEdit>("Data")->setPlainText("cd 82 82 03 01 00 10 08");
        for (const char* destination : {"77", "0", "5"}) {
            rig.shown<QLineEdit>("Destination")->setText(destination);
            rig.click("send");
            EVENTUALLY(!rig.visibleText().contains("Waiting for the outcome"));
        }
        shoot(&rig.window, "send");

        rig.showTab("Registers");
        EVENTUALLY(rig.shown<QTableView>("Registers"));
        auto* grid = rig.shown<QTableView>("Registers");
        grid->setCurrentIndex(static_cast<RegisterModel*>(grid->model())->indexOf(chip::Reg::Setup1, 0x40));
        QTest::keyClick(grid, Qt::Key_Space);
        shoot(&rig.window, "registers");

        applyTheme(Theme::Dark);
        rig.showTab("Health");
        rig.trigger("Faults");
        rig.click("Node 10: Off");
        QTest::qWait(4000);
        shoot(&rig.window, "faults");
    }

    void diagnosis()
    {
        Rig rig;
        start(rig, "node-flapping", 5min);
        rig.showTab("Health");
        shoot(&rig.window, "health");
        const arcnet::NodeId suspect = rig.session.diagnostician().diagnosis()->findings.at(0).nodes.at(0);
        rig.click("Show Node " + suspect.toString());
        shoot(&rig.window, "network");

        rig.showTab("Health");
        rig.shown<Timeline>()->zoomTo(TimeSpan{60, 180});
        EVENTUALLY(rig.session.diagnostician().isUpToDate());
        shoot(&rig.window, "period");
    }

    void siteAndReport()
    {
        Rig rig;
        const auto fill = [](site::Site& site) {
            site.name = "North wing";
            site.customer = "Example Works";
            site.address = "1 Example Street";
            site.notes = "Keys are at the gate.";
            site.names.set(arcnet::NodeId(22), {"VAV Open office", "First floor", "Ceiling of room 1.04"});
        };
        rig.session.sites().open(site::createSite(rig.path("North wing"), fill).folder);
        start(rig, "node-flapping", 10min);
        rig.trigger("Report…");
        EVENTUALLY(rig.shown<QWidget>("Page 1"));
        rig.shown<QDialog>()->resize(1170, 730);
        shoot(rig.shown<QDialog>(), "report");
        rig.shown<QDialog>()->reject();

        const QByteArray faulty = test::readFile(test::sourcePath("resources/scenarios/node-flapping.toml"));
        start(rig, test::writeFile(rig.path("repaired.toml"), faulty.left(faulty.indexOf("[[fault]]"))),
              10min);
        rig.session.sites().change([](site::Site& site) { site.connection.clear(); });
        rig.showTab("Site");
        QTest::qWait(1500);
        shoot(&rig.window, "site");
        rig.click("Compare…");
        EVENTUALLY(rig.visibleText().contains("got better"));
        rig.shown<QDialog>()->resize(1300, 600);
        shoot(rig.shown<QDialog>(), "comparison");
    }

    void bacnet()
    {
        Rig rig;
        start(rig, "override", 170s);
        rig.showTab("BACnet");
        EVENTUALLY(rig.shown<PointTree>());
        rig.shown<PointTree>()->select({arcnet::NodeId(3)}, {points::ObjectType::AnalogValue, 2});
        shoot(&rig.window, "bacnet");
    }

    void statistics()
    {
        Rig rig;
        start(rig, "office", 2min);
        rig.showTab("Statistics");
        auto* topics = rig.shown<QListWidget>("Topics");
        topics->setCurrentItem(topics->findItems("BACnet devices", Qt::MatchExactly).at(0));
        shoot(&rig.window, "statistics");
    }

    void messages()
    {
        applyTheme(Theme::Dark);
        Rig rig;
        start(rig, "turbine", 40s);
        rig.showTab("Messages");
        EVENTUALLY(rig.shown<StreamTable>() && rig.shown<StreamTable>()->model()->rowCount() > 3);
        auto* streams = rig.shown<StreamTable>();
        streams->setCurrentIndex(streams->model()->index(3, 0));
        auto* grid = rig.shown<ByteGrid>();
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->cellOf(8).center());
        rig.click("Plot");
        shoot(&rig.window, "messages");
    }

    void line()
    {
        Rig rig;
        const QString samples = rig.path("line.sr");
        QCOMPARE(test::runCli({"simulate", "line", "--duration", "30s", "--samples", samples}).status, 0);
        const emulator::Scenario scenario =
            emulator::loadScenario(test::sourcePath("resources/scenarios/line.toml"));
        for (const auto& node : scenario.nodes)
            rig.session.labels().set(node.id, {node.name});
        rig.session.documents().open(samples);
        EVENTUALLY(rig.rows() > 20 && rig.isSettled());
        rig.showTab("Line");
        LineBrowser& browser = static_cast<LineView*>(rig.shown<View>())->browser();
        while (!browser.selected() || !browser.selected()->isFaulty()) {
            rig.click("Next Unusual");
            EVENTUALLY(browser.isUpToDate());
        }
        browser.show({browser.selected()->start - 480us, browser.selected()->end() + 70us});
        rig.window.findChild<NoticeBar*>("notices")->clear();
        shoot(&rig.window, "line");
    }

    void withoutACapture()
    {
        Rig rig;
        rig.trigger("Recording Options…");
        rig.shown<QLineEdit>("fileSize")->setText("100 MB");
        rig.shown<QLineEdit>("fileCount")->setText("50");
        rig.shown<QLineEdit>("duration")->setText("14 h");
        shoot(rig.shown<QDialog>(), "recording-options");
        rig.shown<QDialog>()->reject();
        rig.showTab("Profile");
        shoot(&rig.window, "profile");
    }
};

ARCSCOPE_TEST(Screenshots)

} // namespace arcscope::gui

#include "screenshots.moc"
