#include "core/output/table_csv.h"
#include "core/points/collector.h"
#include "core/points/json.h"
#include "core/statistics/point_tables.h"
#include "core/statistics/series.h"
#include "tests/support/bacnet_messages.h"
#include "tests/support/packet_log.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QJsonDocument>

namespace arcscope::points {

using arcnet::NodeId;
using namespace test::bacnet;

class PointsTest : public QObject {
    Q_OBJECT

    test::PacketLog m_log;
    int m_invokeId = 0;

    void packet(int source, int destination, const QByteArray& digits)
    {
        m_log.add(QByteArray(1, char(source)) + char(destination) + QByteArray::fromHex(digits), 1s);
    }

    // Two packets. The error's code, if any, is that of the reply.
    void written(int client, const QByteArray& id, const QByteArray& value, int priority, int code = 0)
    {
        packet(client, 5, local() + write(++m_invokeId, id, value, priority));
        packet(5, client, local() + (code == 0 ? acknowledged(m_invokeId) : error(m_invokeId, 15, code)));
    }

    static measure::Period seconds(int first, int last)
    {
        const Timestamp start(test::sampleSecond * 1s);
        return {start + first * 1s, start + last * 1s};
    }

    Catalog collected(const measure::Period& period = {}, std::size_t maxListed = 100) const
    {
        decode::Decoder decoder;
        Collector collector(period, maxListed);
        for (const trace::Record& record : m_log.records())
            collector.add(decoder.decode(record));
        return collector.catalog();
    }

    static QStringList rowsOf(const QJsonValue& list, const QStringList& keys)
    {
        QStringList rows;
        for (const auto& each : list.toArray()) {
            QStringList cells;
            for (const QString& key : keys) {
                const QJsonValue value = each.toObject().value(key);
                cells << (value.isArray() ? value.toVariant().toStringList().join('+')
                                          : value.toVariant().toString());
            }
            rows << cells.join('|');
        }
        return rows;
    }

    QStringList objects(const QStringList& keys, const measure::Period& period = {}) const
    {
        QStringList rows;
        for (const auto& device : pointsToJson(collected(period))["devices"].toArray())
            rows << rowsOf(device.toObject()["objects"], keys);
        return rows;
    }

    QStringList held(const measure::Period& period = {}) const
    {
        return rowsOf(writesToJson(collected(period))["held"], {"object", "priority", "value", "from"});
    }

    std::vector<double> plotted(const statistics::Probe& probe) const
    {
        statistics::Series series(probe);
        decode::ContextTracker tracker(series.wanted());
        for (const trace::Record& record : m_log.records())
            series.add(record, tracker.follow(record));
        std::vector<double> values;
        std::ranges::transform(series.samples(), std::back_inserter(values), &statistics::Sample::value);
        return values;
    }

    std::vector<TrendSource> trends(ObjectId id) const
    {
        const Catalog catalog = collected();
        const Address device{NodeId(5)};
        return trendsOf(catalog.directory, *catalog.directory.find(device),
                        *catalog.directory.find(device, id));
    }

    // A zone temperature and a pressure, in one ReadPropertyMultiple reply.
    void twoValues(float temperature, float pressure)
    {
        packet(5, 1,
               local() + "30010e 0c" + object(0, 1) + "1e 2955 4e" + real(temperature) + "4f 1f 0c"
                   + object(0, 4) + "1e 2955 4e" + real(pressure)
                   + "4f 296f 4e 8204c0 4f 2975 5e 9102 9120 5f 1f");
    }

    static QByteArray logRecord(int minute, const QByteArray& datum)
    {
        return "0e a47c030105 b40c" + digits(minute) + "0000 0f 1e" + datum + "1f";
    }

private Q_SLOTS:
    void init() { m_log = {}; }

    void aValueBelongsToItsOwnObject()
    {
        twoValues(21.9F, 250);
        twoValues(20.9F, 265);
        packet(5, 1, local() + answer(2, text("Zone"), object(0, 1), 77));
        packet(5, 1, local() + answer(3, "9140", object(0, 1), 117));
        QCOMPARE(
            objects({"type", "instance", "name", "value", "units", "flags", "lowest", "highest", "frame"}),
            QStringList({"analog-input|1|Zone|20.9|degrees-fahrenheit||20.9|21.9|2",
                         "analog-input|4||265||in-alarm+fault|250|265|2"}));
        QCOMPARE(plotted(trends({ObjectType::AnalogInput, 4}).at(0)), std::vector<double>({250, 265}));
    }

