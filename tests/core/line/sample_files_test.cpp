// Recognising sample files, raw samples, Saleae's binaries, and the writers.

#include "core/line/files/sample_writer.h"
#include "tests/support/process.h"
#include "tests/support/sample_files.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QTemporaryDir>

#include <random>

namespace arcscope::test {

class SampleFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void otherFilesAreNotTakenForSamples()
    {
        std::mt19937 dice(1);
        QByteArray noise(8192, 0);
        std::ranges::generate(noise, [&] { return char(dice()); });
        for (const QByteArray& other :
             QByteArrayList{"", "Hello, world\n", "ID,Name\n1,Boiler\n2,3\n", "1,2\n3,4\n", "X,Y\n1,2\n",
                            "version = 1\n[[node]]\nid = 3\n", "Time,Source,Info\n0.5,3,Token\n",
                            "$HOME is where\n", "BZh91AY", "\xFF\xFE", noise}) {
            QVERIFY2(!line::looksLikeSamples(viewOf(other)), other.left(40));
            VERIFY_CONTAINS(readSamples(other).error,
                            other.isEmpty() ? "in is empty." : "in is not a recording");
        }
    }

    void aShortHeadIsEnough()
    {
        for (const char* head :
             {"PK\x03\x04", "<SALEAE>", "$date\n", "Time [s],Channel 0", "X,CH1,", "x-axis,1"})
            QVERIFY2(line::looksLikeSamples(viewOf(QByteArray(head))), head);
    }

    void rawSamplesHaveEightChannels()
    {
        const QByteArray samples = "$\x01\x01\x80" + QByteArray(300'000, 0) + "\x01";
        const SampleFile file = readSamples(samples, 2e6);
        QCOMPARE(file.info.channels.join(' '), "D0 D1 D2 D3 D4 D5 D6 D7");
        QCOMPARE(file.info.sampleRate, 2e6);
        QCOMPARE(file.edges[0], (Ticks{1, 3, 300'004}));
        QCOMPARE(file.edges[7], (Ticks{3, 4}));
        QCOMPARE(file.end, 300'005);
        QCOMPARE(readSamples("META samplerate: 2000000\n" + samples, 2e6).edges, file.edges);
        VERIFY_CONTAINS(readSamples(samples, 1e-9).error, "not a sample rate");
    }

    void aCutGzipGivesAllBeforeTheCut()
    {
        for (const QByteArray& plain :
             {QByteArray("Time [s],A\n0,0\n1,1\n"), QByteArray("Time,A\n0,0\n1,5\n2,5\n"),
              sigrokSession("total probes=1", {{"logic-1", "01"}})}) {
            QCOMPARE(readSamples(gzipped(plain)).error, "");
            const SampleFile file = readSamples(gzipped(plain).chopped(4));
            QCOMPARE(file.edges.value(0).size(), 1);
            QVERIFY2(file.error.startsWith("in "), qPrintable(file.error));
        }
    }

    void aStopIsNoError()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a"), "Time [s],A\n0,1\n1,0\n");
        const auto open = [&](const std::stop_token& stop) {
            const auto file = std::make_shared<platform::File>(path, platform::File::Access::Read);
            return line::openSamples({std::make_unique<trace::FileSource>(file), path, file, {}}, stop);
        };
        const std::stop_source stop;
        const auto reader = open(stop.get_token());
        stop.request_stop();
        QVERIFY(!reader->next(stop.get_token()));
        QVERIFY(!open(stop.get_token()));
    }

    void saleaeBinaryCountsFromItsBeginning()
    {
        const QByteArray bytes = "<SALEAE>" + littleEndian(0, 0, 1, -1e-6, 9e-6, quint64(2), 0.0, 2e-6);
        const SampleFile file = readSamples(bytes, 5.0);
        QCOMPARE(file.firstLevels, QList{true});
        QCOMPARE(file.edges[0], (Ticks{1000, 3000}));
        QCOMPARE(file.info.timeOf(file.end), 10us);

        const SampleFile cut = readSamples(bytes.chopped(3));
        QCOMPARE(cut.edges[0], Ticks{1000});
        VERIFY_CONTAINS(cut.error, "in, byte 52: The file is cut short.");
        VERIFY_CONTAINS(readSamples(bytes.chopped(8) + littleEndian(-1.0)).error, "runs backwards");
        VERIFY_CONTAINS(readSamples(bytes.chopped(8) + littleEndian(1e300)).error, "too far");
    }

    void saleaeBinaryInChunksOrInVolts()
    {
        const SampleFile chunks = readSamples("<SALEAE>" + littleEndian(1, 0, quint64(2))
                                              + littleEndian(0, 1e7, 0.0, 2e-6, quint64(1), 1e-6)
                                              + littleEndian(0, 1e7, 5e-6, 8e-6, quint64(1), 6e-6));
        QCOMPARE(chunks.edges[0], (Ticks{1000, 5000, 6000}));
        QCOMPARE(chunks.info.sampleRate, 1e7);

        const SampleFile volts =
            readSamples("<SALEAE>" + littleEndian(0, 1, 0.0, quint64(1000), quint64(2), quint64(5))
                        + littleEndian(0.F, 0.F, 3.F, 0.F, 0.F));
        QCOMPARE(volts.edges[0], (Ticks{2, 3}));
        QCOMPARE(volts.info.sampleRate, 500.0);
        VERIFY_CONTAINS(readSamples("<SALEAE>" + littleEndian(1, 1)).error, "version 1, type 1");
    }

    void whatIsWrittenOpensInSigrokAndReadsBack()
    {
        const QTemporaryDir folder;
        const QByteArray samples = QByteArray(3, 1) + QByteArray(4'499'997, 0) + QByteArray(10, 1);
        for (const QString name : {"a.sr", "a.VCD", "a.bin"}) {
            const QString path = folder.filePath(name);
            const auto writer = line::createSampleFile(path, 1'000'000);
            writer->write({true, std::vector<line::Tick>{3}}, 100);
            writer->write({false, std::vector<line::Tick>{4'500'000}}, 4'500'010);
            QVERIFY(!QFile::exists(path));
            writer->commit();

            const bool isRaw = name == "a.bin";
            const SampleFile file = readSampleFile(path, isRaw ? std::optional(1e6) : std::nullopt);
            QCOMPARE(file.edges[0], (Ticks{3, 4'500'000}));
            QCOMPARE(file.end, 4'500'010);
            QCOMPARE(file.info.sampleRate, 1e6);
            QCOMPARE(file.info.emulated, !isRaw);
            QStringList arguments{"-i", path, "-O", "binary"};
            if (name == "a.VCD")
                arguments << "-I"
                          << "vcd";
            QVERIFY((isRaw ? readFile(path) : runProgram("sigrok-cli", arguments).out).endsWith(samples));
        }
        VERIFY_CONTAINS(errorOf([&] { line::createSampleFile(folder.filePath("a.txt"), 1); }), ".sr, .vcd");
    }

    void aVcdRoundsSamplesToNanoseconds()
    {
        const QTemporaryDir folder;
        const auto writer = line::createSampleFile(folder.filePath("a.vcd"), 24'000'000);
        writer->write({false, std::vector<line::Tick>{1, 24'000'002}}, 48'000'000);
        writer->commit();
        QVERIFY(
            readFile(folder.filePath("a.vcd")).endsWith("#0\n0!\n#42\n1!\n#1000000083\n0!\n#2000000000\n"));
    }
};

ARCSCOPE_TEST(SampleFilesTest)

} // namespace arcscope::test

#include "sample_files_test.moc"
