#include "tests/support/customer_words.h"
#include "tests/support/packet_log.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <random>

namespace arcscope::cli {

using test::runCli;

class MessagesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_pump = test::sourcePath("tests/samples/messages/pump.toml");

    static QJsonObject jsonOf(const QStringList& arguments)
    {
        return QJsonDocument::fromJson(runCli(arguments + QStringList{"--json"}).out).object();
    }

    QString captured(const QString& scenario, const QStringList& options) const
    {
        QString path = m_folder.filePath("capture.pcapng");
        runCli(QStringList{"capture", "-d", "emu:" + scenario, "--fast", "-w", path} + options);
        return path;
    }

    QString scenarioWith(const QByteArray& rest) const
    {
        return test::writeFile(m_folder.filePath("ring.toml"),
                               "rate = 2.5M\nmessages = press\n[[node]]\nid = 2\n[[node]]\nid = 12\n"
                               "[[traffic]]\nmessage = roller\n"
                                   + rest);
    }

    // The same fields from Arcscope, and from tshark with the exported dissector.
    void compareWithTshark(const QString& trace, const QString& description, const QString& filter)
    {
        QStringList fields{"-Y", filter,         "-e", "frame.number",
                           "-e", "message.name", "-e", "message.bad_checksum"};
        for (const auto& field : jsonOf({"messages", description})["fields"].toArray()) {
            if (const QString name = field.toObject()["name"].toString(); name.contains('.'))
                fields << "-e" << name;
        }
        const QString script = test::writeFile(m_folder.filePath("messages.lua"),
                                               runCli({"messages", description, "--lua"}).out);
        const test::ProcessResult theirs =
            test::runTshark(QStringList{"-r", trace, "-X", "lua_script:" + script, "-T", "fields"} + fields);
        QCOMPARE(theirs.err, "");
        QVERIFY(theirs.lines().size() > 20);
        QCOMPARE(runCli(QStringList{"read", trace, "--messages", description} + fields).lines(),
                 theirs.lines());
    }

private Q_SLOTS:
    void tsharkReadsEveryTypeAsWeDo()
    {
        QByteArray text = test::readFile(m_pump) + "[[message]]\nname = mixed\nstarts = 50 ??\n";
        int count = 0;
        const auto add = [&](const QByteArray& keys) {
            text +=
                "[[message.signal]]\noffset = 3\nname = s" + QByteArray::number(++count) + '\n' + keys + '\n';
        };
        for (const QByteArray& type :
             QByteArray("u8 i8 u16be i16le u24le i24be u32le i32be u64le i64be").split(' ')) {
            for (const char* more : {"", "bits = 2-6", "scale = 0.3\nbias = -7.25", "scale = 1/3"})
                add("type = " + type + '\n' + more);
        }
        for (const char* keys :
             {"type = f32be", "type = f64le", "type = f32le\nscale = 2.5", "type = i64le\nbits = 9-60"})
            add(keys);
        std::mt19937 dice(1);
        QList<QByteArray> frames;
        for (int i = 0; i < 120; ++i) {
            QByteArray data = test::hex(i % 3 == 0 ? "cd05" : "50");
            while (data.size() < (i % 7 == 0 ? 6 : 32))
                data += char(dice() % 4 == 0 ? 0 : dice() % 0xF0); // no NaN, which the two spell differently
            frames << test::hex("0702 0000") + data;
        }
        compareWithTshark(
            test::writeFile(m_folder.filePath("linux.pcap"), test::pcapFile(frames, {.linkType = 129})),
            test::writeFile(m_folder.filePath("types.toml"), text), "!(pump.state == 1)");
    }

