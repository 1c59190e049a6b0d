#include "core/trace/store.h"
#include "core/trace/trace_reader.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QTemporaryDir>

namespace arcscope::trace {

class TimeOrderTest : public QObject {
    Q_OBJECT

    using Seconds = QList<qint64>;
    static constexpr qint64 start = test::sampleSecond;

    QTemporaryDir m_folder;

    QString writeTrace(const Seconds& stamps, const QString& name = "times.pcapng")
    {
        const test::PcapngBlocks ng;
        QByteArray file = ng.section() + ng.interface(7);
        for (const qint64 stamp : stamps)
            file += ng.packet(0, std::uint64_t(start + stamp) * 1'000'000, test::hex("0501 42"));
        return test::writeFile(m_folder.filePath(name), file);
    }

    static qint64 secondOf(Timestamp time) { return time.time_since_epoch() / 1s - start; }

private Q_SLOTS:
    void readerAndStoreGiveTheSameOrder_data()
    {
        QTest::addColumn<Seconds>("stamps");
        QTest::addColumn<Seconds>("ordered");
        QTest::addColumn<int>("wild");
        QTest::addColumn<int>("steps");
        constexpr qint64 farFuture = 7'000'000'000;
        const auto row = [](const char* name, const Seconds& stamps, const Seconds& ordered, int wild,
                            int steps) { QTest::newRow(name) << stamps << ordered << wild << steps; };
        row("a quiet line", {0, 1, 5000, 5001, 90'000}, {0, 1, 5000, 5001, 90'000}, 0, 0);
        row("slight disorder", {0, 2, 1, 3}, {0, 2, 1, 3}, 0, 0);
        row("one late", {0, 1, 3600, 2, 3, 4}, {0, 1, 1, 2, 3, 4}, 1, 0);
        row("one early", {0, 1, -start, 2, 3, 4}, {0, 1, 1, 2, 3, 4}, 1, 0);
        row("three late", {0, 900, 901, 902, 4, 5, 6, 7, 8}, {0, 0, 0, 0, 4, 5, 6, 7, 8}, 3, 0);
        row("the first late", {3600, 1, 2, 3}, {1, 1, 2, 3}, 1, 0);
        row("the first in 1970", {-start, 1, 2, 3}, {1, 1, 2, 3}, 1, 0);
        row("the last far ahead", {0, 1, 2, farFuture}, {0, 1, 2, 2}, 1, 0);
        row("many far ahead", {0, 1, 2, 3, 4, farFuture, farFuture, farFuture, 5},
            {0, 1, 2, 3, 4, 4, 4, 4, 5}, 3, 0);
        row("set back", {0, 1, 2, -3597, -3596, -3590}, {0, 1, 2, 2, 3, 9}, 0, 1);
        row("set back twice", {0, 1, -98, -97, -96, -295, -294}, {0, 1, 1, 2, 3, 3, 4}, 0, 2);
        row("set back, and one late", {0, 1, -98, -97, 500, -96, -95, -94}, {0, 1, 1, 2, 2, 3, 4, 5}, 1, 1);
    }
    void readerAndStoreGiveTheSameOrder()
    {
        QFETCH(Seconds, stamps);
        QFETCH(Seconds, ordered);
        QFETCH(int, wild);
        QFETCH(int, steps);
        const QString path = writeTrace(stamps);
        TraceReader reader(path);
        Cursor cursor(Store({path}).waitUntilDone());
        for (qsizetype i = 0; i < stamps.size(); ++i) {
            for (const Record* record : {reader.next(), cursor.next()}) {
                QVERIFY(record);
                QCOMPARE(secondOf(record->time), stamps[i]);
                QCOMPARE(secondOf(record->orderedTime()), ordered[i]);
            }
        }
        QCOMPARE(secondOf(cursor.snapshot().latest), std::ranges::max(ordered));
        QCOMPARE(int(reader.report().disorder.wildStamps), wild);
        QCOMPARE(int(reader.report().disorder.clockSteps), steps);
        QCOMPARE(reader.report().notes().filter("out of order").isEmpty(), wild + steps == 0);
    }

    // So some lie at the end of the reader's buffer, and at both ends of the store's blocks.
    void wildStampsAreFoundAnywhereInALongTraceAndAcrossFiles()
    {
        constexpr qint64 count = 20'000;
        Seconds stamps;
        for (qint64 i = 0; i < count; ++i)
            stamps << (i % 7 == 3 ? 1'000'000 : 2 * i);
        const Snapshot snapshot =
            Store({writeTrace(stamps), writeTrace({10, 11, 12}, "next.pcapng")}).waitUntilDone();
        Cursor cursor(snapshot);
        for (qint64 i = count - 1; i >= 0; --i)
            QCOMPARE(secondOf(cursor.at(Row(i))->orderedTime()), 2 * (i % 7 == 3 ? i - 1 : i));
        QCOMPARE(secondOf(snapshot.latest), 2 * (count - 1) + 2);
        QCOMPARE(cursor.findTime(Timestamp(1s * (start + 7002))), Row(3501));
    }
};

ARCSCOPE_TEST(TimeOrderTest)

} // namespace arcscope::trace

#include "time_order_test.moc"