    void aPlottedFieldMeetsItsConditionWithItsOwnObject()
    {
        twoValues(21.5, 250);
        packet(5, 1,
               local() + "1002 0901 1c" + object(8, 1) + "2c" + object(0, 4) + "3900 4e 0955 2e" + real(260)
                   + "2f 4f");
        const auto where = [&](const char* condition) {
            return plotted(
                statistics::FieldProbe{decode::Field::ApduPresentReal, filter::Filter::compile(condition)});
        };
        QCOMPARE(where("arcnet.src == 5 && bacapp.instance_number == 1"), std::vector<double>({21.5}));
        QCOMPARE(where("bacapp.instance_number == 4"), std::vector<double>({250, 260}));
        QCOMPARE(where("arcnet.src == 6"), std::vector<double>());
    }

    void devicesBehindARouterAreApartAndAnEchoMakesNoSecond()
    {
        packet(9, 0, from(100, 4) + iAm(7004));
        packet(2, 0, from(100, 4) + iAm(7004));
        packet(2, 1, from(100, 4) + answer(1, real(1)));
        packet(2, 1, from(100, 5) + answer(1, real(2)));
        packet(2, 1, local() + answer(1, real(3)));
        packet(2, 0, networkMessage() + "01 00c8");
        const QJsonObject all = pointsToJson(collected());
        QCOMPARE(rowsOf(all["devices"], {"node", "network", "address", "instance"}),
                 QStringList({"2|||", "2|100|4|7004", "2|100|5|"}));
        QCOMPARE(rowsOf(all["networks"], {"network", "routers"}), QStringList({"100|2+9", "200|2"}));
        QCOMPARE(objects({"value"}), QStringList({"3", "1", "2"}));
    }

    void whatIsOnlyAskedForOrDamagedMakesNoPoint()
    {
        packet(1, 5, local() + read(1));
        packet(5, 1, local() + error(1, 12, 31));
        packet(5, 1, local() + answer(2, real(1)).chopped(2));
        packet(5, 1, local() + "30030e 0c" + object(0, 9) + "1e 2955 5e 9101 911f 5f 1f");
        QCOMPARE(objects({"instance"}), QStringList());
    }

    void aPriorityIsHeldUntilItIsRelinquished()
    {
        written(60, object(1, 1), real(50), 8);
        written(1, object(1, 1), real(20), 0);
        written(1, object(2, 1), real(30), 10);
        written(1, object(2, 1), "00", 10);
        written(1, object(2, 2), real(1), 0);     // it may have no priority array
        written(1, object(0, 1), real(1), 8);     // it cannot have one
        written(1, object(1, 2), real(1), 8, 40); // refused
        packet(1, 5, local() + write(99, object(1, 3), real(1), 8));
        QCOMPARE(held(), QStringList({"analog-output 1|8|50|60", "analog-output 1|16|20|1"}));
        QCOMPARE(
            rowsOf(writesToJson(collected())["writes"], {"frame", "priority", "result", "reason"}).mid(5),
            QStringList({"11|8|accepted|", "13|8|refused|write-access-denied", "15|8|unanswered|"}));
        QCOMPARE(objects({"value"}).join(""), ""); // a write does not say what the value became
    }

    void aPriorityArrayThatIsReadCorrectsTheWrites()
    {
        written(60, object(1, 1), real(50), 8);
        written(60, object(1, 1), real(40), 9);
        written(60, object(2, 1), real(40), 9);
        packet(5, 1,
               local()
                   + answer(1,
                            "00" + real(7) + QByteArray("00").repeated(5) + real(50)
                                + QByteArray("00").repeated(8),
                            object(1, 1), 87));
        packet(5, 1, local() + "30020e 0c" + object(2, 1) + "1e 2957 5e 9102 9120 5f 1f");
        QCOMPARE(held(), QStringList({"analog-output 1|2|7|", "analog-output 1|8|50|60"}));
        packet(5, 1, local() + "30030c 0c" + object(1, 1) + "1957 2902 3e 00 3f");
        packet(5, 1, local() + "30040c 0c" + object(1, 1) + "1957 2900 3e 2110 3f");
        QCOMPARE(held(), QStringList({"analog-output 1|8|50|60"}));
    }

