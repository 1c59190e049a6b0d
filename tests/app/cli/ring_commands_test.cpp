// map, send and selftest.
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class RingCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    test::ProcessResult run(const QStringList& arguments, const QByteArray& more = {}) const
    {
        const QByteArray ring = "rate = '2.5M'\n"
                                "node = [{id = 1}, {id = 5}, {id = 255}]\n"
                                "traffic = [{from = 1, to = 255, every = '100ms', length = 9}]\n";
        const QString path = test::writeFile(m_folder.filePath("ring.toml"), ring + more);
        return test::runCli(arguments + QStringList{"-d", "emu:" + path, "--fast"});
    }

private Q_SLOTS:
    void mapListsTheOtherNodes()
    {
        for (const QString mode : {"passive", "monitor", "join"}) {
            const auto result = run({"map", "--json", "--mode", mode, "--id", "2Ah"});
            QCOMPARE(result.status, 0);
            const QJsonDocument map = QJsonDocument::fromJson(result.out);
            QList<int> ids;
            for (const QJsonValue node : map["nodes"].toArray())
                ids << node["id"].toInt();
            QCOMPARE(ids, QList({1, 5, 255}));
            QCOMPARE(map["rate"].toInt(), 2'500'000);
            QCOMPARE(map["own_id"], mode == "join" ? QJsonValue(42) : QJsonValue());
            QVERIFY(map["seconds"].toDouble() > 0 && map["rotation_us"].toDouble() > 3 * 28);
        }
    }

    void mapPrintsANameAsItWasTyped()
    {
        const QString names = test::writeFile(m_folder.filePath("names.csv"), "ID,Name\n5,Valve %1\n");
        VERIFY_CONTAINS(QString(run({"map", "--names", names}).out), "1 5 (Valve %1) 255 (3 in all)");
    }

    void sendGivesEachOutcomeItsStatus_data()
    {
        QTest::addColumn<QString>("to");
        QTest::addColumn<int>("status");
        QTest::newRow("acknowledged") << "1" << 0;
        QTest::newRow("broadcast") << "0" << 0;
        QTest::newRow("unacknowledged") << "6" << 1;
        QTest::newRow("refused") << "5" << 1;
    }
    void sendGivesEachOutcomeItsStatus()
    {
        QFETCH(QString, to);
        QFETCH(int, status);
        const auto result = run({"send", "--json", "--to", to, "--hex", "cd:82"},
                                "fault = [{kind = 'receiver-stuck', nodes = [5], at = '0s'}]\n");
        QCOMPARE(QJsonDocument::fromJson(result.out)["result"].toString(), QTest::currentDataTag());
        QCOMPARE(result.status, status);
    }

    void sendRefusesWhatCannotBeSent()
    {
        const auto tooAwkward = run({"send", "--to", "1", "--hex", QString(2 * 255, 'a')});
        QCOMPARE(tooAwkward.status, 2);
        VERIFY_CONTAINS(tooAwkward.err, "257");
        const auto passive = run({"send", "--to", "1", "--hex", "01", "--mode", "passive"});
        QCOMPARE(passive.status, 2);
        VERIFY_CONTAINS(passive.err, "join");
    }

    void sendRefusesASecondHexRatherThanLoseTheFirst()
    {
        const auto result = run({"send", "--to", "1", "--hex", "cd", "--hex", "82"});
        QCOMPARE(result.status, 2);
        VERIFY_CONTAINS(result.err, "--hex: This option is repeated");
        QCOMPARE(result.out, "");
    }

    void theLastOfARepeatedOptionCountsAndTheOthersAreNamed()
    {
        const auto result =
            run({"map", "--json", "--rate", "nonsense", "--rate", "2.5M", "--id", "7", "--id", "7"});
        QCOMPARE(result.status, 0);
        QCOMPARE(QJsonDocument::fromJson(result.out)["rate"].toInt(), 2'500'000);
        VERIFY_CONTAINS(
            result.err,
            "--rate is specified more than once, and only the last value is used. Ignored: “nonsense”.");
        QVERIFY(!result.err.contains("--id"));
    }

    void everyResultFromTheEmulatorSaysSo_data()
    {
        QTest::addColumn<QStringList>("command");
        for (const char* line : {"send --to 1 --hex 01", "map", "registers", "registers --toml",
                                 "selftest --mode passive", "diagnose --duration 1s"})
            QTest::newRow(line) << QString(line).split(' ');
    }
    void everyResultFromTheEmulatorSaysSo()
    {
        QFETCH(QStringList, command);
        QCOMPARE(QJsonDocument::fromJson(run(command + QStringList("--json")).out)["emulated"],
                 QJsonValue(true));
        VERIFY_CONTAINS(run(command).out.toLower(), "emulated");
    }

    void aCaptureFromTheEmulatorSaysSo()
    {
        const auto result = run({"capture", "--count", "1", "--json", "-w", m_folder.filePath("one.pcapng")});
        QCOMPARE(QJsonDocument::fromJson(result.out)["emulated"], QJsonValue(true));
        VERIFY_CONTAINS(result.err.trimmed().section('\n', -1), "emulated");
    }

    void selfTestGivesTheUsbSpeed()
    {
        const QStringList command{"selftest", "--mode", "passive", "--json"};
        const QByteArray isolated = "adapter = {full_speed = true}\n";
        QCOMPARE(QJsonDocument::fromJson(run(command).out)["usb_speed"].toString(), "high");
        QCOMPARE(QJsonDocument::fromJson(run(command, isolated).out)["usb_speed"].toString(), "full");
        VERIFY_CONTAINS(run(command.first(3), isolated).out,
                        "USB: full speed (12 Mbit/s), with packets of 64 bytes");
    }

    void selfTestFailsOnlyWhenAnAssumptionDoes()
    {
        QCOMPARE(run({"selftest"}).status, 0);
        const auto broken = run({"selftest", "--json"}, "adapter = {stops_off_ring = true}\n");
        QCOMPARE(broken.status, 1);
        QStringList codes;
        for (const QJsonValue check : QJsonDocument::fromJson(broken.out)["checks"].toArray()) {
            if (check["result"] == "broken")
                codes << check["code"].toString();
        }
        QCOMPARE(codes, QStringList("packets-off-ring"));
    }
};

ARCSCOPE_TEST(RingCommandsTest)

} // namespace arcscope::cli

#include "ring_commands_test.moc"
