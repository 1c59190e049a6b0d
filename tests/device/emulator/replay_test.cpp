// The PC's side of recordings of real USB22s, played into emulated ones, must give the recorded answers.
#include "device/emulator/adapter/adapter.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QMap>

namespace arcscope::emulator {

namespace {

struct Transfer {
    Instant time;
    QString adapter;
    std::uint8_t endpoint = 0;
    QString bytes;
};
using Transfers = std::vector<Transfer>;

const QString reconfigurationEvent = "200000000400";

Transfers readRecording(const QString& name)
{
    Transfers transfers;
    const QString text = test::readFile(test::referencePath("usb22/" + name));
    for (const QString& row : text.split('\n', Qt::SkipEmptyParts).mid(1)) {
        const QStringList cells = row.trimmed().split('\t');
        transfers.push_back({Instant(Duration(qint64(cells[0].toDouble() * 1e9))), cells[1],
                             std::uint8_t(cells[2].toUInt(nullptr, 0)), cells[3]});
    }
    return transfers;
}

// What the adapters send from the recording's time zero on. It may be led by transfers before that.
Transfers replay(const Transfers& recording)
{
    Clock clock(recording.front().time);
    Line line(clock);
    Transfers answers;
    std::map<QString, Adapter> adapters;
    for (const QString name : {"A", "B"}) {
        Adapter& adapter =
            adapters.try_emplace(name, line, AdapterSpec(), arcnet::Signalling::Backplane).first->second;
        adapter.setPlugged(true);
        adapter.setReading(0x81, true);
        adapter.setReading(0x86, true);
        adapter.onRead([&, name](std::uint8_t endpoint, ByteView bytes) {
            if (clock.now() > Instant(-10ms))
                answers.push_back({clock.now(), name, endpoint, toHex(bytes)});
        });
    }
    for (const Transfer& transfer : recording) {
        clock.runUntil(transfer.time);
        if (transfer.endpoint < 0x80)
            adapters.at(transfer.adapter)
                .write(transfer.endpoint, viewOf(QByteArray::fromHex(transfer.bytes.toLatin1())));
    }
    clock.runFor(10ms);
    return answers;
}

// What came in on each endpoint of each adapter.
QMap<QString, Transfers> byEndpoint(const Transfers& transfers)
{
    QMap<QString, Transfers> streams;
    for (const Transfer& transfer : transfers) {
        if (transfer.endpoint >= 0x80)
            streams[transfer.adapter + ' ' + hexByte(transfer.endpoint)].push_back(transfer);
    }
    return streams;
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesTheRecordedAnswers_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"two-adapters.tsv", "lone-node-transmit.tsv", "lone-node-registers.tsv"})
            QTest::newRow(file) << QString(file);
    }

    // Every byte, in order, and within 2 ms even after minutes: far closer than 1 % of the period.
    void givesTheRecordedAnswers()
    {
        REQUIRE_REFERENCE_DATA();
        QFETCH(QString, file);
        Transfers recording = readRecording(file);
        if (recording.front().bytes == reconfigurationEvent) {
            // It began after Init. The other two show how long Init precedes the first periodic event.
            recording.insert(recording.begin(),
                             {Instant(-2'679'900us), "A", 0x01, "000000000018010100000001"});
        }

        const auto recorded = byEndpoint(recording);
        const auto emulated = byEndpoint(replay(recording));
        QCOMPARE(emulated.keys(), recorded.keys());
        for (const QString& stream : recorded.keys()) {
            const Transfers expected = recorded[stream];
            const Transfers actual = emulated[stream];
            for (std::size_t i = 0; i < std::min(expected.size(), actual.size()); ++i) {
                const QString seen = QString("%1 at %2 s: %3 at %4 s for %5")
                                         .arg(stream)
                                         .arg(toSeconds(expected[i].time.time_since_epoch()), 0, 'f', 6)
                                         .arg(actual[i].bytes)
                                         .arg(toSeconds(actual[i].time.time_since_epoch()), 0, 'f', 6)
                                         .arg(expected[i].bytes);
                QVERIFY2(actual[i].bytes == expected[i].bytes && abs(actual[i].time - expected[i].time) < 2ms,
                         qPrintable(seen));
            }
            QCOMPARE(actual.size(), expected.size());
        }
    }
};

ARCSCOPE_TEST(ReplayTest)

} // namespace arcscope::emulator

#include "replay_test.moc"