    void ofSeveralWritesThoseBeforeTheFailureAreMade()
    {
        const auto one = [](int instance) {
            return "0c" + object(1, instance) + "1e 0955 2e" + real(1) + "2f 39" + digits(instance) + "1f";
        };
        packet(1, 5, local() + "00050710" + one(1) + one(2) + one(3));
        packet(5, 1, local() + "500710 0e 9102 9128 0f 1e 0c" + object(1, 2) + "1955 1f");
        QCOMPARE(rowsOf(writesToJson(collected())["writes"], {"priority", "result"}),
                 QStringList({"1|accepted", "2|refused", "3|refused"}));
        QCOMPARE(held(), QStringList({"analog-output 1|1|1|1"}));
    }

    void aPeriodKeepsEarlierOverridesAndAllNames()
    {
        written(60, object(1, 1), real(50), 8);
        twoValues(19, 200);
        packet(5, 1, local() + answer(1, real(21)));
        written(60, object(1, 1), "00", 8);
        packet(5, 1, local() + answer(2, text("Zone"), object(0, 1), 77));
        QCOMPARE(held(seconds(3, 4)), QStringList({"analog-output 1|8|50|60"}));
        QCOMPARE(objects({"name", "value", "lowest"}, seconds(3, 4)), QStringList({"Zone|21|21", "||"}));
        QVERIFY(collected(seconds(3, 4)).writes.entries().empty());
        QCOMPARE(held(), QStringList());
    }

    void restartsPasswordsAlarmsAndFaultsAreListed()
    {
        written(60, object(1, 1), real(50), 8);
        packet(1, 5, local() + "00050114 0900 1d07 00 736563726574");
        packet(5, 1, local() + error(1, 20, 26));
        packet(1, 5, local() + "00050214 0901");
        packet(5, 1, local() + acknowledged(2, 20));
        packet(1, 5, local() + "00050311 0905 1901");
        packet(5, 0,
               local() + "1003 0901 1c" + object(8, 5) + "2c" + object(0, 2)
                   + "3e 1907 3f 4901 5964 6905 7c 00486f74 8900 a900 b903");
        packet(5, 1, local() + answer(4, "9104", object(0, 1), 103));
        packet(5, 1, local() + answer(5, "820400", object(0, 1), 111));
        const QJsonObject all = writesToJson(collected());
        QCOMPARE(rowsOf(all["events"], {"kind", "object", "detail", "from", "result"}),
                 QStringList({"password-failure||reinitializeDevice coldstart|1|refused",
                              "restart||warmstart|1|accepted",
                              "communication-control||disable, 5 min|1|unanswered",
                              "alarm|analog-input 2|normal → high-limit: Hot||",
                              "fault|analog-input 1|open-loop||", "fault-over|analog-input 1|||"}));
        QCOMPARE(rowsOf(all["held"], {"restarted_since"}), QStringList("true"));
        QVERIFY(!QJsonDocument(all).toJson().contains("secret"));
    }

    void aTrendHasTheRecordsOfItsLogOnce()
    {
        packet(5, 1, local() + answer(1, real(23)));
        packet(5, 1,
               local()
                   + answer(2, "0c" + object(0, 4) + "1955 0c" + object(0, 1) + "1955", object(27, 1), 132));
        const QByteArray records = logRecord(0, "1e 1c43700000 1c41a00000 1f") + logRecord(1, "2c40000000")
            + logRecord(2, "1e 7e 9105 912e 7f 1c41a80000 1f");
        for (int again = 0; again < 2; ++again)
            packet(5, 1, local() + "30031a 0c" + object(27, 1) + "1983 3a05c0 4903 5e" + records + "5f");
        packet(5, 1,
               local() + "30041a 0c" + object(20, 1) + "1983 3a05c0 4902 5e" + logRecord(0, "2c41200000")
                   + "2a0400" + logRecord(1, "9c40000000") + "5f");
        QCOMPARE(plotted(trends({ObjectType::AnalogInput, 1}).at(0)), std::vector<double>({23, 20, 21}));
        QCOMPARE(trends({ObjectType::TrendLogMultiple, 1}).size(), 2U);
        QCOMPARE(plotted(trends({ObjectType::TrendLogMultiple, 1}).at(0)), std::vector<double>({240}));
        QCOMPARE(plotted(trends({ObjectType::TrendLog, 1}).at(0)), std::vector<double>({10}));
    }

