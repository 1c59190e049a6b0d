// Reading sigrok sessions.

#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/sample_files.h"
#include "tests/support/test.h"

#include <QDir>

namespace arcscope::test {

namespace {

QByteArray oneProbe(const ZipEntries& chunks, const QByteArray& more = "samplerate=1 MHz")
{
    return sigrokSession("total probes=1\nunitsize=1\n" + more, chunks);
}

// Changes a field of the last entry in the ZIP's directory.
QByteArray withDirectoryField(QByteArray zip, int offset, quint32 value)
{
    return zip.replace(zip.lastIndexOf("PK\x01\x02") + offset, 4, littleEndian(value));
}

} // namespace

class SigrokFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void realFilesAgreeWithSigrok()
    {
        REQUIRE_REFERENCE_DATA();
        const QFileInfoList files = QDir(referencePath("samples")).entryInfoList({"*.sr"});
        QVERIFY(files.size() >= 6);
        for (const QFileInfo& each : files) {
            const SampleFile file = readSampleFile(each.filePath());
            QCOMPARE(file.error, "");
            const QString shown = runProgram("sigrok-cli", {"-i", each.filePath(), "--show"}).out;
            const bool isLogic = shown.contains("Logic");
            QString expected =
                file.info.sampleRate ? QString("Samplerate: %1\n").arg(qint64(*file.info.sampleRate)) : "";
            expected += QString("Channels: %1\n").arg(file.edges.size());
            for (const QString& name : file.info.channels)
                expected += "- " + name + (isLogic ? ": logic\n" : ": analog\n");
            QCOMPARE(shown.left(expected.size()), expected);
            VERIFY_CONTAINS(shown, QString("sample count: %1\n").arg(file.end));
            if (isLogic) {
                const QByteArray samples =
                    runProgram("sigrok-cli", {"-i", each.filePath(), "-O", "binary"}).out;
                for (const int bit : {0, 1})
                    QCOMPARE(file.edges[bit], edgesInSamples(samples, bit, int(samples.size() / file.end)));
            }
        }
    }

    void chunksAreSortedByNumberAndMaySplitASample()
    {
        for (const int unitSize : {1, 2, 3, 5, 9}) {
            QByteArray samples;
            for (int i = 0; i < 77 * unitSize; ++i)
                samples += char(i * i / 3);
            ZipEntries chunks;
            for (int i = 0; i < 11 * unitSize; ++i)
                chunks.prepend({"logic-1-" + QByteArray::number(i + 1), samples.mid(7 * i, 7)});
            const SampleFile file =
                readSamples(sigrokSession("total probes=" + QByteArray::number(8 * unitSize)
                                              + "\nunitsize=" + QByteArray::number(unitSize),
                                          chunks));
            QCOMPARE(file.end, 77);
            for (int bit = 0; bit < 8 * unitSize; ++bit)
                QCOMPARE(file.edges[bit], edgesInSamples(samples, bit, unitSize));
        }
    }

    void everySpellingOfTheRateIsRead()
    {
        const auto rateOf = [](const QByteArray& line, std::optional<double> given = {}) {
            return readSamples(oneProbe({{"logic-1", "ab"}}, line), given).info.ticksPerSecond;
        };
        QCOMPARE(rateOf("samplerate=1MHz"), 1e6);
        QCOMPARE(rateOf("samplerate = 2.4 MHz\r\n"), 2.4e6);
        QCOMPARE(rateOf("samplerate=12.500000 MHz"), 12.5e6);
        QCOMPARE(rateOf("samplerate=2 mHz"), 2e6);
        QCOMPARE(rateOf("samplerate=500", 7), 500.0);
        QCOMPARE(rateOf(""), 0.0);
        QCOMPARE(rateOf("", 7), 7.0);
    }

    void analogChannelsFollowTheLogicOnes()
    {
        const QByteArray volts = littleEndian(0.F, 0.F, 5.F, 0.F);
        const SampleFile file = readSamples(sigrokSession(
            "total probes=2\ntotal analog=1\nprobe2=\\sB\nanalog3=A0\nunitsize=1",
            {{"logic-1-1", "0100"}, {"analog-1-3-1", volts.left(9)}, {"analog-1-3-2", volts.mid(9)}}));
        QCOMPARE(file.info.channels, (QStringList{"0", " B", "A0"}));
        QCOMPARE(file.edges, (QList<Ticks>{{1, 2}, {}, {2, 3}}));
        QVERIFY(!file.info.emulated);
    }

    void damageComesAfterAllBeforeIt()
    {
        const QByteArray good = oneProbe({{"logic-1-1", "0110"}, {"logic-1-2", "0000"}});
        constexpr int checksum = 16;
        constexpr int size = 24;
        for (const QByteArray& bad :
             {oneProbe({{"logic-1-1", "0110"}, {"logic-1-3", "1"}}), withDirectoryField(good, checksum, 1),
              withDirectoryField(good, size, 2), withDirectoryField(good, size, 2'000'000'000)}) {
            const SampleFile file = readSamples(bad);
            QCOMPARE(file.edges.value(0), (Ticks{1, 3}));
            VERIFY_CONTAINS(file.error, "in: Its part \"logic-1-2\" is missing or damaged.");
        }
    }

    void aCutFileGivesAllBeforeTheCut()
    {
        QByteArray samples;
        for (int i = 0; i < 600; ++i)
            samples += char(i * i / 7);
        const QByteArray whole =
            oneProbe({{"logic-1-1", samples.left(300)}, {"logic-1-2", samples.mid(300)}});
        const qsizetype directory = whole.indexOf("PK\x01\x02");
        for (qsizetype size = 45; size < whole.size(); size += 7) {
            const SampleFile file = readSamples(whole.left(size));
            QVERIFY2(file.error.endsWith("Copy or export it again."), qPrintable(file.error));
            QCOMPARE(file.edges.value(0), edgesInSamples(samples.left(file.end), 0));
            QVERIFY(size < directory - 20 || file.end > 400);
            QVERIFY(size < directory || file.end == 600);
        }
    }

    void limitsAreKept()
    {
        constexpr int packedSize = 20;
        const QByteArray good = oneProbe({{"logic-1-1", "0110"}});
        const SampleFile overlapping =
            readSamples(withDirectoryField(good, packedSize, quint32(good.size())));
        QVERIFY(overlapping.edges.isEmpty());
        VERIFY_CONTAINS(overlapping.error, "damaged");
        VERIFY_CONTAINS(readSamples(oneProbe({}, QByteArray(2 << 20, '\n'))).error, "size of the header");
        VERIFY_CONTAINS(readSamples(oneProbe({}, "total probes=1025")).error, "number of channels");
        VERIFY_CONTAINS(readSamples(oneProbe({}, "unitsize=0")).error, "\"unitsize=0\" is not valid");
        VERIFY_CONTAINS(readSamples(oneProbe({}, "samplerate=fast")).error, "\"fast\" is not a sample rate");
    }

    void otherZipsAreNamed()
    {
        VERIFY_CONTAINS(readSamples(zipped({{"digital-0.bin", "a"}, {"meta.json", "{}"}})).error,
                        "Export Data");
        for (const QByteArray& other : {zipped({{"a.pcap", "a"}}), QByteArray("PK\x03\x04 and so on")})
            QCOMPARE(readSamples(other).error,
                     "in is not a pcap or pcapng file. It is compressed with zip: unpack it first.");
    }
};

ARCSCOPE_TEST(SigrokFilesTest)

} // namespace arcscope::test

#include "sigrok_files_test.moc"
