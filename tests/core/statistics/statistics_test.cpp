#include "core/statistics/series.h"
#include "core/statistics/statistics.h"
#include "tests/support/packet_log.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonObject>

namespace arcscope::statistics {

namespace {

using test::bacnetFrame;
using test::hex;
using test::PacketLog;

template <typename Sink>
Sink fed(Sink sink, const PacketLog& log, const QString& filter = {})
{
    decode::Decoder decoder({}, decode::FieldSet::all());
    filter::Matcher matcher(filter::Filter::compile(filter));
    for (const trace::Record& record : log.records()) {
        const decode::Decoded decoded = decoder.decode(record);
        const bool matches = matcher.matches(record, decoded.context);
        if constexpr (!std::same_as<Sink, Statistics>) {
            if (matches)
                sink.add(record, decoded.context);
        } else if (matches) {
            sink.add(decoded);
        } else {
            sink.passOver(decoded);
        }
    }
    return sink;
}

QJsonValue figureOf(const Statistics& statistics, std::string_view key)
{
    for (const Figure& figure : statistics.figures()) {
        if (figure.column.key == key)
            return figure.value.toJson();
    }
    return QJsonValue::Undefined;
}

QStringList linesOf(const Table& table)
{
    QStringList lines;
    for (const Row& row : table.rows) {
        QStringList cells;
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            cells << table.text(row, column);
        lines << cells.join('|');
    }
    return lines;
}

QStringList linesOf(const Statistics& statistics, std::string_view key)
{
    const std::vector<Table> tables = statistics.tables();
    return linesOf(*std::ranges::find(tables, key, &Table::key));
}

std::uint64_t packetsMatching(const PacketLog& log, const QString& filter)
{
    return fed(Statistics(), log, filter).total().packets;
}

} // namespace

class StatisticsTest : public QObject {
    Q_OBJECT

    const QByteArray m_hundredBytes = hex("0501") + QByteArray(100, 0x42);

    static PacketLog conversation()
    {
        const char* const routed = "0108 0003 01 0a";
        const QByteArray request = bacnetFrame(1, 5, "0203 07 0c 0c00000065 1955", "0124 0003 01 0a ff");
        return PacketLog()
            .addEvent("<134>name id=5 name=\"AHU 1\"")
            .add(bacnetFrame(5, 0, "1000 c40203a985 2201e0 9103 2118", routed))
            .add(request)
            .add(bacnetFrame(5, 1, "3c 07 00 04 0c 0c0000", routed), 10ms)
            .add(bacnetFrame(5, 1, "38 07 01 04 0c 0065 1955 3e 4441ac0000 3f", routed))
            .add(request)
            .add(bacnetFrame(5, 1, "50 07 0c 9101 911f", routed), 30ms)
            .add(bacnetFrame(5, 1, "60 09 09"));
    }

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    // At 2.5 Mbit/s a packet takes 141 µs and 4.4 µs a byte, and 28.2 µs of that is the token's pass.
    void worksOutTheLoadFromFrameTimes()
    {
        PacketLog log = PacketLog().addEvent("<134>capture-started format=1 rate=2500000");
        for (int i = 0; i < 2000; ++i)
            log.add(m_hundredBytes, i < 1000 ? 1ms : 3ms);
        const Statistics counted = fed(Statistics(), log);
        QVERIFY(std::abs(figureOf(counted, "load_percent").toDouble() - 55.28 / 2) < 0.1);
        QVERIFY(std::abs(figureOf(counted, "peak_load_percent").toDouble() - 55.28) < 0.1);
        QCOMPARE(figureOf(counted, "packets_per_second"), 500);
        QCOMPARE(fed(Statistics({arcnet::DataRate::Kbit156, true}), log).total().busy,
                 16 * counted.total().busy);
    }

    void claimsNoLoadWithoutARate()
    {
        const Statistics counted = fed(Statistics(), PacketLog().add(m_hundredBytes).add(m_hundredBytes, 2s));
        QVERIFY(figureOf(counted, "load_percent").isNull());
        QCOMPARE(linesOf(counted, "pairs"), {"5|1|2|200|"});
    }

    void weighsARecordThatLinuxReassembledAsItsFragments()
    {
        const auto busy = [](const QList<int>& lengths) {
            PacketLog log;
            for (const int length : lengths)
                log.add(hex("0501") + QByteArray(length, 0x42));
            return fed(Statistics({arcnet::DataRate::Kbit2500}), log).total().busy;
        };
        QCOMPARE(busy({4 + 1100}), busy({508, 508, 4 + 92}));
    }

    void leavesOutTheTimeWithoutAnAdapter()
    {
        const PacketLog log = PacketLog()
                                  .add(m_hundredBytes)
                                  .addEvent("<132>adapter-lost cause=unplugged", 2s)
                                  .addEvent("<134>attached rate=2500000", 1h)
                                  .add(m_hundredBytes, 3s);
        QCOMPARE(figureOf(fed(Statistics(), log), "observed_us"), 5e6);
    }