    void aNewDeviceAtAnAddressInheritsNothing()
    {
        packet(5, 0, local() + iAm(100));
        written(60, object(1, 1), real(50), 8);
        packet(5, 1, local() + answer(1, text("Old"), object(0, 1), 77));
        for (int second = 0; second < 20; ++second)
            packet(7, 0, local() + iAm(700));
        m_log.add(QByteArray::fromHex("0500" + local() + iAm(700)), 5ms); // it only repeats that
        QCOMPARE(held().size(), 1);
        packet(5, 0, local() + iAm(200));
        packet(5, 1, local() + answer(2, real(20)));
        QCOMPARE(objects({"name", "value"}), QStringList("|20"));
        QCOMPARE(rowsOf(writesToJson(collected())["events"], {"kind", "detail"}),
                 QStringList("replaced|device 100 → device 200"));
        QCOMPARE(held(seconds(0, 10)).size(), 1);
    }

    void aFailedReadAndADeletedObjectShow()
    {
        packet(5, 1, local() + answer(1, real(20)));
        packet(1, 5, local() + read(2));
        packet(5, 1, local() + error(2, 12, 31));
        QCOMPARE(objects({"value", "failure"}), QStringList("20|unknown-object"));
        packet(5, 1, local() + answer(3, real(21)));
        written(60, object(1, 1), real(50), 8);
        packet(1, 5, local() + "0005630b c4" + object(1, 1));
        packet(5, 1, local() + acknowledged(0x63, 11));
        QCOMPARE(objects({"value", "failure"}), QStringList("21|"));
    }

    void aStateHasItsTextAndALargeNumberItsDigits()
    {
        packet(5, 1, local() + answer(1, real(3.4e38F)));
        packet(5, 1, local() + answer(1, "2102", object(19, 1)));
        packet(5, 1, local() + answer(2, text("Off") + text("Heat"), object(19, 1), 110));
        packet(5, 1, local() + answer(1, "2508 ffffffffffffffff", object(23, 1)));
        QCOMPARE(objects({"text"}), QStringList({"3.4e+38", "2 (Heat)", "18446744073709551615"}));
    }

    void aNameStaysTextInCsv()
    {
        packet(5, 1, local() + answer(1, text("=1+1,\"x\"\x1b"), object(0, 1), 77));
        packet(5, 1, local() + answer(2, real(-0.5)));
        VERIFY_CONTAINS(QString::fromStdString(output::toCsv(statistics::pointTable(collected()))),
                        ",analog-input,1,\"'=1+1,\"\"x\"\"");
        VERIFY_CONTAINS(QString::fromStdString(output::toCsv(statistics::pointTable(collected()))),
                        ",-0.5,-0.5,");
        QVERIFY(output::toCsv(statistics::pointTable(collected())).find('\x1b') == std::string::npos);
    }

    void theListsAndTheDirectoryHaveLimits()
    {
        for (int value = 0; value < 5; ++value)
            written(1, object(1, 1), real(float(value)), 8);
        const QJsonObject all = writesToJson(collected({}, 2));
        QCOMPARE(rowsOf(all["writes"], {"value", "result"}), QStringList({"3|accepted", "4|accepted"}));
        QCOMPARE(all["writes_left_out"].toInt(), 3);

        Directory directory;
        Device& device = *directory.device({NodeId(5)});
        for (std::uint32_t instance = 0; instance < Directory::maxPoints; ++instance)
            directory.point(device, {ObjectType::AnalogInput, instance});
        QVERIFY(!directory.isFull() && directory.point(device, {ObjectType::AnalogInput, 0}));
        QVERIFY(!directory.point(device, {ObjectType::AnalogValue, 0}) && directory.isFull());
    }
};

ARCSCOPE_TEST(PointsTest)

} // namespace arcscope::points

#include "points_test.moc"
