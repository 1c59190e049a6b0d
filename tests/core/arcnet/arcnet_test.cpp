#include "core/arcnet/timing.h"
#include "tests/support/test.h"

namespace arcscope::arcnet {

class ArcnetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsRatesAsPeopleTypeThem()
    {
        for (const char* text :
             {"156.25k", "156k", "156250", "156,25 kbit/s", "156,250", "156 Kbps", "ARC156"})
            QCOMPARE(parseDataRate(text), DataRate::Kbit156);
        for (const char* text : {"2.5M", "2,5 Mbps", "2500k", "2,500,000", "2.5", "2.5e6", "2.5 Mb/s"})
            QCOMPARE(parseDataRate(text), DataRate::Kbit2500);
        for (const DataRate rate : allDataRates) {
            QCOMPARE(parseDataRate(keyword(rate)), rate);
            QCOMPARE(parseDataRate(describe(rate)), rate);
        }
        for (const char* text : {"3M", "156M", "9600", "fast", ""})
            VERIFY_CONTAINS(test::errorOf([&] { parseDataRate(text); }), "312.5k");
    }

    void nodeSetsAreWrittenAndReadAsRanges()
    {
        const NodeSet set = parseNodeSet("255, 1 0x02; 10 - 14");
        QCOMPARE(set.toString(), "1,2,10-14,255");
        QCOMPARE(parseNodeSet(set.toString()), set);
        VERIFY_CONTAINS(test::errorOf([] { parseNodeSet("9-5"); }), "backwards");
        VERIFY_CONTAINS(test::errorOf([] { parseNodeSet("0"); }), "from 1 to 255");
    }

    // COM20022I datasheet, 6.6.2.
    void lengthsBetweenShortAndLongAreRefused()
    {
        for (const std::size_t length : {1, 253, 257, 508})
            QVERIFY(isValidLength(length));
        for (const std::size_t length : {0, 254, 255, 256, 509})
            QVERIFY(!isValidLength(length));
        VERIFY_CONTAINS(test::errorOf([] { checkLength(255); }), "Pad it to 257");
    }

    // COM20022I datasheet, tables 6.9 and 6.11, which are for 10 Mbit/s.
    void timeoutsEqualTheDatasheets()
    {
        const std::tuple<Timeouts, double, double, double> rows[] = {
            {Timeouts::Standard, 18.7, 20.5, 210},
            {Timeouts::Times4, 74.7, 82, 420},
            {Timeouts::Times8, 149.2, 164, 420},
            {Timeouts::Times16, 298.4, 328, 420},
        };
        for (const auto& [timeouts, response, idle, lostToken] : rows) {
            const Timing timing({.rate = DataRate::Mbit10, .timeouts = timeouts});
            QVERIFY(std::abs(toMicroseconds(timing.responseTimeout()) - response) < 0.11);
            QCOMPARE(toMicroseconds(timing.idleTimeout()), idle);
            QCOMPARE(toMicroseconds(timing.lostTokenTimeout()), lostToken * 1000);
        }
        const Timing small({.rate = DataRate::Mbit10, .maxNodes = MaxNodes::UpTo16});
        QCOMPARE(toMicroseconds(small.lostTokenTimeout()), 13'125.0);
    }
};

ARCSCOPE_TEST(ArcnetTest)

} // namespace arcscope::arcnet

#include "arcnet_test.moc"