    void leavesOutTheTimeThatATriggerSkipped()
    {
        const PacketLog log = PacketLog()
                                  .add(m_hundredBytes)
                                  .addEvent("<134>skipping", 2s)
                                  .addEvent("<132>adapter-lost cause=unplugged", 1h)
                                  .addEvent("<134>attached rate=2500000", 1h)
                                  .addEvent("<134>skipped packets=900", 1h)
                                  .add(m_hundredBytes, 3s);
        const Statistics counted = fed(Statistics(), log);
        QCOMPARE(figureOf(counted, "observed_us"), 5e6);
        for (const Table& table : counted.tables())
            QVERIFY(table.key != QByteArray("gaps") || table.rows.empty());
    }

    void countsBacnetMessagesOnceEach()
    {
        const Statistics counted = fed(Statistics(), conversation());
        QCOMPARE(linesOf(counted, "bacnet_services"),
                 QStringList({"ReadProperty|2|1|1|20 ms|30 ms", "I-Am|1|0|0||"}));
        QCOMPARE(linesOf(counted, "bacnet_devices"),
                 QStringList({"|1||||2|2|0|0||", "|5 (AHU 1)||||1|0|0|1||",
                              "240005|5 (AHU 1)|3|10|24|4|1|1|1|20 ms|30 ms"}));
        QCOMPARE(linesOf(counted, "bacnet_errors"),
                 QStringList({"5 (AHU 1)|Error|ReadProperty|unknown-object|1",
                              "5 (AHU 1)|Reject||unrecognized-service|1"}));
        QCOMPARE(linesOf(counted, "bacnet_response_times"),
                 QStringList({"10 ms – 20 ms|1|50.0 %", "20 ms – 50 ms|1|50.0 %"}));
    }

    void learnsFromWhatAFilterHides()
    {
        const Statistics counted = fed(Statistics(), conversation(), "bacapp.type == 5");
        QCOMPARE(linesOf(counted, "bacnet_devices"), {"240005|5 (AHU 1)|3|10|24|1|0|0|1|30 ms|30 ms"});
        QCOMPARE(figureOf(counted, "observed_us"), 45'000);
    }

    void leadsFromEachRowToExactlyItsPackets()
    {
        PacketLog log = conversation();
        for (const test::SamplePacket& sample : test::samplePackets())
            log.add(sample.frame);
        log.add(hex("0501")).add(bacnetFrame(5, 1, "1008", "0108 0003 02 0a0b"));
        std::vector<Table> tables = fed(Statistics(), log).tables();
        tables.push_back(fed(Statistics(), log).streams().table());
        int checked = 0;
        for (const Table& table : tables) {
            const QJsonArray rows = table.toJson();
            for (std::size_t i = 0; i < table.rows.size(); ++i) {
                const QString& filter = table.rows[i].filter;
                const QJsonValue packets = rows[qsizetype(i)].toObject().value("packets");
                const qint64 matching = qint64(packetsMatching(log, filter));
                QVERIFY2(filter.isEmpty()
                             || (packets.isUndefined() ? matching > 0 : matching == packets.toInteger()),
                         qPrintable(filter));
                ++checked;
            }
        }
        QVERIFY(checked > 50);
    }

    void leadsFromAGapToThePacketThatEndedTheLongest()
    {
        const PacketLog log = PacketLog()
                                  .add(m_hundredBytes)
                                  .add(m_hundredBytes, 6s)
                                  .add(m_hundredBytes, 9s)
                                  .add(m_hundredBytes, 5s);
        const Table gaps = fed(Statistics(), log).tables().at(4);
        QCOMPARE(linesOf(gaps), {"5 s – 10 s|3|100.0 %"});
        QCOMPARE(gaps.rows[0].example, 3);
    }

    void plotsAFieldWhereAConditionHolds()
    {
        const auto samplesWhere = [](const QString& condition) {
            return fed(Series(FieldProbe{decode::Field::ApduPresentReal, filter::Filter::compile(condition)}),
                       conversation())
                .samples();
        };
        const std::vector<Sample> samples = samplesWhere("bacapp.instance_number == 101");
        QCOMPARE(samples.size(), 1);
        QCOMPARE(samples[0].value, 21.5);
        QCOMPARE(samples[0].record, 5);
        QVERIFY(samplesWhere("bacapp.instance_number == 102").empty());
    }

    void keepsASpikeAmongTooManySamples()
    {
        PacketLog log;
        for (int number = 1; number <= 100'000; ++number)
            log.add(hex("0501 42") + char(number == 12'345 ? 200 : number == 77'777 ? 0 : 10 + number % 7));
        const BytesProbe probe{{}, {.offset = 1}};
        const std::vector<Sample> samples = fed(Series(probe), log).samples();
        QVERIFY(samples.size() <= 2 * Series::maxGroups);
        QVERIFY(std::ranges::is_sorted(samples, {}, &Sample::record));
        QCOMPARE(std::ranges::max(samples, {}, &Sample::value).record, 12'345);
        QCOMPARE(std::ranges::min(samples, {}, &Sample::value).record, 77'777);
    }
};

ARCSCOPE_TEST(StatisticsTest)

} // namespace arcscope::statistics

#include "statistics_test.moc"
