// The config and registers commands, and the --profile option.
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class ConfigTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString profile(const QByteArray& text) const
    {
        return test::writeFile(m_folder.filePath("node.toml"), text);
    }

    test::ProcessResult registers(const QStringList& options) const
    {
        const QString scenario =
            test::writeFile(m_folder.filePath("pair.toml"), "rate = '2.5M'\nnode = [{id = 5}, {id = 9}]");
        return test::runCli(QStringList{"registers", "-d", "emu:" + scenario, "--fast"} + options);
    }

private Q_SLOTS:
    void aProfilesNameCannotSteerTheTerminal()
    {
        const auto result = test::runCli(
            {"config", "show", profile("name = \"A\\u001B[2J\"\nchip = 'com20022'\nrate = '2.5M'")});
        QCOMPARE(result.lines().value(0), "A\\x1b[2J (COM20022)");
    }

    void showsAResetChip()
    {
        const auto result =
            test::runCli({"config", "show", profile("chip = 'com20022'\nrate = '2.5M'"), "--json"});
        const QJsonDocument json = QJsonDocument::fromJson(result.out);
        QCOMPARE(result.status, 0);
        QCOMPARE(json["registers"]["configuration"], 24);
        QCOMPARE(json["registers"]["setup1"], 0);
        QCOMPARE(json["registers"]["setup2"], 0);
        QCOMPARE(json["timing"]["response_us"].toDouble(), 74.7);
        QCOMPARE(json["timing"]["idle_us"], 82);
        QCOMPARE(json["timing"]["lost_token_ms"], 840);
        QCOMPARE(json["problems"], QJsonArray());
        VERIFY_CONTAINS(test::runCli({"config", "show", "ARC156"}).out, "13.4 s");
    }

    void tellsAnInvalidProfileFromAnUnreadableOne()
    {
        const QString tooFast = profile("chip = 'com20020'\nrate = '10M'");
        const auto shown = test::runCli({"config", "show", tooFast, "--json"});
        QCOMPARE(shown.status, 1);
        QCOMPARE(QJsonDocument::fromJson(shown.out)["problems"][0]["severity"], "error");
        const auto code = test::runCli({"config", "show", tooFast, "--c"});
        QCOMPARE(code.status, 1);
        QCOMPARE(code.out, "");
        VERIFY_CONTAINS(code.err, "5 Mbit/s at most");
        QCOMPARE(registers({"--profile", tooFast}).status, 2);

        const auto mistyped =
            test::runCli({"config", "show", profile("chip = 'com20020'\nrate = '5M'\ntimeout = 4")});
        QCOMPARE(mistyped.status, 2);
        VERIFY_CONTAINS(mistyped.err, "node.toml:3");
        VERIFY_CONTAINS(mistyped.err, "timeouts");
    }

    void writesCodeAndFilesAndCompares()
    {
        VERIFY_CONTAINS(test::runCli({"config", "show", "rs485-10m", "--c"}).out, "arcnet_write(1, 0x18);");
        const QString copy = profile(test::runCli({"config", "show", "coax", "--toml"}).out);
        VERIFY_CONTAINS(test::runCli({"config", "show", copy, "--compare", "coax"}).out, "identically");
        VERIFY_CONTAINS(test::runCli({"config", "show", copy, "--compare", "arc156"}).out, "156.25 kbit/s");
    }

    void aRingThatCannotWorkFailsAndGivesNoCode()
    {
        const QString file = profile("chip = 'com20020'\nrate = '2.5M'\nmax_nodes = 32");
        VERIFY_CONTAINS(test::runCli({"config", "show", file, "--header"}).out, "ARCNET_MAX_LENGTH 253");
        const auto crowded =
            test::runCli({"config", "show", file, "--nodes", "99", "--length", "253", "--driver"});
        QCOMPARE(crowded.status, 1);
        QCOMPARE(crowded.out, "");
        VERIFY_CONTAINS(crowded.err, "exceeds the lost-token time of 105 ms");
    }

    void decodesADump()
    {
        const QStringList command{"config",      "decode",   "--chip", "com20022", "configuration=0x3C",
                                  "setup1=0x08", "diag=0x70"};
        const auto result = test::runCli(command + QStringList("--json"));
        const QJsonDocument json = QJsonDocument::fromJson(result.out);
        QCOMPARE(result.status, 0);
        QCOMPARE(json["rate"], 156250);
        QCOMPARE(json["registers"]["configuration"], 0x3C);
        QCOMPARE(json["timing"]["idle_us"], 1312);
        QCOMPARE(json["medium"]["longest_segment_m"], 610);
        QCOMPARE(json["transmitter"], true);
        QCOMPARE(json["problems"], QJsonArray());
        VERIFY_CONTAINS(test::runCli(command).out, "not a duplicate ID");
        VERIFY_CONTAINS(test::runCli(command + QStringList{"--crystal", "16MHz"}).out, "125 kbit/s");
        QCOMPARE(test::runCli(command + QStringList("setup2=0x10")).status, 1);
        QCOMPARE(test::runCli(command + QStringList("setup3=0")).status, 2);

        const QString listing = test::writeFile(m_folder.filePath("dump.txt"), registers({"--id", "77"}).out);
        VERIFY_CONTAINS(test::runCli({"config", "decode", listing, "--toml"}).out, "node_id = 77");
    }

    void theAdapterTakesTheRateThatAProfilesCrystalMakes()
    {
        const QString slow =
            test::writeFile(m_folder.filePath("slow.toml"), "rate = '1.25M'\nnode = [{id = 5}, {id = 9}]");
        const auto result =
            test::runCli({"registers", "-d", "emu:" + slow, "--fast", "--json", "--profile",
                          profile("chip = com20020\ncrystal = 10MHz\nrate = 1.25M\nmedium = rs485")});
        QCOMPARE(QJsonDocument::fromJson(result.out)["registers"]["setup1"], 0x12);
        QVERIFY(!result.err.contains("left out"));
        VERIFY_CONTAINS(registers({"--profile", profile("chip = com20020\ncrystal = 16MHz\nrate = 2M")}).err,
                        "cannot run at 2 Mbit/s");
    }

    void listsTheAdaptersRegisters()
    {
        const auto result = registers({"--mode", "passive", "--json"});
        const QJsonValue values = QJsonDocument::fromJson(result.out)["registers"];
        QCOMPARE(result.status, 0);
        QCOMPARE(values["configuration"].toInt() & 0xFC, 0x5C);
        QCOMPARE(values["setup1"], 0x10);
        QVERIFY(values["data"].isNull() && values["next_id"].isNull());
        VERIFY_CONTAINS(registers({"--mode", "passive", "--bits"}).out, "Reception finished");
        QCOMPARE(test::runCli({"config", "show", profile(registers({"--toml"}).out)}).status, 0);
    }

    void optionsOverrideTheProfileInEitherOrder()
    {
        const QString file = profile("chip = 'com20022'\nrate = '2.5M'\nnode_id = 42\nfour_naks = true");
        const auto valuesWith = [&](const QStringList& options) {
            return QJsonDocument::fromJson(registers(options + QStringList("--json")).out)["registers"];
        };
        QCOMPARE(valuesWith({"--profile", file})["node_id"], 42);
        QCOMPARE(valuesWith({"--profile", file})["setup1"], 0x50);
        QCOMPARE(valuesWith({"--profile", file, "--id", "43"})["node_id"], 43);
        QCOMPARE(valuesWith({"--id", "43", "--profile", file})["node_id"], 43);
    }
};

ARCSCOPE_TEST(ConfigTest)

} // namespace arcscope::cli

#include "config_test.moc"
