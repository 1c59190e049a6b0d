// The test bench in the Send view. The single packet is tested with the configurator's other views.
#include "app/gui/session/document_manager.h"
#include "app/gui/session/message_file.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/trace_files.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace arcscope::gui {

class SendViewTest : public QObject {
    Q_OBJECT

    static void fill(const Rig& rig, const QString& field, const QString& text)
    {
        rig.shown<QLineEdit>(field)->setText(text);
    }

    static QTreeWidget* entries(const Rig& rig)
    {
        return rig.shown<QTreeWidget>("Cyclic packets and reply rules");
    }

    static void finishEntry(const Rig& rig, const QString& data)
    {
        rig.shown<QPlainTextEdit>("Data")->setPlainText(data);
        rig.shown<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->click();
    }

private Q_SLOTS:
    void signalsMakeTheBytesAndAPlanKeepsItsDescription()
    {
        const TestHome home;
        const QString trace =
            test::writeFile(home.path("a.pcap"), test::pcapFile({test::hex("0200 5102 0384 77")}));
        {
            Rig rig(home);
            rig.session.messages().open("press");
            rig.session.documents().open(trace);
            EVENTUALLY(rig.rows() == 1);
            rig.list().selectRow(0);
            rig.trigger("Edit and Send Again");
            QCOMPARE(rig.shown<QLineEdit>("speed")->text(), "9");
            fill(rig, "speed", "13");
            VERIFY_CONTAINS(rig.visibleText(), "speed: 13 is out of range");
            fill(rig, "speed", "10,24 m/s");
            rig.click("Hexadecimal");
            QCOMPARE(rig.shown<QPlainTextEdit>("Data")->toPlainText(), "51 02 04 00 77");

            rig.showTab("Plan");
            rig.click("Add Reply…");
            fill(rig, "In reply to", "roller.tension > 350");
            finishEntry(rig, "43");
        }
        Rig rig(home);
        rig.session.documents().open(trace);
        EVENTUALLY(rig.rows() == 1);
        rig.showTab("Send");
        rig.showTab("Plan");
        VERIFY_CONTAINS(entries(rig)->topLevelItem(0)->text(2), "roller.tension");
    }

    void keepsItsPlanAndSavesItForTheCommandLine()
    {
        const TestHome home;
        const QString trace = test::writeFile(home.path("a.pcap"), test::pcapFile({test::hex("0a0542")}));
        const auto showPlan = [&](Rig& rig) {
            rig.session.documents().open(trace);
            EVENTUALLY(rig.rows() == 1);
            rig.showTab("Send");
            rig.showTab("Plan");
        };
        {
            Rig rig(home);
            showPlan(rig);
            rig.click("Add Reply…");
            fill(rig, "In reply to", "arcnet.src ==");
            finishEntry(rig, "43");
            QCOMPARE(entries(rig)->topLevelItemCount(), 0);
            fill(rig, "In reply to", "arcnet.src == 5");
            finishEntry(rig, "43");
            rig.click("Add Packet…");
            fill(rig, "Name", "<b>Status");
            fill(rig, "Destination", "9");
            fill(rig, "Interval", "0,5 s");
            finishEntry(rig, "42 01");
            entries(rig)->topLevelItem(1)->setCheckState(0, Qt::Unchecked);
        }
        Rig rig(home);
        showPlan(rig);
        rig.click("Save Plan…");
        rig.answerFileDialog(home.path("saved.toml"));
        QCOMPARE(
            test::readFile(home.path("saved.toml")),
            "format = 1\n\n[[traffic]]\nname = \"<b>Status\"\nto = 9\nevery = \"500ms\"\nhex = \"42 01\"\n\n"
            "[[reply]]\nwhen = \"arcnet.src == 5\"\nhex = \"43\"\nenabled = false\n");

        rig.click("Open Plan…");
        rig.answerFileDialog(test::sourcePath("tests/samples/bench/plan.toml"));
        QCOMPARE(entries(rig)->topLevelItemCount(), 5);
        rig.click("Undo");
        QCOMPARE(entries(rig)->topLevelItemCount(), 2);
    }

