#include "tests/support/packet_log.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class StatsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QByteArray m_trace = test::PacketLog()
                                   .addEvent("<134>name id=5 name=\"AHU\\x1b1\"")
                                   .add(test::bacnetFrame(1, 5, "0203 07 0f"))
                                   .add(test::bacnetFrame(5, 1, "20 07 0f"), 20ms)
                                   .add(test::hex("0900 42 828203 0100 1008"), 1s)
                                   .pcapng();

    static QJsonObject statsOf(const QStringList& arguments, const QByteArray& input = {})
    {
        return QJsonDocument::fromJson(test::runCli(QStringList{"stats", "--json"} + arguments, input).out)
            .object();
    }

    static QMap<int, int> column(const QJsonValue& table, const char* key, const char* value)
    {
        QMap<int, int> values;
        for (const auto& each : table.toArray()) {
            const QJsonValue row = each;
            if (row[value].toInt() > 0)
                values[row[key].toInt()] = row[value].toInt();
        }
        return values;
    }

private Q_SLOTS:
    void countsWhatTsharkCounts_data()
    {
        QTest::addColumn<QString>("filter");
        QTest::newRow("all") << "frame";
        QTest::newRow("filtered") << "bacapp.type == 3 && bacapp.objectType == 0";
    }

    void countsWhatTsharkCounts()
    {
        REQUIRE_REFERENCE_DATA();
        QFETCH(const QString, filter);
        const QString path = test::referencePath("captures/bacnet-services-rewrapped.pcap");
        const QStringList lines = test::runTshark({"-r", path, "-Y", filter, "-Tfields", "-earcnet.src",
                                                   "-earcnet.dst", "-eframe.len"})
                                      .lines();
        QMap<int, int> sent, received;
        int bytes = 0;
        for (const QString& line : lines) {
            const QStringList cells = line.split('\t');
            ++sent[cells[0].toInt(nullptr, 0)];
            ++received[cells[1].toInt(nullptr, 0)];
            bytes += cells[2].toInt() - 2;
        }
        received.remove(0);

        const QJsonObject stats = statsOf({path, "-Y", filter});
        QVERIFY(lines.size() > 10);
        QCOMPARE(stats["packets"], lines.size());
        QCOMPARE(stats["bytes"], bytes);
        QCOMPARE(column(stats["nodes"], "id", "sent"), sent);
        QCOMPARE(column(stats["nodes"], "id", "received"), received);
    }

    void countsTheDataOfTheMislabelledRecording()
    {
        REQUIRE_REFERENCE_DATA();
        const QString path = test::referencePath("captures/bacnet-arcnet-mislabelled.pcap");
        const QJsonObject stats = statsOf({path});
        QCOMPARE(stats["packets"], 564);
        QCOMPARE(stats["bytes"], QFileInfo(path).size() - 24 - 564 * (16 + 4));
    }

    void printsTablesForPeople()
    {
        const auto result = test::runCli({"stats", "-", "--top", "2"}, m_trace);
        QCOMPARE(result.status, 0);
        const QString text = QString::fromUtf8(result.out);
        VERIFY_CONTAINS(text.simplified(), "WriteProperty 1 1 0 20 ms 20 ms");
        VERIFY_CONTAINS(text, "and 1 more");
        VERIFY_CONTAINS(text, "--rate");
        VERIFY_CONTAINS(text, "AHU");
        QVERIFY(!text.contains('\x1B'));
    }

    void takesARateAndRulesForDecoding()
    {
        const QJsonObject stats =
            statsOf({"-", "--rate", "156k", "--decode-as", "code=0x42:bacnet"}, m_trace);
        QCOMPARE(stats["rate"], 156'250);
        QVERIFY(stats["load_percent"].toDouble() > 0);
        QCOMPARE(stats["protocols"].toArray().size(), 1);
    }

    void reportsWhatCouldBeReadOfACutFile()
    {
        const auto result = test::runCli({"stats", "-", "--json"}, m_trace.chopped(5));
        QCOMPARE(result.status, 1);
        QCOMPARE(QJsonDocument::fromJson(result.out)["packets"], 2);
        QCOMPARE(QJsonDocument::fromJson(result.out)["complete"], false);
    }

    void refusesWhatItCannotUse()
    {
        QCOMPARE(test::runCli({"stats", m_folder.filePath("missing.pcap")}).status, 2);
        QCOMPARE(test::runCli({"stats", "-", "-Y", "arcnet.src =="}, m_trace).status, 2);
        QCOMPARE(test::runCli({"stats", "-", "--decode-as", "bacnet"}, m_trace).status, 2);
    }

    void looksAheadForRepliesInAFileButNotInAPipe()
    {
        const QString path = test::writeFile(m_folder.filePath("a.pcapng"), m_trace);
        QCOMPARE(statsOf({path, "-Y", "bacapp.response_in == 3"})["packets"], 1);
        const auto piped = test::runCli({"stats", "-", "-Y", "bacapp.response_in"}, m_trace);
        QCOMPARE(piped.status, 2);
        VERIFY_CONTAINS(piped.err, "bacapp.response_to");
    }
};

ARCSCOPE_TEST(StatsTest)

} // namespace arcscope::cli

#include "stats_test.moc"