    void tsharkChecksEveryChecksumOfTheEmulator()
    {
        QByteArray text, traffic;
        int code = 0x60;
        for (const char* role :
             {"u8 sum8", "i8 xor8", "u16be sum16", "u16le crc16-modbus", "u16be crc16-ccitt",
              "i16be crc16-xmodem", "u16le crc16-kermit", "u32le crc32"}) {
            const QByteArray id = QByteArray::number(++code, 16);
            text += "[[message]]\nname = m" + id + "\nstarts = " + id
                + "\n[[message.signal]]\nname = level\noffset = 1\ntype = f32be\n"
                  "[[message.signal]]\nname = check\noffset = 5\ntype = "
                + QByteArray(role).replace(' ', "\nrole = ") + '\n';
            traffic += "[[traffic]]\nfrom = 7\nevery = 100ms\nbad_checksum = 0.3\nmessage = m" + id + '\n';
        }
        const QString description = test::writeFile(m_folder.filePath("sums.toml"), text);
        const QString scenario = test::writeFile(
            m_folder.filePath("sending.toml"),
            "rate = 2.5M\nmessages = sums.toml\n[[node]]\nid = 2\n[[node]]\nid = 7\n" + traffic);
        const QString trace = captured(scenario, {"--count", "200"});
        compareWithTshark(trace, description, "arcnet");
        const qsizetype bad =
            runCli({"read", trace, "--messages", description, "-Y", "message.bad_checksum"}).lines().size();
        QVERIFY(bad > 30 && bad < 90);
    }

    void theTurbineMovesWithinItsDescription()
    {
        const QString trace = captured("turbine", {"--duration", "25s"});
        QList<double> values;
        for (const QString& line :
             runCli({"read", trace, "--messages", "turbine", "-Y", "unit1", "-e", "unit1.exhaust"}).lines())
            values << line.toDouble();
        QVERIFY(values.size() > 190);
        const auto [lowest, highest] = std::ranges::minmax(values);
        QVERIFY(lowest >= 480 && highest <= 560 && highest - lowest > 20);
        QCOMPARE(jsonOf({"diagnose", trace, "--messages", "turbine"})["findings"].toArray().size(), 0);
    }

    void eachDemoRaisesItsFindingAlone()
    {
        for (const QString code : {"message-late", "message-missed", "bad-checksum"}) {
            const QJsonArray findings =
                jsonOf({"diagnose", "-d", "emu:" + code, "--fast", "--mode", "monitor", "--duration", "30s",
                        "--messages", "press"})["findings"]
                    .toArray();
            QCOMPARE(findings.size(), 1);
            QCOMPARE(findings[0]["code"].toString(), code);
            QCOMPARE(findings[0]["nodes"].toArray(), QJsonArray({12}));
            test::verifyFitForCustomer(QJsonObject{{"findings", findings}});
        }
    }

