// What the commands say of traces that lack something: deaf spells, declared drops and times out of order.
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class TrueClaimsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const test::PcapngBlocks m_ng;

    static constexpr auto talkingPair = "rate = '2.5M'\nnode = [{id = 5}, {id = 9}]\n"
                                        "traffic = [{from = 5, to = 9, length = 200, every = '37ms'}]\n";

    static QJsonObject json(const QStringList& arguments, const QByteArray& input = {})
    {
        return QJsonDocument::fromJson(test::runCli(arguments + QStringList("--json"), input).out).object();
    }

    static QStringList codesIn(const QJsonObject& diagnosis)
    {
        QStringList codes;
        for (const auto& finding : diagnosis["findings"].toArray())
            codes << finding.toObject()["code"].toString();
        return codes;
    }

    // Node 1 asks node 2 forty times, a second apart, and every other reply is not in the file.
    QByteArray halfAnswered(const QByteArray& afterLoss, const QByteArray& ending,
                            const std::function<qint64(int)>& error = {}) const
    {
        QByteArray file = m_ng.section() + m_ng.interface(7);
        for (int i = 0; i < 40; ++i) {
            const auto time = std::uint64_t((test::sampleSecond + i + (error ? error(i) : 0)) * 1'000'000);
            const QByteArray id(1, char(i));
            file += m_ng.packet(0, time,
                                test::hex("0102 cd828203 0104 0003") + id + test::hex("0c 0c00000001 1955"),
                                i > 0 && i % 2 == 0 ? afterLoss : QByteArray());
            if (i % 2 == 0)
                file += m_ng.packet(0, time + 9000,
                                    test::hex("0201 cd828203 0100 30") + id
                                        + test::hex("0c 0c00000001 1955 3e 4441200000 3f"));
        }
        return file + ending;
    }

    QByteArray totalDrops(int option, std::uint64_t count) const
    {
        return m_ng.block(5, m_ng.number(0, 4).repeated(3) + m_ng.option(option, m_ng.number(count, 8)));
    }

