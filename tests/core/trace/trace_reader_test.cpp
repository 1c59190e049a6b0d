#include "core/trace/gzip.h"
#include "core/trace/trace_reader.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/read_back.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QtEndian>

#include <random>

namespace arcscope::trace {

namespace {

using test::hex;

// Gives a few bytes at a time, as a pipe may.
class TricklingSource : public ByteSource {
public:
    TricklingSource(QByteArray bytes, std::size_t step)
        : m_bytes(std::move(bytes))
        , m_rest(viewOf(m_bytes))
        , m_step(step)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& /*stop*/) override
    {
        const std::size_t count = std::min({into.size(), m_rest.size(), m_step});
        std::copy_n(m_rest.begin(), count, into.begin());
        m_rest = m_rest.subspan(count);
        return count;
    }

private:
    QByteArray m_bytes;
    ByteView m_rest;
    std::size_t m_step;
};

struct Reading {
    QStringList rows; // "number nanoseconds data", and the comment if there is one
    ReadReport report;
    QString error;
};

Reading readBytes(const QByteArray& file, std::size_t step = 1 << 20, std::optional<LinkType> linkType = {})
{
    Reading reading;
    TraceReader reader(unpacked(std::make_unique<TricklingSource>(file, step), "FILE"), "FILE", {linkType});
    reading.error = test::errorOf([&] {
        while (const Record* record = reader.next()) {
            reading.rows << QString("%1 %2 %3 %4")
                                .arg(QString::number(record->number),
                                     QString::number(record->time.time_since_epoch().count()),
                                     toHex(record->data()),
                                     QString::fromStdString(std::string(record->comment)))
                                .trimmed();
        }
    });
    reading.report = reader.report();
    return reading;
}

// Relabels every interface of a pcapng as ARCNET.
QByteArray withArcnetInterfaces(QByteArray file)
{
    test::PcapngBlocks order;
    for (qsizetype at = 0; at < file.size();) {
        if (file.mid(at, 4) == hex("0a0d0d0a"))
            order.bigEndian = file[at + 8] == 0x1A;
        if (file.mid(at, 4) == order.number(1, 4))
            file.replace(at + 8, 2, order.number(7, 2));
        const char* length = file.constData() + at + 4;
        at += order.bigEndian ? qFromBigEndian<quint32>(length) : qFromLittleEndian<quint32>(length);
    }
    return file;
}

} // namespace

class TraceReaderTest : public QObject {
    Q_OBJECT

    const test::PcapngBlocks m_ng;
    const QByteArray m_frame = hex("0501 aabbcc");
    const QByteArray m_start = m_ng.section() + m_ng.interface(7);

private Q_SLOTS:
    void aCheckSequenceThatAPcapngDeclaresIsNotData()
    {
        const test::PcapngBlocks ng;
        const QByteArray frame = test::hex("0501 41424344 eeff");
        const QByteArray ownLength = ng.option(2, ng.number(4 << 5, 4)); // epb_flags goes before if_fcslen
        const QTemporaryDir folder;
        const QByteArray file = ng.section() + ng.interface(7, ng.option(13, "\x10"))
            + ng.interface(7, ng.option(13, "\x02")) + ng.packet(0, 1, frame) + ng.packet(1, 2, frame)
            + ng.packet(1, 3, frame, ownLength);
        QCOMPARE(test::readBack(test::writeFile(folder.filePath("fcs.pcapng"), file)).packets,
                 QStringList({"ABCD", "ABCD", "AB"}));
    }

