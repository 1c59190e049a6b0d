// The Registers, Profile and Send views, in the real window and on an emulated network.
#include "app/gui/registers/register_model.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/widgets/hex_view.h"
#include "device/emulator/fault_switches.h"
#include "tests/app/gui/rig.h"
#include "tests/support/process.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>

namespace arcscope::gui {

using chip::Reg;
using source::Mode;
using Fault = emulator::FaultSpec::Kind;

namespace {

class ConfiguratorRig : public Rig {
public:
    void capture(Mode mode, const QByteArray& scenario = chattyNetwork())
    {
        const QString file = test::writeFile(path("bench.toml"), scenario);
        session.capture().start(
            {{.device = "emu:" + file, .mode = mode, .rate = arcnet::DataRate::Kbit2500}, "Bench"});
        EVENTUALLY(session.capture().status()
                   && session.capture().status()->phase == source::Status::Phase::Capturing);
    }

    QTableView* grid() const { return shown<QTableView>("Registers"); }
    RegisterModel& registers() const { return *static_cast<RegisterModel*>(grid()->model()); }
    QModelIndex valueCell(Reg reg) const
    {
        return registers().indexOf(reg, 0x80).siblingAtColumn(RegisterModel::Value);
    }
    QString value(Reg reg) const { return valueCell(reg).data().toString(); }
    void invert(Reg reg, std::uint8_t bit) const
    {
        grid()->setCurrentIndex(registers().indexOf(reg, bit));
        QTest::keyClick(grid(), Qt::Key_Space);
    }

    void choose(const QString& name, const QString& text) const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall); // layouts show new widgets this way
        auto* box = shown<QComboBox>(name);
        QVERIFY2(box && box->findText(text) >= 0, qPrintable(name + " does not offer " + text));
        box->setCurrentText(text);
        Q_EMIT box->activated(box->currentIndex());
    }
    void type(const QString& name, const QString& text) const
    {
        shown<QLineEdit>(name)->selectAll();
        QTest::keyClicks(shown<QLineEdit>(name), text);
    }
    void chooseFromMenu(const QString& button, const QString& entry) const
    {
        for (QAction* action : buttonCalled(button)->menu()->actions()) {
            if (action->text().remove('&') == entry && action->isEnabled())
                return action->trigger();
        }
        QFAIL(qPrintable("No enabled entry is called " + entry));
    }
    QPushButton* buttonCalled(const QString& text) const
    {
        const QList<QPushButton*> all = window.findChildren<QPushButton*>();
        return *std::ranges::find_if(all,
                                     [&](auto* each) { return each->isVisible() && each->text() == text; });
    }

    QString text() const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
        return visibleText();
    }
    QString listed(const QString& name) const
    {
        QStringList lines;
        const auto* view = shown<QAbstractItemView>(name);
        for (int row = 0; view && row < view->model()->rowCount(); ++row) {
            for (int column = 0; view->model()->hasIndex(row, column); ++column)
                lines += view->model()->index(row, column).data().toString();
        }
        return lines.join('|');
    }

    // How often the capture's file holds these bytes.
    qsizetype recorded(const QByteArray& bytes) const
    {
        return test::readFile(session.documents().current()->path()).count(bytes);
    }
};

} // namespace

class ConfiguratorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { applyTheme(Theme::Light); }

    void editsABitAppliesAndUndoesAndLosesNothing()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Join);
        rig.showTab("Registers");
        EVENTUALLY(rig.grid());
        const QAbstractItemModelTester tester(&rig.registers());
        QCOMPARE(rig.value(Reg::Setup1), "0x10");
        QCOMPARE(rig.value(Reg::Data), "–");

        rig.invert(Reg::Setup1, 0x40);
        QCOMPARE(rig.listed("Staged changes"), "Setup 1, FOURNAKS: After 128 NAKs → After 4 NAKs");
        rig.click("Apply");
        EVENTUALLY(rig.buttonCalled("Undo")->isEnabled());
        QCOMPARE(rig.value(Reg::Setup1), "0x50");
        QCOMPARE(rig.registers().sheet().staged[Reg::Setup1], 0);
        QCOMPARE(rig.listed("Staged changes"), "Setup 1: wrote 0x50, read back 0x50.");
        const QModelIndex duplicate = rig.registers().indexOf(Reg::Diagnostic, chip::diagnostic::DUPID);
        EVENTUALLY(duplicate.data(Qt::AccessibleTextRole).toString().contains("Normal: On the ring"));
        rig.click("Undo");
        EVENTUALLY(rig.value(Reg::Setup1) == "0x10");
        EVENTUALLY(rig.recorded("register=setup1 value=16 was=80") == 1);
        QCOMPARE(rig.recorded("register=setup1 value=80 was=16"), 1);

        EVENTUALLY(rig.recorded("map nodes=5,9 ") > 0);
        QCOMPARE(rig.recorded(">map "), rig.recorded(">map nodes=5,9 "));
        QCOMPARE(rig.recorded("possible-loss") + rig.recorded("node-left"), 0);
        QCOMPARE(rig.notices(), QString());
    }

    void asksBeforeItDisturbsTheRing()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Join);
        rig.showTab("Registers");
        EVENTUALLY(rig.grid());
        rig.registers().setData(rig.valueCell(Reg::NodeId), "2a", Qt::EditRole);
        rig.click("Apply");
        VERIFY_CONTAINS(rig.shown<QMessageBox>()->text(), "forces a reconfiguration");
        QTest::keyClick(rig.shown<QMessageBox>(), Qt::Key_Return); // the default is to do nothing
        QVERIFY(!rig.shown<QMessageBox>());
        QVERIFY(rig.buttonCalled("Apply")->isEnabled());

        rig.click("Apply");
        rig.click("agree");
        EVENTUALLY(rig.session.capture().status()->id == arcnet::NodeId(42));
        EVENTUALLY(rig.recorded("register=node_id") == 1);
    }

    void staysSilentInPassiveModeAndShowsTheRam()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Passive);
        rig.showTab("Send");
        rig.type("Destination", "5");
        rig.shown<QPlainTextEdit>("Data")->setPlainText("01");
        QVERIFY(!rig.shown<QPushButton>("send")->isEnabled());
        VERIFY_CONTAINS(rig.text(), "join mode");

        rig.showTab("Registers");
        EVENTUALLY(rig.grid());
        QCOMPARE(rig.registers().indexOf(Reg::Status, 0x80).data().toString().left(3), "TRI");
        rig.invert(Reg::Configuration, 0x20);
        VERIFY_CONTAINS(rig.listed("Staged changes"),
                        "Refused, nothing is written: Passive mode never transmits");
        rig.showTab("Commands");
        rig.choose("Command", "Enable Transmit");
        QVERIFY(!rig.shown<QPushButton>("give")->isEnabled());
        rig.choose("Command", "Clear Flags");
        rig.click("RECON");
        rig.click("give");
        EVENTUALLY(rig.recorded("register=command value=22") == 1);

        rig.showTab("RAM");
        rig.click("Read RAM");
        QVERIFY(rig.shown<QProgressBar>("Read RAM"));
        rig.buttonCalled("Cancel")->click();
        QVERIFY(!rig.shown<QProgressBar>("Read RAM"));
        rig.click("Read RAM");
        EVENTUALLY(rig.listed("Pages").contains("Page 3: 5 → 9, 12 bytes · Who-Is"));
        QCOMPARE(rig.shown<HexView>()->markedField(), (ByteRange{244, 12}));

        rig.session.capture().stop();
        EVENTUALLY(rig.text().contains("No adapter is capturing"));
    }

    void formAndBitsFollowEachOther()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        rig.chooseFromMenu("Load", "Classic coax, 2.5 Mbit/s");
        VERIFY_CONTAINS(rig.text(), "74.7 µs");
        rig.choose("timeouts", "Extended × 4");
        VERIFY_CONTAINS(rig.text(), "298 µs");

        rig.showTab("Bits");
        QCOMPARE(rig.value(Reg::Configuration), "0x08");
        rig.invert(Reg::Configuration, 0x04);
        QCOMPARE(rig.shown<QComboBox>("signalling")->currentText(), "Backplane");
        rig.choose("ET", "Standard");
        QCOMPARE(rig.shown<QComboBox>("timeouts")->currentText(), "Standard");
        rig.click("Undo");
        QCOMPARE(rig.value(Reg::Configuration), "0x0C");

        rig.choose("chip", "COM20051");
        QVERIFY(rig.shown<QComboBox>("interrupt_route") && !rig.shown<QComboBox>("max_nodes"));
    }

    void theBitsPageTakesADump()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        rig.showTab("Bits");
        rig.registers().setData(rig.valueCell(Reg::Configuration), "7C", Qt::EditRole);
        QCOMPARE(rig.value(Reg::Configuration), "0x5C");
        VERIFY_CONTAINS(rig.text(), "does not hold: TXEN");

        rig.shown<QLineEdit>("Register dump")->insert("chip=com20022\nconfig=0x3C\nsetup1=0x04\ndiag=0xB0");
        rig.click("Decode");
        QCOMPARE(rig.shown<QComboBox>("rate")->currentText(), "625 kbit/s");
        QCOMPARE(rig.value(Reg::Configuration), "0x3C");
        VERIFY_CONTAINS(
            rig.registers().indexOf(Reg::Diagnostic, 0x80).data(Qt::AccessibleTextRole).toString(),
            "Unusual");
        rig.type("crystal", "16");
        QCOMPARE(rig.shown<QComboBox>("rate")->currentText(), "500 kbit/s");
        rig.click("four_naks");
        QCOMPARE(rig.value(Reg::Configuration), "0x1C");

        rig.type("Register dump", "setup9=1");
        rig.click("Decode");
        VERIFY_CONTAINS(rig.text(), "“setup9” is not a register");
    }

    void checksTheChosenRingAndOffersTheDriver()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        VERIFY_CONTAINS(rig.text(), "610 m");
        rig.choose("max_nodes", "32 nodes");
        rig.type("Nodes", "40");
        VERIFY_CONTAINS(rig.text(), "Error: The lost-token timer allows for only 32 nodes.");
        rig.click("Allow for 255 nodes");
        VERIFY_CONTAINS(rig.text(), "2 segments");
        rig.showTab("Start-up Code");
        rig.shown<QComboBox>("Source file")->setCurrentText("arcnet.h");
        VERIFY_CONTAINS(rig.shown<QPlainTextEdit>()->toPlainText(), "ARCNET_MAX_LENGTH 508");
    }

    void opensAProfileInItsView()
    {
        ConfiguratorRig rig;
        rig.window.commands().openFile(
            test::writeFile(rig.path("pump.toml"), "chip = 'com20020'\nrate = '5M'\nnode_id = 42\n"));
        QVERIFY(!rig.session.capture().isRunning());
        QVERIFY(rig.shown<QLineEdit>("node_id"));
        QCOMPARE(rig.shown<QLineEdit>("node_id")->text(), "42");
    }

    void fixesAProblemWithOneClick()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        rig.showTab("Start-up Code");
        rig.choose("rate", "10 Mbit/s");
        VERIFY_CONTAINS(rig.text(), "COM20020 runs at 5 Mbit/s at most");
        QVERIFY(!rig.shown<QPlainTextEdit>());
        rig.click("Use 5 Mbit/s");
        VERIFY_CONTAINS(rig.text(), "follow all rules of the datasheet");
        rig.click("Save Code…");
        rig.answerFileDialog(rig.path("start.c"));
        VERIFY_CONTAINS(test::readFile(rig.path("start.c")), "Starts a COM20020 at 5 Mbit/s");
    }

    void aPresetsNameGoesWithItsRateOrSignalling()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        rig.showTab("Start-up Code");
        const auto name = [&] { return rig.shown<QLineEdit>("name")->text(); };
        rig.click("four_naks");
        QCOMPARE(name(), "ARC156");
        rig.choose("rate", "2.5 Mbit/s");
        QCOMPARE(name(), QString());
        QVERIFY(!rig.shown<QPlainTextEdit>("Start-up code")->toPlainText().contains("ARC156"));
        rig.click("Undo");
        QCOMPARE(name(), "ARC156");

        rig.chooseFromMenu("Load", "Classic coax, 2.5 Mbit/s");
        QCOMPARE(name(), "Classic coax, 2.5 Mbit/s");
        rig.choose("signalling", "Backplane");
        QCOMPARE(name(), QString());

        rig.type("name", "Pump");
        rig.choose("rate", "5 Mbit/s");
        QCOMPARE(name(), "Pump");
    }

    void savesReloadsAndCompares()
    {
        ConfiguratorRig rig;
        rig.showTab("Profile");
        rig.type("name", "<b>Pump</b>");
        rig.type("node_id", "2Ah");
        rig.click("four_naks");
        rig.click("Save Profile…");
        rig.answerFileDialog(rig.path("pump.toml"));
        VERIFY_CONTAINS(test::readFile(rig.path("pump.toml")), "node_id = 42\n");

        rig.chooseFromMenu("Load", "RS-485, 10 Mbit/s");
        QCOMPARE(rig.shown<QLineEdit>("node_id")->text(), QString());
        rig.chooseFromMenu("Load", "A File…");
        rig.answerFileDialog(rig.path("pump.toml"));
        QCOMPARE(rig.shown<QLineEdit>("name")->text(), "<b>Pump</b>");
        rig.chooseFromMenu("Compare With", "ARC156");
        QCOMPARE(rig.listed("Differences"),
                 "Node ID|42|Chosen at run time|Report after four NAKs|Yes|No|Setup 1 register|0xC8|0x88");

        rig.chooseFromMenu("Load", "A File…");
        rig.answerFileDialog(
            test::writeFile(rig.path("bad.toml"), "chip = 'com20020'\nrate = '5M'\ntimeout = 4"));
        VERIFY_CONTAINS(rig.notices(), "bad.toml:3");

        const MainWindow nextTime(rig.session);
        QCOMPARE(nextTime.findChild<QLineEdit*>("node_id")->text(), "42");
    }

    void readsAProfileFromTheAdapterAndAppliesOne()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Passive);
        rig.showTab("Profile");
        rig.chooseFromMenu("Load", "The Adapter");
        EVENTUALLY(rig.shown<QComboBox>("rate")->currentText() == "2.5 Mbit/s");
        rig.click("four_naks");
        rig.click("receive_all");
        rig.click("Apply to Adapter…");
        EVENTUALLY(rig.listed("Staged changes").contains("FOURNAKS"));
        VERIFY_CONTAINS(rig.notices(), "Receive all packets");
        rig.click("Apply");
        EVENTUALLY(rig.recorded("register=setup1 value=80") == 1);
    }

    void sendsWithEachOutcome()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Join,
                    "rate = '2.5M'\nnode = [{id = 5}, {id = 9}]\n"
                    "fault = [{kind = 'receiver-stuck', nodes = [9], at = '0s'}]");
        rig.showTab("Send");
        rig.click("Text, sent as UTF-8");
        rig.shown<QPlainTextEdit>("Data")->setPlainText("Grüße");
        const auto sendTo = [&](const QString& destination, const QString& outcome) {
            rig.type("Destination", destination);
            rig.click("send");
            EVENTUALLY(!rig.text().contains("Waiting for the outcome"));
            QCOMPARE(rig.listed("Outcomes").section('|', 4, 4), outcome);
        };
        sendTo("5", "Acknowledged");
        sendTo("0", "Broadcast");
        sendTo("77", "Unacknowledged");
        sendTo("9", "Refused");
        sendTo("9", "Refused");
        rig.session.capture().faultSwitches()->switchFault({Fault::PowerOff, arcnet::parseNodeSet("5,9")},
                                                           true);
        EVENTUALLY(!rig.session.capture().status()->onRing);
        sendTo("5", "No token");
        VERIFY_CONTAINS(rig.text(), "Refused: 2");
        QCOMPARE(rig.recorded("Grüße"), 2);
    }

    void padsRepeatsAndStopsWithTheAdapter()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Join);
        rig.showTab("Send");
        rig.type("Destination", "9");
        rig.shown<QPlainTextEdit>("Data")->setPlainText(QString("ab ").repeated(255));
        VERIFY_CONTAINS(rig.text(), "cannot carry 255 bytes");
        QVERIFY(!rig.shown<QPushButton>("send")->isEnabled());
        rig.click("Pad with Zeros");
        rig.click("Repeat");
        rig.type("Packets", "3");
        rig.type("Interval", "10ms");
        rig.click("send");
        EVENTUALLY(rig.recorded(QByteArray(255, '\xab') + QByteArray(2, 0)) == 3);
        EVENTUALLY(rig.text().contains("Acknowledged: 3"));

        rig.type("Packets", "10000");
        rig.click("send");
        rig.session.capture().faultSwitches()->switchFault({Fault::Unplug}, true);
        EVENTUALLY(rig.notices().contains("Sending has stopped"));
        QCOMPARE(rig.shown<QPushButton>("send")->text(), "Send");
    }

    void takesACapturedPacket()
    {
        ConfiguratorRig rig;
        rig.capture(Mode::Join);
        EVENTUALLY(rig.rows() > 30);
        int row = 0;
        while (rig.cell(row, PacketModel::Protocol) != "BACnet")
            ++row;
        rig.list().selectPosition(row);
        rig.trigger("Edit and Send Again");
        QCOMPARE(rig.shown<QLineEdit>("Destination")->text(), "9");
        QCOMPARE(rig.shown<QPlainTextEdit>("Data")->toPlainText(), "cd 82 82 03 01 20 ff ff 00 ff 10 08");
    }
};

ARCSCOPE_TEST(ConfiguratorTest)

} // namespace arcscope::gui

#include "configurator_test.moc"
