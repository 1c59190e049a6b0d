// Files of samples on the command line.
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace arcscope {

class FramesTest : public QObject {
    Q_OBJECT

    static QJsonObject json(const QStringList& arguments)
    {
        return QJsonDocument::fromJson(test::runCli(arguments + QStringList("--json")).out).object();
    }

    // Sender, kind, destination and length, without the bursts, which all lie on top of each other.
    static QStringList columnsOf(const QStringList& lines)
    {
        QStringList kept;
        for (const QString& line : lines) {
            if (!line.contains("burst"))
                kept << line.section('\t', 2, 5);
        }
        return kept;
    }

    // With the frames that were drawn.
    QString draw(const QString& name, const QByteArray& faults = {})
    {
        const QString scenario =
            test::writeFile(m_folder.filePath("site.toml"),
                            "rate = 156k\n[[node]]\nid = 5\n[[node]]\nid = 9\n[[node]]\nid = "
                            "255\n[[traffic]]\nfrom = 5\nto = 9\nlength = 200\nevery = 30ms\n"
                            "[[traffic]]\nfrom = 9\nlength = 4\nevery = 500ms\n"
                                + faults);
        QString path = m_folder.filePath(name);
        m_drawn = test::runCli({"simulate", scenario, "--duration", "3s", "--samples", path}).lines();
        return path;
    }

    static QByteArray damage()
    {
        return "[[fault]]\nkind = failing-transmitter\nnodes = 5\nprobability = 0.1\nat = 1s\n";
    }

    QTemporaryDir m_folder;
    QStringList m_drawn;

private Q_SLOTS:
    void printsWhatSimulateDrew()
    {
        for (const QString name : {"line.sr", "line.vcd", "line.bin"}) {
            const QStringList options =
                name.endsWith("bin") ? QStringList{"--sample-rate", "2 MHz"} : QStringList();
            const QString path = draw(name);
            const test::ProcessResult frames = test::runCli(QStringList{"frames", path} + options);
            QCOMPARE(frames.status, 0);
            QCOMPARE(frames.err, "");
            QVERIFY(m_drawn.size() > 1000);
            QCOMPARE(columnsOf(frames.lines()), columnsOf(m_drawn));
            QVERIFY(frames.lines().last().endsWith("\tok"));
            QCOMPARE(test::runCli(QStringList{"frames", "-"} + options, test::readFile(path)).out,
                     frames.out);

            const QJsonObject totals = json(QStringList{"frames", path} + options);
            QCOMPARE(totals["pac"].toInt(), m_drawn.filter("pac").size());
            QCOMPARE(totals["rate"].toInt(), 156'250);
            QCOMPARE(totals["seconds"].toDouble(), 3);
            QCOMPARE(totals["crc"].toString(), "start-0000,plain,from-sid,low-first");
            QCOMPARE(json(QStringList{"stats", path} + options)["packets"], totals["pac"]);
            QCOMPARE(json(QStringList{"diagnose", path} + options)["verdict"].toString(), "healthy");
        }
    }

    void aTraceKeepsEachOutcomeAndWiresharkOpensIt()
    {
        const QString samples = draw("damaged.sr", damage());
        const QString trace = m_folder.filePath("damaged.pcapng");
        QCOMPARE(test::runCli({"read", samples, "-w", trace}).status, 0);
        const QJsonObject totals = json({"frames", samples});
        const auto count = [&](const QString& filter) {
            return test::runCli({"read", trace, "-Y", filter}).lines().size();
        };
        QVERIFY(totals["bad_crc"].toInt() > 0);
        QCOMPARE(count("damage"), totals["bad_crc"].toInt());
        QCOMPARE(count(R"(line.outcome == "bad-crc")"), totals["bad_crc"].toInt());
        QCOMPARE(count(R"(line.status == "damaged" && line.sender == 5)"), totals["damaged"].toInt());
        QCOMPARE(count(R"(line.outcome == "broadcast")"), m_drawn.filter("\t9\tpac").size());
        QCOMPARE(test::runCli({"read", trace, "-Y", "arcnet.src == 5", "-e", "line.outcome"}).lines().first(),
                 "acknowledged");

        QCOMPARE(test::runTshark({"-r", trace, "-Y", "frame.packet_flags_crc_error == 1"}).lines().size(),
                 totals["bad_crc"].toInt());
        const test::ProcessResult warnings =
            test::runTshark({"-r", trace, "-Y", "_ws.expert || _ws.malformed"});
        QCOMPARE(warnings.status, 0);
        QCOMPARE(warnings.err + warnings.out, "");
    }

    void aPacketHasTheTimeOfItsFirstPulse()
    {
        const QString samples = draw("line.sr");
        const double first = test::runCli({"read", samples, "-Y", "arcnet", "-e", "frame.time_relative"})
                                 .lines()
                                 .first()
                                 .toDouble();
        QVERIFY(std::abs(first * 1e6 - m_drawn.filter("pac").first().section('\t', 0, 0).toDouble()) < 1);
    }

    void aCutFileIsReadUpToTheCut()
    {
        const QString path = draw("line.sr");
        const QByteArray bytes = test::readFile(path);
        test::writeFile(path, bytes.left(bytes.size() * 3 / 4));
        for (const char* command : {"frames", "read"}) {
            const test::ProcessResult result = test::runCli({command, path});
            QCOMPARE(result.status, 1);
            QVERIFY(result.lines().size() > 20);
            VERIFY_CONTAINS(result.err, "line.sr");
        }
    }

    void saysWhatAFileHoldsInPlaceOfArcnet()
    {
        const QByteArray clock = (QByteArray(10, 4) + QByteArray(10, 0)).repeated(500);
        const test::ProcessResult frames = test::runCli({"frames", "-", "--sample-rate", "1M"}, clock);
        QCOMPARE(frames.status, 1);
        VERIFY_CONTAINS(
            frames.err,
            "It is 10 ms long and has 8 channels, sampled at 1 MHz. Channel “D2” has 999 edges, at "
            "least 10 µs apart.");
        const test::ProcessResult read = test::runCli({"read", "-", "--sample-rate", "1M"}, clock);
        QCOMPARE(read.status, 2);
        QCOMPARE(read.err, frames.err);

        const test::ProcessResult raw = test::runCli({"frames", "-"}, clock);
        QCOMPARE(raw.status, 2);
        VERIFY_CONTAINS(raw.err, "--sample-rate");
        VERIFY_CONTAINS(test::runCli({"frames", draw("line.sr"), "--channel", "RX"}).err, "D0");
    }

    void findsNoArcnetInRealRecordingsOfOtherThings()
    {
        REQUIRE_REFERENCE_DATA();
        const QFileInfoList files =
            QDir(test::referencePath("samples")).entryInfoList({"*.sr", "*.csv", "*.vcd"});
        QCOMPARE(files.size(), 10);
        for (const QFileInfo& file : files) {
            const test::ProcessResult result = test::runCli({"frames", file.filePath(), "--json"});
            QVERIFY2(result.status == 1 && result.err.contains("No ARCNET"), qPrintable(file.fileName()));
            QVERIFY(QJsonDocument::fromJson(result.out).object()["rate"].isNull());
        }
    }

    void readsAStoredTraceOfALine()
    {
        const QString trace = test::sourcePath("tests/samples/tap/line.pcapng");
        QStringList codes;
        for (const auto& finding : json({"diagnose", trace})["findings"].toArray())
            codes << finding.toObject()["code"].toString();
        QVERIFY(codes.contains("damaged-packets") && codes.contains("node-not-accepting"));

        // An event that is not understood is shown as it is stored, with its keys and values.
        const QStringList events = test::runCli({"read", trace}).lines().filter(" Event ");
        QVERIFY(!events.isEmpty() && events.filter("=").isEmpty());
    }
};

ARCSCOPE_TEST(FramesTest)

} // namespace arcscope

#include "frames_test.moc"