    void readsEveryForm_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QStringList>("rows");
        const auto row = [](const char* name, const QByteArray& file, const QStringList& rows) {
            QTest::newRow(name) << file << rows;
        };
        const QStringList micro{"1 1700000000000250000 aabbcc"};
        const QStringList nano{"1 1700000000000000250 aabbcc"};
        row("pcap", test::pcapFile({m_frame}), micro);
        row("big-endian", test::pcapFile({m_frame}, {.bigEndian = true}), micro);
        row("nanoseconds", test::pcapFile({m_frame}, {.nanoseconds = true}), nano);
        row("big-endian nanoseconds", test::pcapFile({m_frame}, {.bigEndian = true, .nanoseconds = true}),
            nano);
        row("stale offset", test::pcapFile({hex("0501 1234 aabbcc")}, {.linkType = 129}), micro);
        row("reassembled", test::pcapFile({hex("0501 0004") + QByteArray(1500, 'w')}, {.linkType = 129}),
            {"1 1700000000000250000 " + QString(3000, '7')});
        row("no packets", test::pcapFile({}), {});

        const auto timed = [&](const QByteArray& options, std::uint64_t ticks) {
            return m_ng.section() + m_ng.interface(7, options) + m_ng.packet(0, ticks, m_frame);
        };
        row("pcapng", timed({}, 1'700'000'000'000'250), micro);
        row("seconds", timed(m_ng.option(9, hex("00")), 3), {"1 3000000000 aabbcc"});
        row("picoseconds", timed(m_ng.option(9, hex("0c")), 5'000'000'007'000), {"1 5000000007 aabbcc"});
        row("1/1024 s", timed(m_ng.option(9, hex("8a")), 2560), {"1 2500000000 aabbcc"});
        row("2^-40 s", timed(m_ng.option(9, hex("a8")), 5ULL << 38), {"1 1250000000 aabbcc"});
        row("offset", timed(m_ng.option(14, m_ng.number(test::sampleSecond, 8)), 250), micro);
        row("negative offset", timed(m_ng.option(14, m_ng.number(-2, 8)), 3'000'000),
            {"1 1000000000 aabbcc"});

        const test::PcapngBlocks big{.bigEndian = true};
        row("sections",
            timed({}, 1) + big.section() + big.interface(129, big.option(9, hex("03")))
                + big.packet(0, 2, hex("0501 ff00 dd")),
            {"1 1000 aabbcc", "2 2000000 dd"});
        row("interfaces",
            m_start + m_ng.interface(1) + m_ng.interface(129) + m_ng.packet(2, 1, m_frame)
                + m_ng.packet(1, 2, m_frame) + m_ng.packet(0, 3, m_frame),
            {"1 1000 cc", "3 3000 aabbcc"});
        row("simple packets", m_start + m_ng.simplePacket(m_frame, 5), {"1 0 aabbcc"});
        row("snapped simple packets",
            m_ng.section() + m_ng.interface(7, {}, 3) + m_ng.simplePacket(m_frame.left(3), 5), {"1 0 aa"});
        row("comments",
            m_start
                + m_ng.packet(0, 1, m_frame,
                              m_ng.option(1, "café") + m_ng.option(99, "x") + m_ng.option(1, "two"))
                + m_ng.packet(0, 2, m_frame),
            {"1 1000 aabbcc café\ntwo", "2 2000 aabbcc"});
        row("unknown blocks",
            m_start + m_ng.block(0x12345, QByteArray(300'000, 'x')) + m_ng.packet(0, 1, m_frame),
            {"1 1000 aabbcc"});
        row("events",
            m_start + m_ng.interface(252) + m_ng.packet(1, 1, test::eventFrame("ab"))
                + m_ng.packet(0, 2, m_frame),
            {"1 1000 6162", "2 2000 aabbcc"});
    }

    void readsEveryForm()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const QStringList, rows);
        for (const QByteArray& bytes :
             {file, test::gzipped(file), test::gzipped(file.left(9)) + test::gzipped(file.mid(9))}) {
            for (const std::size_t step : {1 << 20, 7, 1}) {
                const Reading reading = readBytes(bytes, step);
                QCOMPARE(reading.error + reading.report.damage, "");
                QCOMPARE(reading.rows, rows);
            }
        }
    }

    void countsWhatItSkips()
    {
        const Reading reading = readBytes(m_start + m_ng.interface(1) + m_ng.packet(1, 1, m_frame).repeated(3)
                                          + m_ng.packet(0, 1, m_frame));
        QCOMPARE(reading.report.notes(), {"Skipped as not ARCNET: 3 records of Ethernet (link type 1)."});
    }

    void namesWhyAFileCannotBeUsed()
    {
        const QByteArray newer =
            m_ng.interface(252) + m_ng.packet(1, 1, test::eventFrame("<134>capture-started format=2"));
        const std::pair<QByteArray, const char*> cases[] = {
            {"", "FILE is empty"},
            {test::gzipped(""), "FILE is empty"},
            {"time,source\n", "not a pcap or pcapng"},
            {"PK\x03\x04 and so on", "zip: unpack it"},
            {test::pcapFile({m_frame}, {.linkType = 165}), "no ARCNET, only BACnet MS/TP"},
            {m_ng.section() + m_ng.interface(1) + m_ng.packet(0, 1, m_frame), "only 1 record of Ethernet"},
            {m_ng.section(), "no ARCNET"},
            {test::pcapFile({}).left(20), "cut off in its header"},
            {m_ng.section(2), "version 2 of pcapng"},
            {m_start + newer, "version 2 of Arcscope's trace format"},
        };
        for (const auto& [file, cause] : cases)
            VERIFY_CONTAINS(readBytes(file).error, cause);
        VERIFY_CONTAINS(test::errorOf([] { TraceReader("no-such.pcap"); }), "no-such.pcap does not exist");
        VERIFY_CONTAINS(test::errorOf([] { TraceReader("."); }), "is a directory");
    }

    void givesTheRecordsBeforeDamage()
    {
        const QByteArray packet = m_ng.packet(0, 1, m_frame);
        const QByteArray pcapng = m_start + packet;
        const QByteArray pcap = test::pcapFile({m_frame});
        const std::tuple<QByteArray, QByteArray, const char*> cases[] = {
            {pcapng, QByteArray(64, '\0'), "impossible length 0"},
            {pcapng, hex("06000000 f0ffffff 00000000"), "the limit is"},
            {pcapng, packet.chopped(1) + 'x', "two ends"},
            {pcapng, m_ng.packet(4, 1, m_frame), "interface 4"},
            {pcapng, m_ng.block(6, hex("00000000")), "too short"},
            {pcap, QByteArray(64, '\0'), "zeros"},
            {pcap, QByteArray(64, '\xFF'), "the limit is"},
        };
        for (const auto& [good, bad, cause] : cases) {
            const Reading reading = readBytes(good + bad);
            QCOMPARE(reading.rows.size(), 1);
            VERIFY_CONTAINS(reading.report.damage, QString("damaged at byte %1").arg(good.size()));
            VERIFY_CONTAINS(reading.report.damage, cause);
        }
    }

    void givesExactlyTheWholeRecordsOfAFileCutAtAnyByte()
    {
        const QByteArray pcapRecord = test::pcapFile({m_frame}).mid(24);
        for (const auto& [header, record] :
             {std::pair(test::pcapFile({}), pcapRecord), std::pair(m_start, m_ng.packet(0, 1, m_frame))}) {
            const QByteArray file = header + record.repeated(4);
            for (qsizetype size = 0; size < header.size(); ++size)
                QVERIFY(!readBytes(file.left(size)).error.isEmpty());
            for (qsizetype size = 0; size <= 4 * record.size(); ++size) {
                const Reading reading = readBytes(file.left(header.size() + size));
                QCOMPARE(reading.error, "");
                QCOMPARE(reading.rows.size(), size / record.size());
                QCOMPARE(reading.report.damage.contains("cut off"), size % record.size() != 0);
            }
        }
    }

    // tshark says where each record of the uncut file ends.
    void givesExactlyTheWholeRecordsOfARealFileCutAtAnyByte()
    {
        REQUIRE_REFERENCE_DATA();
        const QString pcap = test::referencePath("captures/rfc1201-arp-icmp-http.pcap");
        const QByteArray file = test::readFile(pcap);
        const QStringList all = readBytes(file).rows;
        QList<qsizetype> ends{24};
        for (const QString& length : test::runTshark({"-r", pcap, "-Tfields", "-eframe.cap_len"}).lines())
            ends << ends.last() + 16 + length.toInt();
        QCOMPARE(ends.last(), file.size());
        for (qsizetype size = ends.first(); size <= file.size(); ++size) {
            const Reading reading = readBytes(file.left(size));
            QCOMPARE(reading.rows, all.first(std::ranges::upper_bound(ends, size) - ends.begin() - 1));
            QCOMPARE(reading.report.damage.contains("cut off"), !ends.contains(size));
        }
    }

    void saysThatAGzipIsCutAtAnyByte()
    {
        const QByteArray file = test::gzipped(test::pcapFile(QByteArrayList(20, m_frame)));
        const QStringList all = readBytes(file).rows;
        for (qsizetype size = 2; size < file.size(); ++size) {
            const Reading reading = readBytes(file.left(size));
            VERIFY_CONTAINS(reading.error + reading.report.damage, "cut off");
            QCOMPARE(reading.rows, all.first(reading.rows.size()));
        }
        QCOMPARE(readBytes(file.chopped(1)).rows.size(), 20);
    }

    void survivesSeededCorruption()
    {
        const QByteArray pcapng = m_start
            + m_ng.interface(252, m_ng.option(9, hex("09")) + m_ng.option(14, m_ng.number(1, 8)))
            + m_ng.packet(0, 1, m_frame, m_ng.option(1, "note")) + m_ng.simplePacket(m_frame, 5)
            + m_ng.packet(1, 2, test::eventFrame("<134>capture-started format=1"));
        std::mt19937 dice(1);
        int complaints = 0;
        for (const QByteArray& original :
             {pcapng + pcapng, test::pcapFile(QByteArrayList(5, m_frame)), test::gzipped(pcapng)}) {
            for (int round = 0; round < 1500; ++round) {
                QByteArray file = original;
                for (int hit = 0; hit <= round % 3; ++hit)
                    file[qsizetype(dice() % file.size())] = char(dice());
                const Reading reading = readBytes(file);
                QVERIFY(reading.rows.size() <= 8);
                complaints += (reading.error + reading.report.damage).isEmpty() ? 0 : 1;
            }
        }
        QVERIFY(complaints > 1500);
    }

    void noticesTheLayoutOf129UnderTheLabel7()
    {
        const QByteArray file = test::pcapFile(QByteArrayList(20, hex("0501 f800 cd828203 0100 1008")));
        const Reading noticed = readBytes(file, 5);
        QVERIFY(noticed.report.relabelled);
        QCOMPARE(noticed.rows.first().section(' ', 2), "cd82820301001008");

        const Reading overridden = readBytes(file, 5, LinkType::Arcnet);
        QVERIFY(!overridden.report.relabelled);
        QCOMPARE(overridden.rows.first().section(' ', 2), "f800cd82820301001008");
    }

    void believesTheLabelWhenAFirstByteSuitsTheLengthByChance()
    {
        QVERIFY(
            !readBytes(test::pcapFile(QByteArrayList(200, hex("0501 fa00 000100000000")))).report.relabelled);
    }

    void findsThePacketsOfTheConformanceFiles()
    {
        REQUIRE_REFERENCE_DATA();
        const QFileInfoList files = QDir(test::referencePath("pcapng")).entryInfoList({"*.pcapng"});
        QVERIFY(files.size() >= 24);
        for (const QFileInfo& file : files) {
            const QString description = test::readFile(file.dir().filePath(file.baseName() + ".txt"));
            const QString blocks = description.section("Block sequence:", 1);
            const Reading reading = readBytes(withArcnetInterfaces(test::readFile(file.filePath())));
            QVERIFY2(reading.rows.size() == blocks.count(QRegularExpression("EPB|SPB")),
                     qPrintable(file.fileName()));
            QCOMPARE(reading.report.damage, "");
            QCOMPARE(reading.error.isEmpty(), blocks.contains("IDB"));
        }
    }
};

ARCSCOPE_TEST(TraceReaderTest)

} // namespace arcscope::trace

#include "trace_reader_test.moc"
