#include "core/base/typed.h"
#include "tests/support/test.h"

namespace arcscope {

class TypedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsIntegersInEverySpelling()
    {
        for (const char* text : {"42", " 42 ", "0x2A", "0X2a", "2Ah", "2aH", "042", "+42", "42.0", "４２"})
            QCOMPARE(typed::integer(text, 0, 255), 42);
        for (const char* text : {"10000", "10,000", "10.000", "10 000", "10_000", "10'000", "1e4"})
            QCOMPARE(typed::integer(text, 0, 20000), 10000);
    }

    void refusesWhatIsNoIntegerOrOutOfRange()
    {
        for (const char* text : {"", "h", "0x", "4.5", "forty", "2A", "99999999999999999999"})
            VERIFY_CONTAINS(test::errorOf([&] { typed::integer(text, 0, 255); }), "not a whole number");
        for (const char* text : {"256", "-1", "0x100"})
            VERIFY_CONTAINS(test::errorOf([&] { typed::integer(text, 0, 255); }), "from 0 to 255");
    }

    void countsSwappedLettersAsOneTypo()
    {
        QCOMPARE(typed::editDistance("kitten", "sitting"), 3);
        QCOMPARE(typed::editDistance("fromat", "format"), 1);
        QCOMPARE(typed::nearest("--fromat", {"--from", "--format"}), "--format");
    }

    void readsTimes()
    {
        const std::pair<const char*, Duration> cases[] = {
            {"500us", 500us},      {"500 µs", 500us}, {"10ms", 10ms},      {"90s", 90s},
            {"90", 90s},           {"2min", 2min},    {"2 Minutes", 2min}, {"8h", 8h},
            {"1,5s", 1500ms},      {".5s", 500ms},    {"0s", 0s},          {"1h30min", 90min},
            {"1 minute 5 s", 65s}, {"1e3ms", 1s},     {"1.250s", 1250ms},
        };
        for (const auto& [text, expected] : cases)
            QCOMPARE(typed::duration(text).count(), expected.count());
    }

    void refusesTimesThatAreWrongOrAmbiguous()
    {
        for (const char* text : {"", "soon", "-5s", "5 parsecs", "1h30", "nan", "s"})
            VERIFY_CONTAINS(test::errorOf([&] { typed::duration(text); }), "is not a time");
        VERIFY_CONTAINS(test::errorOf([] { typed::duration("1,500ms"); }), "1.5ms or 1500ms");
        VERIFY_CONTAINS(test::errorOf([] { typed::duration("1e30s"); }), "too long");
    }

    void readsHexBytes()
    {
        for (const char* text : {"cd82", "CD 82", "cd:82", "0xCD, 0x82", "0xcd82", "cd-82", "\\xcd\\x82"})
            QCOMPARE(typed::hexBytes(text), (Bytes{0xCD, 0x82}));
        QCOMPARE(typed::hexBytes("1 2 a"), (Bytes{1, 2, 10}));
        VERIFY_CONTAINS(test::errorOf([] { typed::hexBytes("cd8"); }), "odd number");
        VERIFY_CONTAINS(test::errorOf([] { typed::hexBytes("cd 8g"); }), "byte 2");
    }

    void suggestsTheNearestChoice()
    {
        const QStringList faults{"power-off", "deaf", "noise"};
        QCOMPARE(typed::choice("Power Off", faults), 0);
        VERIFY_CONTAINS(test::errorOf([&] { typed::choice("noice", faults); }), "Did you mean “noise”?");
        VERIFY_CONTAINS(test::errorOf([&] { typed::choice("flood", faults); }), "power-off, deaf, noise");
    }

    void describesTimesToThreeDigits()
    {
        QCOMPARE(describe(74'700ns), "74.7 µs");
        QCOMPARE(describe(13'440ms), "13.4 s");
        QCOMPARE(describe(125s), "2 min 5 s");
        QCOMPARE(describe(3h), "3 h");
    }
};

ARCSCOPE_TEST(TypedTest)

} // namespace arcscope

#include "typed_test.moc"
