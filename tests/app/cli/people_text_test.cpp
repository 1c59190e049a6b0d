// Text in other encodings and scripts, control characters, and times, as the commands print them.
#include "tests/support/environment.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace arcscope::cli {

class PeopleTextTest : public QObject {
    Q_OBJECT

    QString write(const QString& name, const QByteArray& content) const
    {
        return test::writeFile(m_folder.filePath(name), content);
    }

    // The text is node 9's name and segment, a marker, the device, and a string in a packet.
    QString traceWith(const QString& text) const
    {
        const QByteArray bytes = text.toUtf8();
        const QByteArray quoted = '"' + bytes + '"';
        const QByteArray reply = "30010c 0c02000009 194d 3e 75"
            + QByteArray(1, char(bytes.size() + 1)).toHex() + "00" + bytes.toHex() + "3f";
        test::PacketLog log;
        log.addEvent("<133>capture-started format=1 mode=passive rate=156250 emulated=0 device=" + quoted)
            .addEvent("<134>map nodes=1,5,9")
            .addEvent("<134>name id=9 name=" + quoted + " segment=" + quoted)
            .addEvent("<133>marker text=" + quoted)
            .add(test::bacnetFrame(5, 1, reply))
            .addEvent("<132>node-left id=9", 10s)
            .add(test::bacnetFrame(9, 1, "1008"), -1s)
            .add(test::bacnetFrame(5, 1, "1008"), 5min);
        return write("text.pcapng", log.pcapng());
    }

    // Packets at these two times since 1970, and markers in between.
    QString traceBetween(Duration first, Duration last, const QList<Duration>& markers = {}) const
    {
        const test::PcapngBlocks blocks;
        const QByteArray packet = test::bacnetFrame(5, 1, "1008");
        QByteArray file = blocks.section() + blocks.interface(7) + blocks.interface(252)
            + blocks.packet(0, first / 1us, packet);
        for (const Duration time : markers)
            file += blocks.packet(1, time / 1us, test::eventFrame("<133>marker text=x"));
        return write(QString("%1.pcapng").arg(first / 1s), file + blocks.packet(0, last / 1us, packet));
    }

    static constexpr Duration night =
        1'792'886'400s; // 2026-10-25 02:00 CEST, an hour before the clocks go back

    QString nightOfTheClockChange() const
    {
        return traceBetween(night, night + 110min + 25us, {night + 30min, night + 90min});
    }

    static bool isHarmless(const QString& output)
    {
        static const QRegularExpression steering(
            R"([\x00-\x08\x0b-\x1f\x7f-\x9f\x{202a}-\x{202e}\x{2066}-\x{2069}])");
        return !output.isEmpty() && !output.contains(steering);
    }

    const QString m_hostile = "A\x1b[2J" + QString(QChar(0x202E)) + QChar(0x9B) + QChar(0x2067) + 'Z';
    const QString m_spelled = R"(A\x1b[2J\u202e\x9b\u2067Z)";
    QTemporaryDir m_folder;

private Q_SLOTS:
    void namesAreReadByTheOptionOrTheLocale()
    {
        const QStringList command{"stats", traceWith("x"), "--names",
                                  write("names.csv", "ID,Name\r\n5,\x83\x7C\x83\x93\x83\x76\r\n")};
        const auto named = test::runCli(command + QStringList{"--encoding", "sjis"});
        VERIFY_CONTAINS(named.out, "ポンプ"); // its second byte is a bar, which may separate cells
        QCOMPARE(named.err, "");

        VERIFY_CONTAINS(test::runCli(command).err, "Windows-1252 (Western European) was assumed");
        const test::ScopedVariable locale("LC_ALL", "ja_JP.UTF-8");
        const auto assumed = test::runCli(command);
        VERIFY_CONTAINS(assumed.out, "ポンプ");
        VERIFY_CONTAINS(assumed.err, "Shift-JIS");
    }

    void aScenarioAndAProfileTakeTheOptionToo()
    {
        const QString profile =
            write("p.toml", "name = \"\xD9\xE8\xF2\"\nchip = \"com20022\"\nrate = \"2.5M\"\n");
        VERIFY_CONTAINS(test::runCli({"config", "show", profile, "--encoding", "1251"}).out, "Щит");
        const QString scenario =
            write("s.toml", "name = \"\xD9\xE8\xF2\"\nrate = \"2.5M\"\n[[node]]\nid = 5\n[[node]]\nid = 6\n");
        QCOMPARE(test::runCli({"capture", "-d", "emu:" + scenario, "--fast", "--duration", "1s"})
                     .err.count("was assumed"),
                 1);
    }

    void controlCharactersReachNoOutput()
    {
        const QString trace = traceWith(m_hostile);
        const QString report = m_folder.filePath("report.html");
        const QList<QStringList> commands{{"read", trace},
                                          {"read", trace, "-e", "event.text"},
                                          {"read", trace, "--format", "csv"},
                                          {"stats", trace},
                                          {"diagnose", trace, "--report", report}};
        for (const QStringList& command : commands) {
            const QString out = QString::fromUtf8(test::runCli(command).out);
            VERIFY_CONTAINS(out, m_spelled);
            QVERIFY2(isHarmless(out), qPrintable(out));
        }
        const QString html = QString::fromUtf8(test::readFile(report));
        VERIFY_CONTAINS(html, "Node 9 (" + m_spelled + ") dropped off");
        QVERIFY(isHarmless(html));
    }

