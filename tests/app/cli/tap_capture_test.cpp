// The commands on a logic analyzer: an emulated one, a fake sigrok-cli, and raw samples in a pipe.
#include "tests/support/fake_sigrok.h"
#include "tests/support/read_back.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace arcscope::cli {

class TapCaptureTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const test::ProcessResult& result)
    {
        return QJsonDocument::fromJson(result.out).object();
    }

    static QString ring()
    {
        return "rate = '156.25k'\n[[node]]\nid = 5\n[[node]]\nid = 250\n"
               "[[traffic]]\nfrom = 5\nto = 250\nevery = '100ms'\nlength = 20\n";
    }

    QString scenario(const QString& text) const
    {
        return test::writeFile(m_folder.filePath("site.toml"), text.toUtf8());
    }

    // Starts a capture in a process group of its own, and waits until it is under way.
    static QString startingACapture()
    {
        return "set -m; \"$0\" capture -d logic --sample-rate 1M --allow-sleep -w \"$1/out.pcapng\" 2> "
               "\"$1/log\" &\n"
               "until grep -q Ready \"$1/log\"; do kill -0 $! || exit 9; sleep 0.02; done\n";
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void mapsTheRingInOneRotation()
    {
        const QString site = scenario(ring());
        const QByteArray samples = test::runCli({"simulate", site, "--duration", "1s", "--samples", "-"}).out;
        for (const test::ProcessResult& result :
             {test::runCli({"map", "-d", "emu:" + site, "--tap", "--fast", "--json"}),
              test::runCli({"map", "-d", "-", "--sample-rate", "2M", "--json"}, samples)}) {
            QVERIFY2(result.status == 0, qPrintable(result.err));
            const QJsonObject map = jsonOf(result);
            QCOMPARE(map["nodes"].toArray(), (QJsonArray{QJsonObject{{"id", 5}}, QJsonObject{{"id", 250}}}));
            QCOMPARE(map["rate"].toInt(), 156250);
            QVERIFY(map["own_id"].isNull() && map["rotation_measured"].toBool());
        }
        const test::ProcessResult dead =
            test::runCli({"map", "-d", "emu:line-silent", "--tap", "--fast", "--json"});
        QCOMPARE(dead.status, 1);
        QCOMPARE(jsonOf(dead)["line"].toString(), "silent");
    }

    void diagnosesALineWithoutArcnet()
    {
        const QStringList diagnose{"diagnose", "-d", "-", "--sample-rate", "1M", "--json"};
        const test::ProcessResult silent = test::runCli(diagnose, QByteArray(3'000'000, 0));
        VERIFY_CONTAINS(silent.out, "line-silent");
        VERIFY_CONTAINS(silent.err, "Check the receiver's power");

        const test::ProcessResult clock =
            test::runCli(diagnose, (QByteArray(500, 0) + QByteArray(500, 4)).repeated(6000));
        VERIFY_CONTAINS(clock.out, "no-token");
        VERIFY_CONTAINS(clock.err, "Channel “D2” has");
    }

    void rotatesAndTriggersOnDamage()
    {
        const QString device = "emu:"
            + scenario(ring() + "[[fault]]\nkind = 'noise'\nat = '20s'\nfor = '100ms'\nprobability = 0.2\n");
        const QStringList capture{"capture",    "-d",  device,   "--tap", "--fast",
                                  "--duration", "40s", "--json", "-w"};
        const QJsonObject rotated = jsonOf(
            test::runCli(capture + QStringList{m_folder.filePath("set.pcapng"), "--ring-time", "15s"}));
        const QStringList files = QDir(m_folder.path()).entryList({"set*"});
        QVERIFY(files.size() >= 3);
        const test::ReadBack last = test::readBack(m_folder.filePath(files.last()));
        QCOMPARE(last.eventsOfKind("capture-started").at(0).text("rate"), "156250");
        QVERIFY(!last.eventsOfKind("tap").empty());
        QCOMPARE(test::readBack(m_folder.filePath("set.pcapng")).packets.size(), rotated["packets"].toInt());

        const QString kept = m_folder.filePath("triggered.pcapng");
        test::runCli(capture
                     + QStringList{kept, "--trigger", "line.status == \"damaged\"", "--before", "1s",
                                   "--after", "1s"});
        const QStringList times =
            test::runCli({"read", kept, "-Y", "arcnet", "-e", "frame.time_relative"}).lines();
        QVERIFY(times.size() > 10);
        QVERIFY(times.first().toDouble() >= 19 && times.last().toDouble() < 21.2);
    }

    void refusesWhatAnAnalyzerCannotDo()
    {
        const std::pair<QStringList, QString> refusals[] = {
            {{"capture", "--mode", "join"}, "takes no --mode. These sources do: usb, emu."},
            {{"capture", "--id", "5"}, "takes no --id"},
            {{"send", "--to", "5", "--hex", "42"}, "These sources can: usb --mode join, emu --mode join."},
            {{"diagnose", "--probe", "--duration", "1s"}, "cannot send"},
            {{"registers"}, "These sources can: usb, emu."},
            {{"selftest"}, "These sources can: usb, emu."},
        };
        for (const QStringList& device :
             {QStringList{"-d", "logic"}, {"-d", "emu", "--tap"}, {"-d", "emu:line"}}) {
            for (const auto& [command, reason] : refusals) {
                const test::ProcessResult result = test::runCli(command + device);
                VERIFY_CONTAINS(result.err, reason);
                QCOMPARE(result.status, 2);
            }
        }
        VERIFY_CONTAINS(test::runCli({"capture", "-d", "emu", "--channel", "1"}).err, "logic, emu --tap");
    }

    void offersTheTapToWireshark()
    {
        const auto settingsOf = [](const QString& device) {
            return QString(test::runCli({"--extcap-interface", "arcscope:" + device, "--extcap-config"}).out);
        };
        VERIFY_CONTAINS(settingsOf("emu:office"), "{call=--tap}");
        for (const char* device : {"logic", "emu:line"})
            QVERIFY(settingsOf(device).contains("{call=--sample-rate}")
                    && !settingsOf(device).contains("--mode"));

        const test::ProcessResult result =
            test::runShell("mkfifo \"$1\"; \"$0\" --capture --extcap-interface arcscope:emu:office --fifo "
                           "\"$1\" --mode join --tap &\n"
                           "\"$0\" read - < \"$1\" | head -n 2; kill $!",
                           {m_folder.filePath("fifo")});
        VERIFY_CONTAINS(result.out, "The line is on channel D0");
    }

    void stopsSigrokInGoodOrderAtCtrlC()
    {
        const test::FakeSigrok sigrok("trap 'touch interrupted' INT\n"
                                      "while :; do head -c 500000 /dev/zero; sleep 0.05; done &\n"
                                      "read key; kill $!");
        QCOMPARE(test::runShell(startingACapture() + "kill -INT -- -$!; wait $!", {sigrok.path({})}).status,
                 0);
        QVERIFY(!QFile::exists(sigrok.path("interrupted")));
        const test::ReadBack trace = test::readBack(sigrok.path("out.pcapng"));
        QVERIFY(trace.eventsOfKind("adapter-lost").empty());
        QVERIFY(trace.rows.last().startsWith("capture-stopped"));
    }

    // It writes nothing more, so no SIGPIPE can end it.
    void takesSigrokAlongWhenKilled()
    {
        const test::FakeSigrok sigrok("echo $$ > pid; head -c 2000000 /dev/zero; exec sleep 100");
        const QString script = startingACapture()
            + "kill -KILL $!\n"
              "for try in $(seq 500); do\n"
              "    grep -qs '^State:.[^Z]' /proc/$(cat \"$1/pid\")/status || exit 0; sleep 0.02\n"
              "done; exit 1";
        QCOMPARE(test::runShell(script, {sigrok.path({})}).status, 0);
    }
};

ARCSCOPE_TEST(TapCaptureTest)

} // namespace arcscope::cli

#include "tap_capture_test.moc"
