#include "core/trace/store.h"
#include "core/trace/trace_writer.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QDir>
#include <QTemporaryDir>

#include <random>

namespace arcscope::trace {

namespace {

using State = Snapshot::State;

// Each packet's data is its row, in decimal.
QByteArray numberedPackets(int first, int count)
{
    QList<QByteArray> frames;
    for (int row = first; row < first + count; ++row)
        frames << test::hex("0501") + QByteArray::number(row);
    return test::pcapFile(frames);
}

qint64 rowStatedBy(const Record* record)
{
    return record ? toByteArray(record->data()).toLongLong() : -1;
}

} // namespace

class StoreTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString write(const char* name, const QByteArray& content)
    {
        return test::writeFile(m_folder.filePath(name), content);
    }
    static Snapshot open(const QStringList& paths) { return Store(paths).waitUntilDone(); }

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("XDG_CACHE_HOME", QFile::encodeName(m_folder.filePath("cache")));
        qputenv("XDG_DATA_HOME", QFile::encodeName(m_folder.filePath("data")));
    }

    void readsSegmentsAsOneTraceInAnyOrder()
    {
        const Snapshot snapshot = open({write("a.pcap", numberedPackets(0, 30'000)),
                                        write("b.pcap.gz", test::gzipped(numberedPackets(30'000, 10'000)))});
        QCOMPARE(snapshot.state, State::Complete);
        QCOMPARE(snapshot.packets, 40'000);
        Cursor cursor(snapshot);
        std::mt19937 dice(1);
        for (qint64 row = 0; row < 40'000; ++row) {
            const Record* record = cursor.next();
            QCOMPARE(rowStatedBy(record), row);
            QCOMPARE(qint64(record->number), row + 1);
            if (const auto other = qint64(dice() % 40'000); row % 16 == 0)
                QCOMPARE(rowStatedBy(cursor.at(other)), other);
        }
        QVERIFY(!cursor.next());
        QVERIFY(!cursor.at(40'000));
    }

    void findsTimesAndNumbers()
    {
        Cursor cursor(open({write("times.pcap", numberedPackets(0, 1000))}));
        const Timestamp start{std::chrono::seconds(test::sampleSecond)};
        QCOMPARE(cursor.findTime(start), 0);
        QCOMPARE(cursor.findTime(start + 511s + 250us), 511);
        QCOMPARE(cursor.findTime(start + 511s + 251us), 512);
        QCOMPARE(cursor.findTime(start + 1h), 1000);
        QCOMPARE(cursor.findNumber(257), 256);
        QCOMPARE(cursor.findNumber(1001), 1000);
    }

    void keepsNumbersCommentsAndLayoutsWhenItReadsAgain()
    {
        const test::PcapngBlocks ng;
        const QByteArray mislabelled = test::hex("0501 f800 cd828203 0100 1008");
        const QByteArray pair =
            ng.packet(1, 1, "other") + ng.packet(0, 2, mislabelled, ng.option(1, "a") + ng.option(1, "b"));
        const Snapshot snapshot = open(
            {write("mixed.pcapng", ng.section() + ng.interface(7) + ng.interface(1) + pair.repeated(600))});
        QVERIFY(snapshot.report.relabelled);
        QCOMPARE(snapshot.report.describeSkipped(), "600 records of Ethernet (link type 1)");
        Cursor cursor(snapshot);
        for (const Row row : {599, 0, 256}) {
            const Record* record = cursor.at(row);
            QVERIFY(record);
            QCOMPARE(record->number, 2 * row + 2);
            QVERIFY(record->comment == "a\nb");
            QCOMPARE(toHex(record->data()), "cd82820301001008");
        }
    }

    void tellsOfFailuresAndCuts()
    {
        const Snapshot missing = open({m_folder.filePath("missing.pcap")});
        QCOMPARE(missing.state, State::Failed);
        VERIFY_CONTAINS(missing.failure.value().text(), "does not exist");

        const Snapshot cut = open({write("cut.pcap", numberedPackets(0, 10).chopped(1))});
        QCOMPARE(cut.size(), 9);
        VERIFY_CONTAINS(cut.report.notes().join(' '), "cut off");
    }

    void survivesAFileThatShrinks()
    {
        const QString path = write("shrinks.pcap", numberedPackets(0, 1000));
        const Snapshot snapshot = open({path});
        QVERIFY(QFile::resize(path, 3000));
        Cursor cursor(snapshot);
        QCOMPARE(rowStatedBy(cursor.at(3)), 3);
        QVERIFY(!cursor.at(900));
        VERIFY_CONTAINS(test::errorOf([&] { save(snapshot, m_folder.filePath("part.pcapng")); }),
                        "has changed");
        QVERIFY(!QFile::exists(m_folder.filePath("part.pcapng")));
    }

    void savesAllOrNothing()
    {
        const QString source = write("source.pcap", numberedPackets(0, 1000));
        const QString target = write("target.pcapng", "yesterday");
        const Snapshot snapshot = open({source});
        QVERIFY(!save(snapshot, target, [](double) { return false; }));
        QCOMPARE(test::readFile(target), "yesterday");
        VERIFY_CONTAINS(test::errorOf([&] { save(snapshot, source); }), "is being read");
        QVERIFY(save(snapshot, target));
        QCOMPARE(rowStatedBy(Cursor(open({target})).at(999)), 999);
    }
};

ARCSCOPE_TEST(StoreTest)

} // namespace arcscope::trace

#include "store_test.moc"