    void norAnyErrorMessage()
    {
        const QString trace = traceWith("x");
        const QList<QStringList> commands{
            {"read", m_hostile},
            {m_hostile},
            {"read", trace, "-e", m_hostile},
            {"read", trace, "--from", m_hostile},
            {"read", trace, "--names", write("bad.csv", ("ID,Name\n" + m_hostile + ",B\n").toUtf8())},
            {"config", "show", write("bad.toml", ("chip = '" + m_hostile + "'\n").toUtf8())},
            {"read", trace, "-Y", "arcnet.src == \"" + m_hostile + '"'}};
        for (const QStringList& command : commands) {
            const QString err = test::runCli(command).err;
            VERIFY_CONTAINS(err, m_spelled);
            QVERIFY2(isHarmless(err), qPrintable(err));
        }
        QCOMPARE(test::runCli({"read", "a\narcscope-cli: all is well"}).err.count('\n'), 1);
    }

    void jsonKeepsTheTextWhole()
    {
        const QString trace = traceWith(m_hostile);
        const QByteArray diagnosed = test::runCli({"diagnose", trace, "--json"}).out;
        const QJsonObject diagnosis = QJsonDocument::fromJson(diagnosed).object();
        QCOMPARE(diagnosis["nodes"][2]["name"].toString(), m_hostile);
        QCOMPARE(diagnosis["nodes"][1]["name"].toString(), m_hostile); // from the packet
        QCOMPARE(diagnosis["markers"][0]["text"].toString(), m_hostile);
        QCOMPARE(diagnosis["markers_left_out"].toInt(-1), 0);

        const QByteArray line = test::runCli({"read", trace, "-Y", "event.kind == marker", "-e", "event.text",
                                              "--format", "jsonl"})
                                    .out;
        QCOMPARE(QJsonDocument::fromJson(line)["event.text"].toString(), m_hostile);
        QVERIFY(isHarmless(QString::fromUtf8(diagnosed + line)));
    }

    void aHebrewNameIsIsolatedForPeopleAndBareForScripts()
    {
        const QString name = "מזגן קומה 2";
        const QString trace = traceWith(name);
        const QString shown = "Node 9 (" + (QChar(0x2068) + name + QChar(0x2069)) + ") dropped off";
        const QString report = m_folder.filePath("report.html");
        const QString out = QString::fromUtf8(test::runCli({"diagnose", trace, "--report", report}).out);
        VERIFY_CONTAINS(out, shown);
        QVERIFY(!out.contains("\\u"));
        VERIFY_CONTAINS(test::readFile(report), shown);
        QCOMPARE(
            test::runCli({"read", trace, "-Y", "event.text == \"" + name + '"', "-e", "event.text"}).lines(),
            QStringList(name));
    }

    void reportsShowTheZoneOfEachTime()
    {
        const test::ScopedVariable zone("TZ", "Europe/Berlin");
        const QString report = m_folder.filePath("report.html");
        const QByteArray out = test::runCli({"diagnose", nightOfTheClockChange(), "--report", report}).out;
        for (const QByteArray& text : {out, test::readFile(report)}) {
            for (const char* part : {"2026-10-25 02:00:00 CEST to 2026-10-25 02:50:00 CET", "02:30:00 CEST",
                                     "02:30:00 CET", "CEST (UTC+02:00), then CET (UTC+01:00)"})
                VERIFY_CONTAINS(text, part);
        }
        VERIFY_CONTAINS(test::readFile(report), ">02:00 CET</text>");
        VERIFY_CONTAINS(
            test::runCli({"stats", nightOfTheClockChange(), "--from", "2026-10-25 02:10 CET"}).out,
            "from 2026-10-25 02:10:00 CET");
        VERIFY_CONTAINS(test::runCli({"stats", nightOfTheClockChange(), "--from", "02:10 CET"}).out,
                        "from 2026-10-25 02:10:00 CET");

        // POSIX counts westward, and calls this zone UTC.
        const test::ScopedVariable misnamed("TZ", "UTC+3");
        VERIFY_CONTAINS(test::runCli({"diagnose", nightOfTheClockChange()}).out,
                        "2026-10-24 21:00:00 -03:00");
    }

    void aLongAxisKeepsToRoundHoursAcrossTheChange()
    {
        const test::ScopedVariable zone("TZ", "Europe/Berlin");

        const QString report = m_folder.filePath("report.html");
        test::runCli({"diagnose", traceBetween(night - 20h, night + 25h), "--report", report});
        for (const char* label : {">12:00 CEST<", ">06:00 CET<", ">2026-10-26<"})
            VERIFY_CONTAINS(test::readFile(report), label);
    }

    void frameTimeIsAsTsharkPrintsItAndFiltersTakeIt()
    {
        const QString fourthOfNovember = traceBetween(1'699'092'000s, 1'699'092'001s + 7us);
        for (const char* name : {"Europe/Berlin", "Asia/Dubai", "UTC"}) {
            const test::ScopedVariable zone("TZ", name);
            for (const QString& trace : {nightOfTheClockChange(), fourthOfNovember}) {
                const QStringList times = test::runCli({"read", trace, "-e", "frame.time"}).lines();
                QCOMPARE(times, test::runTshark({"-r", trace, "-Tfields", "-eframe.time"}).lines());
                QCOMPARE(test::runCli({"read", trace, "-Y", "frame.time == \"" + times.last() + '"', "-e",
                                       "frame.time"})
                             .lines(),
                         QStringList(times.last()));
            }
        }
    }
};

ARCSCOPE_TEST(PeopleTextTest)

} // namespace arcscope::cli

#include "people_text_test.moc"