private Q_SLOTS:
    void declaredDropsAreLossesAndAccuseNobody_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<int>("lost");
        const QByteArray one = m_ng.option(4, m_ng.number(1, 8));
        QTest::newRow("with each packet") << halfAnswered(one, {}) << 19;
        QTest::newRow("by the interface") << halfAnswered({}, totalDrops(5, 20)) << 20;
        QTest::newRow("by the system, twice") << halfAnswered({}, totalDrops(7, 8) + totalDrops(7, 20)) << 20;
        QTest::newRow("both ways") << halfAnswered(one, totalDrops(5, 20)) << 20;
    }
    void declaredDropsAreLossesAndAccuseNobody()
    {
        QFETCH(QByteArray, file);
        QFETCH(int, lost);
        const QString original = test::writeFile(m_folder.filePath("drops.pcapng"), file);
        const QString converted = m_folder.filePath("converted.pcapng");
        const QString captured = m_folder.filePath("captured.pcapng");
        VERIFY_CONTAINS(test::runCli({"read", original, "-w", converted}).err,
                        QString("dropped %1 packets").arg(lost));
        QVERIFY(!test::runCli({"capture", "-d", "-", "-w", captured}, file).err.contains("no known loss"));
        for (const QString& trace : {original, converted, captured}) {
            QCOMPARE(codesIn(json({"diagnose", trace})), QStringList("capture-loss"));
            QCOMPARE(json({"stats", trace})["lost_packets"].toInt(), lost);
        }
        for (const QString& trace : {original, converted})
            QCOMPARE(test::runCli({"read", trace, "-e", "frame.drop_count"}).out,
                     test::runTshark({"-r", trace, "-T", "fields", "-e", "frame.drop_count"}).out);
    }

    void aFewDropsDoNotExcuseManyMissingReplies()
    {
        QCOMPARE(codesIn(json({"diagnose", "-"}, halfAnswered({}, {}))), QStringList("unanswered-requests"));
        QVERIFY(codesIn(json({"diagnose", "-"}, halfAnswered({}, totalDrops(5, 2))))
                    .contains("unanswered-requests"));
    }

    void aFaultShowsThroughTimesThatAreOutOfOrder()
    {
        const QJsonObject plain = json({"diagnose", "-"}, halfAnswered({}, {}));
        const std::function<qint64(int)> errors[] = {
            [](int i) { return i >= 3 ? -3600 : 0; }, [](int i) { return i == 3 ? 3600 : 0; },
            [](int i) { return i == 0 ? 86'400 * 3650 : 0; },
            [](int i) { return i == 5 ? -qint64(test::sampleSecond) : 0; }};
        for (const auto& error : errors) {
            const QByteArray file = halfAnswered({}, {}, error);
            for (const QStringList& command : {QStringList{"diagnose", "-"}, {"diagnose", "-d", "-"}}) {
                const QJsonObject diagnosis = json(command, file);
                QCOMPARE(codesIn(diagnosis), codesIn(plain));
                QVERIFY(std::abs(diagnosis["seconds"].toDouble() - plain["seconds"].toDouble()) <= 1);
                VERIFY_CONTAINS(QJsonDocument(diagnosis).toJson(), "out of order");
            }
            QVERIFY(std::abs(json({"stats", "-"}, file)["observed_us"].toDouble() - 39e6) <= 1e6);
            const QString trace = test::writeFile(m_folder.filePath("times.pcapng"), file);
            QCOMPARE(test::runCli({"read", trace, "-e", "frame.time_epoch"}).out,
                     test::runTshark({"-r", trace, "-T", "fields", "-e", "frame.time_epoch"}).out);
        }
    }

    void eventsCutByASnapLengthAreNotBelieved()
    {
        const QString original = m_folder.filePath("whole.pcapng");
        const QString cut = m_folder.filePath("cut.pcapng");
        QCOMPARE(test::runCli({"capture", "-d", "emu:office", "--fast", "--duration", "20s", "-w", original})
                     .status,
                 0);
        for (int length = 30; length < 70; length += 3) {
            QCOMPARE(test::runProgram("editcap", {"-s", QString::number(length), original, cut}).status, 0);
            for (const QJsonObject& diagnosis :
                 {json({"diagnose", cut}), json({"diagnose", "-d", "-"}, test::readFile(cut))}) {
                QCOMPARE(codesIn(diagnosis), QStringList());
                QCOMPARE(diagnosis["reconfigurations"].toInt(-1), 0);
                VERIFY_CONTAINS(QJsonDocument(diagnosis).toJson(), "cut short by a snap length");
            }
        }
    }

    // At 2.5 Mbit/s a burst takes 2.754 ms, and the lost-token timer 840 ms.
    void offTheRingEveryTotalTellsOfTheDeafSpells()
    {
        const QString scenario = test::writeFile(m_folder.filePath("quiet.toml"),
                                                 "rate = '2.5M'\n[[node]]\nid = 5\n[[node]]\nid = 9\n");
        const QString trace = m_folder.filePath("deaf.pcapng");
        for (const QString mode : {"passive", "monitor"}) {
            const auto result = test::runCli({"capture", "-d", "emu:" + scenario, "--mode", mode, "--fast",
                                              "--duration", "84s", "-w", trace, "--json"});
            VERIFY_CONTAINS(result.err, "deaf for 0.33 % of the time");
            QVERIFY(!result.err.contains("no known loss"));
            for (const QJsonObject& totals :
                 {QJsonDocument::fromJson(result.out).object(), json({"stats", trace})}) {
                const int spells = totals["deaf_spells"].toInt();
                QVERIFY(spells == 100 || spells == 101);
                QCOMPARE(totals["deaf_us"].toInt(), spells * 2754);
                QCOMPARE(totals["possible_losses"].toInt(), spells);
            }
            QVERIFY(
                std::abs(json({"stats", trace, "--from", "+21s", "--to", "+42s"})["deaf_spells"].toInt() - 25)
                <= 1);
            const QJsonObject diagnosis = json({"diagnose", trace});
            QCOMPARE(codesIn(diagnosis), QStringList());
            QCOMPARE(diagnosis["deaf_spells"], json({"stats", trace})["deaf_spells"]);
            QCOMPARE(QJsonDocument(diagnosis).toJson().count("deaf for 0.33 % of the time"), 1);
        }
    }

    // An event tells of a minute of spells, so most of these parts hold no such event of their own.
    void eachPartOfACaptureCountsItsOwnDeafSpells()
    {
        const QString scenario = test::writeFile(m_folder.filePath("talk.toml"), talkingPair);
        const QTemporaryDir folder;
        const QString set = folder.filePath("parts.pcapng");
        const int all = json({"capture", "-d", "emu:" + scenario, "--mode", "monitor", "--fast", "--duration",
                              "126s", "--ring-time", "21s", "-w", set})["deaf_spells"]
                            .toInt();
        QCOMPARE(json({"stats", set})["deaf_spells"].toInt(), all);

        QStringList parts;
        for (const QFileInfo& part : QDir(folder.path()).entryInfoList(QDir::Files))
            parts << part.filePath();
        QVERIFY(parts.size() >= 6);
        parts.resize(6);
        parts << m_folder.filePath("period.pcapng");
        QCOMPARE(test::runCli({"read", set, "--from", "+70s", "--to", "+91s", "-w", parts.last()}).status, 0);
        for (const QString& part : parts) {
            const int spells = json({"stats", part})["deaf_spells"].toInt();
            QVERIFY2(std::abs(spells - 25) <= 1,
                     qPrintable(QString("%1: %2").arg(part).arg(spells))); // 21 s / 840 ms
        }
    }

    // The only packets come on a beat, so each longer gap is one that was missed.
    void onlyGapsThatAMissedPacketExplainsAreMarked()
    {
        const QString scenario = test::writeFile(m_folder.filePath("talk.toml"), talkingPair);
        const QString trace = m_folder.filePath("gaps.pcapng");
        QCOMPARE(test::runCli({"capture", "-d", "emu:" + scenario, "--mode", "monitor", "--fast",
                               "--duration", "120s", "-w", trace})
                     .status,
                 0);
        QJsonObject rows;
        const QJsonArray gaps = json({"stats", trace})["gaps"].toArray();
        for (const auto& row : gaps)
            rows[row.toObject()["range"].toString()] = row.toObject();
        const QJsonObject usual = rows["20 ms – 50 ms"].toObject();
        const QJsonObject doubled = rows["50 ms – 100 ms"].toObject();
        QCOMPARE(usual["with_deaf_spell"].toInt(-1), 0);
        QVERIFY(doubled["packets"].toInt() > 5);
        QCOMPARE(doubled["with_deaf_spell"], doubled["packets"]);
    }

    void packetsCutByASnapLengthQualifyTheVerdict()
    {
        const QString original = test::writeFile(m_folder.filePath("asked.pcapng"), halfAnswered({}, {}));
        const QString cut = m_folder.filePath("snapped.pcapng");
        QCOMPARE(test::runProgram("editcap", {"-s", "6", original, cut}).status, 0);
        const QByteArray said = test::runCli({"diagnose", cut}).out;
        VERIFY_CONTAINS(said.simplified(), "could not be fully checked");
        VERIFY_CONTAINS(said.simplified(), "were truncated by a snap length");
    }

    void aClockThatJumpsForwardOrStandsStillIsNamed()
    {
        const auto limitsOf = [&](const std::function<qint64(int)>& error) {
            return QJsonDocument(json({"diagnose", "-"}, halfAnswered({}, {}, error))).toJson();
        };
        VERIFY_CONTAINS(limitsOf([](int i) { return i >= 20 ? 86'400 : 0; }), "If a clock was set forward");
        QVERIFY(!limitsOf({}).contains("If a clock was set forward"));

        const QByteArray packet = m_ng.packet(0, 0, test::hex("0102 cd828203 0100 1008"));
        const QByteArray still = m_ng.section() + m_ng.interface(7) + packet.repeated(5);
        VERIFY_CONTAINS(QJsonDocument(json({"diagnose", "-"}, still)).toJson(), "the same time stamp");
    }

    void savingAsPcapSaysThatDropsAreLeftOut()
    {
        const auto result = test::runCli({"read", "-", "-w", m_folder.filePath("drops.pcap")},
                                         halfAnswered({}, totalDrops(5, 20)));
        VERIFY_CONTAINS(result.err, "A .pcap cannot say that packets were dropped");
    }
};

ARCSCOPE_TEST(TrueClaimsTest)

} // namespace arcscope::cli

#include "true_claims_test.moc"