    // Off the ring the adapter misses some packets in its deaf spells, and all while it is unplugged.
    void onlyTheTrueLateCycleIsReported()
    {
        const QString scenario = scenarioWith(
            "every = 23ms\n[[fault]]\nkind = receiver-stuck\nnodes = [12]\nat = 50s\nfor = 40ms\n"
            "[[fault]]\nkind = unplug\nat = 20s\nfor = 3s");
        for (const QString mode : {"passive", "monitor", "join"}) {
            const QJsonObject stream =
                jsonOf({"stats", captured(scenario, {"--mode", mode, "--duration", "70s"})})["streams"]
                    .toArray()[0]
                    .toObject();
            QCOMPARE(mode + ' ' + QString::number(stream["late"].toInt()) + ' '
                         + QString::number(stream["missed"].toInt()),
                     mode + " 1 0");
            QVERIFY(std::abs(stream["period_us"].toInt() - 23'000) < 30
                    && stream["longest_us"].toInt() < 65'000);
        }
    }

    void theTriggerFiresWhenAMessageStopsForGood()
    {
        const QStringList options{"--mode", "monitor",  "--duration", "30s",           "--messages",
                                  "press",  "--before", "1s",         "--trigger-late"};
        const QString trace = captured(scenarioWith("count = 400"), options + QStringList{"roller"});
        QCOMPARE(runCli({"read", trace, "-Y", R"(event.kind == "triggered")"}).lines().size(), 1);
        const QStringList kept =
            runCli({"read", trace, "--messages", "press", "-Y", "roller", "-e", "roller.counter"}).lines();
        QVERIFY(kept.size() >= 18 && kept.size() <= 20);
        QCOMPARE(kept.last(), QString::number(399 % 256));
        QCOMPARE(
            jsonOf({"stats", captured(scenarioWith({}), options + QStringList{"any"})})["packets"].toInt(),
            0);
        VERIFY_CONTAINS(runCli(QStringList{"capture", "-d", "emu"} + options + QStringList{"roler"}).err,
                        "roller");
    }

    void aSignalTriggersAndIsPrintedLive()
    {
        const test::ProcessResult result = runCli(
            {"capture", "-d", "emu:" + test::sourcePath("tests/samples/messages/scenario.toml"), "--fast",
             "--duration", "5s", "--messages", m_pump, "--trigger", "pump.count == 150 || pump.count == 151",
             "--before", "0s", "--after", "1ms", "--trigger-count", "1"});
        QCOMPARE(result.lines().filter("pump:").size(), 1);
        VERIFY_CONTAINS(result.out, "count 15");
    }

    void aStandInCountsAndChecksumsItsMessage()
    {
        const QString plan =
            test::writeFile(m_folder.filePath("plan.toml"),
                            "id = 7\n[[traffic]]\nmessage = pump\nevery = 20ms\ncount = 2\n"
                            "signals = { count = 65535, oil = 23.4, state = 'running' }\n"
                            "[[traffic]]\nmessage = pump\nstart = 50ms\nsignals = { oil = 23.4, state = 1 }");
        const QString trace = m_folder.filePath("standing.pcapng");
        const QStringList command{"stand-in", "-d", "emu:" + scenarioWith({}), "--fast", plan, "-w", trace};
        VERIFY_CONTAINS(runCli(command).err, "plan.toml:3");
        QCOMPARE(runCli(command + QStringList{"--messages", m_pump}).status, 0);
        QCOMPARE(runCli({"read", trace, "--messages", m_pump, "-Y", "pump && !message.bad_checksum", "-e",
                         "pump.count", "-e", "pump.oil", "-e", "pump.state"})
                     .lines(),
                 QStringList({"65535\t23.4\t1", "0\t23.4\t1", "1\t23.4\t1"}));
    }

    void aSessionSendsAndExpectsSignals()
    {
        const QStringList answers =
            runCli({"session", "-d", "emu:" + scenarioWith({}), "--fast", "--messages", "press"},
                   "{\"send\": {\"message\": \"setpoint\", \"signals\": {\"speed\": 9.5}}}\n"
                   "{\"expect\": \"roller.counter == 99\", \"within\": \"10s\"}\n"
                   "{\"send\": {\"message\": \"setpoint\", \"signals\": {\"speed\": 13}}}\n")
                .lines();
        QCOMPARE(answers.size(), 3);
        VERIFY_CONTAINS(answers[0], "broadcast");
        QCOMPARE(QJsonDocument::fromJson(answers[1].toUtf8())["signals"]["counter"].toInt(), 99);
        VERIFY_CONTAINS(answers[2], "from 8 to 12");
    }

    void timeSinceTheLastDisplayedRecordIsTsharks()
    {
        test::PacketLog log;
        for (int i = 0; i < 20; ++i)
            log.add(test::hex(i % 3 == 0 ? "0501 41000000" : "0601 41000000"), i * 7ms);
        const QString trace = test::writeFile(m_folder.filePath("delta.pcapng"), log.pcapng());
        for (const char* filter : {"arcnet.src == 5", "frame.time_delta_displayed < 0.1"}) {
            const QStringList options{"-Y", filter, "-e", "frame.time_delta_displayed"};
            QCOMPARE(runCli(QStringList{"read", trace} + options).lines(),
                     test::runTshark(QStringList{"-r", trace, "-T", "fields"} + options).lines());
        }
    }

    void aDescriptionIsCheckedAndNeverOverwritten()
    {
        const QString bad =
            test::writeFile(m_folder.filePath("bad.toml"), "[[message]]\nname = a\nfrom = 300");
        const test::ProcessResult refused = runCli({"stats", "none.pcap", "--messages", bad});
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "bad.toml:3");
        const QString own = test::writeFile(m_folder.filePath("own.toml"), test::readFile(m_pump));
        QCOMPARE(runCli({"diagnose", "-d", "emu", "--fast", "--duration", "1s", "--messages", own, "--report",
                         own})
                     .status,
                 2);
        QCOMPARE(test::readFile(own), test::readFile(m_pump));
    }
};

ARCSCOPE_TEST(MessagesTest)

} // namespace arcscope::cli

#include "messages_test.moc"