    // One joining serves for all three, since it takes seconds.
    void asksOnARealAdapterThenReplaysPingsAndStandsIn()
    {
        Rig rig;
        rig.session.documents().open(
            test::writeFile(rig.path("a.pcap"),
                            test::pcapFile({test::hex("0a05aaaaaa01"), test::hex("0b05aaaaaa02"),
                                            test::hex("0a09aaaaaa03"), test::hex("0a09aaaaaa04")})));
        EVENTUALLY(rig.rows() == 4);
        rig.list().selectionModel()->select(
            {rig.list().model()->index(0, 0), rig.list().model()->index(2, 0)},
            QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        rig.trigger("Replay Selection");
        fill(rig, "Speed", "20");
        EVENTUALLY(rig.visibleText().contains("3 packets from the recording, in 100 ms."));
        rig.shown<QComboBox>("Packets of")->setCurrentText("Node 10");
        QVERIFY(!rig.shown<QPushButton>("replay")->isEnabled());

        const source::SourceInfo adapter{
            {.device = "usb", .mode = source::Mode::Join, .rate = arcnet::DataRate::Kbit2500}, "USB22"};
        rig.plugIn({adapter},
                   "rate = '2.5M'\nnode = [{id = 5}, {id = 9}]\n"
                   "traffic = [{from = 5, to = 0, hex = '44', every = '20ms'}]");
        rig.session.capture().start(adapter);
        EVENTUALLY(rig.session.capture().status() && rig.session.capture().status()->onRing);
        const auto recorded = [&](const char* hex) {
            return test::readFile(rig.session.documents().current()->path()).count(test::hex(hex));
        };
        rig.showTab("Send");
        rig.click("replay");
        VERIFY_CONTAINS(rig.shown<QMessageBox>()->text(), "To node 9: 1 packet, 4 bytes.");
        rig.shown<QMessageBox>()->reject();
        QCOMPARE(rig.shown<QPushButton>("replay")->text(), "Replay");
        rig.click("replay");
        rig.click("agree");
        EVENTUALLY(recorded("c809aaaaaa03") == 1);
        QVERIFY(recorded("c805aaaaaa01") == 1 && recorded("aaaaaa") == 2);

        rig.showTab("Ping");
        fill(rig, "Node", "9");
        fill(rig, "Interval", "10us");
        rig.click("ping");
        rig.click("agree");
        EVENTUALLY(rig.visibleText().contains("Sent: 10 · Acknowledged: 10"));
        VERIFY_CONTAINS(rig.visibleText(), "99th percentile");
        VERIFY_CONTAINS(rig.visibleText(), "Sending fell behind the schedule.");

        rig.showTab("Plan");
        rig.click("Open Plan…");
        rig.answerFileDialog(
            test::writeFile(rig.path("plan.toml"), "id = 10\n[[reply]]\nwhen = arcnet\nhex = bbbbbb"));
        VERIFY_CONTAINS(rig.visibleText(), "stands in for node 10, but the adapter is node 200");
        rig.shown<QLineEdit>("Stands in for node")->selectAll();
        QTest::keyClick(rig.shown<QLineEdit>("Stands in for node"), Qt::Key_Delete);
        rig.click("start plan");
        rig.click("agree");
        EVENTUALLY(recorded("c805bbbbbb") > 2);
        rig.showTab("Packets");
        VERIFY_CONTAINS(rig.notices(), "still sending");
        rig.click("Stop Sending");
        rig.showTab("Send");
        EVENTUALLY(entries(rig)->isEnabled());
    }
};

ARCSCOPE_TEST(SendViewTest)

} // namespace arcscope::gui

#include "send_view_test.moc"
