#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope {

class SimulateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The times are those of the COM20022I datasheet, chapter 4, scaled to 2.5 Mbit/s.
    void printsEachFrameOrTheTotals()
    {
        const QTemporaryDir folder;
        const QString path = test::writeFile(folder.filePath("lone.toml"),
                                             "rate = \"2.5M\"\n[[node]]\nid = 255\n[[node]]\nid = 1\n"
                                             "[[traffic]]\nfrom = 1\nto = 255\nlength = 10\n");
        const test::ProcessResult frames = test::runCli({"simulate", path, "--duration", "3,2ms"});
        QCOMPARE(frames.status, 0);
        QCOMPARE(frames.lines().mid(0, 7).join('|').replace('\t', ' '),
                 "0.000 2754.000 255 burst 0 0|0.000 2754.000 1 burst 0 0|2836.000 2851.600 255 itt 255 0|"
                 "2926.700 2942.300 255 itt 1 0|2955.000 2970.600 1 fbe 255 0|2983.300 2990.100 255 ack 1 0|"
                 "3002.800 3080.000 1 pac 255 10");

        const test::ProcessResult json =
            test::runCli({"simulate", "emu:" + path, "--duration", "3200us", "--json"});
        const QJsonObject totals = QJsonDocument::fromJson(json.out).object();
        QCOMPARE(totals["frames"].toInt(), frames.lines().size());
        QCOMPARE(totals["pac"].toInt(), 1);
        QCOMPARE(totals["bytes"].toInt(), 10);
    }

    void refusesBadUsage()
    {
        const test::ProcessResult endless = test::runCli({"simulate", "office"});
        QCOMPARE(endless.status, 2);
        VERIFY_CONTAINS(endless.err, "--duration");
        const test::ProcessResult unknown = test::runCli({"simulate", "ofice", "--duration", "1s"});
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.err, "office");
    }
};

ARCSCOPE_TEST(SimulateTest)

} // namespace arcscope

#include "simulate_test.moc"
