// Looks at and edits the registers of a capturing adapter, and checks what happens on the emulated line.
#include "core/analysis/analysis.h"
#include "core/chip/profile_file.h"
#include "core/chip/ram_page.h"
#include "device/commands/register_commands.h"
#include "device/emulator/chip/chip.h"
#include "tests/device/source/rig.h"
#include "tests/support/process.h"
#include "tests/support/sanitized.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace arcscope::editor {

using arcnet::DataRate;
using chip::Reg;
using source::Mode;

namespace {

Edit editOf(Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    Edit edit;
    edit.set(reg, mask, bits);
    return edit;
}

// Nodes 5 and 9 at 2.5 Mbit/s, with some traffic. Any mode is ready and has a map after 6 s.
struct EditingRig {
    explicit EditingRig(Mode mode,
                        const QByteArray& scenario = test::network(DataRate::Kbit2500, "5,9")
                            + test::traffic(5, 9, 20, "50ms"))
        : rig(scenario, mode)
    {
    }

    void submitAt(Duration time, const std::function<commands::Command()>& make)
    {
        rig.at(time, [this, make] { rig.acquisition().submit(make()); });
    }
    void editAt(Duration time, const Edit& edit, Consent consent = Consent::Given)
    {
        submitAt(time, [=, this] { return commands::editCommand(edit, consent, keep(), fail()); });
    }
    void undoAt(Duration time)
    {
        submitAt(time, [this] {
            return commands::editCommand(outcomes.back().undo, Consent::Given, keep(), fail());
        });
    }
    void lookAt(Duration time, commands::NextId nextId = commands::NextId::AsLastSeen)
    {
        submitAt(time, [=, this] {
            return lookCommand(
                nextId, [this](const ChipState& state) { looks.push_back(state); }, fail());
        });
    }
    void commandAt(Duration time, std::uint8_t command)
    {
        submitAt(time, [=, this] {
            return commands::chipCommand(
                command, Consent::Given, [] {}, fail());
        });
    }

    // Also checks that no rule of the datasheet was broken.
    void run(Duration duration)
    {
        QCOMPARE(rig.capture(duration), QString());
        QCOMPARE(rig.host->emulated.misuses(), QStringList());
    }

    std::function<void(const EditOutcome&)> keep()
    {
        return [this](const EditOutcome& outcome) { outcomes.push_back(outcome); };
    }
    commands::FailureHandler fail()
    {
        return [this](const Error& error) { failures += error.text(); };
    }
    bool transmittedAfter(Duration time) const
    {
        return !rig.adapterFrames.empty() && rig.adapterFrames.back() > Instant(time);
    }

    test::Rig rig;
    std::vector<EditOutcome> outcomes;
    std::vector<ChipState> looks;
    QStringList failures;
};

} // namespace

class RegisterEditorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theNetworkIsNotBlamedForAnEdit_data()
    {
        QTest::addColumn<Mode>("mode");
        QTest::addColumn<Edit>("edit");
        QTest::addColumn<bool>("undone");
        QTest::addColumn<DataRate>("rate");
        const std::pair<const char*, Edit> edits[] = {
            {"rate", editOf(Reg::Setup1, chip::setup1::CKP, 0x04)},
            {"signalling", editOf(Reg::Configuration, chip::configuration::BACKPLANE, 0)},
            {"timeouts", editOf(Reg::Configuration, chip::configuration::ET, 0)},
            {"timer", editOf(Reg::Setup2, chip::setup2::RCNTM, 3)},
            {"receive all", editOf(Reg::Setup1, chip::setup1::RCVALL, 0)},
            {"ID", editOf(Reg::NodeId, 0xFF, 77)},
            {"transmitter", editOf(Reg::Configuration, chip::configuration::TXEN, 0)}};
        for (const Mode mode : {Mode::Monitor, Mode::Join}) {
            for (const auto& [name, edit] : edits) {
                QTest::addRow("%s, %s", qPrintable(keyword(mode)), name)
                    << mode << edit << false << DataRate::Kbit156;
                QTest::addRow("%s, %s, undone", qPrintable(keyword(mode)), name)
                    << mode << edit << true << DataRate::Kbit156;
                if (!test::sanitized)
                    QTest::addRow("%s, %s, fast", qPrintable(keyword(mode)), name)
                        << mode << edit << true << DataRate::Kbit2500;
            }
        }
    }
    void theNetworkIsNotBlamedForAnEdit()
    {
        QFETCH(Mode, mode);
        QFETCH(Edit, edit);
        QFETCH(bool, undone);
        QFETCH(DataRate, rate);
        const Duration step = rate == DataRate::Kbit156 ? 40s : 8s;
        EditingRig edited(mode, test::network(rate, "5,9") + test::traffic(5, 9, 20, "50ms"));
        analysis::Analysis analysis;
        edited.rig.observer = &analysis;
        edited.editAt(step, edit);
        if (undone) {
            edited.rig.at(2 * step - 1s, [&] {
                if (!edited.outcomes.empty()) // some are refused in this mode
                    edited.undoAt(2 * step);
            });
        }
        edited.run(3 * step);
        QVERIFY(!edited.outcomes.empty() || edited.failures.size() == 1);
        const analysis::Diagnosis diagnosis = analysis.diagnose();
        for (const analysis::Finding& finding : diagnosis.findings)
            QVERIFY2(finding.code == "adapter-edit" || finding.code == "capture-loss",
                     qPrintable(finding.summary));
        QCOMPARE(diagnosis.reconfigurations, 0U);
        QCOMPARE(diagnosis.nodeCount(), 2);
    }

    void lookingLosesNothingAndKeepsTheMapExact_data() { test::addRatesAndModes(); }
    void lookingLosesNothingAndKeepsTheMapExact()
    {
        QFETCH(DataRate, rate);
        QFETCH(Mode, mode);
        const QByteArray scenario = test::network(rate, "1,5,9,77,201,255") + test::traffic(5, 9, 30, "20ms");
        const Duration length = rate < DataRate::Kbit625 ? 40s : 12s;
        EditingRig watched(mode, scenario);
        for (Duration time = 1s; time < length; time += 100ms)
            watched.lookAt(time);
        watched.run(length);

        QVERIFY(watched.looks.size() > 100);
        QCOMPARE(watched.looks.back().profile().rate(), rate);
        QVERIFY(watched.looks.back().values[Reg::Diagnostic] & chip::diagnostic::TOKEN);
        QVERIFY(watched.rig.events("possible-loss").empty());
        QVERIFY(watched.rig.events("node-left").empty());
        QVERIFY(!watched.rig.events("map").empty());
        for (const auto& map : watched.rig.events("map"))
            QCOMPARE(map.value.text("nodes"), "1,5,9,77,201,255");
        // Off the ring, the chip is deaf for 0.33 % of the time, looked at or not.
        QVERIFY(watched.rig.missedPackets().size()
                <= (mode == Mode::Join ? 0 : watched.rig.packets.size() / 100));
        QVERIFY(mode != Mode::Passive || watched.rig.adapterFrames.empty());
    }

    void readsNextIdOnlyOnRequest()
    {
        EditingRig bench(Mode::Join);
        bench.rig.options.map = false;
        bench.lookAt(6s);
        bench.lookAt(7s, commands::NextId::Read);
        bench.lookAt(8s);
        bench.run(7s);
        QCOMPARE(bench.looks.at(0).origins[Reg::NextId], Origin::Unknown);
        QVERIFY(bench.looks[0].values[Reg::Diagnostic] & chip::diagnostic::NEW_NEXTID);
        QCOMPARE(bench.looks.at(1).values[Reg::NextId], 5);
        QVERIFY(!(bench.looks.at(2).values[Reg::Diagnostic] & chip::diagnostic::NEW_NEXTID));
    }

    void appliesRecordsAndUndoes()
    {
        EditingRig bench(Mode::Join);
        bench.editAt(6s, editOf(Reg::Setup1, 0x40, 0x40), Consent::NotGiven);
        bench.undoAt(7s);
        bench.run(6s);
        QCOMPARE(bench.outcomes.at(0).after.values[Reg::Setup1], 0x50);
        QCOMPARE(bench.outcomes.at(1).after.values[Reg::Setup1], 0x10);
        QCOMPARE(describe(bench.outcomes[0].writes.at(0)), "Setup 1: wrote 0x50, read back 0x50.");
        QCOMPARE(bench.outcomes[1].writes.size(), 1U);
        const auto writes = bench.rig.events("register-write", "register", "setup1");
        QCOMPARE(writes.size(), 2U);
        QCOMPARE(writes[0].value.toLine(), "<133>register-write register=setup1 value=80 was=16");
        QVERIFY(bench.rig.missedPackets().empty());
    }

    void refuses_data()
    {
        QTest::addColumn<Mode>("mode");
        QTest::addColumn<Edit>("edit");
        QTest::addColumn<QString>("reason");
        const auto row = [](Mode mode, Reg reg, int mask, int bits, const char* reason) {
            QTest::addRow("%s, %s", reason, qPrintable(chip::registerOf(reg).key))
                << mode << editOf(reg, mask, bits) << reason;
        };
        row(Mode::Passive, Reg::Configuration, 0x20, 0x20, "never transmits");
        row(Mode::Passive, Reg::Configuration, 0x40, 0x00, "command chaining");
        row(Mode::Passive, Reg::Setup1, 0x10, 0x00, "need RCVALL");
        row(Mode::Passive, Reg::Setup1, 0x0E, 0x0E, "reserved");
        row(Mode::Passive, Reg::Setup2, 0x30, 0x30, "slow arbitration");
        row(Mode::Join, Reg::NodeId, 0xFF, 9, "is taken");
        row(Mode::Join, Reg::NodeId, 0xFF, 0, "stops the chip");
        row(Mode::Join, Reg::Configuration, 0x04, 0x00, "only with backplane");
        row(Mode::Join, Reg::PointerLow, 0xFF, 0x33, "RAM pointer");
        row(Mode::Monitor, Reg::Configuration, 0x20, 0x20, "not confirmed");
        row(Mode::Join, Reg::Configuration, 0x18, 0x08, "same timeouts");
        row(Mode::Join, Reg::NodeId, 0xFF, 42, "forces a reconfiguration");
        row(Mode::Join, Reg::Setup1, 0x0E, 0x02, "leaves the ring");
    }
    void refuses()
    {
        QFETCH(Mode, mode);
        QFETCH(Edit, edit);
        QFETCH(QString, reason);
        EditingRig bench(mode);
        bench.editAt(6s, edit, Consent::NotGiven);
        bench.run(7s);
        VERIFY_CONTAINS(bench.failures.join(' '), reason);
        QVERIFY(bench.failures[0].startsWith("Refused")
                || bench.failures[0].endsWith("nothing was written."));
        QVERIFY(bench.rig.events("register-write").empty());
    }

    void changesItsIdWithOneReconfiguration()
    {
        EditingRig bench(Mode::Join);
        bench.editAt(6s, editOf(Reg::NodeId, 0xFF, 42));
        bench.run(10s);
        QCOMPARE(bench.outcomes.at(0).problem, QString());
        QCOMPARE(bench.rig.events("joined", "id", "42").size(), 1U);
        QCOMPARE(bench.rig.events("attached", "id", "42").size(), 1U);
        QCOMPARE(bench.rig.adapterBursts, 2);
        QVERIFY(bench.rig.events("reconfiguration", "own", "0").empty());
        QVERIFY(bench.rig.events("node-left").empty());
        QCOMPARE(bench.rig.events("map").back().value.text("nodes"), "5,9");
    }

    void staysOffUnderAnIdThatProvesTaken()
    {
        EditingRig bench(Mode::Join);
        bench.rig.options.map = false;
        bench.editAt(6s, editOf(Reg::NodeId, 0xFF, 9));
        bench.run(8s);
        VERIFY_CONTAINS(bench.outcomes.at(0).problem, "is taken");
        QCOMPARE(bench.outcomes[0].after.values[Reg::NodeId], 200);
        QVERIFY(!bench.transmittedAfter(6100ms));
    }

    void neverTransmitsAtAWrongRateAndFindsItsWayBack()
    {
        EditingRig bench(Mode::Join);
        bench.editAt(6s, editOf(Reg::Setup1, 0x0E, 0x04));
        bench.rig.at(10s, [&] { QVERIFY(!bench.transmittedAfter(6100ms)); });
        bench.undoAt(10s);
        bench.run(12s);
        VERIFY_CONTAINS(bench.outcomes.at(0).problem, "no token at 625 kbit/s");
        QCOMPARE(bench.outcomes.at(1).problem, QString());
        QCOMPARE(bench.rig.events("joined").size(), 2U);
        QVERIFY(bench.rig.events("node-left").empty());
        QVERIFY(bench.rig.missedPackets().size() > 50);
        for (const emulator::Frame& frame : bench.rig.missedPackets())
            QVERIFY(bench.rig.admitsLosing(frame));
    }

    void spendsTheClockMultiplierOnce()
    {
        EditingRig bench(Mode::Passive);
        Edit fastest = editOf(Reg::Setup2, 0x30, 0x30);
        fastest.set(Reg::Setup1, 0x01, 0x01);
        bench.editAt(6s, fastest);
        bench.undoAt(9s);
        bench.run(10s);
        QCOMPARE(bench.outcomes.at(0).after.profile().rate(), DataRate::Mbit10);
        QCOMPARE(bench.rig.events("register-write", "value", "24").size(), 1U);
        VERIFY_CONTAINS(bench.failures.join(' '), "only once");
    }

    void joinsFromMonitorModeAndLeavesAgain()
    {
        EditingRig bench(Mode::Monitor);
        bench.editAt(6s, editOf(Reg::Configuration, 0x20, 0x20));
        bench.rig.at(
            9s, [&] { QCOMPARE(describe(bench.rig.acquisition().status()), "2.5 Mbit/s · joined as 200"); });
        bench.undoAt(10s);
        bench.run(10s);
        QVERIFY(bench.transmittedAfter(9s));
        QVERIFY(!bench.transmittedAfter(10100ms));
        QVERIFY(bench.rig.events("node-left").empty());
    }

    // Alone on the line, the line watch clears TXEN for a moment to listen, and means to set it again.
    void staysOffWhenSwitchedOffWhileTheLineWatchListens()
    {
        EditingRig bench(Mode::Join,
                         test::network(DataRate::Kbit2500, "5,9") + test::fault("power-off", "5,9", "6s"));
        const Bytes configurationWritten{0x01, 0x00, 0x00, 0x00, 0x01, 0x06}; // how the reply begins
        std::optional<Duration> listeningFrom;
        bench.rig.host->deliver = [&](usb::LinkListener& driver, std::uint8_t endpoint, ByteView bytes) {
            driver.received(endpoint, bytes);
            const Duration now = bench.rig.host->now().time_since_epoch();
            if (listeningFrom || now < 6s || bytes.size() < 6
                || !std::ranges::equal(bytes.first(6), configurationWritten))
                return;
            listeningFrom = now;
            bench.editAt(now + 1ms, editOf(Reg::Configuration, 0x20, 0x00));
        };
        bench.run(14s);
        QVERIFY(listeningFrom);
        QVERIFY(!bench.outcomes.at(0).after.transmits());
        QVERIFY(!bench.transmittedAfter(*listeningFrom + 10ms));
    }

    void givesOnlyCommandsThatAreAllowed()
    {
        EditingRig bench(Mode::Passive);
        bench.commandAt(5s, 0x0B);
        bench.commandAt(6s, 0x07);
        bench.commandAt(7s, 0x16);
        bench.run(8s);
        VERIFY_CONTAINS(bench.failures.value(0), "never transmits");
        VERIFY_CONTAINS(bench.failures.value(1), "not a command");
        QCOMPARE(bench.rig.events("register-write").size(), 1U);
        QCOMPARE(bench.rig.events("register-write", "value", "22").size(), 1U);
    }

    void goesOnCapturingAfterAnyNumberOfResets()
    {
        for (const Mode mode : test::allModes) {
            EditingRig bench(mode);
            for (Duration time = 6s; time <= 30s; time += 6s)
                bench.submitAt(time, [&] {
                    return commands::resetCommand(
                        Consent::Given, [] {}, bench.fail());
                });
            bench.run(36s);
            QCOMPARE(bench.failures, QStringList());
            QCOMPARE(bench.rig.events("possible-loss", "cause", "chip-reset").size(), 5U);
            QCOMPARE(bench.rig.events("attached", "mode", keyword(mode)).size(), 5U);
            QVERIFY(bench.rig.packets.back().time > Instant(35s));
        }
    }

    void readsTheRamBesideACapture()
    {
        const QByteArray scenario = test::network(DataRate::Kbit2500, "5,9") + test::traffic(5, 9, 20, "30ms")
            + test::traffic(9, 5, 300, "400ms");
        for (const Mode mode : {Mode::Passive, Mode::Join}) {
            EditingRig bench(mode, scenario);
            Bytes ram;
            bench.submitAt(6s, [&] {
                return commands::ramCommand([&](const Bytes& bytes) { ram = bytes; }, bench.fail());
            });
            bench.run(9s);
            if (mode == Mode::Join) {
                VERIFY_CONTAINS(bench.failures.join(' '), "firmware uses its pointer");
                continue;
            }
            QCOMPARE(ram.size(), 2048U);
            for (std::size_t page = 0; page < 4; ++page) {
                const auto packet = chip::packetInPage(ByteView(ram).subspan(page * 512, 512));
                QVERIFY(std::ranges::any_of(bench.rig.packets,
                                            [&](const auto& each) { return each.value == packet; }));
            }
            QVERIFY(bench.rig.missedPackets().size() <= 3);
            QCOMPARE(bench.rig.events("map").back().value.text("nodes"), "5,9");
        }
    }

    void startsWithAProfile()
    {
        const QTemporaryDir folder;
        const QString file =
            test::writeFile(folder.filePath("p.toml"),
                            "chip = com20020\nrate = 2.5M\nnode_id = 42\nfour_naks = true\nmax_nodes = 64\n"
                            "receive_all = false\ncommand_chaining = true");
        for (const Mode mode : test::allModes) {
            EditingRig bench(mode,
                             test::network(DataRate::Kbit2500, "5,9", "max_nodes = 64")
                                 + test::traffic(5, 9, 20, "50ms"));
            bench.rig.options.useProfile(file);
            bench.lookAt(5s);
            bench.run(6s);
            QCOMPARE(bench.looks.at(0).values[Reg::NodeId], 42);
            QCOMPARE(bench.looks[0].values[Reg::Setup1], 0x50);
            QCOMPARE(bench.looks[0].values[Reg::Setup2] & 0x03, 1);
            const QString note =
                bench.rig.events("adapter-note", "code", "profile-left-out").at(0).value.text("text");
            VERIFY_CONTAINS(note, "Receive all");
            QCOMPARE(note.contains("Command chaining"), mode != Mode::Passive);
            QVERIFY(bench.rig.packets.size() > 100);
        }
    }
};

ARCSCOPE_TEST(RegisterEditorTest)

} // namespace arcscope::editor

#include "register_editor_test.moc"
